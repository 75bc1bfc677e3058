package org.minibucket.bench.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Experiment;
import org.minibucket.bench.record.Failure;
import org.minibucket.bench.record.Row;
import org.minibucket.bench.record.RunReader;
import org.minibucket.bench.record.Trial;

/** Sorts a stream of trials into the cells of their plan. */
final class Aggregator {
  private static final int MAX_SLUG_LENGTH = 40;

  private final RunReader reader;
  // By identity: a row's hash code would walk through all its files at every trial.
  private final IdentityHashMap<Row, Map<String, List<Observation>>> trials =
      new IdentityHashMap<>();
  private final Map<Failure, Integer> failures = new EnumMap<>(Failure.class);
  private final List<Trial> firstFailures = new ArrayList<>();

  Aggregator(RunReader reader) {
    this.reader = reader;
  }

  void add(Trial trial) {
    trials
        .computeIfAbsent(trial.instance().row(), row -> new HashMap<>())
        .computeIfAbsent(key(trial.contender()), key -> new ArrayList<>())
        .add(Observation.of(trial));
    Failure failure = trial.outcome().failure();
    if (failure != null) {
      failures.merge(failure, 1, Integer::sum);
      if (firstFailures.size() < Grid.MAX_BLOCKS) {
        firstFailures.add(trial);
      }
    }
  }

  RunResults results() throws IOException {
    PublishedTables paper = new PublishedTables();
    Set<String> slugs = new HashSet<>();
    List<ExperimentResults> experiments = new ArrayList<>();
    for (Experiment experiment : reader.description().plan().experiments()) {
      List<RowResults> rows =
          experiment.rows().stream()
              .map(row -> RowResults.of(experiment, row, samples(row), paper))
              .toList();
      experiments.add(new ExperimentResults(experiment, slug(experiment.name(), slugs), rows));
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

  /** Returns a name for a file that is not among those {@code taken}, and adds it to them. */
  static String slug(String name, Set<String> taken) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    plain = plain.substring(0, Math.min(plain.length(), MAX_SLUG_LENGTH)).replaceAll("^-|-$", "");
    String stem = plain.isEmpty() ? "unnamed" : plain;
    String slug = stem;
    for (int copy = 2; !taken.add(slug); copy++) {
      slug = stem + "_" + copy;
    }
    return slug;
  }

  private List<Tally.Sample> samples(Row row) {
    Map<String, List<Observation>> byContender = trials.getOrDefault(row, Map.of());
    return row.contenders().stream()
        .map(c -> new Tally.Sample(c, byContender.getOrDefault(key(c), List.of())))
        .filter(sample -> !sample.trials().isEmpty())
        .toList();
  }

  private static String key(Contender contender) {
    return contender.iBound() + " " + contender.label();
  }
}
