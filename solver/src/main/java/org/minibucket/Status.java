package org.minibucket;

/** What a solver knows about a problem. */
public enum Status {
  /** The assignment is proved to be optimal. */
  OPTIMAL,
  /** There is an assignment, but no proof that it is optimal. */
  FEASIBLE,
  /** It is proved that there is no solution. */
  INFEASIBLE,
  /** There is neither an assignment nor a proof that none exists. */
  UNKNOWN
}
