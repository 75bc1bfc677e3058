package org.minibucket.internal.table;

import java.util.Arrays;

/**
 * Counts through the assignments of the outer variables, and moves the operands and the output
 * along. Any order gives the same table, so those variables turn fastest that disturb the least.
 */
final class Odometer {
  /** The blocks in a row that belong to one block of the output. */
  final long blocksInTask;

  /** The slowest digit that the last step moved; past the slowest after a jump. */
  int moved;

  int outputOffset;

  private final Blocking blocking;
  private final Operand[] operands;
  private final int[] outputStrides;

  /** By digit, fastest first. Those that the output lacks come first. */
  private final int[] positions;

  private final int[] values;

  /** Chooses the order, and tells each operand its {@link Operand#fastestDigit}. */
  Odometer(Blocking blocking, Operand[] operands, int[] outputStrides) {
    this.blocking = blocking;
    this.operands = operands;
    this.outputStrides = outputStrides;
    positions = movingPositions(blocking);
    values = new int[positions.length];
    for (Operand operand : operands) {
      operand.fastestDigit = positions.length;
    }
    long blocks = 1;
    for (int digit = 0; digit < positions.length; digit++) {
      int position = takeCheapest(digit);
      blocks *= outputStrides[position] == 0 ? blocking.size(position) : 1;
      for (Operand operand : operands) {
        if (operand.strides[position] != 0) {
          operand.fastestDigit = Math.min(operand.fastestDigit, digit);
        }
      }
    }
    blocksInTask = blocks;
  }

  private static int[] movingPositions(Blocking blocking) {
    int[] positions = new int[blocking.scope.length - 1 - blocking.inner];
    int count = 0;
    for (int k = 0; k < positions.length; k++) {
      if (blocking.size(blocking.inner + k) > 1) {
        positions[count++] = blocking.inner + k;
      }
    }
    return count == positions.length ? positions : Arrays.copyOf(positions, count);
  }

  /** Moves the best of the remaining positions to a digit. Ties keep the order of memory. */
  private int takeCheapest(int digit) {
    int best = digit;
    long least = Long.MAX_VALUE;
    for (int k = digit; k < positions.length; k++) {
      long effort = outputStrides[positions[k]] == 0 ? 0 : Long.MAX_VALUE / 2;
      for (Operand operand : operands) {
        boolean disturbed = operand.fastestDigit >= digit && operand.strides[positions[k]] != 0;
        effort += disturbed ? operand.effort : 0;
      }
      if (effort < least) {
        least = effort;
        best = k;
      }
    }
    int position = positions[best];
    System.arraycopy(positions, digit, positions, digit + 1, best - digit);
    positions[digit] = position;
    return position;
  }

  void seek(long block) {
    long rest = block;
    for (int digit = 0; digit < positions.length; digit++) {
      int size = blocking.size(positions[digit]);
      move(digit, (int) (rest % size) - values[digit]);
      rest /= size;
    }
    moved = positions.length;
  }

  void advance() {
    for (moved = 0; moved < positions.length; moved++) {
      boolean carries = values[moved] + 1 == blocking.size(positions[moved]);
      move(moved, carries ? -values[moved] : 1);
      if (!carries) {
        return;
      }
    }
  }

  private void move(int digit, int steps) {
    int position = positions[digit];
    values[digit] += steps;
    outputOffset += steps * outputStrides[position];
    for (Operand operand : operands) {
      operand.offset += steps * operand.strides[position];
    }
  }
}
