package org.minibucket.bench.run.provenance;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.minibucket.bench.plan.PlanFile;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Provenance;
import org.minibucket.bench.record.Rules;
import org.minibucket.bench.record.RunDescription;
import org.minibucket.bench.report.tables.Grid;
import org.minibucket.bench.run.cluster.Slurm;
import org.minibucket.bench.run.program.CommandLines;

/** What somebody who repeats another's run is told: whose code will run, and what has changed. */
public final class Notice {
  private Notice() {}

  /** Lists all in a plan that can run code of the folder's author. */
  public static void listPrograms(PlanFile plan, PrintWriter out) {
    List<String> lines = new ArrayList<>();
    plan.plan()
        .solvers()
        .filter(c -> !c.program().ours())
        .map(Notice::line)
        .distinct()
        .forEach(lines::add);
    if (!plan.workers().jvmFlags().isEmpty()) {
      lines.add("java " + words(plan.workers().jvmFlags().stream()) + " (the workers)");
    }
    List<String> slurm = plan.slurm().options().stream().flatMap(o -> o.words().stream()).toList();
    if (!slurm.isEmpty()) {
      lines.add("sbatch " + words(slurm.stream()) + " (with --slurm)");
    }
    out.println(
        lines.isEmpty()
            ? "The folder runs Minibucket's own algorithms, and no other program."
            : "The folder runs these programs, with your rights and in no sandbox:");
    lines.forEach(line -> out.println("  " + Grid.printable(line)));
    out.flush();
  }

  private static String line(Contender contender) {
    List<String> arguments = contender.program().arguments();
    if (!contender.program().inWorker()) {
      // A parameter may fill in any word of the command.
      return words(CommandLines.fill(arguments, contender.parameters()).stream());
    }
    Rules rules = contender.rules();
    String classes =
        Stream.of(arguments.get(0), rules.ordering(), rules.partitioningClass(), rules.heuristic())
            .filter(StringUtils::isNotEmpty)
            .collect(Collectors.joining(", "));
    return classes + " from " + words(arguments.stream().skip(1));
  }

  private static String words(Stream<String> words) {
    return words.map(Slurm::quote).collect(Collectors.joining(" "));
  }

  /** Says how this build and machine differ from those of the run that is repeated. */
  public static void warnOfChanges(RunDescription original, RunDescription now, PrintWriter err) {
    List<String> changes = new ArrayList<>(now.setup().changesSince(original.setup()));
    Provenance before = original.provenance();
    Provenance after = now.provenance();
    if (before != null && after != null) {
      after
          .versions()
          .forEach(
              (name, version) -> {
                String was = before.versions().getOrDefault(name, version);
                if (!was.equals(version)) {
                  changes.add(name + " was version '" + was + "', is '" + version + "'");
                }
              });
    }
    if (!changes.isEmpty()) {
      err.println(
          Grid.printable(
              "note: this set-up is not that of the original run: "
                  + String.join("; ", changes)
                  + "."));
    }
  }
}
