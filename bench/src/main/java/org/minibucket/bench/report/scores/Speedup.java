package org.minibucket.bench.report.scores;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.minibucket.bench.report.scores.Contrast.Match;
import org.minibucket.bench.report.statistics.Estimate;
import org.minibucket.bench.report.statistics.Ratio;
import org.minibucket.bench.report.statistics.SignTest;

/**
 * The ratio of a contrast, with its 95% interval.
 *
 * @param setting the parameters, or {@link #MEAN}
 * @param rounds for a mean, those of all its settings
 */
public record Speedup(Contrast contrast, String setting, int rounds, Estimate ratio) {
  /** Stands for the parameters where a line sums up all settings. */
  public static final String MEAN = "geometric mean";

  /** How far a settled ratio's interval may reach on either side. */
  static final int TOLERANCE_PERCENT = 15;

  public static Speedup of(Match match, Scores scores) {
    Ratio paired = scores.paired(match);
    return new Speedup(match.contrast(), match.setting(), paired.pairs(), Estimate.of(paired));
  }

  /** Returns each contrast at its settings, followed by their mean if there are several. */
  public static List<Speedup> all(Scores scores) {
    Map<Contrast, List<Speedup>> groups = new LinkedHashMap<>();
    scores.matches().stream()
        .map(match -> of(match, scores))
        .filter(one -> one.rounds > 0)
        .forEach(one -> groups.computeIfAbsent(one.contrast, key -> new ArrayList<>()).add(one));
    List<Speedup> all = new ArrayList<>();
    groups.forEach(
        (contrast, group) -> {
          all.addAll(group);
          if (group.size() > 1) {
            Estimate mean = Estimate.geometricMean(group.stream().map(Speedup::ratio).toList());
            int rounds = group.stream().mapToInt(Speedup::rounds).sum();
            all.add(new Speedup(contrast, MEAN, rounds, mean));
          }
        });
    return all;
  }

  public double low() {
    return ratio.low(SignTest.SIGNIFICANCE);
  }

  public double high() {
    return ratio.high(SignTest.SIGNIFICANCE);
  }

  /** Returns whether the interval is narrow enough. Its upper side is the longer one. */
  public boolean isSettled() {
    return high() <= ratio.value() * (1 + TOLERANCE_PERCENT / 100.0);
  }

  /** Returns the ratio and its interval, for a reader. */
  public String words() {
    return ScoreTables.interval(ratio);
  }
}
