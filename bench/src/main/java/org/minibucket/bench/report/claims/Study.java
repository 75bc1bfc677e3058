package org.minibucket.bench.report.claims;

import java.util.List;
import org.minibucket.bench.report.measures.Tuning;
import org.minibucket.bench.report.measures.View;
import org.minibucket.bench.report.paired.Finding;
import org.minibucket.bench.report.paired.Findings;
import org.minibucket.bench.report.results.ExperimentResults;

/** What is concluded from one experiment alone. */
public record Study(
    ExperimentResults experiment, List<View> views, List<Tuning> tunings, List<Finding> findings) {
  static Study of(ExperimentResults experiment) {
    List<Tuning> tunings = Tuning.of(experiment);
    return new Study(experiment, View.of(experiment), tunings, Findings.of(experiment, tunings));
  }
}
