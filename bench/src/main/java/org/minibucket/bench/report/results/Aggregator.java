package org.minibucket.bench.report.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Experiment;
import org.minibucket.bench.record.Failure;
import org.minibucket.bench.record.Row;
import org.minibucket.bench.record.RunReader;
import org.minibucket.bench.record.Trial;
import org.minibucket.bench.report.format.Slugs;

/** Sorts a stream of trials into the cells of their plan. */
public final class Aggregator {
  private static final int FAILURES_KEPT = 200;

  private record Gathered(List<Observation> trials, GapCurve gaps) {}

  private final RunReader reader;
  // By identity: a row's hash code would walk through all its files at every trial.
  private final IdentityHashMap<Row, Map<String, Gathered>> trials = new IdentityHashMap<>();
  private final Goals goals = new Goals();
  private final Map<Failure, Integer> failures = new EnumMap<>(Failure.class);
  private final List<Trial> firstFailures = new ArrayList<>();

  public Aggregator(RunReader reader) {
    this.reader = reader;
  }

  public void add(Trial trial) {
    Gathered cell =
        trials
            .computeIfAbsent(trial.instance().row(), row -> new HashMap<>())
            .computeIfAbsent(
                key(trial.contender()), key -> new Gathered(new ArrayList<>(), new GapCurve()));
    cell.trials().add(Observation.of(trial));
    cell.gaps().add(trial, trial.bestKnown());
    goals.add(trial);
    Failure failure = trial.outcome().failure();
    if (failure != null) {
      failures.merge(failure, 1, Integer::sum);
      if (firstFailures.size() < FAILURES_KEPT) {
        firstFailures.add(trial);
      }
    }
  }

  public RunResults results() throws IOException {
    PublishedTables paper = new PublishedTables();
    IdentityHashMap<Row, Map<String, Audits>> audits = new IdentityHashMap<>();
    reader.forEachAudit(
        audit ->
            audits
                .computeIfAbsent(audit.instance().row(), row -> new LinkedHashMap<>())
                .computeIfAbsent(key(audit.contender()), key -> new Audits(audit.contender()))
                .add(audit));
    Set<String> slugs = new HashSet<>();
    List<ExperimentResults> experiments = new ArrayList<>();
    for (Experiment experiment : reader.description().plan().experiments()) {
      List<RowResults> rows =
          experiment.rows().stream()
              .map(row -> new RowResults(experiment, row, samples(row), paper))
              .toList();
      List<Audits> audited =
          experiment.rows().stream()
              .flatMap(row -> audits.getOrDefault(row, Map.of()).values().stream())
              .toList();
      experiments.add(
          new ExperimentResults(experiment, Slugs.of(experiment.name(), slugs), rows, audited));
    }
    return new RunResults(
        reader.description(),
        reader.finishedTrials(),
        reader.missingShards(),
        reader.setups(),
        experiments,
        failures,
        firstFailures);
  }

  private List<Sample> samples(Row row) {
    Map<String, Gathered> byContender = trials.getOrDefault(row, Map.of());
    List<Sample> samples = new ArrayList<>();
    for (Contender contender : row.contenders()) {
      Gathered cell = byContender.get(key(contender));
      if (cell != null) {
        samples.add(new Sample(contender, goals.of(contender), cell.trials(), cell.gaps()));
      }
    }
    return samples;
  }

  private static String key(Contender contender) {
    return contender.iBound() + " " + contender.label();
  }

  /** Aggregates a whole run. */
  public static RunResults read(RunReader reader) throws IOException {
    Aggregator aggregator = new Aggregator(reader);
    reader.forEach(aggregator::add);
    return aggregator.results();
  }
}
