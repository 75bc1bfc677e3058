package org.minibucket;

/** A greedy rule for the variable ordering of the mini-bucket algorithms. */
public enum Ordering {
  /** Eliminate the variable with the fewest neighbours first, as in the paper. */
  MIN_DEGREE,
  /** Eliminate the variable that connects the fewest pairs of neighbours first. */
  MIN_FILL
}
