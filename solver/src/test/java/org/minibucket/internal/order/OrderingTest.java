package org.minibucket.internal.order;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minibucket.Ordering;
import org.minibucket.RandomProblems;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Problem;

class OrderingTest {
  /** Plays the elimination out on sets, and checks each choice, context and parent against it. */
  @ParameterizedTest
  @EnumSource
  void followsTheDefinitions(Ordering rule) {
    for (int seed = 0; seed < 100; seed++) {
      int n = 5 + seed % 25;
      Problem problem = RandomProblems.uniform(seed, 2 + seed % 2, n, 2, seed % 40, 1);
      int[] order = GreedyOrder.of(problem, rule, () -> false);
      PseudoTree tree = new PseudoTree(new OrderedProblem(problem, order));
      BitSet[] graph = IntStream.range(0, n).mapToObj(x -> new BitSet()).toArray(BitSet[]::new);
      problem.functions().forEach(function -> connect(graph, function.scope()));
      BitSet left = new BitSet();
      left.set(0, n);
      for (int p = n - 1; p >= 0; p--) {
        int x = order[p];
        int least =
            left.stream()
                .reduce((a, b) -> score(graph, b, rule) < score(graph, a, rule) ? b : a)
                .orElseThrow();
        assertEquals(least, x, "seed " + seed);
        int[] context = IntStream.range(0, p).filter(q -> graph[x].get(order[q])).toArray();
        assertArrayEquals(context, tree.context(p));
        assertEquals(
            context.length == 0 ? PseudoTree.ROOT : context[context.length - 1], tree.parent(p));
        connect(graph, graph[x].stream().toArray());
        graph[x].stream().forEach(y -> graph[y].clear(x));
        left.clear(x);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void findsWidthOneOnALargeStar(Ordering rule) {
    List<CostFunction> functions = new ArrayList<>();
    for (int leaf = 1; leaf < 50_000; leaf++) {
      functions.add(CostFunction.dense(new int[] {0, leaf}, new int[] {2, 2}, new long[4]));
    }
    Problem star = Problem.of(IntStream.range(0, 50_000).map(x -> 2).toArray(), functions);
    int[] order = GreedyOrder.of(star, rule, () -> false);
    assertEquals(1, new PseudoTree(new OrderedProblem(star, order)).inducedWidth());
  }

  @Test
  void aStoppedOrderingStillHasEveryVariable() {
    Problem problem = RandomProblems.uniform(1, 2, 300, 2, 900, 1);
    int[] order = GreedyOrder.of(problem, Ordering.MIN_FILL, () -> true);
    assertArrayEquals(IntStream.range(0, 300).toArray(), IntStream.of(order).sorted().toArray());
  }

  private static void connect(BitSet[] graph, int[] clique) {
    for (int a : clique) {
      IntStream.of(clique).filter(b -> b != a).forEach(graph[a]::set);
    }
  }

  private static long score(BitSet[] graph, int x, Ordering rule) {
    return rule == Ordering.MIN_DEGREE
        ? graph[x].cardinality()
        : graph[x].stream()
            .mapToLong(a -> graph[x].stream().filter(b -> b > a && !graph[a].get(b)).count())
            .sum();
  }
}
