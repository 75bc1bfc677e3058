package org.minibucket.bench.record;

import java.util.OptionalLong;

/**
 * One contender on one instance, with the checked outcome.
 *
 * @param repeat counts from 0
 * @param optimum empty if unknown; {@code Costs.HARD} if the instance has no solution
 */
public record Trial(
    PlannedInstance instance,
    Contender contender,
    int repeat,
    Outcome outcome,
    OptionalLong optimum) {

  /** Returns the seed that the solver was given. */
  public long seed() {
    return contender.seed() + repeat;
  }
}
