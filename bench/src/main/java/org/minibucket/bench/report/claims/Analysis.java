package org.minibucket.bench.report.claims;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.minibucket.bench.record.Shard;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.paired.Finding;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.Observation;
import org.minibucket.bench.report.results.Race;
import org.minibucket.bench.report.results.Races;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.results.RunResults;
import org.minibucket.bench.report.statistics.Comparison;

/**
 * The results of a run with all that is concluded from them.
 *
 * @param questions the paper's claims, if the plan has one of its tables or asks for them
 */
public record Analysis(
    RunResults run,
    Agreement agreement,
    List<Question> questions,
    List<Race> races,
    List<Study> studies) {
  /** Later experiments are in the CSV files alone. */
  public static final int MAX_EXPERIMENTS = 50;

  private static final int MAX_SHARDS_NAMED = 100;

  public static Analysis of(RunResults run) {
    List<Race> races = run.experiments().stream().flatMap(e -> Races.of(e).stream()).toList();
    Agreement agreement = new Agreement(run.rows());
    boolean aboutPaper = !agreement.matches().isEmpty();
    List<Question> questions =
        Stream.concat(
                Question.reproduced(run).stream(), Question.trueToday(run, aboutPaper).stream())
            .toList();
    List<Study> studies = run.experiments().stream().limit(MAX_EXPERIMENTS).map(Study::of).toList();
    return new Analysis(run, agreement, questions, races, studies);
  }

  public List<Finding> findings() {
    return studies.stream().flatMap(study -> study.findings().stream()).toList();
  }

  public boolean reproducesPaper() {
    return !agreement.matches().isEmpty();
  }

  public List<Race> races(ExperimentResults experiment) {
    return races.stream()
        .filter(race -> race.experiment().slug().equals(experiment.slug()))
        .toList();
  }

  /** Returns the size of the run in one line. */
  public String headline() {
    long instances = run.rows().stream().mapToLong(RowResults::instances).sum();
    return Numbers.count(run.finishedTrials(), "trial")
        + " on "
        + Numbers.count(instances, "instance")
        + " in "
        + Numbers.count(run.rows().size(), "row");
  }

  /** Returns what a reader must know before trusting the numbers. */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    long missing = run.description().trials() - run.finishedTrials();
    if (missing > 0) {
      String planned = Numbers.count(run.description().trials(), "trial");
      caveats.add(
          "The run is unfinished: it lacks " + Numbers.grouped(missing) + " of " + planned + ".");
    }
    if (!run.missingShards().isEmpty()) {
      caveats.add("Missing or unfinished shards: " + missingShards() + ".");
    }
    if (!run.failures().isEmpty()) {
      caveats.add("Failed trials, which count as unproved: " + failures() + ".");
    }
    long unknown = run.rows().stream().mapToLong(RowResults::unknownOptima).sum();
    if (unknown > 0) {
      caveats.add(
          "The optimum of "
              + Numbers.count(unknown, "instance")
              + " is unknown; no answer there counts as optimal, and gaps are to the best cost found.");
    }
    if (run.setups().stream().anyMatch(s -> !s.changesSince(run.setups().get(0)).isEmpty())) {
      caveats.add(
          "The trials ran on different builds or machines, so their times may not compare.");
    }
    busyMachine().ifPresent(caveats::add);
    studies.forEach(study -> caveats.addAll(study.caveats()));
    if (run.experiments().size() > MAX_EXPERIMENTS) {
      caveats.add(
          "Experiments after the first " + MAX_EXPERIMENTS + " are in the CSV files alone.");
    }
    return caveats;
  }

  /** Warns if over a tenth of the trials of some contender were held up. */
  private Optional<String> busyMachine() {
    Map<List<String>, List<Observation>> byLabel = new HashMap<>();
    // The tables on the paper's clock are the same under any load.
    for (Cell cell :
        run.rows().stream()
            .filter(row -> !row.onPapersClock())
            .flatMap(row -> row.cells().stream())
            .toList()) {
      byLabel
          .computeIfAbsent(
              List.of(cell.experiment().name(), cell.contender().label()), k -> new ArrayList<>())
          .addAll(cell.trials());
    }
    long all = 0;
    boolean many = false;
    for (List<Observation> trials : byLabel.values()) {
      long starved = trials.stream().filter(Observation::starved).count();
      many |= Comparison.isBusy(starved, trials.size());
      all += starved;
    }
    return many
        ? Optional.of(
            Numbers.count(all, "trial")
                + " got less than half a processor: the machine was busy, or a solver paused. Verdicts that rest on such times are withheld. On a quiet machine, try --jobs 1 or a longer warm_up.")
        : Optional.empty();
  }

  /** Returns a warning if the cells that are compared with the paper have few instances. */
  public Optional<String> samplingNote() {
    double median =
        new Median()
            .evaluate(
                agreement.matches().stream()
                    .mapToDouble(m -> m.cell().tally().instances())
                    .toArray());
    return median < 20
        ? Optional.of(
            "Most cells have "
                + (median < 2 ? "one instance" : "few instances")
                + ", so much of their difference from the paper is sampling noise; the paper profile has 100.")
        : Optional.empty();
  }

  private String missingShards() {
    List<Shard> shards = run.missingShards();
    String named =
        shards.stream()
            .limit(MAX_SHARDS_NAMED)
            .map(Shard::toString)
            .collect(Collectors.joining(", "));
    int others = shards.size() - MAX_SHARDS_NAMED;
    return others > 0 ? named + " and " + Numbers.grouped(others) + " more" : named;
  }

  private String failures() {
    return run.failures().entrySet().stream()
        .map(failure -> Numbers.grouped(failure.getValue()) + " " + failure.getKey())
        .collect(Collectors.joining(", "));
  }
}
