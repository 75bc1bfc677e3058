package org.minibucket.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProblemTest {
  private static final int[] SIZES = {2, 3};

  private static CostFunction table(long... costs) {
    return CostFunction.dense(new int[] {0, 1}, SIZES, costs);
  }

  @Test
  void theLastVariableChangesFastest() {
    CostFunction function = table(0, 1, 2, 3, 4, 5);
    assertEquals(5, function.cost(new int[] {1, 2}));
    assertEquals(3, function.withScope(1, 0).cost(new int[] {0, 1}));
    assertEquals(1, function.tupleValue(4, 1));
  }

  @Test
  void ofDuplicateSparseTuplesTheLastWins() {
    CostFunction function =
        CostFunction.sparse(
            new int[] {0, 1},
            SIZES,
            7,
            new int[] {1, 2, 0, 1, 1, 2, 0, 1},
            new long[] {1, 2, 3, 7});
    assertArrayEquals(new long[] {7, 7, 7, 7, 7, 3}, function.toArray());
    assertEquals(1, function.tupleCount());
    assertEquals(3, function.minCost());
  }

  @Test
  void theUpperBoundIsStrictAndSumsSaturate() {
    CostFunction function = table(0, 2, 3, 1L << 62, 0, Costs.HARD);
    Problem bounded = Problem.of(SIZES, List.of(function, function), 6);
    assertEquals(4, bounded.cost(new int[] {0, 1}));
    assertEquals(Costs.HARD, bounded.cost(new int[] {0, 2}));
    assertEquals(Costs.HARD, Problem.of(SIZES, List.of(function, function)).cost(new int[] {1, 0}));
    assertEquals((1L << 62) + 1, Problem.of(SIZES, List.of(function)).top());
  }

  @Test
  void anAssignmentAgainstTheEvidenceIsNoSolution() {
    Problem problem =
        Problem.of(SIZES, List.of(table(0, 1, 2, 3, 4, 5))).withEvidence(Map.of(0, 1));
    assertEquals(3, problem.cost(new int[] {1, 0}));
    assertEquals(Costs.HARD, problem.cost(new int[] {0, 0}));
  }

  @Test
  void refusesWhatIsInconsistent() {
    List<CostFunction> functions = List.of(table(0, 1, 2, 3, 4, 5));
    assertThrows(IllegalArgumentException.class, () -> table(0, 1));
    assertThrows(IllegalArgumentException.class, () -> table(0, 1, 2, 3, 4, -1));
    assertThrows(IllegalArgumentException.class, () -> functions.get(0).withScope(1, 1));
    assertThrows(IllegalArgumentException.class, () -> Problem.of(new int[] {2, 2}, functions));
    assertThrows(
        IllegalArgumentException.class, () -> Problem.of(SIZES, functions).cost(new int[] {0, 3}));
  }
}
