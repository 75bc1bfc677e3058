package org.minibucket.bench.report.figures;

import java.util.Comparator;
import java.util.List;

/**
 * The lines that a figure has room for: the best, in their first order.
 *
 * @param note ends the figure's title; empty if nothing is left out
 */
record Shortlist<T>(List<T> shown, String note) {
  /** More lines than these cannot be told apart. */
  static final int MAX_LINES = 12;

  static <T> Shortlist<T> of(List<T> all, Comparator<T> bestFirst) {
    return of(all, bestFirst, MAX_LINES);
  }

  static <T> Shortlist<T> of(List<T> all, Comparator<T> bestFirst, int room) {
    if (all.size() <= room) {
      return new Shortlist<>(all, "");
    }
    List<T> best = all.stream().sorted(bestFirst).limit(room).toList();
    return new Shortlist<>(
        all.stream().filter(best::contains).toList(),
        " (the best " + room + " of " + all.size() + ")");
  }
}
