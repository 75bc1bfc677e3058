package org.minibucket.internal.table;

/** A kernel as one thread uses it on one mini-bucket: in its lane, and with scratch blocks. */
final class Adder {
  final Kernel kernel;
  final Blocking blocking;
  final Workspace workspace;
  final Cursor zeros;

  /** For an operand on its way into a sum. */
  final Cursor spare;

  private final Cursor hards;
  private final Lane lane;
  private final boolean soft;

  /** Takes back what the workspace has lent. If {@code soft}, no sum is hard. */
  Adder(Kernel kernel, Blocking blocking, boolean soft, Workspace workspace) {
    this.kernel = kernel;
    this.blocking = blocking;
    this.workspace = workspace;
    this.soft = soft;
    lane = blocking.lane;
    workspace.reset();
    zeros = workspace.zeros(blocking.blockBytes);
    spare = workspace.borrow(blocking.blockBytes);
    hards = soft ? zeros : workspace.hards(lane, blocking.blockBytes);
  }

  /** Sets {@code out = a + b + c}. */
  void add(Cursor out, Cursor a, Cursor b, long c, int bytes) {
    if (soft) {
      kernel.plus(out, a, b, c * lane.ones, bytes);
    } else {
      kernel.minPlus(lane, out, hards, a, b, Math.min(c, lane.hard), bytes);
    }
  }

  /** Sets {@code least = min(least, a + b + c)} for a block. */
  void lower(Cursor least, Cursor a, Cursor b, long c) {
    if (soft) {
      kernel.softMinPlus(lane, least, a, b, c, blocking.blockBytes);
    } else {
      kernel.minPlus(lane, least, least, a, b, Math.min(c, lane.hard), blocking.blockBytes);
    }
  }
}
