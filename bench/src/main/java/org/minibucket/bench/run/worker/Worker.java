package org.minibucket.bench.run.worker;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.plan.FileInstances;
import org.minibucket.bench.plan.PlanFile;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Failure;
import org.minibucket.bench.record.InstanceFacts;
import org.minibucket.bench.record.InstanceFile;
import org.minibucket.bench.record.Json;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.PlannedInstance;
import org.minibucket.bench.record.Timing;
import org.minibucket.bench.run.check.Attempt;
import org.minibucket.bench.run.check.Deadline;
import org.minibucket.bench.run.process.OutputLines;
import org.minibucket.bench.run.process.Pauses;
import org.minibucket.bench.run.process.ProcessTree;
import org.minibucket.bench.run.process.Processes;
import org.minibucket.bench.run.worker.Protocol.Reply;
import org.minibucket.bench.run.worker.Protocol.Request;
import org.minibucket.bench.run.worker.Protocol.Source;
import org.minibucket.bench.run.worker.Protocol.Step;
import org.minibucket.bench.run.worker.Protocol.Task;
import org.minibucket.io.InputException;
import org.minibucket.model.Problem;

/**
 * The harness's end of a worker JVM: sends it tasks, and kills it if one goes wrong. It may be dead
 * after any of them. One that needs an unreadable file throws {@link InputException}.
 */
public final class Worker implements AutoCloseable {
  private static final double LOADING_SECONDS = 30;

  private final ScheduledExecutorService timer;
  private final PlanFile plan;
  private final Path scratch = Files.createTempDirectory("minibucket").toRealPath();
  private final Process process;
  private final OutputLines output;
  private final CompletableFuture<Void> sweep;
  private boolean vectors;
  private @Nullable Future<?> alarm;
  private long start;
  private @Nullable Outcome blank;
  private @Nullable String disturbance;
  private volatile long killedAt;
  private volatile boolean hung;

  /** Starts a JVM. */
  Worker(PlanFile plan, ScheduledExecutorService timer) throws IOException {
    this.timer = timer;
    this.plan = plan;
    process = WorkerCommand.of(plan, scratch).start();
    output = new OutputLines(process.getInputStream());
    // An orphan that has inherited the pipe would keep us reading from a dead worker.
    sweep = process.onExit().thenRun(() -> new ProcessTree(scratch, null).kill());
  }

  /** Waits until the JVM is ready, and returns null; or else how it died. */
  @Nullable Attempt awaitReady() throws IOException {
    Reply ready = nextReply();
    if (ready == null) {
      return death();
    }
    vectors = Boolean.parseBoolean(ready.text());
    return null;
  }

  boolean vectors() {
    return vectors;
  }

  public boolean isAlive() {
    return !hung && process.isAlive();
  }

  /** Returns whether the last task may have gone wrong through no fault of its contender. */
  public boolean wasDisturbed() {
    return disturbance != null;
  }

  /** Warms a contender up. */
  public void warmUp(Contender contender) throws IOException {
    exchange(new Request(Task.WARM_UP, null, contender, 0, null));
  }

  /** Returns an instance's units and, for a program, the time to read its file; null on a death. */
  public @Nullable InstanceFacts survey(PlannedInstance instance, Contender reader)
      throws IOException {
    return exchange(new Request(Task.SURVEY, Source.of(instance, plan.inputs()), reader, 0, null))
        .facts();
  }

  /** Runs a trial. */
  public Attempt run(
      PlannedInstance instance, Contender contender, int repeat, @Nullable Long target)
      throws IOException {
    Reply reply =
        exchange(
            new Request(Task.TRIAL, Source.of(instance, plan.inputs()), contender, repeat, target));
    Attempt attempt = Objects.requireNonNull(reply.attempt());
    Outcome outcome = attempt.outcome();
    if (reply.step() == Step.DIED && blank != null) {
      outcome =
          BlackBox.leftIn(scratch, () -> problem(instance), deadline(contender))
              .salvage(outcome.bySolver(Boolean.TRUE.equals(blank.complete()), blank.passWork()));
    }
    return new Attempt(outcome, disturbance, attempt.output());
  }

