package org.minibucket.bench.report.paired;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.paired.Finding.Point;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.Races;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.statistics.Comparison;

/** Words which of two contenders is better over their rows, each at its best i. */
final class Overall {
  private final ExperimentResults experiment;

  private Overall(ExperimentResults experiment) {
    this.experiment = experiment;
  }

  /** Returns nothing if the two share no instance. */
  static Optional<Finding> judge(
      ExperimentResults experiment, Side a, Side b, List<RowResults> all) {
    List<RowResults> shared =
        all.stream()
            .filter(row -> row.labels().containsAll(List.of(a.label(), b.label())))
            .toList();
    List<Cell> cells =
        shared.stream()
            .flatMap(row -> Stream.of(a, b).map(side -> side.candidates(row).get(0)))
            .toList();
    Clock clock = Races.clockFor(cells.stream().map(Cell::contender).toList());
    List<RowResults> rows = shared.stream().map(row -> row.on(clock)).toList();
    List<PairedComparison> comparisons =
        Measure.deciding(experiment, cells).stream()
            .map(measure -> PairedComparison.of(measure, a, b, rows))
            .toList();
    if (comparisons.stream().allMatch(comparison -> comparison.overall().pairs() == 0)) {
      return Optional.empty();
    }
    List<Point> choices = Stream.of(a, b).flatMap(side -> side.choice(rows).stream()).toList();
    return Optional.of(new Overall(experiment).finding(comparisons, choices));
  }

  // The first measure that tells the two apart decides, and the side that is ahead in it is named
  // first.
  private Finding finding(List<PairedComparison> comparisons, List<Point> choices) {
    PairedComparison deciding =
        comparisons.stream()
            .filter(PairedComparison::tellsApart)
            .findFirst()
            .or(() -> comparisons.stream().filter(c -> c.overall().withheld()).findFirst())
            .orElse(comparisons.get(0));
    PairedComparison ours = ahead(deciding);
    PairedComparison theirs = ours.reversed();
    List<RowResults> won = ours.rowsLed();
    List<RowResults> lost = theirs.rowsLed();
    boolean wins = ours.overall().leads() && lost.isEmpty();
    List<Point> points = new ArrayList<>(List.of(evidence(ours)));
    if (ours.rows().size() > 1 && (wins || !won.isEmpty() || !lost.isEmpty())) {
      String where = wins || !won.isEmpty() ? where(ours) : "";
      points.add(new Point("Where", (where + (lost.isEmpty() ? "" : " " + where(theirs))).strip()));
    }
    comparisons.stream()
        .filter(
            c ->
                !c.equals(deciding)
                    && !(c.overall().pairs() == 0 && c.measure().kind() == Measure.Kind.COUNT))
        .forEach(c -> points.add(evidence(ahead(c))));
    points.addAll(choices);
    String verdict = claim(ours);
    if (!won.isEmpty() && !lost.isEmpty()) {
      verdict = ours.a() + " or " + ours.b() + ": it depends on the problems";
    } else if (!lost.isEmpty()) {
      verdict = claim(theirs) + " on some problems";
    } else if (!wins && !won.isEmpty()) {
      verdict += " on some problems";
    } else if (!wins) {
      verdict =
          ours.overall().withheld()
              ? "No verdict on " + ours.a() + " and " + ours.b() + ": the machine was busy"
              : "No clear difference between " + ours.a() + " and " + ours.b();
    }
    return new Finding(experiment.plan().name(), wins ? ours.a() : null, verdict, points);
  }

  private static PairedComparison ahead(PairedComparison comparison) {
    return comparison.overall().margin() >= 0 ? comparison : comparison.reversed();
  }

  private static String claim(PairedComparison comparison) {
    Measure measure = comparison.measure();
    String verb =
        switch (measure.kind()) {
          case COST -> "gives better answers than";
          case BOUND -> "gives tighter lower bounds than";
          case COUNT -> "is better by " + measure.title() + " than";
          case TIME ->
              measure.equals(Measure.TIME_TO_PROOF)
                  ? "proves optima faster than"
                  : measure.equals(Measure.TIME_TO_ANSWER)
                      ? "finds equal answers sooner than"
                      : "has a shorter " + measure.title() + " than";
        };
    return comparison.a() + " " + verb + " " + comparison.b();
  }

  private static Point evidence(PairedComparison comparison) {
    Measure measure = comparison.measure();
    Comparison test = comparison.overall();
    String text;
    if (measure.isEffort() && Double.isNaN(test.speedup())) {
      text =
          measure.equals(Measure.TIME_TO_ANSWER)
              ? "no two answers cost the same."
              : measure.equals(Measure.TIME_TO_PROOF)
                  ? "neither proved anything."
                  : "neither got that far.";
    } else if (test.isLevel() && measure.kind() != Measure.Kind.TIME) {
      text = "the same on " + Numbers.count(test.pairs(), "instance") + ".";
    } else {
      text =
          comparison.a()
              + (measure.kind() == Measure.Kind.TIME ? " is " : " has ")
              + comparison.size(comparison.rows())
              + " ("
              + test.score()
              + ").";
    }
    return new Point(comparison.heading(), text);
  }

  // With few instances a row, a clear lead over all rows may be clear on none alone.
  private String where(PairedComparison comparison) {
    List<RowResults> led = comparison.rowsLed();
    List<RowResults> some =
        led.isEmpty()
            ? comparison.rows().stream().filter(row -> comparison.on(row).margin() > 0).toList()
            : led;
    RowResults most =
        some.stream()
            .max(Comparator.comparingDouble(row -> comparison.on(row).margin()))
            .orElseThrow();
    String places = some.size() == comparison.rows().size() ? "every row" : experiment.places(some);
    return comparison.a()
        + (led.isEmpty()
            ? " is ahead on " + places + ", though no row alone is significant; "
            : " clearly leads on " + places + "; ")
        + (some.size() == 1 ? "" : "most on " + experiment.places(List.of(most)) + ": ")
        + comparison.size(List.of(most))
        + ".";
  }
}
