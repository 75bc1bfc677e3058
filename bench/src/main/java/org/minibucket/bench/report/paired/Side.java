package org.minibucket.bench.report.paired;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.report.paired.Finding.Point;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.RowResults;

/**
 * One side of a paired comparison.
 *
 * @param iBound null to take the label at its best i in each row
 * @param settings the label was picked as the best of so many
 */
record Side(String label, @Nullable Integer iBound, int settings) {
  Side at(int i) {
    return new Side(label, i, settings);
  }

  /** Returns the cells from which one is chosen in a row. */
  List<Cell> candidates(RowResults row) {
    return iBound == null ? row.labelled(label) : row.cell(label, iBound).stream().toList();
  }

  /** Says what was chosen after the fact, if anything was. */
  Optional<Point> choice(List<RowResults> rows) {
    int bounds = rows.stream().mapToInt(row -> candidates(row).size()).max().orElse(1);
    List<String> how = new ArrayList<>();
    if (settings > 1) {
      how.add("as the best of " + settings + " contenders");
    }
    if (bounds > 1) {
      how.add("at the best of up to " + bounds + " i-bounds in each row");
    }
    return how.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Point(
                "Chosen",
                label
                    + " was taken "
                    + String.join(", and ", how)
                    + ". The test allows for that."));
  }

  /** Returns in how many ways it could have been chosen on some rows. */
  double choices(Collection<RowResults> rows) {
    return rows.stream()
        .mapToDouble(row -> candidates(row).size())
        .reduce(settings, (a, b) -> a * b);
  }
}
