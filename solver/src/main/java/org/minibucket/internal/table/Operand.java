package org.minibucket.internal.table;

/** One table of a mini-bucket, presented in the lane and shape of the joint table's blocks. */
final class Operand implements Comparable<Operand> {
  private static final int EFFORT_OF_A_RUN = 24;
  private static final int[] NO_STEPS = {};

  final int[] strides;

  /** The bytes after which a block of this table repeats itself; 0 if the block is constant. */
  final int period;

  /** About what a fresh block costs, in bytes copied. */
  final long effort;

  /** Where the current assignment of the outer variables starts in the table. */
  int offset;

  /** The first digit of the odometer that moves this table. */
  int fastestDigit;

  private final Table table;
  private final Lane lane;
  private final int slab;
  private final Cursor stored;

  /** The bytes of a block in the table itself. */
  private final int storedBytes;

  /** Pairs of a run's bytes and its repeats, which insert the inner variables that are missing. */
  private int[] steps = NO_STEPS;

  private int stepsEnd;

  Operand(Table table, Blocking blocking) {
    this.table = table;
    lane = blocking.lane;
    strides = blocking.stridesOf(table);
    slab = strides[strides.length - 1];
    stored = new Cursor(table.data);
    int run = 1 << lane.shift;
    int times = 1;
    int entries = 1;
    for (int position = 0; position < blocking.inner; position++) {
      int size = blocking.size(position);
      if (strides[position] == 0 || size == 1) {
        times *= size;
        continue;
      }
      if (times > 1) {
        steps = stepsEnd == 0 ? new int[blocking.inner] : steps;
        steps[stepsEnd++] = run;
        steps[stepsEnd++] = times;
      }
      run *= times * size;
      entries *= size;
      times = 1;
    }
    storedBytes = entries << table.lane.shift;
    period = entries == 1 ? 0 : run;
    effort = period == 0 ? 1 : blocking.blockBytes + effortOfSteps(entries << lane.shift);
  }

  private long effortOfSteps(int firstBytes) {
    long total = table.lane == lane ? 0 : 4L * firstBytes;
    long bytes = firstBytes;
    for (int k = 0; k < stepsEnd; k += 2) {
      total += bytes / steps[k] * EFFORT_OF_A_RUN + bytes * steps[k + 1];
      bytes *= steps[k + 1];
    }
    return total;
  }

  /** Returns the cost in a block that is constant. */
  long scalar(int value) {
    return table.lane.get(table.data, offset + value * slab);
  }

  /** Returns whether a kernel reads this table's blocks where they lie. */
  boolean isReadInPlace(Kernel kernel) {
    return stepsEnd == 0 && table.lane == lane && kernel.takesOffsets();
  }

  /**
   * Returns one period of the current block, for a value of the bucket's variable: in the table if
   * the kernel can read it there, and else in {@code row}.
   */
  Cursor read(int value, Cursor row, Kernel kernel, Workspace workspace) {
    Cursor source = stored.at(offset + value * slab);
    if (stepsEnd == 0 && table.lane == lane) {
      return kernel.takesOffsets() ? source : row.copy(source, period);
    }
    int bytes = storedBytes;
    for (Lane narrow = table.lane; narrow != lane; narrow = narrow.twiceAsWide()) {
      Cursor target = 2 * bytes == period ? row : workspace.otherThan(source, period);
      narrow.widen(source, bytes, target.data);
      source = target;
      bytes *= 2;
    }
    // Fastest first, so that short runs meet the least data.
    for (int k = 0; k < stepsEnd; k += 2) {
      Cursor target = k + 2 == stepsEnd ? row : workspace.otherThan(source, period);
      kernel.repeat(source, bytes, steps[k], steps[k + 1], target.data);
      source = target;
      bytes *= steps[k + 1];
    }
    return source;
  }

  /** Scalars come first; then the tables that move seldom, and of those the short periods. */
  @Override
  public int compareTo(Operand other) {
    if ((period == 0) != (other.period == 0)) {
      return Integer.compare(period, other.period);
    }
    return fastestDigit != other.fastestDigit
        ? Integer.compare(other.fastestDigit, fastestDigit)
        : Integer.compare(period, other.period);
  }
}
