package org.minibucket.bench.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.minibucket.bench.plan.FileInstances;
import org.minibucket.bench.plan.PlanFile;
import org.minibucket.bench.record.Experiment;
import org.minibucket.bench.record.FolderLock;
import org.minibucket.bench.record.LogIndex;
import org.minibucket.bench.record.Row;
import org.minibucket.bench.record.RunDescription;
import org.minibucket.bench.record.RunFolder;
import org.minibucket.bench.record.RunWriter;
import org.minibucket.bench.record.Setup;
import org.minibucket.bench.report.Reports;
import org.minibucket.bench.run.cluster.ArrayLimits;
import org.minibucket.bench.run.cluster.Slurm;
import org.minibucket.bench.run.program.Launcher;
import org.minibucket.bench.run.provenance.Keeper;
import org.minibucket.bench.run.provenance.Notice;
import org.minibucket.bench.run.worker.WorkerCommand;
import org.minibucket.bench.run.worker.WorkerPool;
import org.minibucket.internal.text.IoFailures;
import org.minibucket.io.InputException;

/**
 * Brings a folder up to date with a plan.
 *
 * @param redo which of the scope's logged trials to discard first
 * @param command the arguments that started it, for the record
 */
public record Harness(
    PlanFile plan,
    Scope scope,
    RunFolder folder,
    Redo redo,
    List<String> command,
    PrintWriter out,
    PrintWriter err) {
  private static final List<String> REPORT_NAMES =
      List.of(
          "trials.csv",
          "anytime.csv",
          "tables.csv",
          "curves.csv",
          "tables.md",
          "tables.tex",
          "report.html",
          "figures");

  /** Prints what a run would do, and writes nothing. */
  public void dryRun(int jobs) throws IOException {
    Backlog backlog = checkedBacklog(1);
    for (Experiment experiment : plan.plan().experiments()) {
      List<Row> rows = experiment.rows();
      out.println(
          experiment.name()
              + ": "
              + Progress.count(rows.size(), "row")
              + ", "
              + Progress.count(rows.stream().mapToLong(Row::instances).sum(), "instance")
              + ", "
              + Progress.count(rows.stream().mapToLong(Row::trialCount).sum(), "trial"));
    }
    out.println(headline(backlog));
    out.println("Worst case: " + backlog.worstCase(jobs) + ".");
  }

  /** Runs what is missing, and then writes the reports, unless this is one shard of several. */
  public void run(int jobs) throws IOException, InterruptedException {
    prepare(checkedBacklog(1));
    try (ShutdownHook shutdown = new ShutdownHook(folder, redo, err);
        FolderLock lock = new FolderLock(folder)) {
      runMissing(lock, jobs, shutdown);
      if (scope.shard().count() == 1) {
        Reports.write(folder.path(), out, err);
      } else {
        out.println(
            "Shard "
                + scope.shard()
                + " is complete. When all are, merge them with: minibucket report "
                + Slurm.quote(folder.path().toString()));
      }
    }
  }

  /**
   * Submits the shards that lack trials to Slurm, and a job that reports after them.
   *
   * @param arguments the arguments of {@code run} that select the same plan on a node
   */
  public void submit(List<String> arguments, int jobs) throws IOException, InterruptedException {
    Slurm slurm = new Slurm(plan, folder, jobs);
    int shards = plan.slurm().shards();
    Backlog backlog = checkedBacklog(shards);
    ArrayLimits.check(plan, backlog.shards());
    prepare(backlog);
    try (FolderLock lock = new FolderLock(folder);
        WorkerPool pool = new WorkerPool(plan)) {
      open(lock, Machine.setup(plan, pool.probeVectors(), jobs), shards).close();
      err.println(headline(backlog));
      if (backlog.jobs() == 0) {
        Reports.write(folder.path(), out, err);
        return;
      }
    }
    out.println(slurm.submit(arguments, backlog.shards()));
  }

  private void prepare(Backlog backlog) throws IOException, InterruptedException {
    if (plan.inputs().original() != null) {
      // Its workers start in the copy, so that nothing writes to the folder that is repeated.
      new Keeper(plan, folder).keepFiles();
    }
    if (backlog.startsOurProcess()) {
      Launcher.prepare(WorkerCommand.recordedFlags(plan.workers()));
    }
  }

  private void runMissing(FolderLock lock, int jobs, ShutdownHook shutdown)
      throws IOException, InterruptedException {
    try (WorkerPool pool = new WorkerPool(plan)) {
      Setup setup = Machine.setup(plan, pool.probeVectors(), jobs);
      try (RunWriter log = open(lock, setup, scope.shard().count())) {
        warnOfChanges(log.index(), setup);
        // Counted again under the lock: another run may have just finished.
        Backlog backlog = new Backlog(scope, log.index()::contains, 1);
        err.println(headline(backlog));
        if (backlog.jobs() > 0) {
          new Execution(scope, folder, log, new Progress(err, backlog.jobs()))
              .run(
                  pool,
                  (int) Math.min(jobs, backlog.jobs()),
                  !plan.workers().warmUp().isZero(),
                  shutdown);
        }
      }
    }
  }

  private RunWriter open(FolderLock lock, Setup setup, int shards)
      throws IOException, InterruptedException {
    Keeper keeper = new Keeper(plan, folder);
    RunDescription description =
        RunDescription.of(plan.inputs().source(), plan.plan(), shards, setup)
            .with(keeper.describe(command));
    Optional.ofNullable(plan.inputs().original())
        .ifPresent(original -> Notice.warnOfChanges(original, description, err));
    RunWriter log = acquire(lock, description);
    try {
      keeper.keepFiles();
      return log;
    } catch (IOException e) {
      log.close();
      throw e;
    }
  }

  private RunWriter acquire(FolderLock lock, RunDescription description) throws IOException {
    Set<UUID> discarded = redo == Redo.NONE ? Set.of() : scope.keys(redo, LogIndex.of(folder));
    try {
      return lock.acquire(description, scope.shard(), discarded);
    } catch (IOException e) {
      // Discarding trials copies the logs, and the error of a full disk has no path.
      boolean named = IoFailures.describe(e).contains(folder.path().toString());
      throw named ? e : RunFolder.cannotWrite(folder.logDirectory(), e);
    }
  }

  /** Returns what is to do, after finding all that is wrong with the folder and the files. */
  private Backlog checkedBacklog(int shards) throws IOException {
    requireOurs();
    LogIndex index = LogIndex.of(folder);
    Set<UUID> discarded = scope.keys(redo, index);
    Backlog backlog =
        new Backlog(scope, key -> index.contains(key) && !discarded.contains(key), shards);
    backlog
        .files()
        .forEach(file -> FileInstances.read(plan.directory(), plan.inputs().locate(file)));
    return backlog;
  }

  private void requireOurs() throws IOException {
    Path path = folder.path();
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InputException(path.toString(), 0, "is a file, not a folder");
    }
    if (folder.hasLog()) {
      return;
    }
    if (Files.exists(folder.descriptionFile())) {
      folder.description();
      return;
    }
    for (String name : redo == Redo.ALL ? List.<String>of() : REPORT_NAMES) {
      if (Files.exists(path.resolve(name))) {
        throw new InputException(
            path.resolve(name).toString(),
            0,
            "is not from a run, and would be overwritten; choose another --out, or add --fresh");
      }
    }
  }

  private void warnOfChanges(LogIndex index, Setup setup) {
    List<String> changes =
        index.setups().stream()
            .flatMap(old -> setup.changesSince(old).stream())
            .distinct()
            .toList();
    if (!changes.isEmpty()) {
      err.println(
          "warning: the folder holds trials from another set-up: "
              + String.join("; ", changes)
              + ". They are kept, and both set-ups are recorded; --fresh runs them again.");
    }
    if (index.damagedLines() > 0) {
      err.println("warning: " + index.damagedLines() + " damaged lines of the log are ignored.");
    }
  }

  private String headline(Backlog backlog) {
    String shard = scope.shard().count() == 1 ? "" : ", shard " + scope.shard();
    return "Profile " + plan.plan().profile() + shard + ": " + backlog + ".";
  }
}
