package org.minibucket.bench.record;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plan asks of an experiment's report. It changes no trial.
 *
 * @param measures empty to leave the choice to the report
 * @param baselines the labels that the others are held against; may be empty
 * @param tuningRows the numbers of the rows on which the best setting is chosen; may be empty
 * @param figureRows the numbers of the only rows that are drawn; null to draw everything
 * @param scorecard whether the paper's claims are put to its rows by the wall clock
 */
public record Reporting(
    List<Request> measures,
    List<String> baselines,
    List<Integer> tuningRows,
    @Nullable List<Integer> figureRows,
    boolean scorecard) {
  /** Nothing is asked for. */
  public static final Reporting DEFAULT =
      new Reporting(List.of(), List.of(), List.of(), null, false);

  /** The measures that every solver has. */
  public static final List<String> MEASURES =
      List.of(
          "time",
          "cost",
          "gap",
          "lower_bound",
          "bound_gap",
          "nodes",
          "work",
          "table_bytes",
          "induced_width");

  /** Begins the name of a measure that is a solver's own counter. */
  public static final String COUNTER = "counter_";

  /** The numbers of a contender that a measure can be set against, beside its parameters. */
  public static final List<String> FACTORS =
      List.of(
          "i_bound", "time", "paper_time", "work", "memory", "look_ahead", "threads", "restarts");

  /**
   * One measure that the report is to show.
   *
   * @param factors what it is set against; empty for all that the experiment sweeps
   */
  public record Request(String measure, List<String> factors) {}
}
