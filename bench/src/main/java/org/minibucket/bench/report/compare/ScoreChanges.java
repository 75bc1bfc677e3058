package org.minibucket.bench.report.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minibucket.bench.report.compare.Change.Kind;
import org.minibucket.bench.report.compare.ScoreChange.Basis;
import org.minibucket.bench.report.scores.Contrast;
import org.minibucket.bench.report.scores.Contrast.Match;
import org.minibucket.bench.report.scores.Measurement;
import org.minibucket.bench.report.scores.Score;
import org.minibucket.bench.report.scores.Scores;
import org.minibucket.bench.report.scores.Speedup;
import org.minibucket.bench.report.statistics.Estimate;
import org.minibucket.bench.report.statistics.SignTest;

/** Judges the scores and the speed-ups that two runs of the microbenchmarks share. */
final class ScoreChanges {
  private final Scores a;
  private final Scores b;
  private final List<Score.Key> keys;
  private final List<Match> matches;
  private final Map<Contrast, List<Match>> contrasts;
  private final long means;

  ScoreChanges(Scores a, Scores b) {
    this.a = a;
    this.b = b;
    keys = judged(b).filter(score -> isAlike(score, a)).map(Score::key).toList();
    matches =
        b.matches().stream()
            .filter(match -> keys.contains(match.subject()) && keys.contains(match.reference()))
            .toList();
    contrasts =
        matches.stream()
            .collect(
                Collectors.groupingBy(Match::contrast, LinkedHashMap::new, Collectors.toList()));
    means = contrasts.values().stream().filter(group -> group.size() > 1).count();
  }

  /** Returns the scores of benchmarks and of their counters. A profiler's have no better side. */
  static Stream<Score> judged(Scores scores) {
    return scores.all().stream()
        .filter(
            score -> {
              Score.Key own = new Score.Key(score.key().measurement(), "");
              return score.key().metric().matches("\\w*")
                  && (score.isCount()
                      || (scores.has(own) && scores.get(own).unit().equals(score.unit())));
            });
  }

  /** Returns the scores that are compared. */
  List<Score.Key> keys() {
    return keys;
  }

  /** Returns the speed-ups, each contrast followed by its mean, and then the scores. */
  List<ScoreChange> all() {
    List<ScoreChange> all = new ArrayList<>();
    for (List<Match> group : contrasts.values()) {
      group.forEach(match -> all.add(ofSpeedup(List.of(match))));
      if (group.size() > 1) {
        all.add(ofSpeedup(group));
      }
    }
    keys.forEach(key -> all.add(ofScore(key)));
    return all;
  }

  private static boolean isAlike(Score score, Scores other) {
    return other.has(score.key())
        && other.get(score.key()).mode().equals(score.mode())
        && other.get(score.key()).unit().equals(score.unit());
  }

  /** As for two runs of trials: the wholes share the level among themselves, the rest with all. */
  private double alpha(boolean isMean) {
    return SignTest.SIGNIFICANCE / (isMean ? means : means + matches.size() + keys.size());
  }

  private ScoreChange ofSpeedup(List<Match> group) {
    boolean isMean = group.size() > 1;
    Contrast contrast = group.get(0).contrast();
    Estimate before = mean(group, a::estimate);
    Estimate after = mean(group, b::estimate);
    Kind kind = kind(after.over(before), alpha(isMean));
    Kind reference = kind(mean(group, match -> gain(match.reference())), alpha(isMean));
    // A faster BFMB lowers bbmb/bfmb, and that is no regression.
    boolean explained =
        !contrast.hasBaseline()
            && kind != Kind.NO_CLEAR_CHANGE
            && reference != Kind.NO_CLEAR_CHANGE
            && reference != kind;
    return new ScoreChange(
        contrast.benchmark(),
        isMean ? Speedup.MEAN : group.get(0).setting(),
        contrast.metric(),
        contrast.name(),
        before.value(),
        after.value(),
        "",
        after.over(before),
        explained ? Kind.NO_CLEAR_CHANGE : kind,
        explained ? Basis.REFERENCE_MOVED : Basis.RATIO);
  }

  private ScoreChange ofScore(Score.Key key) {
    Measurement measured = key.measurement();
    Kind own = kind(gain(key), alpha(false));
    if (matches.stream()
        .anyMatch(
            m -> m.contrast().hasBaseline() && m.reference().measurement().equals(measured))) {
      Basis basis = own == Kind.NO_CLEAR_CHANGE ? Basis.BASELINE : Basis.BASELINE_MOVED;
      return ofScore(key, Kind.NO_CLEAR_CHANGE, basis);
    }
    List<Match> led =
        matches.stream().filter(match -> match.subject().measurement().equals(measured)).toList();
    boolean anchored = led.stream().anyMatch(match -> match.contrast().hasBaseline());
    return led.stream()
        .filter(match -> !anchored || match.contrast().hasBaseline())
        .map(match -> ofSpeedup(List.of(match)).kind())
        .min(Comparator.naturalOrder())
        .map(worst -> ofScore(key, worst, Basis.RATIO))
        .orElseGet(() -> ofScore(key, own, Basis.SCORE));
  }

  private ScoreChange ofScore(Score.Key key, Kind kind, Basis basis) {
    return new ScoreChange(
        key.measurement().benchmark(),
        key.measurement().setting(),
        key.metric(),
        "",
        a.get(key).value(),
        b.get(key).value(),
        b.get(key).unit(),
        gain(key),
        kind,
        basis);
  }

  private Estimate gain(Score.Key key) {
    return b.estimate(key).over(a.estimate(key)).power(b.get(key).direction());
  }

  private static Estimate mean(List<Match> group, Function<Match, Estimate> part) {
    return Estimate.geometricMean(group.stream().map(part).toList());
  }

  private static Kind kind(Estimate gain, double alpha) {
    if (gain.value() <= 1 / Change.LEAST_RATIO && gain.high(alpha) < 1 / Change.LEAST_BOUND) {
      return Kind.REGRESSION;
    }
    return gain.value() >= Change.LEAST_RATIO && gain.low(alpha) > Change.LEAST_BOUND
        ? Kind.IMPROVEMENT
        : Kind.NO_CLEAR_CHANGE;
  }
}
