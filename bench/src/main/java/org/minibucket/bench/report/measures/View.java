package org.minibucket.bench.report.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.Reporting;
import org.minibucket.bench.record.Reporting.Request;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.RowResults;

/**
 * One measure against one factor, which a report shows as a table and as figures.
 *
 * @param across a measure that the figures show in place of the factor, such as the table bytes
 *     that each i takes; null for none
 * @param sweeps at least one
 */
public record View(Measure measure, @Nullable Measure across, List<Sweep> sweeps) {
  /** What a search paper shows against i. */
  private static final List<String> AGAINST_I = List.of("lower_bound", "nodes", "table_bytes");

  /** Where the plan does not sweep such a limit, the factor is what the trials used. */
  private static final Map<String, String> USED =
      Map.of("memory", "table_bytes", "table_bytes", "table_bytes", "time", "time", "work", "work");

  private static final int MAX_FACTORS = 4;
  private static final int MAX_COUNTERS = 4;

  /** Returns what an experiment's plan asks for, or else what its sweeps suggest. */
  public static List<View> of(ExperimentResults experiment) {
    List<Request> requests = experiment.plan().reporting().measures();
    if (requests.isEmpty()) {
      return experiment.reproducesPaper() && new Baselines(experiment).isEmpty()
          ? List.of()
          : usual(experiment);
    }
    List<View> views = new ArrayList<>();
    for (Request request : requests) {
      if (request.factors().isEmpty()) {
        List<List<Sweep>> swept = swept(experiment);
        (swept.isEmpty() ? List.of(Sweep.of(experiment, Factor.NONE, 1)) : swept)
            .forEach(sweeps -> add(request.measure(), null, sweeps, views));
      }
      for (String key : request.factors()) {
        Factor factor = Factor.named(key, experiment);
        List<Sweep> sweeps = Sweep.of(experiment, factor, factor.equals(Factor.I_BOUND) ? 1 : 2);
        if (sweeps.isEmpty() && USED.containsKey(key)) {
          add(request.measure(), USED.get(key), Sweep.of(experiment, Factor.I_BOUND, 1), views);
        } else {
          add(request.measure(), null, sweeps, views);
        }
      }
    }
    return views;
  }

  /** Returns what a plan asks for in vain, in words. */
  public static List<String> unmet(ExperimentResults experiment, List<View> views) {
    List<String> unmet = new ArrayList<>();
    for (Request request : experiment.plan().reporting().measures()) {
      if (views.stream().noneMatch(view -> view.measure.key().equals(request.measure()))) {
        unmet.add(request.measure());
        continue;
      }
      for (String factor : request.factors()) {
        if (views.stream().noneMatch(view -> view.shows(request.measure(), factor))) {
          unmet.add(request.measure() + " against " + factor);
        }
      }
    }
    return unmet;
  }

  private boolean shows(String measureKey, String factorKey) {
    return measure.key().equals(measureKey)
        && (across == null
            ? factor().key().equals(factorKey)
            : across.key().equals(USED.get(factorKey)));
  }

  private static List<View> usual(ExperimentResults experiment) {
    List<View> views = new ArrayList<>();
    List<Sweep> byI = Sweep.of(experiment, Factor.I_BOUND, 1);
    Stream.concat(AGAINST_I.stream(), counters(experiment))
        .forEach(key -> add(key, null, byI, views));
    views.removeIf(view -> !view.varies());
    List<List<Sweep>> swept = swept(experiment);
    if (!views.isEmpty()
        && swept.stream().noneMatch(s -> s.get(0).factor().equals(Factor.I_BOUND))) {
      add("time", null, byI, views);
    }
    for (List<Sweep> sweeps : swept) {
      add("gap", null, sweeps, views);
      // Every answer above an optimum of 0 has a gap of 100%.
      add("cost", null, sweeps.stream().filter(View::hasOptimumOfZero).toList(), views);
      add("time", null, sweeps, views);
    }
    return views;
  }

  private static Stream<String> counters(ExperimentResults experiment) {
    return experiment.rows().stream()
        .flatMap(row -> row.cells().stream())
        .flatMap(cell -> cell.trials().stream())
        .flatMap(trial -> trial.counters().keySet().stream())
        .filter(name -> !Outcome.STANDARD_COUNTERS.contains(name))
        .distinct()
        .sorted()
        .limit(MAX_COUNTERS)
        .map(name -> Reporting.COUNTER + name);
  }

  private static boolean hasOptimumOfZero(Sweep sweep) {
    return sweep.rows().stream().allMatch(row -> row.hasOneScale())
        && sweep.cells().flatMap(c -> c.trials().stream()).anyMatch(t -> t.quality().best() == 0);
  }

  private static List<List<Sweep>> swept(ExperimentResults experiment) {
    return Factor.of(experiment).stream()
        .map(factor -> Sweep.of(experiment, factor, 2))
        .filter(sweeps -> !sweeps.isEmpty())
        .limit(MAX_FACTORS)
        .toList();
  }

  private static void add(
      String key, @Nullable String acrossKey, List<Sweep> sweeps, List<View> views) {
    List<Cell> cells = sweeps.stream().flatMap(Sweep::cells).toList();
    Measure measure = Measure.named(key, cells);
    if (cells.stream().anyMatch(cell -> !Double.isNaN(measure.mean(cell)))) {
      views.add(
          new View(
              measure,
              acrossKey == null ? null : Measure.named(acrossKey, cells),
              sweeps.stream().map(sweep -> sweep.showing(measure)).toList()));
    }
  }

  public Factor factor() {
    return sweeps.get(0).factor();
  }

  /** Returns what a table can show of it: each of its measures against the factor. */
  public List<View> againstFactor() {
    return across == null
        ? List.of(this)
        : List.of(new View(measure, null, sweeps), new View(across, null, sweeps));
  }

  /** Returns the measure as one of its families shows it: for unlike files, as a gap. */
  public Measure measure(Sweep sweep) {
    return sweep.rows().stream().allMatch(RowResults::hasOneScale) ? measure : measure.relative();
  }

  private boolean varies() {
    return sweeps.stream()
        .anyMatch(sweep -> sweep.cells().mapToDouble(measure::mean).distinct().count() > 1);
  }
}
