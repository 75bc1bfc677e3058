package org.minibucket.internal.format.xcsp;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.minibucket.internal.format.scan.InputLimit;

/**
 * The values of a domain in rising order. It is kept as its intervals, so that memory follows the
 * text.
 */
final class Domain extends AbstractList<Integer> {
  private record Interval(int first, int last) {}

  final String name;
  private final int[] firsts;

  /** The index of each interval's first value, and at last the size. */
  private final int[] starts;

  /** Reads values and intervals such as {@code 1..5}. */
  Domain(String name, Words text) {
    this.name = name;
    List<Interval> intervals = new ArrayList<>();
    do {
      String word = text.next("a value");
      int dots = word.indexOf("..");
      int first = text.integer(dots < 0 ? word : word.substring(0, dots), "a value");
      intervals.add(
          new Interval(
              first, dots < 0 ? first : text.integer(word.substring(dots + 2), "a value")));
    } while (text.hasNext());
    intervals.sort(Comparator.comparingInt(Interval::first));
    firsts = intervals.stream().mapToInt(Interval::first).toArray();
    starts = new int[firsts.length + 1];
    for (int k = 0; k < firsts.length; k++) {
      Interval interval = intervals.get(k);
      if (interval.last < interval.first
          || (k > 0 && interval.first <= intervals.get(k - 1).last)) {
        throw text.error("the interval at " + interval.first + " is empty, or repeats a value");
      }
      long size = starts[k] + 1L + interval.last - interval.first;
      starts[k + 1] = (int) InputLimit.DOMAIN_SIZE.check(size, text::error);
    }
  }

  @Override
  public int size() {
    return starts[firsts.length];
  }

  @Override
  public Integer get(int index) {
    return value(Objects.checkIndex(index, size()));
  }

  int value(int index) {
    int k = floor(starts, index);
    return firsts[k] + (index - starts[k]);
  }

  /** Returns the index of a value, or -1. */
  int index(int value) {
    int k = floor(firsts, value);
    return k >= 0 && (long) value - firsts[k] < starts[k + 1] - starts[k]
        ? starts[k] + (value - firsts[k])
        : -1;
  }

  private static int floor(int[] sorted, int key) {
    int found = Arrays.binarySearch(sorted, key);
    return found >= 0 ? found : -found - 2;
  }
}
