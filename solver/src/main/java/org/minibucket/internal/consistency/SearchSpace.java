package org.minibucket.internal.consistency;

/**
 * A problem under search, as {@link TreeSearch} sees it. A decision is a long, and it differs from
 * its negation in the lowest bit alone.
 */
interface SearchSpace {
  /** Makes only solutions that cost less than {@code bound} count. It never rises. */
  void setUpperBound(long bound);

  /** Restricts the domain of a free variable. {@link #propagate} must follow. */
  void apply(long decision);

  /** Propagates the changes since the last call, and returns whether a solution may remain. */
  boolean propagate();

  long lowerBound();

  /** Returns whether no variable is free. */
  boolean isSolved();

  /** Returns the assignment that costs {@link #lowerBound}, once no variable is free. */
  int[] solution();

  /** Returns the decision to try first. Some variable must be free. */
  long choose();

  /** Learns from a decision that failed; {@code first} unless it negates an earlier choice. */
  default void recordConflict(long decision, boolean first) {}

  /** Makes the changes so far permanent. No state may be saved. */
  void commit();

  /** Saves the state for {@link #restore}. */
  void save();

  /** Returns to the state that was last saved, and forgets it. */
  void restore();

  /** Returns the number of values, tuples and words visited so far. */
  long work();

  /** Returns the bytes that the saved states may soon take. */
  long trailBytes();

  /** Returns whether the search must start again elsewhere, ignoring the last propagation. */
  default boolean hasGivenUp() {
    return false;
  }
}
