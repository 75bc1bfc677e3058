package org.minibucket.bench.run.worker;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.plan.Inputs;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.InstanceFacts;
import org.minibucket.bench.record.InstanceFile;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.PlannedInstance;
import org.minibucket.bench.run.check.Attempt;
import org.minibucket.generator.RandomModel;

/** What the harness and a worker say to each other: one JSON object a line. */
final class Protocol {
  /** Begins a worker's replies, which share a pipe with whatever a solver prints. */
  static final String MARK = "\u001eminibucket:";

  private Protocol() {}

  /** Where a worker gets an instance: from a random model or from a file. */
  record Source(@Nullable RandomModel model, long seed, int index, @Nullable InstanceFile file) {
    static Source of(PlannedInstance instance, Inputs inputs) {
      InstanceFile file = instance.file();
      return new Source(
          instance.row().model(),
          instance.row().seed(),
          instance.index(),
          file == null ? null : inputs.locate(file));
    }
  }

  enum Task {
    WARM_UP,
    /** Finds the facts of an instance; if the contender is a program, the time to read its file. */
    SURVEY,
    TRIAL
  }

  /**
   * Asks for a task.
   *
   * @param source null for a warm-up
   * @param target the cost at which an incomplete solver may stop
   */
  record Request(
      Task task, @Nullable Source source, Contender contender, int repeat, @Nullable Long target) {
    String fileName() {
      InstanceFile file = source == null ? null : source.file();
      return file == null ? "the instance" : file.path();
    }
  }

  /** The steps that a worker reports. A Java solver's clock runs from STARTED to RETURNED. */
  enum Step {
    READY,
    LOADING,
    STARTED,
    RETURNED,
    /** The solver has left threads running, so the worker must not get another trial. */
    SPOILT,
    DONE,
    /** The harness's own stand-in for the reply of a dead worker. */
    DIED,
    BAD_INPUT,
    IO_ERROR
  }

  /**
   * A step, with what it yields.
   *
   * @param attempt when a trial is done; when it starts, what is known of its solver
   * @param text the cause of an error
   */
  record Reply(
      Step step,
      @Nullable Attempt attempt,
      @Nullable InstanceFacts facts,
      @Nullable String text,
      long line) {
    static Reply of(Step step) {
      return new Reply(step, null, null, null, 0);
    }

    static Reply of(Step step, Outcome outcome) {
      return of(step, new Attempt(outcome, null));
    }

    static Reply of(Step step, Attempt attempt) {
      return new Reply(step, attempt, null, null, 0);
    }

    static Reply saying(Step step, String text, long line) {
      return new Reply(step, null, null, text, line);
    }

    String requireText() {
      return Objects.requireNonNull(text);
    }
  }
}
