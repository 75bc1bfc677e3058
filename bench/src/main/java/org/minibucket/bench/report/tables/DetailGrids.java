package org.minibucket.bench.report.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.minibucket.bench.record.Budget;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.PaperClock;
import org.minibucket.bench.record.Provenance;
import org.minibucket.bench.record.Row;
import org.minibucket.bench.record.Setup;
import org.minibucket.bench.record.Trial;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.paired.Finding;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.results.RunResults;
import org.minibucket.bench.report.results.Tally;
import org.minibucket.bench.report.statistics.Share;
import org.minibucket.bench.report.tables.Grid.Block;
import org.minibucket.bench.report.tables.Grid.Entry;

/** The tables for a closer look: a row's statistics, the failed trials and the set-up. */
public final class DetailGrids {
  private static final int MAX_NOTE_LENGTH = 200;

  private DetailGrids() {}

  public static Grid statistics(RowResults row) {
    List<Block> blocks =
        row.cells().stream()
            .map(cell -> cell.contender().label())
            .distinct()
            .map(
                label ->
                    new Block(
                        "", row.labelled(label).stream().map(cell -> line(row, cell)).toList()))
            .toList();
    return new Grid(
        row.name(),
        List.of(
            "Algorithm",
            "Trials",
            "Optimal, %",
            "Proved, %",
            "Within 5%, %",
            "Mean cost",
            "Gap",
            "Mean s",
            "Median s",
            "PAR2 s",
            "Timed out",
            "No memory",
            "Failed"),
        1,
        blocks,
        "Times are "
            + row.clock().phrase()
            + ". Percentages have 95% intervals. The mean time is the paper's, over optimal answers alone. Median"
            + " and PAR2 count every trial, to a proof or, for incomplete solvers, to the optimum.");
  }

  private static List<Entry> line(RowResults row, Cell cell) {
    Tally tally = cell.tally();
    return List.of(
        Entry.of(cell.name()),
        count(cell.trials().size()),
        share(tally.optimal()),
        share(tally.proved()),
        share(tally.nearOptimal()),
        Entry.of(row.hasOneScale() ? Numbers.cost(Measure.COST.mean(cell)) : "-"),
        Entry.of(Numbers.gap(cell.meanGap())),
        Entry.of(Numbers.seconds(tally.meanSeconds())),
        Entry.of(Numbers.seconds(cell.median(cell.goal()))),
        Entry.of(Numbers.seconds(cell.par2(cell.goal()))),
        count(tally.timedOut()),
        count(tally.outOfMemory()),
        count(tally.failed()));
  }

  private static Entry count(int count) {
    return Entry.of(Numbers.grouped(count));
  }

  private static Entry share(Share share) {
    return Entry.of(Numbers.percent(share.percent()), share.interval());
  }

  static Grid findings(List<Finding> findings) {
    List<Block> blocks =
        findings.stream()
            .map(
                finding ->
                    Block.ofText(
                        finding.experiment(),
                        finding.verdict(),
                        finding.points().stream()
                            .map(point -> point.heading() + ": " + point.text())
                            .collect(Collectors.joining(" "))))
            .toList();
    return new Grid("Which is better", List.of("Experiment", "Verdict", "Evidence"), 3, blocks, "");
  }

  public static Grid failures(RunResults run) {
    int total = run.failures().values().stream().mapToInt(Integer::intValue).sum();
    return new Grid(
        Numbers.count(total, "failed trial"),
        List.of("Experiment", "Instance", "Algorithm", "Failure", "Details"),
        5,
        run.firstFailures().stream().map(DetailGrids::failure).toList(),
        total > run.firstFailures().size() ? "These are the first; trials.csv has all." : "");
  }

  private static Block failure(Trial trial) {
    String note = trial.outcome().note();
    return Block.ofText(
        trial.instance().experiment().name(),
        trial.instance().displayName(),
        trial.contender().displayName(),
        String.valueOf(trial.outcome().failure()),
        note.length() > MAX_NOTE_LENGTH ? note.substring(0, MAX_NOTE_LENGTH) + "…" : note);
  }

  public static Grid machines(RunResults run) {
    List<Setup> setups = run.setups().isEmpty() ? List.of(run.description().setup()) : run.setups();
    List<Block> blocks =
        new ArrayList<>(setups.stream().map(DetailGrids::machine).distinct().toList());
    Optional.ofNullable(run.description().provenance())
        .map(DetailGrids::provenance)
        .ifPresent(blocks::add);
    return new Grid("Build and machine", List.of("Item", "Value"), 2, blocks, "");
  }

  private static Block provenance(Provenance provenance) {
    List<List<Entry>> lines = new ArrayList<>();
    provenance
        .commands()
        .forEach(
            words ->
                lines.add(
                    List.of(
                        Entry.of("Command"), Entry.of("minibucket " + String.join(" ", words)))));
    provenance
        .versions()
        .forEach((name, version) -> lines.add(List.of(Entry.of(name), Entry.of(version))));
    return new Block("", lines);
  }

  private static Block machine(Setup setup) {
    Map<String, String> items = new LinkedHashMap<>();
    items.put("Commit", setup.commit());
    items.put("CPU", setup.cpu() + ", " + Numbers.count(setup.cores(), "core"));
    items.put("System", setup.os());
    items.put("JVM", setup.jvm());
    items.put("JVM flags", String.join(" ", setup.jvmFlags()));
    items.put("Vector kernel", setup.vectors() ? "on" : "off");
    items.put("Trials at once", Integer.toString(setup.jobs()));
    List<List<Entry>> lines = new ArrayList<>();
    items.forEach((item, value) -> lines.add(List.of(Entry.of(item), Entry.of(value))));
    return new Block("", lines);
  }

  public static Grid limits(RunResults run) {
    List<Block> blocks = new ArrayList<>();
    for (ExperimentResults experiment : run.experiments()) {
      Map<String, Set<String>> labels = new LinkedHashMap<>();
      for (Row row : experiment.plan().rows()) {
        for (Contender contender : row.contenders()) {
          labels
              .computeIfAbsent(words(contender), k -> new LinkedHashSet<>())
              .add(contender.label());
        }
      }
      List<List<Entry>> lines = new ArrayList<>();
      labels.forEach(
          (limits, who) -> lines.add(List.of(Entry.of(String.join(", ", who)), Entry.of(limits))));
      blocks.add(new Block(experiment.plan().name(), lines));
    }
    return new Grid(
        "Limits", List.of("Algorithms", "Limits"), 2, blocks, "run.json has the whole plan.");
  }

  private static String words(Contender contender) {
    Budget limits = contender.limits();
    List<String> words = new ArrayList<>();
    Long work = limits.work();
    Double seconds = limits.seconds();
    if (work != null) {
      words.add("work " + Numbers.grouped(work));
    }
    Double paper = limits.paperSeconds();
    if (paper != null) {
      words.add(Numbers.significant(paper, 6) + " s of the " + Clock.PAPER.words());
    }
    if (seconds != null) {
      words.add(Numbers.significant(seconds, 6) + " s");
    }
    words.add(Numbers.significant(limits.memory() / (double) (1 << 20), 6) + " MiB");
    PaperClock clock = contender.clock();
    if (clock != null) {
      words.add("work " + Numbers.grouped(clock.rate()) + " is a second of the paper");
    }
    if (contender.restarts() > 0) {
      words.add("restarts every " + Numbers.count(contender.restarts(), "step"));
    }
    if (limits.stopAtOptimum()) {
      words.add("stops at the optimum");
    }
    return String.join("; ", words);
  }
}
