package org.minibucket.bench.record;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minibucket.Status;
import org.minibucket.Stop;
import org.minibucket.model.Costs;

/**
 * What came of a trial. A failed one has no bound. If it hung, crashed, ran out of memory or
 * flooded after it had found a solution, it is {@code FEASIBLE} with that cost and its trace; any
 * other is {@code UNKNOWN}.
 *
 * @param stop null for a failure other than time or memory
 * @param cost {@code Costs.HARD} without an assignment
 * @param lowerBound {@code Costs.HARD} if infeasibility is proved
 * @param verified whether the harness recomputed the cost from an assignment
 * @param failure null if all went well
 * @param note the solver's advice, or the details of the failure; usually empty
 * @param complete what a Java solver says of itself; null for a program
 * @param passWork the look-ups of the MB pass, or 0; counted for the paper's clock alone
 * @param counters what a Java solver has counted, by name
 * @param audit only of an audit that ran to its end
 */
public record Outcome(
    Status status,
    @Nullable Stop stop,
    long cost,
    long lowerBound,
    boolean verified,
    long nodes,
    long work,
    Timing seconds,
    List<Improvement> trace,
    @Nullable Failure failure,
    String note,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean complete,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long passWork,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Long> counters,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable AuditResult audit) {
  /** The counter with the look-ups of the MB pass, and with what rules charge before search. */
  public static final String PASS_WORK = "pass_work";

  /** The counter with the bytes of the tables that the pass keeps. */
  public static final String TABLE_BYTES = "table_bytes";

  /** The counter with the induced width of the ordering. */
  public static final String INDUCED_WIDTH = "induced_width";

  /** The counters that have columns of their own. */
  public static final List<String> STANDARD_COUNTERS =
      List.of(PASS_WORK, TABLE_BYTES, INDUCED_WIDTH);

  private static final String DISTURBED = "disturbed in every attempt: ";

  /** Supplies the counters, which the log leaves out if there are none. */
  public Outcome {
    counters = Objects.requireNonNullElse(counters, Map.of());
  }

  /** Creates an outcome that says nothing of the solver or of its pass. */
  public Outcome(
      Status status,
      @Nullable Stop stop,
      long cost,
      long lowerBound,
      boolean verified,
      long nodes,
      long work,
      Timing seconds,
      List<Improvement> trace,
      @Nullable Failure failure,
      String note) {
    this(
        status,
        stop,
        cost,
        lowerBound,
        verified,
        nodes,
        work,
        seconds,
        trace,
        failure,
        note,
        null,
        null,
        Map.of(),
        null);
  }

  /** Adds what a worker knows of the solver and of its pass. */
  public Outcome bySolver(boolean isComplete, @Nullable Long lookUps) {
    return with(seconds, note, isComplete, lookUps);
  }

  /** Returns the same outcome with another lower bound. */
  public Outcome withLowerBound(long bound) {
    return new Outcome(
        status, stop, cost, bound, verified, nodes, work, seconds, trace, failure, note, complete,
        passWork, counters, audit);
  }

  /** Adds what the solver has counted. */
  public Outcome withCounters(Map<String, Long> totals) {
    return new Outcome(
        status,
        stop,
        cost,
        lowerBound,
        verified,
        nodes,
        work,
        seconds,
        trace,
        failure,
        note,
        complete,
        passWork,
        totals,
        audit);
  }

  /** Adds the result of an audit. */
  public Outcome withAudit(AuditResult result) {
    return new Outcome(
        status,
        stop,
        cost,
        lowerBound,
        verified,
        nodes,
        work,
        seconds,
        trace,
        failure,
        note,
        complete,
        passWork,
        counters,
        result);
  }

  Outcome timed(Timing other) {
    return with(other, note, complete, passWork);
  }

  /** Returns the same outcome with another note. */
  public Outcome withNote(String text) {
    return with(seconds, text, complete, passWork);
  }

  /** Notes that no attempt at the trial ran in peace. */
  public Outcome disturbedBy(String cause) {
    return withNote(DISTURBED + cause + (note.isEmpty() ? "" : "; " + note));
  }

  /** Returns whether another attempt may well end better. */
  boolean isWorthRetrying() {
    return failure != null || note.startsWith(DISTURBED);
  }

  private Outcome with(
      Timing times, String text, @Nullable Boolean isComplete, @Nullable Long lookUps) {
    return new Outcome(
        status,
        stop,
        cost,
        lowerBound,
        verified,
        nodes,
        work,
        times,
        trace,
        failure,
        text,
        isComplete,
        lookUps,
        counters,
        audit);
  }

  /** Returns the outcome of a failed trial. */
  public static Outcome failed(Failure failure, String note, Timing seconds) {
    Stop stop =
        switch (failure) {
          case HUNG -> Stop.TIME;
          case OUT_OF_MEMORY -> Stop.MEMORY;
          default -> null;
        };
    return new Outcome(
        Status.UNKNOWN, stop, Costs.HARD, 0, false, 0, 0, seconds, List.of(), failure, note);
  }

  /** Returns an outcome that claims nothing, and is no failure. */
  public static Outcome ended(Stop stop, String note, Timing seconds) {
    return new Outcome(
        Status.UNKNOWN, stop, Costs.HARD, 0, false, 0, 0, seconds, List.of(), null, note);
  }

  /** Returns whether there is a solution. */
  public boolean hasCost() {
    return cost != Costs.HARD;
  }

  /** Returns whether the solver proved its solution optimal, or that there is none. */
  public boolean proved() {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE;
  }
}
