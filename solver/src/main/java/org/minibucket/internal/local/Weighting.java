package org.minibucket.internal.local;

import org.minibucket.internal.SplitMix;

/**
 * Sets the weights of tuples, and raises them in local minima.
 *
 * <p>Even an optimum violates something, so weights that only rose would come to hide the true
 * costs. Penalties therefore expire. A short memory suits dense problems and a long one sparse
 * problems, so the lifetime follows the ruler sequence 1, 2, 1, 4, 1, 2, 1, 8...
 */
final class Weighting {
  /** Weights drop a cost's low bits beyond these, so that scores cannot overflow. */
  private static final int COST_BITS = 30;

  /** So many penalties equal the cost range of an average function. */
  private static final int SCALE = 4;

  private static final int PENALTIES_PER_STEP = 8;
  private static final int TOURNAMENT = 6;
  private static final int MAX_DOUBLINGS = 6;
  private static final int LIFETIMES_PER_PHASE = 4;
  private static final int HARD_LIFETIME_PER_TERM = 10;

  private final Walk walk;
  private final SplitMix random;
  private final int shift;
  private final long increment;
  private final Penalties soft;
  private final Penalties hard;
  private int phase;
  private long leftInPhase;
  private long lifetime;

  /** Gives each tuple its first weight, and enters the terms in the scores. */
  Weighting(Walk walk, SplitMix random) {
    this.walk = walk;
    this.random = random;
    long[] ranges = new long[walk.terms.length];
    long bits = 0;
    for (int f = 0; f < ranges.length; f++) {
      Term term = walk.terms[f];
      ranges[f] = Math.max(0, term.function.maxCostBelow(walk.top) - term.minCost);
      bits |= ranges[f];
    }
    shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(bits) - COST_BITS);
    increment = meanRange(ranges);
    soft = new Penalties(walk.terms, increment);
    hard = new Penalties(walk.terms, SCALE * increment);
    for (int f = 0; f < ranges.length; f++) {
      enter(walk.terms[f], SCALE * (shrink(ranges[f]) + increment));
    }
  }

  /** Returns the most bytes that the penalties on so many terms take. */
  static long bytes(long terms) {
    return Penalties.bytes((SCALE * terms) << MAX_DOUBLINGS)
        + Penalties.bytes(HARD_LIFETIME_PER_TERM * terms);
  }

  /** Penalises a few violated tuples; only forbidden ones, as long as there are any. */
  void breakOut() {
    int broken = walk.broken.size();
    for (int k = Math.min(broken, PENALTIES_PER_STEP) - 1; k >= 0; k--) {
      int f = walk.broken.get(broken <= PENALTIES_PER_STEP ? k : random.nextInt(broken));
      hard.add(f, (long) HARD_LIFETIME_PER_TERM * walk.terms.length);
    }
    int violated = broken == 0 ? walk.violated.size() : 0;
    for (int k = Math.min(violated, PENALTIES_PER_STEP); k > 0; k--) {
      if (--leftInPhase < 0) {
        int doublings = Integer.numberOfTrailingZeros(++phase | (1 << MAX_DOUBLINGS));
        lifetime = ((long) SCALE * violated) << doublings;
        leftInPhase = LIFETIMES_PER_PHASE * lifetime;
      }
      soft.add(chooseViolated(), lifetime);
    }
  }

  /** Favours a high cost and few penalties, by the utility of guided local search. */
  private int chooseViolated() {
    int best = -1;
    double bestUtility = -1;
    for (int k = 0; k < TOURNAMENT; k++) {
      int f = walk.violated.get(random.nextInt(walk.violated.size()));
      Term term = walk.terms[f];
      long first = SCALE * shrink(term.cost(term.current) - term.minCost);
      double utility = (double) first / (increment + term.weights[term.current] - first);
      if (utility > bestUtility) {
        best = f;
        bestUtility = utility;
      }
    }
    return best;
  }

  private void enter(Term term, long forbiddenWeight) {
    for (int tuple = 0; tuple < term.weights.length; tuple++) {
      long cost = term.cost(tuple);
      term.weights[tuple] =
          cost >= walk.top ? forbiddenWeight : SCALE * shrink(Math.max(0, cost - term.minCost));
    }
    term.enter();
  }

  private long meanRange(long[] ranges) {
    long sum = 0;
    int count = 0;
    for (long range : ranges) {
      sum += shrink(range);
      count += range > 0 ? 1 : 0;
    }
    return count == 0 ? 1 : sum / count;
  }

  /** Rounds up, so that no violation comes free. */
  private long shrink(long cost) {
    return -(-cost >> shift);
  }
}
