package org.minibucket.bench.report.results;

import java.util.Comparator;
import java.util.List;

/** The quality of a label's answers over some rows, each at its best i-bound; NaN without any. */
public record Standing(double gap, double unanswered, double excess, double primalIntegral) {
  /** Above an optimum of 0 every gap is 100%, so the costs themselves break a tie. */
  public static final Comparator<Standing> BEST_FIRST =
      Comparator.comparingDouble(Standing::gap)
          .thenComparingDouble(Standing::unanswered)
          .thenComparingDouble(Standing::excess)
          .thenComparingDouble(Standing::primalIntegral);

  public static final Comparator<Cell> BEST_CELL_FIRST =
      Comparator.comparing(cell -> of(List.of(cell)), BEST_FIRST);

  public static Standing of(List<RowResults> rows, String label) {
    return of(rows.stream().flatMap(row -> row.bestAnswers(label).stream()).toList());
  }

  /** Pools some cells, so that every instance counts alike. */
  public static Standing of(List<Cell> cells) {
    return new Standing(
        Cell.pooled(cells, Cell::meanGap),
        Cell.pooled(cells, cell -> 1 - (double) cell.answered() / cell.trials().size()),
        Cell.pooled(cells, Cell::meanExcess),
        Cell.pooled(cells, Cell::primalIntegral));
  }
}
