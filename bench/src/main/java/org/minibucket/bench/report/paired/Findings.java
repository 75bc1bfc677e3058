package org.minibucket.bench.report.paired;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.minibucket.bench.report.measures.Baselines;
import org.minibucket.bench.report.measures.Tuning;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.results.Standing;

/** Picks the pairs of an experiment's contenders that a reader wants judged. */
public final class Findings {
  private static final int MOST_FOR_ALL_PAIRS = 4;
  private static final int MAX_RIVALS = 6;
  private static final int MAX_VARIANTS = 24;

  private final ExperimentResults experiment;
  private final List<RowResults> rows;
  private final Map<String, Side> sides = new LinkedHashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  private Findings(ExperimentResults experiment) {
    this.experiment = experiment;
    List<Integer> tuned = experiment.plan().reporting().tuningRows();
    rows = experiment.rows().stream().filter(row -> !tuned.contains(row.plan().number())).toList();
    experiment.labels().forEach(label -> sides.put(label, new Side(label, null, 1)));
  }

  /** Judges each sweep of parameters, each variant against its baseline, and then the others. */
  public static List<Finding> of(ExperimentResults experiment, List<Tuning> tunings) {
    Findings all = new Findings(experiment);
    Baselines baselines = new Baselines(experiment);
    tunings.forEach(tuning -> all.addTuning(tuning, baselines));
    all.addVariants(baselines);
    // In the paper's tables, its own algorithms are judged by the scorecard.
    if (experiment.plan().reporting().baselines().isEmpty() && !experiment.reproducesPaper()) {
      all.addRivals(!baselines.isEmpty());
    }
    return all.findings;
  }

  /** Of many settings, only the best goes on to meet the other contenders. */
  private void addTuning(Tuning tuning, Baselines baselines) {
    List<String> labels =
        tuning.ranking().stream().map(setting -> setting.contender().label()).distinct().toList();
    boolean heldOut = !tuning.heldOut().isEmpty();
    if (!heldOut && labels.size() <= MOST_FOR_ALL_PAIRS) {
      return;
    }
    findings.add(BestSetting.of(experiment, tuning));
    String best = labels.get(0);
    List<String> named = experiment.plan().reporting().baselines();
    labels.stream()
        .skip(1)
        .filter(label -> !named.contains(label) && !baselines.of(best).equals(Optional.of(label)))
        .forEach(sides::remove);
    sides.put(best, new Side(best, null, heldOut ? 1 : labels.size()));
  }

  private void addVariants(Baselines baselines) {
    sides.values().stream()
        .flatMap(a -> baselines.of(a.label()).map(sides::get).flatMap(b -> judge(a, b)).stream())
        .limit(MAX_VARIANTS)
        .forEach(findings::add);
  }

  /** Judges every pair of a few; of many, the one with the best answers against the next. */
  private void addRivals(boolean hasVariants) {
    List<Side> order = new ArrayList<>(sides.values());
    boolean few = order.size() <= MOST_FOR_ALL_PAIRS;
    if (!few) {
      Map<Side, Standing> standings = new LinkedHashMap<>();
      order.forEach(side -> standings.put(side, Standing.of(rows, side.label())));
      order.sort(
          Comparator.comparing(
              side -> Objects.requireNonNull(standings.get(side)), Standing.BEST_FIRST));
    }
    List<Finding> found = new ArrayList<>();
    for (int a = 0; a < order.size() && (few || found.isEmpty()); a++) {
      for (int b = a + 1; b < order.size() && found.size() < MAX_RIVALS; b++) {
        Side first = order.get(a);
        Side second = order.get(b);
        // Labels with an i-bound have met their baselines, and other pairs of them are noise.
        if (!hasVariants || AtEqualI.sharedBounds(first, second, rows).isEmpty()) {
          Side leader =
              few ? first : new Side(first.label(), null, Math.max(first.settings(), order.size()));
          judge(leader, second).ifPresent(found::add);
        }
      }
    }
    findings.addAll(found);
  }

  private Optional<Finding> judge(Side a, Side b) {
    return AtEqualI.sharedBounds(a, b, rows).isEmpty()
        ? Overall.judge(experiment, a, b, rows)
        : Optional.of(AtEqualI.judge(experiment, a, b, rows));
  }
}
