package org.minibucket.bench.report.measures;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Observation;
import tech.tablesaw.aggregate.AggregateFunctions;
import tech.tablesaw.aggregate.PivotTable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/**
 * The means of one measure, with the trials of some cells grouped by two keys.
 *
 * <p>Efforts get a geometric mean, so that one hard instance does not decide it, and so that two
 * means have the ratio of the paired test. A count is shifted by 1, since it may be 0. A time that
 * is not final counts as the longest limit of any cell, or giving up early would look fast.
 */
public final class Pivot<L, C> {
  private static final String LINE = "line";

  private final Map<L, Integer> lines = new HashMap<>();
  private final Map<C, Integer> columns = new HashMap<>();
  private final Map<List<Integer>, Double> means = new HashMap<>();
  private final double limit;
  private final double shift;

  /** Groups the trials of each cell under its line and its column. */
  public Pivot(
      Measure measure, Collection<Cell> cells, Function<Cell, L> line, Function<Cell, C> column) {
    boolean timed = measure.kind() == Measure.Kind.TIME;
    shift = measure.kind() == Measure.Kind.COUNT ? 1 : 0;
    limit = timed ? longestLimit(measure, cells) : Double.NaN;
    IntColumn lineCodes = IntColumn.create(LINE);
    IntColumn columnCodes = IntColumn.create("column");
    DoubleColumn values = DoubleColumn.create("value");
    for (Cell cell : cells) {
      int lineCode = lines.computeIfAbsent(line.apply(cell), key -> lines.size());
      int columnCode = columns.computeIfAbsent(column.apply(cell), key -> columns.size());
      for (Observation trial : cell.trials()) {
        double value =
            timed && !measure.finished().test(trial) ? limit : measure.value().applyAsDouble(trial);
        if (!Double.isNaN(value)) {
          lineCodes.append(lineCode);
          columnCodes.append(columnCode);
          values.append(value + shift);
        }
      }
    }
    if (!values.isEmpty()) {
      keep(
          PivotTable.pivot(
              Table.create(lineCodes, columnCodes, values),
              lineCodes,
              columnCodes,
              values,
              measure.isEffort() ? AggregateFunctions.geometricMean : AggregateFunctions.mean));
    }
  }

  private static double longestLimit(Measure measure, Collection<Cell> cells) {
    return cells.stream()
        .flatMap(cell -> cell.trials().stream().map(t -> new Reading(measure, t, cell.limit(t))))
        .mapToDouble(reading -> reading.effort().charged())
        .max()
        .orElse(0);
  }

  // Tablesaw names each further column after its code.
  private void keep(Table pivot) {
    for (int k = 1; k < pivot.columnCount(); k++) {
      int column = Integer.parseInt(pivot.column(k).name());
      for (int line = 0; line < pivot.rowCount(); line++) {
        means.put(
            List.of(pivot.intColumn(LINE).getInt(line), column),
            pivot.doubleColumn(k).getDouble(line) - shift);
      }
    }
  }

  /** Returns the mean of a group; NaN if none of its trials has the measure. */
  public double mean(L line, C column) {
    return means.getOrDefault(
        List.of(lines.getOrDefault(line, -1), columns.getOrDefault(column, -1)), Double.NaN);
  }

  /** Returns the seconds that a trial counts as if it did not finish. */
  public double limit() {
    return limit;
  }
}
