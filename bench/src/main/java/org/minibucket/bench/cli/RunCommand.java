package org.minibucket.bench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.plan.PlanFile;
import org.minibucket.bench.plan.PlanReader;
import org.minibucket.bench.plan.Repetition;
import org.minibucket.bench.plan.Selection;
import org.minibucket.bench.plan.Spelling;
import org.minibucket.bench.record.Plan;
import org.minibucket.bench.record.RunFolder;
import org.minibucket.bench.record.Shard;
import org.minibucket.bench.run.ContradictionException;
import org.minibucket.bench.run.FormerDigests;
import org.minibucket.bench.run.Harness;
import org.minibucket.bench.run.Machine;
import org.minibucket.bench.run.Redo;
import org.minibucket.bench.run.Scope;
import org.minibucket.bench.run.cluster.ShardMemory;
import org.minibucket.bench.run.process.JavaCommand;
import org.minibucket.bench.run.provenance.Notice;
import org.minibucket.io.ReadOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a plan of experiments. */
@Command(
    name = "run",
    description = {
      "Runs the experiments of a plan, then writes the reports.",
      "Finished trials are logged, so the same command again runs only what is missing."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  minibucket run",
      "  minibucket run --profile paper --only table-1 --out table-1",
      "  minibucket run my-plan.yaml --dry-run",
      "  minibucket run --profile field --files my-problems",
      "  minibucket run --profile race --contender auto --fresh",
      "  minibucket run their-run --out my-run"
    })
