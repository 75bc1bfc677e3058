package org.minibucket.bench.record;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One table of results.
 *
 * @param title a line for readers; may be empty
 * @param publishedTable the paper's table to compare with, for the rows whose class is in it
 * @param audit whether the contenders' heuristics are audited too
 */
public record Experiment(
    String name,
    String title,
    @Nullable Integer publishedTable,
    List<Row> rows,
    boolean audit,
    Reporting reporting) {
  /** Supplies what earlier releases did not store. */
  public Experiment {
    reporting = Objects.requireNonNullElse(reporting, Reporting.DEFAULT);
  }

  /** Creates an experiment without an audit, and with the usual report. */
  public Experiment(String name, String title, @Nullable Integer publishedTable, List<Row> rows) {
    this(name, title, publishedTable, rows, false, Reporting.DEFAULT);
  }

  /** Returns the same experiment with other rows. */
  public Experiment withRows(List<Row> others) {
    return new Experiment(name, title, publishedTable, others, audit, reporting);
  }

  /** Returns the audits that run beside some of its contenders. */
  public List<Contender> audits(List<Contender> contenders) {
    return audit ? Contender.audits(contenders) : List.of();
  }
}
