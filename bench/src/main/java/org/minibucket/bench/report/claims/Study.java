package org.minibucket.bench.report.claims;

import java.util.ArrayList;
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

  /** Returns what its plan asks for in vain. */
  List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    String name = experiment.plan().name();
    List<String> unmet = View.unmet(experiment, views);
    if (!unmet.isEmpty()) {
      caveats.add(
          name
              + " cannot show "
              + String.join(", ", unmet)
              + ": no trial has that measure, or the factor does not vary.");
    }
    if (tunings.isEmpty() && !experiment.plan().reporting().tuningRows().isEmpty()) {
      caveats.add(
          name
              + " has nothing to tune: on those rows no contender has trials with several parameters or i-bounds.");
    }
    return caveats;
  }
}
