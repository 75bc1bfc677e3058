package org.minibucket.internal.table;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minibucket.model.Costs;

/**
 * One thread's walk over the joint table of a mini-bucket: it sums the inputs block by block, and
 * minimises out the variables that the output lacks. The joint table itself is never stored.
 *
 * <p>A task is one assignment of the outer variables that the output keeps. Tasks write disjoint
 * parts of the output.
 */
final class Sweep {
  private final Adder adder;
  private final Blocking blocking;
  private final Odometer odometer;
  private final Table output;
  private final int[] outputStrides;
  private final long bias;
  private final boolean keepsBucketVariable;

  /** In their natural order, which puts the scalars first. */
  private final Operand[] operands;

  private final int scalars;

  /** The scalars up to here outlast a block, and {@link #slowScalarSums} has their sum by value. */
  private final int slowScalars;

  private final long[] slowScalarSums;

  /** The last operands are added as the minimum is taken, which saves a pass. */
  private final @Nullable PartialSum last;

  private final @Nullable PartialSum others;

  /** The minima so far; by value of the bucket's variable if the output keeps it. */
  private final Cursor[] least;

  /** The bias is subtracted from every finite entry of the output. */
  Sweep(
      Kernel kernel,
      Blocking blocking,
      List<Table> inputs,
      Table output,
      long bias,
      Workspace workspace) {
    this.blocking = blocking;
    this.output = output;
    this.bias = bias;
    adder = new Adder(kernel, blocking, output.soft, workspace);
    outputStrides = blocking.stridesOf(output);
    keepsBucketVariable = outputStrides[outputStrides.length - 1] != 0;
    operands = new Operand[inputs.size()];
    int constant = 0;
    for (int k = 0; k < operands.length; k++) {
      operands[k] = new Operand(inputs.get(k), blocking);
      constant += operands[k].period == 0 ? 1 : 0;
    }
    scalars = constant;
    odometer = new Odometer(blocking, operands, outputStrides);
    Arrays.sort(operands);
    while (constant > 0 && operands[constant - 1].fastestDigit == 0) {
      constant--;
    }
    slowScalars = constant;
    slowScalarSums = new long[slowScalars == 0 ? 0 : blocking.values];
    int split = startOfLast();
    others = sumOf(adder, operands, scalars, split);
    last = sumOf(adder, operands, split, operands.length);
    least = new Cursor[keepsBucketVariable ? blocking.values : 1];
    for (int v = 0; v < least.length; v++) {
      least[v] = workspace.borrow(blocking.blockBytes);
    }
  }

  /** Operands with short periods stay together, so that only their sum is spread over the block. */
  private int startOfLast() {
    int start = Math.max(scalars, operands.length - 1);
    boolean isShort = start > scalars && operands[start].period < blocking.blockBytes;
    while (isShort
        && start > scalars
        && operands[start - 1].fastestDigit == operands[start].fastestDigit) {
      start--;
    }
    return start;
  }

  private static @Nullable PartialSum sumOf(Adder adder, Operand[] operands, int from, int to) {
    PartialSum sum = null;
    for (int start = from, end = from + 1; start < to; end++) {
      if (end == to || operands[end].fastestDigit != operands[start].fastestDigit) {
        Operand[] alike = new Operand[end - start];
        System.arraycopy(operands, start, alike, 0, alike.length);
        sum = new PartialSum(adder, alike, sum);
        start = end;
      }
    }
    return sum;
  }

  int tasks() {
    return output.entries() / blocking.innerEntries(outputStrides) / least.length;
  }

  /** Runs the tasks from {@code first} up to {@code end}, unless the pulse stops it. */
  void run(int first, int end, Pulse pulse) {
    odometer.seek(first * odometer.blocksInTask);
    for (int task = first; task < end && runTask(pulse); ) {
      task++;
    }
  }

  private boolean runTask(Pulse pulse) {
    long blockWork = (long) blocking.blockBytes * blocking.values * operands.length;
    int target = odometer.outputOffset;
    for (long block = 0; block < odometer.blocksInTask; block++) {
      if (pulse.stopsAfter(blockWork)) {
        return false;
      }
      accumulate(block == 0);
      odometer.advance();
    }
    for (int v = 0; v < least.length; v++) {
      store(least[v], target + v * outputStrides[outputStrides.length - 1]);
    }
    return true;
  }

  private void accumulate(boolean firstBlock) {
    int moved = odometer.moved;
    for (int v = 0; v < blocking.values; v++) {
      Cursor a = others == null ? adder.zeros : others.block(v, moved);
      Cursor b = last == null ? adder.zeros : last.block(v, moved);
      long c = scalarSum(v, moved);
      Cursor out = least[keepsBucketVariable ? v : 0];
      if (firstBlock && (v == 0 || keepsBucketVariable)) {
        adder.add(out, a, b, c, blocking.blockBytes);
      } else {
        adder.lower(out, a, b, c);
      }
    }
  }

  private long scalarSum(int value, int moved) {
    if (slowScalars == 0) {
      return addScalars(0, 0, scalars, value);
    }
    if (moved >= operands[slowScalars - 1].fastestDigit) {
      slowScalarSums[value] = addScalars(0, 0, slowScalars, value);
    }
    return addScalars(slowScalarSums[value], slowScalars, scalars, value);
  }

  private long addScalars(long start, int from, int to, int value) {
    long sum = start;
    for (int k = from; k < to; k++) {
      sum = Costs.add(sum, operands[k].scalar(value));
    }
    return sum;
  }

  /**
   * Minimises out the inner variables that the output lacks, slowest first, and copies the rest.
   */
  private void store(Cursor block, int target) {
    Cursor source = block;
    int bytes = blocking.blockBytes;
    int run = bytes;
    for (int position = blocking.inner - 1; position >= 0 && keepsBucketVariable; position--) {
      int times = blocking.size(position);
      run /= times;
      if (outputStrides[position] == 0) {
        bytes /= times;
        Cursor folded = adder.workspace.otherThan(source, bytes);
        Runs.fold(blocking.lane, source.data, run, times, folded.data, bytes);
        source = folded;
      }
    }
    if (bias != 0) {
      blocking.lane.subtract(source.data, bytes, bias);
    }
    System.arraycopy(source.data, 0, output.data, target, bytes);
  }
}
