package org.minibucket.bench.report.measures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.Races;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.statistics.Comparison;

/**
 * The settings of one contender whose parameters a plan sweeps, ranked. As in Friedman's test, the
 * settings are ranked on each instance and the ranks are averaged, so that no instance's scale
 * outweighs another's.
 *
 * @param name the contender's label without its parameters
 * @param parameters those that differ between the settings
 * @param rows those on which the ranking was made
 * @param heldOut the other rows, if the plan says where to tune
 * @param ranking at least two, the best first
 */
public record Tuning(
    String name,
    List<String> parameters,
    Measure measure,
    List<RowResults> rows,
    List<RowResults> heldOut,
    List<Setting> ranking) {
  private static final String I = "i";

  /** One label at one i-bound. */
  public record Setting(Contender contender, double meanRank) {
    public Optional<Cell> in(RowResults row) {
      return row.cell(contender.label(), contender.iBound());
    }
  }

  /** Returns a ranking for each contender that has several settings. */
  public static List<Tuning> of(ExperimentResults experiment) {
    Clock clock = Races.clockFor(experiment.variants());
    List<Integer> named = experiment.plan().reporting().tuningRows();
    List<RowResults> rows = new ArrayList<>();
    List<RowResults> heldOut = new ArrayList<>();
    for (RowResults row : experiment.rows()) {
      (named.isEmpty() || named.contains(row.plan().number()) ? rows : heldOut).add(row.on(clock));
    }
    Map<String, Map<String, Contender>> groups = new LinkedHashMap<>();
    rows.stream()
        .flatMap(row -> row.cells().stream())
        .forEach(
            cell ->
                groups
                    .computeIfAbsent(stem(cell.contender()), k -> new LinkedHashMap<>())
                    .putIfAbsent(cell.name(), cell.contender()));
    List<Tuning> tunings = new ArrayList<>();
    groups.forEach(
        (name, group) -> {
          List<Contender> settings = List.copyOf(group.values());
          List<String> varying = varying(settings);
          // The i-bound alone has tables of its own, unless the plan asks to tune.
          if (!varying.isEmpty() && !(named.isEmpty() && varying.equals(List.of(I)))) {
            Measure measure = decidingMeasure(experiment, settings, rows);
            List<Setting> ranking = rank(settings, measure, rows);
            if (!ranking.isEmpty()) {
              tunings.add(new Tuning(name, varying, measure, rows, heldOut, ranking));
            }
          }
        });
    return tunings;
  }

  /** Returns the value of one of a contender's parameters; empty if it has none. */
  public static String value(Contender contender, String parameter) {
    return values(contender).getOrDefault(parameter, "");
  }

  private static Map<String, String> values(Contender contender) {
    Map<String, String> values = new LinkedHashMap<>(contender.parameters());
    values.putIfAbsent("look_ahead", Integer.toString(contender.rules().lookAhead()));
    values.putIfAbsent("restarts", Long.toString(contender.restarts()));
    Optional.ofNullable(contender.iBound()).ifPresent(i -> values.putIfAbsent(I, i.toString()));
    return values;
  }

  // A label carries the settings that the row sweeps, as name=value.
  private static String stem(Contender contender) {
    String stem = contender.label().replaceAll(" (look_ahead|restarts)=\\S+", "");
    for (Map.Entry<String, String> parameter : contender.parameters().entrySet()) {
      stem = stem.replace(" " + parameter.getKey() + "=" + parameter.getValue(), "");
    }
    return stem;
  }

  private static List<String> varying(List<Contender> settings) {
    List<Map<String, String>> all = settings.stream().map(Tuning::values).toList();
    return all.stream()
        .flatMap(values -> values.keySet().stream())
        .distinct()
        .filter(name -> all.stream().map(v -> v.getOrDefault(name, "")).distinct().count() > 1)
        .toList();
  }

  /**
   * Returns the first of the plan's measures, or of the usual ones, on which the settings differ.
   */
  private static Measure decidingMeasure(
      ExperimentResults experiment, List<Contender> settings, List<RowResults> rows) {
    List<Cell> cells =
        settings.stream()
            .flatMap(c -> rows.stream().flatMap(row -> row.cell(c.label(), c.iBound()).stream()))
            .toList();
    List<Measure> measures = Measure.deciding(experiment, cells);
    return measures.stream()
        .filter(m -> rank(settings, m, rows).stream().map(Setting::meanRank).distinct().count() > 1)
        .findFirst()
        .orElse(measures.get(0));
  }

  /** Ranks on the instances that every setting ran; the result is empty without any. */
  private static List<Setting> rank(
      List<Contender> settings, Measure measure, List<RowResults> rows) {
    double[] sums = new double[settings.size()];
    int instances = 0;
    for (RowResults row : rows) {
      Map<Integer, List<Reading>> byInstance = new HashMap<>();
      for (Contender setting : settings) {
        row.cell(setting.label(), setting.iBound())
            .map(cell -> Reading.of(measure, cell))
            .orElse(Map.of())
            .forEach((k, r) -> byInstance.computeIfAbsent(k, none -> new ArrayList<>()).add(r));
      }
      for (List<Reading> readings : byInstance.values()) {
        if (readings.size() == settings.size()) {
          addRanks(readings, sums);
          instances++;
        }
      }
    }
    List<Setting> ranking = new ArrayList<>();
    for (int k = 0; k < sums.length && instances > 0; k++) {
      ranking.add(new Setting(settings.get(k), sums[k] / instances));
    }
    ranking.sort(Comparator.comparingDouble(Setting::meanRank));
    return ranking;
  }

  // Costs can differ beyond a double's digits, so equal readings are first given equal places.
  private static void addRanks(List<Reading> readings, double[] sums) {
    List<Reading> sorted = readings.stream().sorted(Reading.BEST_FIRST).toList();
    double[] places =
        readings.stream()
            .mapToDouble(reading -> Collections.binarySearch(sorted, reading, Reading.BEST_FIRST))
            .toArray();
    double[] ranks = new NaturalRanking().rank(places);
    for (int k = 0; k < sums.length; k++) {
      sums[k] += ranks[k];
    }
  }

  public Setting best() {
    return ranking.get(0);
  }

  /** Returns the same settings ranked on the rows that were held out; empty if they lack trials. */
  public List<Setting> heldOutRanking() {
    return rank(ranking.stream().map(Setting::contender).toList(), measure, heldOut);
  }

  /** Returns the parameters of a setting, as in {@code noise=0.1 i=4}. */
  public String describe(Setting setting) {
    return parameters.stream()
        .filter(parameter -> !value(setting.contender(), parameter).isEmpty())
        .map(parameter -> parameter + "=" + value(setting.contender(), parameter))
        .collect(Collectors.joining(" "));
  }

  /** Tests each other setting against the best, which is allowed for as one of many. */
  public List<Comparison> againstBest() {
    return ranking.stream()
        .skip(1)
        .map(setting -> versus(setting, best()).chosenFrom(1, ranking.size() - 1.0))
        .toList();
  }

  private Comparison versus(Setting a, Setting b) {
    List<PairedSample> samples = new ArrayList<>();
    for (RowResults row : rows) {
      a.in(row)
          .ifPresent(x -> b.in(row).ifPresent(y -> samples.add(PairedSample.of(measure, x, y))));
    }
    return PairedSample.pooled(measure, samples).test();
  }
}
