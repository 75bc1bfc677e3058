package org.minibucket.bench.report.measures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Quality;
import org.minibucket.bench.report.statistics.Comparison;

/** One measure of two sides, A and B, on the same instances. */
public record PairedSample(Measure measure, List<Pair> pairs) {
  /** The two readings of one instance. */
  public record Pair(Reading a, Reading b) {}

  /** Pairs two cells of one row, on the instances that both ran. */
  public static PairedSample of(Measure measure, Cell a, Cell b) {
    Map<Integer, Reading> others = Reading.of(measure, b);
    List<Pair> pairs = new ArrayList<>();
    Reading.of(measure, a)
        .forEach(
            (instance, ours) -> {
              Reading theirs = others.get(instance);
              if (theirs != null && areComparable(ours, theirs)) {
                pairs.add(new Pair(ours, theirs));
              }
            });
    return new PairedSample(measure, pairs);
  }

  private static boolean areComparable(Reading a, Reading b) {
    if (a.measure().equals(Measure.TIME_TO_ANSWER)) {
      Quality answer = a.trial().quality();
      return answer.answered() && answer.cost() == b.trial().quality().cost();
    }
    return a.counts() && b.counts();
  }

  public static PairedSample pooled(Measure measure, Collection<PairedSample> samples) {
    return new PairedSample(
        measure, samples.stream().flatMap(sample -> sample.pairs.stream()).toList());
  }

  public PairedSample reversed() {
    return new PairedSample(measure, pairs.stream().map(pair -> new Pair(pair.b, pair.a)).toList());
  }

  /** Tests whether A is better. */
  public Comparison test() {
    if (!measure.isEffort()) {
      return Comparison.ofAdvantages(
          pairs.stream().mapToDouble(pair -> pair.a.advantageOver(pair.b)).toArray());
    }
    return Comparison.of(
        pairs.stream().map(pair -> new Comparison.Pair(pair.a.effort(), pair.b.effort())).toList(),
        measure.kind() == Measure.Kind.TIME ? Comparison.CLEAR_SPEEDUP : 1);
  }

  /** Returns A's mean of any measure, over the instances on which both sides have it. */
  public double mean(Measure of) {
    return pairs.stream()
        .filter(pair -> !Double.isNaN(of.value().applyAsDouble(pair.b.trial())))
        .mapToDouble(pair -> of.value().applyAsDouble(pair.a.trial()))
        .filter(value -> !Double.isNaN(value))
        .average()
        .orElse(Double.NaN);
  }
}