final class RunCommand implements Callable<Integer> {
  private static final String DEFAULT_PLAN = "experiments.yaml";

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "The plan, or a run folder to repeat into --out. Default: experiments.yaml here, or else Minibucket's own.")
  private @Nullable Path file;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "A profile of the plan, such as quick (the default), paper or race.")
  private @Nullable String profile;

  @Option(
      names = "--only",
      paramLabel = "EXPERIMENT",
      description = "Run this experiment, not the profile's. May be repeated.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--contender",
      paramLabel = "NAME",
      description =
          "Run only this algorithm or label; the reports keep the others. May be repeated.")
  private List<String> contenders = new ArrayList<>();

  @Option(names = "--instances", paramLabel = "N", description = "The instances in each row.")
  private @Nullable Integer instances;

  @Option(names = "--seed", paramLabel = "S", description = "The seed of generated instances.")
  private @Nullable Long seed;

  @Option(
      names = "--files",
      paramLabel = "DIR",
      description =
          "The problems in this folder, in place of those of each row of files. For a run folder, where to look for its files.")
  private @Nullable Path files;

  @Option(
      names = "--colors",
      paramLabel = "K",
      description = "The colours of the graphs in each row of files.")
  private @Nullable Integer colors;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Trials at once. Default: as many as cores and memory allow.")
  private @Nullable Integer jobs;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder of the run. Default: reports/PROFILE.")
  private @Nullable Path out;

  @Option(
      names = "--fresh",
      description = "Discard the logged trials that this command selects, and run them again.")
  private boolean fresh;

  @Option(
      names = "--retry-failed",
      description = "Discard only those of them that failed, and run them again.")
  private boolean retryFailed;

  @Option(
      names = "--dry-run",
      description = "Print the number of trials and the worst-case time; run nothing.")
  private boolean dryRun;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Run the K-th of N parts, counted from 1; report merges them.")
  private @Nullable String shard;

  @Option(
      names = "--slurm",
      description = "Submit the shards that lack trials to Slurm, and a report job after them.")
  private boolean slurm;

  @Override
  public Integer call() throws IOException, InterruptedException {
    CommandLine cli = spec.commandLine();
    requireRange("--instances", instances, PlanReader.MAX_INSTANCES);
    requireRange("--jobs", jobs, PlanReader.MAX_JOBS);
    requireColors();
    Shard part = shard();
    PlanFile plan =
        repeats()
            ? repetition()
            : PlanReader.read(
                planFile(), new Selection(profile, only, instances, seed, files, colors));
    requireContenders(plan.plan());
    RunFolder folder = new RunFolder(out != null ? out : Path.of("reports", plan.plan().profile()));
    plan = FormerDigests.adopt(plan, folder, !dryRun);
    Redo redo = fresh ? Redo.ALL : retryFailed ? Redo.FAILED : Redo.NONE;
    Scope scope = new Scope(plan.plan(), part, contenders);
    if (repeats()) {
      Notice.listPrograms(plan, cli.getErr());
    }
    List<String> command = spec.root().commandLine().getParseResult().originalArgs();
    Harness harness = new Harness(plan, scope, folder, redo, command, cli.getOut(), cli.getErr());
    int lanes =
        jobs != null ? jobs : slurm ? plan.slurm().jobs() : Machine.defaultJobs(plan.workers());
    if (slurm) {
      new ShardMemory(plan, lanes).check(cli.getErr());
    }
    try {
      if (dryRun) {
        harness.dryRun(slurm ? lanes * plan.slurm().shards() : lanes);
      } else if (slurm) {
        harness.submit(selection(plan.plan()), lanes);
      } else {
        harness.run(lanes);
      }
      return ExitCode.OK;
    } catch (ContradictionException e) {
      cli.getErr().println("minibucket: " + e.getMessage());
      return ExitCode.SOFTWARE;
    }
  }

  private boolean repeats() {
    return Files.isDirectory(planFile());
  }

  private PlanFile repetition() throws IOException {
    Path from = planFile();
    new RunFolder(from).description();
    if (out == null || (Files.exists(out) && Files.isSameFile(from, out))) {
      throw usage(from + " is a run folder; to repeat it, name another with --out");
    }
    if (Stream.of(profile, instances, seed, colors).anyMatch(Objects::nonNull)) {
      throw usage(
          "a run folder is repeated as it was; for --profile, --instances, --seed or --colors, run its plan in "
              + new RunFolder(from).keptFiles());
    }
    return Repetition.read(from, new RunFolder(out), only, files);
  }

  private Path planFile() {
    if (file != null) {
      return file;
    }
    Path here = Path.of(DEFAULT_PLAN);
    return Files.exists(here)
        ? here
        : Path.of(System.getProperty(JavaCommand.HOME_PROPERTY, ""), DEFAULT_PLAN);
  }

  private Shard shard() {
    if (shard != null && slurm) {
      throw usage("--slurm picks the shards itself; drop --shard");
    }
    try {
      return shard == null ? Shard.WHOLE : Shard.parse(shard);
    } catch (IllegalArgumentException e) {
      throw usage("--shard: " + e.getMessage());
    }
  }

  /** Returns the options that make a Slurm job select what this command did. */
  private List<String> selection(Plan plan) {
    List<String> options =
        new ArrayList<>(repeats() ? List.of() : List.of("--profile=" + plan.profile()));
    only.forEach(name -> options.add("--only=" + name));
    contenders.forEach(name -> options.add("--contender=" + name));
    if (instances != null) {
      options.add("--instances=" + instances);
    }
    if (seed != null) {
      options.add("--seed=" + seed);
    }
    if (files != null) {
      options.add("--files=" + files.toAbsolutePath());
    }
    if (colors != null) {
      options.add("--colors=" + colors);
    }
    return options;
  }

  private void requireContenders(Plan plan) {
    List<String> known =
        plan.experiments().stream()
            .flatMap(experiment -> experiment.rows().stream())
            .flatMap(row -> row.contenders().stream())
            .flatMap(contender -> Stream.of(contender.algorithm(), contender.label()))
            .distinct()
            .toList();
    for (String name : contenders) {
      if (!known.contains(name)) {
        throw usage(Spelling.unknown("contender", name, known));
      }
    }
  }

  private void requireColors() {
    try {
      if (colors != null) {
        ReadOptions.defaults().withColors(colors);
      }
    } catch (IllegalArgumentException e) {
      throw usage("--colors: " + e.getMessage());
    }
  }

  private void requireRange(String option, @Nullable Integer value, int most) {
    if (value != null && (value < 1 || value > most)) {
      throw usage(option + " must be from 1 to " + most + ", not " + value);
    }
  }

  private ParameterException usage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
