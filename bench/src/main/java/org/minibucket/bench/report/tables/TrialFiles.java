package org.minibucket.bench.report.tables;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minibucket.Status;
import org.minibucket.bench.record.Improvement;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.RunReader;
import org.minibucket.bench.record.Trial;
import org.minibucket.bench.report.format.Csv;
import org.minibucket.model.Costs;

/** Streams trials into {@code trials.csv} and their improving bounds into {@code anytime.csv}. */
public final class TrialFiles implements Closeable {
  private static final int MAX_COUNTERS = 256;

  private record Step(Trial trial, Improvement bounds) {}

  private final Csv<Trial> trials;
  private final Csv<Step> anytime;

  public TrialFiles(RunReader run, Path dir) throws IOException {
    trials = trialColumns().addAll(namedColumns(run), t -> t).open(dir.resolve("trials.csv"));
    anytime = anytimeColumns().open(dir.resolve("anytime.csv"));
  }

  public void add(Trial trial) throws IOException {
    trials.add(trial);
    for (Improvement bounds : trial.outcome().trace()) {
      anytime.add(new Step(trial, bounds));
    }
  }

  private static Csv.Columns<Trial> keyColumns() {
    return new Csv.Columns<Trial>()
        .add("experiment", t -> t.instance().experiment().name())
        .add("row", t -> t.instance().row().number())
        .add("instance", t -> t.instance().name())
        .add("algorithm", t -> t.contender().algorithm())
        .add("i_bound", t -> t.contender().iBound());
  }

  private static Csv.Columns<Trial> trialColumns() {
    return keyColumns()
        .add("status", t -> t.outcome().status())
        .add("stop", t -> t.outcome().stop())
        .add("cost", t -> finite(t.outcome().cost()))
        .add(
            "lower_bound",
            t -> t.outcome().failure() == null ? finite(t.outcome().lowerBound()) : null)
        .add("optimum", t -> finite(t.optimum().orElse(Costs.HARD)))
        .add("nodes", t -> t.outcome().nodes())
        .add("work", t -> t.outcome().work())
        .add("preprocess_seconds", t -> t.outcome().seconds().preprocess())
        .add("total_seconds", t -> t.outcome().seconds().total())
        .add(
            "best_found_seconds",
            t -> t.outcome().hasCost() ? t.outcome().seconds().bestFound() : null)
        .add("cpu_seconds", t -> t.outcome().seconds().cpu())
        .add("solver_seconds", t -> t.outcome().seconds().solver())
        .add("label", t -> t.contender().label())
        .add("repeat", Trial::repeat)
        .add("seed", Trial::seed)
        .add("time_limit_seconds", t -> t.contender().limits().seconds())
        .add("work_limit", t -> t.contender().workLimit(t.outcome().passWork()))
        .add("optimum_status", TrialFiles::optimumStatus)
        .add("verified", t -> t.outcome().verified())
        .add("failure", t -> t.outcome().failure())
        .add("note", t -> t.outcome().note())
        .add(
            "pass_work",
            t -> Optional.ofNullable(t.outcome().passWork()).orElse(counter(t, Outcome.PASS_WORK)))
        .add("paper_seconds", t -> t.paperSeconds(t.outcome().work()))
        .add("file_cost", t -> inFile(t, t.outcome().cost()))
        .add("reading_seconds", t -> t.outcome().seconds().reading())
        .add(Outcome.INDUCED_WIDTH, t -> counter(t, Outcome.INDUCED_WIDTH))
        .add(Outcome.TABLE_BYTES, t -> counter(t, Outcome.TABLE_BYTES))
        .add(
            "file_lower_bound",
            t -> t.outcome().failure() == null ? inFile(t, t.outcome().lowerBound()) : null)
        .add("file_optimum", t -> inFile(t, t.optimum().orElse(Costs.HARD)));
  }

  /** Returns a column for each parameter of the plan, and for each counter without a fixed one. */
  private static Csv.Columns<Trial> namedColumns(RunReader run) {
    Csv.Columns<Trial> columns = new Csv.Columns<>();
    run.description()
        .plan()
        .solvers()
        .flatMap(contender -> contender.parameters().keySet().stream())
        .distinct()
        .sorted()
        .forEach(name -> columns.add("parameter_" + name, t -> parameter(t, name)));
    run.counters().stream()
        .filter(name -> !Outcome.STANDARD_COUNTERS.contains(name))
        .limit(MAX_COUNTERS)
        .forEach(name -> columns.add("counter_" + name, t -> counter(t, name)));
    return columns;
  }

  // As text, a negative number would get the quote that disarms a formula.
  private static @Nullable Object parameter(Trial trial, String name) {
    String text = trial.contender().parameters().get(name);
    return text != null && text.matches("-\\d{1,30}(\\.\\d{1,30})?") ? new BigDecimal(text) : text;
  }

  private static @Nullable Long counter(Trial trial, String name) {
    return trial.outcome().counters().get(name);
  }

  private static Csv.Columns<Step> anytimeColumns() {
    return new Csv.Columns<Step>()
        .addAll(keyColumns(), Step::trial)
        .add("seconds", s -> s.bounds().seconds())
        .add("work", s -> s.bounds().work())
        .add("cost", s -> finite(s.bounds().cost()))
        .add("lower_bound", s -> finite(s.bounds().lowerBound()))
        .add("label", s -> s.trial().contender().label())
        .add("repeat", s -> s.trial().repeat())
        .add("paper_seconds", s -> s.trial().paperSeconds(s.bounds().work()));
  }

  private static Status optimumStatus(Trial trial) {
    if (trial.optimum().isEmpty()) {
      return Status.UNKNOWN;
    }
    return trial.optimum().getAsLong() == Costs.HARD ? Status.INFEASIBLE : Status.OPTIMAL;
  }

  private static @Nullable BigDecimal inFile(Trial trial, long cost) {
    return cost == Costs.HARD ? null : trial.units().of(cost);
  }

  private static @Nullable Long finite(long cost) {
    return cost == Costs.HARD ? null : cost;
  }

  @Override
  public void close() throws IOException {
    try (anytime) {
      trials.close();
    }
  }
}
