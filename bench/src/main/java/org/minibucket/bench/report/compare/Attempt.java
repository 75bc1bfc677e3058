package org.minibucket.bench.report.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.record.Failure;
import org.minibucket.bench.record.Trial;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.results.Observation;

/**
 * A contender's median trial on one instance.
 *
 * @param failure that of any repeat
 */
record Attempt(Observation trial, @Nullable Failure failure) {
  static Attempt of(Trial trial) {
    return new Attempt(Observation.of(trial), trial.outcome().failure());
  }

  /** Returns the median of some repeats: by their answers, then by a measure. */
  static Attempt median(List<Attempt> repeats, Measure measure) {
    Comparator<Attempt> order =
        Comparator.comparingLong(Attempt::cost)
            .thenComparing(attempt -> !attempt.trial.proved())
            .thenComparingDouble(attempt -> measure.value().applyAsDouble(attempt.trial));
    return new Attempt(
        repeats.stream().sorted(order).toList().get(repeats.size() / 2).trial,
        repeats.stream().map(Attempt::failure).filter(Objects::nonNull).findFirst().orElse(null));
  }

  long cost() {
    return trial.quality().cost();
  }

  boolean proved() {
    return trial.proved();
  }

  /** Returns the answer in words, in the file's own terms. */
  String answer() {
    String answer =
        !trial.quality().answered()
            ? (proved() ? "infeasible" : "none")
            : Numbers.cost(trial.quality().fileCost()) + (proved() ? ", proved" : "");
    return failure == null ? answer : answer + ", " + failure;
  }
}
