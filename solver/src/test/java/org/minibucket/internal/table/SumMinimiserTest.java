package org.minibucket.internal.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.minibucket.BruteForce;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Costs;
import org.minibucket.model.Problem;

class SumMinimiserTest {
  private static final long[] MAX_COSTS = {
    1, 9, 31, 63, 126, 127, 16383, 32766, 32767, 1L << 30, Integer.MAX_VALUE, 1L << 62
  };

  @Test
  void theTestsRunWithVectors() {
    assertInstanceOf(VectorKernel.class, Kernel.vector());
  }

  /** Covers many blocks and operands, every broadcast, mixed lanes, no hard cost, and marginals. */
  @Test
  void bothKernelsMatchTheDefinitionInEveryLane() {
    for (int seed = 0; seed < Integer.getInteger("kernel.seeds", 800); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] sizes = sizes(random, seed % 8 == 0 ? 150_000 : 6000);
      int[] scope = IntStream.range(0, sizes.length).toArray();
      Problem joint =
          Problem.of(sizes, functions(random, sizes, MAX_COSTS[seed % MAX_COSTS.length]));
      List<Table> inputs = tables(joint);
      int[] kept =
          random.nextBoolean() ? Scopes.withoutLast(scope) : subScope(random, sizes.length);
      long[] expected = new long[(int) Scopes.entries(kept, sizes)];
      Arrays.fill(expected, Costs.HARD);
      BruteForce.forEachAssignment(
          joint,
          values -> {
            int index = 0;
            for (int k = kept.length - 1; k >= 0; k--) {
              index = index * sizes[kept[k]] + values[kept[k]];
            }
            expected[index] = Math.min(expected[index], joint.cost(values));
          });
      for (Kernel kernel : List.of(Kernel.portable(), Kernel.vector())) {
        Lane lane = SumMinimiser.laneOfSum(inputs, Costs.HARD);
        Table table =
            new SumMinimiser(kernel, sizes, 1, () -> false).project(inputs, scope, kept, lane, 0);
        assertArrayEquals(expected, entries(table), "seed " + seed);
        assertNormalises(table, expected, "seed " + seed);
      }
    }
  }

  @Test
  void threadsGiveTheSameTable() {
    SplittableRandom random = new SplittableRandom(1);
    int[] sizes = {7, 5, 9, 4, 11, 3, 10, 6, 5};
    int[] scope = IntStream.range(0, sizes.length).toArray();
    List<Table> inputs = tables(Problem.of(sizes, functions(random, sizes, 9)));
    Table one =
        new SumMinimiser(Kernel.portable(), sizes, 1, () -> false).eliminate(inputs, scope, 999, 0);
    Table three =
        new SumMinimiser(Kernel.vector(), sizes, 3, () -> false).eliminate(inputs, scope, 999, 0);
    assertArrayEquals(entries(one), entries(three));

    SumMinimiser stopped = new SumMinimiser(Kernel.portable(), sizes, 2, () -> true);
    stopped.eliminate(inputs, scope, 999, 0);
    assertTrue(stopped.stopped());
  }

  @Test
  void normalisingMovesTheMinimumAndLeavesHardCosts() {
    int[] scope = {0};
    int[] sizes = {3};
    Table table =
        Table.of(
            CostFunction.dense(scope, sizes, new long[] {126, 500, 100}), scope, scope, sizes, 200);
    assertEquals(Lane.BYTE, table.lane);
    assertEquals(100, table.normalise());
    assertArrayEquals(new long[] {26, Costs.HARD, 0}, entries(table));
    assertEquals(26, table.max);
  }

  private static void assertNormalises(Table table, long[] costs, String message) {
    long least = Arrays.stream(costs).min().orElseThrow();
    if (least != Costs.HARD) {
      assertEquals(least, table.normalise(), message);
      assertArrayEquals(
          Arrays.stream(costs).map(cost -> cost == Costs.HARD ? cost : cost - least).toArray(),
          entries(table),
          message);
    }
  }

  private static int[] sizes(SplittableRandom random, int mostEntries) {
    int largest = random.nextInt(6) == 0 ? 70 : random.nextInt(2, 8);
    List<Integer> sizes = new ArrayList<>();
    for (long entries = 1;
        entries * largest <= mostEntries;
        entries *= sizes.get(sizes.size() - 1)) {
      sizes.add(random.nextInt(8) == 0 ? 1 : random.nextInt(2, largest + 1));
    }
    return sizes.stream().limit(random.nextInt(5) == 0 ? 1 : 99).mapToInt(size -> size).toArray();
  }

  private static int[] subScope(SplittableRandom random, int variables) {
    double share = random.nextDouble();
    return IntStream.range(0, variables)
        .filter(x -> x == variables - 1 || random.nextDouble() < share)
        .toArray();
  }

  private static List<CostFunction> functions(SplittableRandom random, int[] sizes, long maxCost) {
    List<CostFunction> functions = new ArrayList<>();
    boolean soft = random.nextBoolean();
    for (int k = random.nextInt(1, random.nextInt(5) == 0 ? 20 : 7); k > 0; k--) {
      int[] scope = subScope(random, sizes.length);
      long most = random.nextInt(3) == 0 ? 1 : maxCost;
      long[] costs = new long[(int) Scopes.entries(scope, sizes)];
      Arrays.setAll(
          costs,
          t ->
              !soft && random.nextInt(12) == 0
                  ? Costs.HARD
                  : random.nextBoolean() ? most : random.nextLong(most));
      functions.add(
          CostFunction.dense(scope, Arrays.stream(scope).map(x -> sizes[x]).toArray(), costs));
    }
    return functions;
  }

  private static List<Table> tables(Problem problem) {
    return problem.functions().stream()
        .map(f -> Table.of(f, f.scope(), f.scope(), problem.domainSizes(), Costs.HARD))
        .toList();
  }

  private static long[] entries(Table table) {
    return IntStream.range(0, table.entries()).mapToLong(table::get).toArray();
  }
}
