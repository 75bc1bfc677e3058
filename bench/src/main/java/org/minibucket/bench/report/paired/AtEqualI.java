package org.minibucket.bench.report.paired;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.paired.Finding.Point;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.Goal;
import org.minibucket.bench.report.results.Races;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.statistics.BenjaminiHochberg;
import org.minibucket.bench.report.statistics.Comparison;

/** Words at which i-bounds a variant is better than its baseline, by one measure. */
final class AtEqualI {
  private static final List<String> USUAL = List.of("lower_bound", "nodes", "time");

  /** What one i-bound shows of the variant. */
  private enum Result {
    BETTER,
    WORSE,
    MIXED,
    UNCLEAR,
    WITHHELD,
    SAME
  }

  private final SortedMap<Integer, PairedComparison> byI = new TreeMap<>();
  private final Map<Result, List<Integer>> results = new EnumMap<>(Result.class);

  private AtEqualI(Measure measure, Side a, Side b, List<Integer> bounds, List<RowResults> rows) {
    bounds.forEach(i -> byI.put(i, PairedComparison.of(measure, a.at(i), b.at(i), rows)));
    byI.values().removeIf(comparison -> comparison.overall().pairs() == 0);
    double threshold =
        BenjaminiHochberg.threshold(
            byI.values().stream()
                .map(PairedComparison::overall)
                .filter(test -> !test.isLevel())
                .mapToDouble(Comparison::p));
    byI.forEach(
        (i, c) -> results.computeIfAbsent(result(c, threshold), k -> new ArrayList<>()).add(i));
  }

  /** Returns the i-bounds at which two labels meet in some row. */
  static List<Integer> sharedBounds(Side a, Side b, List<RowResults> rows) {
    return rows.stream()
        .flatMap(
            row ->
                row.labelled(a.label()).stream()
                    .map(Cell::iBound)
                    .filter(i -> i > 0 && row.cell(b.label(), i).isPresent()))
        .distinct()
        .sorted()
        .toList();
  }

  /** Judges two labels that share an i-bound. The first measure that tells them apart decides. */
  static Finding judge(ExperimentResults experiment, Side a, Side b, List<RowResults> all) {
    List<Cell> cells =
        all.stream()
            .flatMap(row -> Stream.of(a, b).flatMap(side -> side.candidates(row).stream()))
            .toList();
    Clock clock = Races.clockFor(cells.stream().map(Cell::contender).toList());
    List<RowResults> rows = all.stream().map(row -> row.on(clock)).toList();
    List<Integer> bounds = sharedBounds(a, b, rows);
    List<Measure> measures = new ArrayList<>(Measure.requested(experiment, cells));
    if (measures.isEmpty()) {
      USUAL.forEach(key -> measures.add(Measure.named(key, cells)));
      measures.add(Measure.COST);
    }
    // A search's bound only repeats whether it finished, so its effort speaks first.
    if (cells.stream().allMatch(cell -> cell.goal() == Goal.PROOF)) {
      measures.sort(Comparator.comparing(measure -> measure.kind() == Measure.Kind.BOUND));
    }
    List<AtEqualI> shown =
        measures.stream()
            .map(measure -> new AtEqualI(measure, a, b, bounds, rows))
            .filter(
                byMeasure -> byMeasure.results.keySet().stream().anyMatch(r -> r != Result.SAME))
            .toList();
    List<Point> points = new ArrayList<>(shown.stream().map(AtEqualI::evidence).toList());
    Stream.of(a, b).forEach(side -> side.choice(List.of()).ifPresent(points::add));
    String name = experiment.plan().name();
    String both = a.label() + " and " + b.label();
    return shown.stream()
        .filter(byMeasure -> byMeasure.has(Result.BETTER, Result.WORSE, Result.MIXED))
        .findFirst()
        .map(first -> new Finding(name, first.winner(a, b), first.verdict(a, b), points))
        .orElseGet(
            () ->
                new Finding(
                    name,
                    null,
                    !shown.isEmpty() && shown.get(0).has(Result.WITHHELD)
                        ? "No verdict on " + both + " at equal i: the machine was busy"
                        : "No clear difference between " + both + " at equal i",
                    points));
  }

  private static Result result(PairedComparison comparison, double threshold) {
    Comparison test = comparison.overall();
    if (test.isLevel() || test.withheld()) {
      return test.isLevel() ? Result.SAME : Result.WITHHELD;
    }
    boolean significant = test.p() <= threshold;
    boolean better = significant && test.leads();
    boolean worse = significant && test.reversed().leads();
    boolean winsARow = !comparison.rowsLed().isEmpty();
    boolean losesARow = !comparison.reversed().rowsLed().isEmpty();
    if ((better || winsARow) && (worse || losesARow)) {
      return Result.MIXED;
    }
    return better ? Result.BETTER : worse ? Result.WORSE : Result.UNCLEAR;
  }

  private boolean has(Result... some) {
    return Stream.of(some).anyMatch(results::containsKey);
  }

  private PairedComparison any() {
    return byI.values().iterator().next();
  }

  private @Nullable String winner(Side a, Side b) {
    if (has(Result.MIXED) || has(Result.BETTER) == has(Result.WORSE)) {
      return null;
    }
    return has(Result.BETTER) ? a.label() : b.label();
  }

  private String verdict(Side a, Side b) {
    List<String> parts = new ArrayList<>();
    results.forEach(
        (result, bounds) -> {
          String at =
              " at i = " + bounds.stream().map(String::valueOf).collect(Collectors.joining(", "));
          String than = parts.isEmpty() ? " than " + b.label() : "";
          switch (result) {
            case BETTER -> parts.add("better" + than + at);
            case WORSE -> parts.add("worse" + than + at);
            case MIXED -> parts.add("better or worse" + than + at + ", depending on the row");
            default -> {}
          }
        });
    return "By "
        + any().measure().title()
        + ", "
        + a.label()
        + " is "
        + String.join(", and ", parts);
  }

  private Point evidence() {
    List<String> parts = new ArrayList<>();
    results.forEach(
        (result, bounds) ->
            parts.add(
                words(result)
                    + " at "
                    + bounds.stream()
                        .map(i -> score(i, result))
                        .collect(Collectors.joining(", "))));
    return new Point(any().heading(), String.join("; ", parts) + ".");
  }

  private String words(Result result) {
    return switch (result) {
      case BETTER, WORSE -> any().measure().kind().word(result == Result.BETTER);
      case MIXED -> "it depends on the row";
      case UNCLEAR -> "no clear difference";
      case WITHHELD -> "no verdict, as the machine was busy,";
      case SAME -> "level";
    };
  }

  private String score(int i, Result result) {
    Comparison test = Objects.requireNonNull(byI.get(i)).overall();
    if (result == Result.SAME || result == Result.WITHHELD) {
      return "i=" + i;
    }
    String ratio = any().measure().isEffort() ? ", " + test.reversed().ratio() : "";
    return "i=" + i + " (" + test.wins() + ":" + test.losses() + ratio + ")";
  }
}