  private Reply exchange(Request request) throws IOException {
    output.startTrial(request.contender().program());
    blank = null;
    start = System.nanoTime();
    Pauses pauses = new Pauses();
    long period = Pauses.PERIOD_MILLIS;
    Future<?> watch =
        timer.scheduleWithFixedDelay(
            () -> pauses.watch(process.toHandle()), period, period, MILLISECONDS);
    try {
      Reply reply = converse(request);
      pauses.watch(process.toHandle());
      String pause = pauses.disturbance();
      disturbance =
          pause != null || reply.attempt() == null ? pause : reply.attempt().disturbance();
      return reply;
    } catch (OutputLines.FloodException e) {
      Timing timing = Timing.of((System.nanoTime() - start) / 1e9);
      kill();
      disturbance = null;
      return Reply.of(Step.DIED, Outcome.failed(Failure.OUTPUT_FLOOD, "" + e.getMessage(), timing));
    } finally {
      watch.cancel(false);
      disarm();
    }
  }

  /** Returns the worker's last reply, or one in its place if it has died. */
  private Reply converse(Request request) throws IOException {
    boolean spoilt = false;
    send(request);
    for (Reply reply = nextReply(); reply != null; reply = nextReply()) {
      disarm();
      switch (reply.step()) {
        case LOADING -> arm(LOADING_SECONDS + deadline(request.contender()).grace());
        case STARTED -> started(request, reply);
        case SPOILT -> spoilt = true;
        case DONE -> {
          if (spoilt) {
            kill();
          }
          return reply;
        }
        case BAD_INPUT ->
            throw new InputException(request.fileName(), reply.line(), reply.requireText());
        case IO_ERROR ->
            // A worker writes only to its folder, and the error of a full disk has no path.
            throw new IOException(
                "a worker cannot use its folder in "
                    + scratch.getParent()
                    + ": "
                    + reply.requireText());
        default -> {}
      }
    }
    return Reply.of(Step.DIED, death());
  }

  private void started(Request request, Reply reply) {
    start = System.nanoTime();
    blank = reply.attempt() == null ? null : reply.attempt().outcome();
    Deadline deadline = deadline(request.contender());
    if (request.task() == Task.WARM_UP) {
      arm(WarmUp.mostSeconds(plan.workers().warmUp()) + deadline.grace());
    } else if (Double.isFinite(deadline.killTime())) {
      arm(deadline.killTime());
    }
  }

  private Deadline deadline(Contender contender) {
    return Deadline.of(contender, plan.workers().grace());
  }

  private Problem problem(PlannedInstance instance) {
    InstanceFile file = instance.file();
    return file != null
        ? FileInstances.read(plan.directory(), plan.inputs().locate(file)).problem()
        : Objects.requireNonNull(instance.row().model())
            .instance(instance.row().seed(), instance.index());
  }

  private void send(Request request) throws IOException {
    byte[] text = Json.MAPPER.writeValueAsBytes(request);
    try {
      OutputStream in = process.getOutputStream();
      in.write(text);
      in.write('\n');
      in.flush();
    } catch (IOException brokenPipe) {
      kill();
    }
  }

  /** Returns null once the worker is dead. */
  private @Nullable Reply nextReply() throws IOException {
    for (String line = output.next(); line != null; line = output.next()) {
      if (line.startsWith(Protocol.MARK) && !output.torn()) {
        return Json.MAPPER.readValue(line.substring(Protocol.MARK.length()), Reply.class);
      }
      output.keep(line);
    }
    return null;
  }

  private Attempt death() {
    Timing timing = Timing.of(((hung ? killedAt : System.nanoTime()) - start) / 1e9);
    int status = kill();
    if (hung) {
      return new Attempt(
          Outcome.failed(Failure.HUNG, "ignored its time limit, and was killed", timing), null);
    }
    String note = output.epitaph(status);
    boolean full = note.contains("OutOfMemoryError");
    String signal = full ? null : Processes.outsideSignal(status);
    return new Attempt(
        Outcome.failed(full ? Failure.OUT_OF_MEMORY : Failure.CRASHED, note, timing),
        signal == null ? null : "its worker was killed by " + signal);
  }

  private void arm(double seconds) {
    Runnable onAlarm =
        () -> {
          killedAt = System.nanoTime();
          hung = true;
          Processes.killTree(process.toHandle());
        };
    alarm = timer.schedule(onAlarm, (long) (seconds * 1e9), NANOSECONDS);
  }

  // An alarm that is already ringing will kill the worker, which must not get another trial.
  private void disarm() {
    if (alarm != null && !alarm.cancel(false)) {
      kill();
    }
    alarm = null;
  }

  /** Kills the JVM and all that it started, from any thread, and returns its exit status. */
  private int kill() {
    Processes.killTree(process.toHandle());
    sweep.join();
    return process.exitValue();
  }

  /** Kills the worker and removes its folder, from any thread. */
  void dispose() {
    kill();
    FileUtils.deleteQuietly(scratch.toFile());
  }

  @Override
  public void close() {
    dispose();
    process.destroy();
  }
}
