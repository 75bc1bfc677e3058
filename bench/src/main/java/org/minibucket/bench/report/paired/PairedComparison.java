package org.minibucket.bench.report.paired;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.measures.PairedSample;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.statistics.BenjaminiHochberg;
import org.minibucket.bench.report.statistics.Comparison;

/** Two sides, A and B, by one measure: over all the rows that they share, and on each. */
final class PairedComparison {
  private final Measure measure;
  private final Side a;
  private final Side b;
  private final Map<RowResults, PairedSample> samples;
  private final Map<RowResults, Comparison> byRow = new LinkedHashMap<>();
  private final Comparison overall;

  private PairedComparison(Measure measure, Side a, Side b, Map<RowResults, PairedSample> samples) {
    this.measure = measure;
    this.a = a;
    this.b = b;
    this.samples = samples;
    samples.keySet().forEach(row -> byRow.put(row, test(List.of(row))));
    overall = test(rows());
  }

  static PairedComparison of(Measure measure, Side a, Side b, List<RowResults> rows) {
    Map<RowResults, PairedSample> samples = new LinkedHashMap<>();
    for (RowResults row : rows) {
      if (!a.candidates(row).isEmpty() && !b.candidates(row).isEmpty()) {
        samples.put(
            row,
            PairedSample.of(
                measure, measure.best(a.candidates(row)), measure.best(b.candidates(row))));
      }
    }
    return new PairedComparison(measure, a, b, samples);
  }

  PairedComparison reversed() {
    Map<RowResults, PairedSample> turned = new LinkedHashMap<>();
    samples.forEach((row, sample) -> turned.put(row, sample.reversed()));
    return new PairedComparison(measure, b, a, turned);
  }

  Measure measure() {
    return measure;
  }

  String a() {
    return a.label();
  }

  String b() {
    return b.label();
  }

  List<RowResults> rows() {
    return List.copyOf(samples.keySet());
  }

  Comparison overall() {
    return overall;
  }

  Comparison on(RowResults row) {
    return Objects.requireNonNull(byRow.get(row));
  }

  private PairedSample sample(List<RowResults> some) {
    return PairedSample.pooled(measure, some.stream().map(samples::get).toList());
  }

  private Comparison test(List<RowResults> some) {
    return sample(some).test().chosenFrom(a.choices(some), b.choices(some));
  }

  /** Returns the rows on which A clearly leads, allowing for their number. */
  List<RowResults> rowsLed() {
    double threshold =
        BenjaminiHochberg.threshold(byRow.values().stream().mapToDouble(Comparison::p));
    return rows().stream().filter(row -> on(row).p() <= threshold && on(row).leads()).toList();
  }

  /** Returns whether either side leads anywhere. */
  boolean tellsApart() {
    return Stream.of(this, reversed()).anyMatch(c -> c.overall.leads() || !c.rowsLed().isEmpty());
  }

  /** Returns A's margin on some rows, as it follows "A is" for a time, and else "A has". */
  String size(List<RowResults> some) {
    PairedSample sample = sample(some);
    if (measure.kind() == Measure.Kind.TIME) {
      return sample.test().ratio() + " as fast";
    }
    if (measure.kind() == Measure.Kind.COUNT) {
      return sample.test().reversed().ratio() + " the " + measure.title();
    }
    Measure absolute = measure.kind() == Measure.Kind.COST ? Measure.COST : Measure.LOWER_BOUND;
    boolean oneScale = some.size() == 1 && some.get(0).hasOneScale();
    return "mean "
        + (oneScale && !Double.isNaN(sample.mean(absolute)) ? means(sample, absolute) + ", " : "")
        + means(sample, measure.relative());
  }

  private static String means(PairedSample sample, Measure of) {
    return (of.isGap() ? "gap" : of.title())
        + " "
        + of.format(sample.mean(of))
        + " against "
        + of.format(sample.reversed().mean(of));
  }

  /** Returns the measure as the heading of its evidence. */
  String heading() {
    String title =
        measure.kind() == Measure.Kind.COST ? "Answers" : StringUtils.capitalize(measure.title());
    return measure.kind() == Measure.Kind.TIME && !samples.isEmpty()
        ? title + ", " + rows().get(0).clock().words()
        : title;
  }
}
