package org.minibucket.bench.report.statistics;

/**
 * What a trial spent to reach a goal, such as seconds or nodes. It is censored if the trial did not
 * reach the goal.
 *
 * @param spent exact if solved; else a lower bound, infinite if no amount would have done
 * @param charged what a mean counts, which is positive: for an unsolved trial, its limit
 * @param starved whether it is a time that a busy machine has stretched
 */
public record Effort(boolean solved, double spent, double charged, boolean starved) {
  /** Creates an effort that can be trusted. */
  public Effort(boolean solved, double spent, double charged) {
    this(solved, spent, charged, false);
  }

  /** Returns the penalised effort: an unsolved trial counts as twice the limit. */
  public double par2() {
    return solved ? charged : 2 * charged;
  }

  /** Returns the effort with an unsolved trial charged no less than {@code limit}. */
  public Effort underLimit(double limit) {
    return solved ? this : new Effort(false, spent, Math.max(charged, limit), starved);
  }
}
