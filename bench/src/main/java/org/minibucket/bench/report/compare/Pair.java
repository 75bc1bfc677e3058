package org.minibucket.bench.report.compare;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minibucket.Stop;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.measures.PairedSample;
import org.minibucket.bench.report.measures.Reading;
import org.minibucket.bench.report.results.Quality;

/** One contender on one instance, in run A and in run B. */
record Pair(Key key, Place place, Attempt a, Attempt b) {
  /** What makes two trials the same question: the instance's content, and who was asked. */
  record Key(String content, String label, @Nullable Integer iBound, String experiment) {
    Key in(String other) {
      return new Key(content, label, iBound, other);
    }

    String contender() {
      return iBound == null ? label : label + "(" + iBound + ")";
    }
  }

  /** Where run B has the instance. */
  record Place(String experiment, int row, String rowName, String instance) {}

  /**
   * Returns whether a measure tells which side did better. An effort does not after a failure, when
   * both met the limit on it, or when the smaller one ended with the worse answer.
   */
  boolean tells(Measure measure) {
    if (a.failure() != null || b.failure() != null || !measure.isEffort()) {
      return a.failure() == null && b.failure() == null;
    }
    boolean bothCutOff =
        Stream.of(a.trial(), b.trial())
            .allMatch(
                t -> measure.kind() == Measure.Kind.TIME ? t.stop() == Stop.TIME : t.timedOut());
    return !bothCutOff && !(value(a, measure) < value(b, measure) ? worse(a, b) : worse(b, a));
  }

  static double value(Attempt attempt, Measure measure) {
    return measure.value().applyAsDouble(attempt.trial());
  }

  /** Returns a measure of some pairs, where it tells, with run B as the sample's first side. */
  static PairedSample sample(List<Pair> pairs, Measure measure) {
    Measure asItStands = measure.asItStands();
    return new PairedSample(
        asItStands,
        pairs.stream()
            .filter(pair -> pair.tells(measure))
            .map(
                pair ->
                    new PairedSample.Pair(
                        new Reading(asItStands, pair.b.trial(), 0),
                        new Reading(asItStands, pair.a.trial(), 0)))
            .toList());
  }

  private static boolean worse(Attempt one, Attempt other) {
    return one.cost() > other.cost()
        || (one.cost() == other.cost() && other.proved() && !one.proved());
  }

  /** Returns by how much B did worse; 0 if the measure does not tell. */
  double loss(Measure measure) {
    if (!tells(measure)) {
      return 0;
    }
    Quality before = a.trial().quality();
    return measure.isEffort()
        ? value(b, measure) - value(a, measure)
        : Quality.advantage(b.trial().quality().lowerBound(), before.lowerBound(), before.units());
  }

  boolean newlyFailed() {
    return a.failure() == null && b.failure() != null;
  }

  boolean dearer() {
    return b.cost() > a.cost();
  }

  boolean lostProof() {
    return a.proved() && !b.proved();
  }

  Pair reversed() {
    return new Pair(key, place, b, a);
  }
}
