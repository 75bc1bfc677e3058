package org.minibucket.internal.table;

import org.jspecify.annotations.Nullable;

/**
 * The blocks of some operands that move equally often, added to those of all that move less often.
 * The sums are kept until an operand moves, so most operands are read for few of the blocks.
 */
final class PartialSum {
  private final Adder adder;
  private final Operand[] operands;
  private final @Nullable PartialSum slower;
  private final int fastestDigit;
  private final int blockBytes;

  /** One for each value of the bucket's variable if sums are kept, and else one for all. */
  private final Cursor[] rows;

  /** The operands come by rising period. */
  PartialSum(Adder adder, Operand[] operands, @Nullable PartialSum slower) {
    this.adder = adder;
    this.operands = operands;
    this.slower = slower;
    Blocking blocking = adder.blocking;
    blockBytes = blocking.blockBytes;
    fastestDigit = operands[0].fastestDigit;
    boolean free =
        slower == null
            && operands[0].period == blockBytes
            && operands[0].isReadInPlace(adder.kernel);
    boolean kept =
        fastestDigit > 0 && blocking.mayKeepAllValues() && !(free && operands.length == 1);
    rows = new Cursor[kept ? blocking.values : 1];
    for (int v = 0; v < rows.length; v++) {
      rows[v] = adder.workspace.borrow(blockBytes);
    }
  }

  /**
   * Returns the current block for a value of the bucket's variable. Ask for every value after each
   * move of the odometer.
   *
   * @param moved the slowest digit of that move
   */
  Cursor block(int value, int moved) {
    if (rows.length == 1) {
      return add(value, moved, rows[0]);
    }
    return moved < fastestDigit ? rows[value] : add(value, moved, rows[value]);
  }

  /** Horner's rule: the sum is no longer than the periods so far, and grows with them. */
  private Cursor add(int value, int moved, Cursor row) {
    Kernel kernel = adder.kernel;
    Workspace workspace = adder.workspace;
    Cursor sum = operands[0].read(value, row, kernel, workspace);
    int bytes = operands[0].period;
    for (int k = 1; k < operands.length; k++) {
      sum = tiled(sum, bytes, operands[k].period, row);
      bytes = operands[k].period;
      adder.add(row, sum, operands[k].read(value, adder.spare, kernel, workspace), 0, bytes);
      sum = row;
    }
    sum = tiled(sum, bytes, blockBytes, row);
    if (slower == null) {
      return sum;
    }
    adder.add(row, sum, slower.block(value, moved), 0, blockBytes);
    return row;
  }

  private Cursor tiled(Cursor source, int bytes, int total, Cursor row) {
    if (bytes == total) {
      return source;
    }
    adder.kernel.repeat(source, bytes, bytes, total / bytes, row.data);
    return row;
  }
}
