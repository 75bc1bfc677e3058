package org.minibucket.internal.format.keyword;

import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.minibucket.internal.format.draft.Expansion;
import org.minibucket.internal.format.draft.Terms;
import org.minibucket.model.Penalty;

/**
 * Two lists of variables should take the same values, in any order (Beldiceanu, Katriel and Thiel,
 * 2004).
 */
final class Same {
  private Same() {}

  /** Counts the variables that must change: those that the first list has too many of. */
  static Consumer<Expansion> soft(Call call) {
    Penalty penalty = Penalty.linear(call.taggedCost());
    IntStream.Builder left = IntStream.builder();
    IntStream.Builder right = IntStream.builder();
    call.next.twoLists(() -> left.add(call.variable()), () -> right.add(call.variable()));
    int[] first = left.build().toArray();
    int[] second = right.build().toArray();
    if (first.length != second.length) {
      throw call.error("its lists have " + first.length + " and " + second.length + " variables");
    }
    int values = call.largestDomain();
    call.charge((2L * first.length + 1) * values);
    return out -> {
      for (int value = 0; value < values; value++) {
        difference(first, second, value, out).requireAtMost(0, penalty);
      }
    };
  }

  /**
   * Each value pays for the difference of its counts, and under {@code wsamegcc} for each count's
   * range.
   */
  static Consumer<Expansion> byValue(Call call) {
    Penalty penalty = call.penaltyOfAnyShape();
    int[] first = call.half(0);
    int[] second = call.half(1);
    Map<Long, Call.Range> bounds = call.keyword.equals("wsamegcc") ? call.bounds() : Map.of();
    int values = call.largestDomain();
    call.charge((call.scope.length + 1L) * (values + bounds.size()));
    return out -> {
      for (long value = 0; value < values; value++) {
        difference(first, second, value, out).require(0, 0, penalty);
        Call.Range range = bounds.get(value);
        if (range != null) {
          new Terms(out).addAll(first, value, 1).require(range.min(), range.max(), penalty);
          new Terms(out).addAll(second, value, 1).require(range.min(), range.max(), penalty);
        }
      }
    };
  }

  private static Terms difference(int[] first, int[] second, long value, Expansion out) {
    return new Terms(out).addAll(first, value, 1).addAll(second, value, -1);
  }
}
