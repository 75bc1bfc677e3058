package org.minibucket.bench.report.paired;

import java.util.ArrayList;
import java.util.List;
import org.minibucket.bench.report.measures.Tuning;
import org.minibucket.bench.report.measures.Tuning.Setting;
import org.minibucket.bench.report.paired.Finding.Point;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.statistics.Comparison;

/** Words which setting a sweep of parameters has chosen, and how sure that choice is. */
final class BestSetting {
  private BestSetting() {}

  static Finding of(ExperimentResults experiment, Tuning tuning) {
    Setting best = tuning.best();
    int settings = tuning.ranking().size();
    List<Comparison> tests = tuning.againstBest();
    long rivals = tests.stream().filter(test -> !test.reversed().leads()).count();
    List<Point> points = new ArrayList<>();
    points.add(
        new Point(
            "Chosen",
            "by "
                + tuning.measure().title()
                + " on "
                + (tuning.heldOut().isEmpty() ? "all rows" : experiment.places(tuning.rows()))
                + ", from "
                + settings
                + " settings. "
                + (rivals == 0
                    ? "Every other one is clearly worse."
                    : "Of the others, "
                        + rivals
                        + (rivals == 1 ? " is" : " are")
                        + " not clearly worse.")));
    List<Setting> later = tuning.heldOutRanking();
    for (Setting setting : later) {
      if (setting.contender().equals(best.contender())) {
        long place = 1 + later.stream().filter(s -> s.meanRank() < setting.meanRank()).count();
        points.add(
            new Point(
                "Held out",
                "on "
                    + experiment.places(tuning.heldOut())
                    + " it is in place "
                    + place
                    + " of "
                    + settings
                    + "."));
      }
    }
    boolean withheld = tests.stream().anyMatch(Comparison::withheld);
    return new Finding(
        experiment.plan().name(),
        rivals == 0 ? best.contender().label() : null,
        (withheld ? "The machine was busy, so it may be chance that the" : "The")
            + " best setting of "
            + tuning.name()
            + " is "
            + tuning.describe(best),
        points);
  }
}
