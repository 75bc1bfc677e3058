package org.minibucket.bench.report.compare;

import org.minibucket.bench.report.compare.Change.Kind;
import org.minibucket.bench.report.statistics.Estimate;

/**
 * What became of one score or one speed-up of the microbenchmarks, from run A to run B.
 *
 * @param contrast empty for a score
 * @param gain how many times better B is, whichever way the unit points
 */
record ScoreChange(
    String benchmark,
    String parameters,
    String metric,
    String contrast,
    double a,
    double b,
    String unit,
    Estimate gain,
    Kind kind,
    Basis basis) {

  /** What the verdict rests on. */
  enum Basis {
    RATIO,
    SCORE,
    /** A baseline measures the machine, so it is neither better nor worse. */
    BASELINE,
    BASELINE_MOVED,
    /** A speed-up over other code of the solver, whose own clear change may explain it. */
    REFERENCE_MOVED
  }

  String label() {
    String name = benchmark + (metric.isEmpty() ? "" : ":" + metric);
    return contrast.isEmpty() ? name : name + " " + contrast;
  }
}
