package org.minibucket.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Problem;

class RandomClassTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2,10,10,45,84",
        "2,15,5,90,18",
        "3,50,3,75,10",
        "1,4,3,4,3",
        "2,5,2,0,0",
        "5,5,1,1,1",
        "2,6,100,9,1000",
        "3,1000000,1000000,20,30",
        "200,400,7,10,5",
        "99,100,2,100,3"
      })
  void hasExactlyTheScopesAndNogoodsAskedFor(String text) {
    RandomClass kind = RandomClass.parse(text);
    Problem problem = kind.instance(3, 1);
    assertEquals(kind.n(), problem.variableCount());
    assertTrue(Arrays.stream(problem.domainSizes()).allMatch(size -> size == kind.k()));
    assertEquals(kind.c(), problem.functions().size());
    assertEquals(kind.c(), scopes(problem).stream().distinct().count());
    for (CostFunction function : problem.functions()) {
      assertEquals(kind.a(), function.arity());
      assertEquals(kind.t(), nogoods(function).size());
    }
  }

  @Test
  void isTheSameOnEveryJdk() {
    assertEquals(
        "[[1, 3], [3, 4]] [[[2, 1], [2, 2]], [[1, 2], [2, 2]]]",
        describe(RandomClass.parse("2,5,3,2,2").instance(1, 0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2,10,10,45,84 | 1 | 0 | -137872682",
        "2,15,5,90,18 | 1 | 99 | -153214816",
        "3,50,3,75,10 | -7 | 2 | -1406513494",
        "4,1000,50,20,30 | 9223372036854775807 | 2147483647 | 552249420"
      })
  void keepsItsInstances(String text, long seed, int index, int hash) {
    assertEquals(hash, describe(RandomClass.parse(text).instance(seed, index)).hashCode());
  }

  /** Every possible instance of a tiny class must come up about equally often. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2,4,2,2,1 | 240",
        "2,5,1,8,0 | 45",
        "3,5,1,2,0 | 45",
        "2,2,3,1,4 | 126",
        "2,2,17,1,1 | 289"
      })
  void isUniform(String text, int possible) {
    RandomClass kind = RandomClass.parse(text);
    double expected = 40;
    Map<String, Integer> seen = new HashMap<>();
    for (int index = 0; index < expected * possible; index++) {
      seen.merge(describe(kind.instance(1, index)), 1, Integer::sum);
    }
    assertEquals(possible, seen.size());
    double chiSquare =
        seen.values().stream().mapToDouble(n -> (n - expected) * (n - expected) / expected).sum();
    assertEquals(possible - 1, chiSquare, 4 * Math.sqrt(2.0 * (possible - 1)));
  }

  @Test
  void givesEachClassSeedAndIndexItsOwnStream() {
    RandomClass kind = new RandomClass(2, 30, 4, 20, 5);
    List<String> graph = scopes(kind.instance(1, 0));
    assertEquals(graph, scopes(kind.instance(1, 0)));
    assertNotEquals(scopes(kind.instance(2, 0)), scopes(kind.instance(1, 1)));
    for (Problem other :
        List.of(
            kind.instance(2, 0),
            kind.instance(1, 1),
            new RandomClass(2, 31, 4, 20, 5).instance(1, 0),
            new RandomClass(2, 30, 5, 20, 5).instance(1, 0),
            new RandomClass(2, 30, 4, 21, 5).instance(1, 0),
            new RandomClass(2, 30, 4, 20, 6).instance(1, 0))) {
      assertTrue(scopes(other).stream().filter(graph::contains).count() < 6);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,10,3,5,1 | A must be from 1 to 10 ",
        "11,10,3,5,1 | A must be from 1 to 10 ",
        "2,0,3,5,1 | N must be from 1 to 10000000 ",
        "2,99999999999,3,5,1 | N must be from 1 to 10000000 ",
        "2,10,0,5,0 | K must be from 1 to 1000000 ",
        "2,10,3,46,1 | C must be from 0 to 45 ",
        "2,10,3,-1,1 | C must be from 0 to 45 ",
        "2,1000000,3,2000000000,1 | C must be from 0 to 2000000 ",
        "2,10,3,5,10 | T must be from 0 to 9 ",
        "40,80,9,1,2000000000 | T must be from 0 to 50000000 ",
        "2,100,1000,4000,500000 | C must be from 0 to 49 ",
        "2,10,3,5 | a class is five whole numbers",
        "2,10,3,5,1, | a class is five whole numbers",
        "2,10,3.5,5,1 | K must be a whole number"
      })
  void refusesWithTheAllowedRange(String text, String start) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> RandomClass.parse(text)).getMessage();
    assertTrue(message.startsWith(start), message);
  }

  @Test
  void readsThePapersNotationAndItsOwn() {
    RandomClass kind = new RandomClass(2, 10, 10, 45, 84);
    assertEquals(kind, RandomClass.parse(" <2, 10, 10, 45, 84> "));
    assertEquals(kind, RandomClass.parse(kind.toString()));
    assertThrows(IllegalArgumentException.class, () -> kind.instance(1, -1));
  }

  private static List<String> scopes(Problem problem) {
    return problem.functions().stream()
        .map(function -> Arrays.toString(Arrays.stream(function.scope()).sorted().toArray()))
        .toList();
  }

  private static List<List<Integer>> nogoods(CostFunction function) {
    assertEquals(0, function.defaultCost());
    List<List<Integer>> nogoods = new ArrayList<>();
    for (int t = 0; t < function.tupleCount(); t++) {
      int tuple = t;
      if (function.tupleCost(t) != 0) {
        assertEquals(1, function.tupleCost(t));
        nogoods.add(
            IntStream.range(0, function.arity())
                .mapToObj(p -> function.tupleValue(tuple, p))
                .toList());
      }
    }
    return nogoods;
  }

  private static String describe(Problem problem) {
    return scopes(problem) + " " + problem.functions().stream().map(f -> nogoods(f)).toList();
  }
}
