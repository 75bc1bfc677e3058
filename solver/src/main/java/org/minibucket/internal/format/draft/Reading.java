package org.minibucket.internal.format.draft;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.minibucket.model.Problem;

/**
 * What a reader made of a file.
 *
 * @param auxiliaries for each of the last variables, which the file does not have, its value given
 *     all before it
 * @param unrounded the cost of a solution, where the scale has only a rounded one
 */
public record Reading(
    Problem problem,
    CostScale scale,
    List<ToIntFunction<int[]>> auxiliaries,
    @Nullable Function<int[], BigDecimal> unrounded) {
  /** The problem is all that there is to the file. */
  public Reading(Problem problem) {
    this(problem, CostScale.WHOLE, List.of(), null);
  }
}
