package org.minibucket.bench.run;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.minibucket.bench.record.InstanceFacts;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.Plan;
import org.minibucket.bench.record.RunFolder;
import org.minibucket.bench.record.RunWriter;
import org.minibucket.bench.run.check.Attempt;
import org.minibucket.bench.run.worker.WorkerPool;

/** Runs a schedule on several lanes, and logs each job as it finishes. */
final class Execution {
  private static final long TICK_MILLIS = 250;

  private final Plan plan;
  private final Schedule schedule;
  private final RunFolder folder;
  private final RunWriter log;
  private final Progress progress;
  private boolean stopped;

  Execution(Scope scope, RunFolder folder, RunWriter log, Progress progress) {
    plan = scope.plan();
    schedule = new Schedule(scope, log.index());
    this.folder = folder;
    this.log = log;
    this.progress = progress;
  }

  /** Returns when all is logged. The first error of a lane stops the others, and is thrown. */
  void run(WorkerPool pool, int lanes, boolean warmUp, ShutdownHook shutdown)
      throws IOException, InterruptedException {
    ExecutorService threads = Executors.newFixedThreadPool(lanes);
    CompletionService<Boolean> ended = new ExecutorCompletionService<>(threads);
    shutdown.first(
        () -> {
          stop(pool);
          progress.end();
        });
    try {
      for (int lane = 0; lane < lanes; lane++) {
        ended.submit(() -> work(new Slot(pool, plan, warmUp, this::warn)));
      }
      for (int left = lanes; left > 0; ) {
        Future<Boolean> lane = ended.poll(TICK_MILLIS, MILLISECONDS);
        if (lane != null) {
          lane.get();
          left--;
        }
        progress.tick();
      }
    } catch (ExecutionException e) {
      ExceptionUtils.rethrow(e.getCause());
    } finally {
      stop(pool);
      threads.shutdownNow();
      progress.end();
    }
  }

  private boolean work(Slot lane) throws IOException, InterruptedException {
    for (Job job = schedule.next(null); job != null; job = schedule.next(job)) {
      InstanceFacts facts = job.batch().facts();
      if (facts == null) {
        facts = lane.survey(job);
        job.batch().surveyed(facts);
      }
      Attempt attempt = lane.run(job);
      record(job, job.batch().judge(job.contender(), attempt.toLog()), attempt.output(), facts);
    }
    return true;
  }

  private synchronized void warn(Job job, String text) {
    if (!stopped) {
      progress.warn(job, text);
    }
  }

  private synchronized void record(Job job, Outcome judged, String output, InstanceFacts facts)
      throws IOException {
    if (stopped) {
      return; // We killed the worker; the trial did not fail.
    }
    Outcome outcome = output.isEmpty() ? judged : keepOutput(job, judged, output);
    if (job.isReference()) {
      log.appendReference(job.batch().instance(), outcome);
    } else {
      log.append(job.batch().instance(), job.contender(), job.repeat(), outcome, facts);
    }
    progress.finished(job, outcome);
  }

  /** Saves what a failed program printed, and returns the outcome with that file in its note. */
  private Outcome keepOutput(Job job, Outcome outcome, String output) throws IOException {
    Path file = folder.outputFile(job.key());
    if (outcome.failure() == null) {
      Files.deleteIfExists(file); // Of an earlier attempt.
      return outcome;
    }
    String trial = job.contender().displayName() + " on " + job.batch().instance().displayName();
    RunFolder.write(file, trial + ": " + outcome.failure() + "\n" + output);
    return outcome.withNote(
        outcome.note() + "; its output is in " + folder.path().relativize(file));
  }

  private synchronized void stop(WorkerPool pool) {
    stopped = true;
    schedule.stop();
    pool.close();
  }
}
