package org.minibucket.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.minibucket.internal.SplitMix;

/** Draws the constraint graph: distinct sets of variables. */
final class Scopes {
  private Scopes() {}

  /** Returns n choose arity, or {@code Long.MAX_VALUE} if that is more than an int holds. */
  static long count(int n, int arity) {
    long count = 1;
    for (int j = 0; j < Math.min(arity, n - arity); j++) {
      count = count * (n - j) / (j + 1);
      if (count > Integer.MAX_VALUE) {
        return Long.MAX_VALUE;
      }
    }
    return count;
  }

  /** Returns a uniform set of distinct scopes, in lexicographic order. */
  static Collection<int[]> draw(int n, int arity, int wanted, SplitMix random) {
    // Redrawing duplicates is quick while half the scopes are free; past that, draw the absent.
    long absent = count(n, arity) - wanted;
    Set<int[]> drawn = new TreeSet<>(Arrays::compare);
    while (drawn.size() < Math.min(wanted, absent)) {
      drawn.add(drawOne(n, arity, random));
    }
    return wanted <= absent ? drawn : complement(drawn, n, arity);
  }

  /** Floyd's algorithm. */
  private static int[] drawOne(int n, int arity, SplitMix random) {
    Set<Integer> variables = new TreeSet<>();
    for (int last = n - arity; last < n; last++) {
      if (!variables.add(random.nextInt(last + 1))) {
        variables.add(last);
      }
    }
    return variables.stream().mapToInt(Integer::intValue).toArray();
  }

  private static List<int[]> complement(Set<int[]> absent, int n, int arity) {
    List<int[]> scopes = new ArrayList<>();
    int[] scope = IntStream.range(0, arity).toArray();
    do {
      if (!absent.contains(scope)) {
        scopes.add(scope.clone());
      }
    } while (advance(scope, n));
    return scopes;
  }

  /** Steps to the next scope in lexicographic order, and returns whether there is one. */
  private static boolean advance(int[] scope, int n) {
    for (int p = scope.length - 1; p >= 0; p--) {
      if (scope[p] < n - scope.length + p) {
        scope[p]++;
        for (int q = p + 1; q < scope.length; q++) {
          scope[q] = scope[q - 1] + 1;
        }
        return true;
      }
    }
    return false;
  }
}
