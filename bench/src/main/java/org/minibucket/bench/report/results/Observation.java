package org.minibucket.bench.report.results;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minibucket.Stop;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Improvement;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.PaperClock;
import org.minibucket.bench.record.Timing;
import org.minibucket.bench.record.Trial;
import org.minibucket.bench.report.statistics.Effort;

/**
 * What the statistics need of a trial, small enough to keep for every trial of a large run.
 *
 * @param optimal whether the answer equals a known optimum, proved or not
 * @param nearOptimal whether optimum / cost is at least 0.95, the paper's accuracy test
 * @param stop null for a trial that failed without meeting a limit
 * @param starved whether it had less than half a processor, so that its time is stretched
 * @param foundWork the work done when the answer was found
 * @param passWork the look-ups of the MB pass; -1 for a trial that is not on the paper's clock
 */
public record Observation(
    int instance,
    boolean optimumKnown,
    boolean optimal,
    boolean nearOptimal,
    boolean proved,
    boolean failed,
    @Nullable Stop stop,
    boolean starved,
    long nodes,
    Map<String, Long> counters,
    long work,
    long foundWork,
    long passWork,
    Quality quality,
    Timing seconds) {
  /** Keeps ratios and logarithms finite when a clock reads zero. */
  public static final double SHORTEST_SECONDS = 1e-6;

  /** Half the resolution of a solver that prints milliseconds, for when it prints zero. */
  private static final double SHORTEST_OWN_SECONDS = 0.0005;

  /** A program's CPU time is sampled, and some systems count a thread's in ticks. */
  private static final double UNSEEN_CPU_SECONDS = 0.06;

  /** Orders the repeats on one instance: by cost, and then by when the answer was found. */
  public static final Comparator<Observation> BEST_ANSWER_FIRST =
      Comparator.<Observation>comparingLong(trial -> trial.quality.cost())
          .thenComparingDouble(Observation::answerTime);

  /** Keeps what the statistics need of a trial. */
  public static Observation of(Trial trial) {
    long best = trial.bestKnown();
    Outcome outcome = trial.outcome();
    boolean known = trial.optimum().isPresent();
    long optimum = trial.optimum().orElse(0);
    boolean optimal = known && outcome.cost() == optimum && (outcome.hasCost() || outcome.proved());
    boolean near =
        optimal || (known && outcome.hasCost() && 20.0 * optimum >= 19.0 * outcome.cost());
    long foundWork =
        outcome.trace().stream()
            .filter(step -> step.cost() == outcome.cost())
            .mapToLong(Improvement::work)
            .findFirst()
            .orElse(outcome.work());
    return new Observation(
        trial.instance().index(),
        known,
        optimal,
        near,
        outcome.proved(),
        outcome.failure() != null,
        outcome.stop(),
        isStarved(trial),
        outcome.nodes(),
        Map.copyOf(outcome.counters()),
        outcome.work(),
        foundWork,
        Objects.requireNonNullElse(outcome.passWork(), -1L),
        Quality.of(trial, best),
        outcome.seconds());
  }

  private static boolean isStarved(Trial trial) {
    Timing timing = trial.outcome().seconds();
    Double cpu = timing.cpu();
    if (cpu == null || trial.outcome().failure() != null) {
      return false;
    }
    boolean exact = trial.contender().program().inWorker() && cpu > 0;
    double unseen = exact ? 0 : UNSEEN_CPU_SECONDS;
    // With next to no CPU time it was waiting of its own accord, as for a server.
    boolean waited = timing.total() > UNSEEN_CPU_SECONDS && cpu < timing.total() / 50 + unseen / 2;
    return !waited && 2 * (cpu + unseen) < timing.total();
  }

  /** Returns the same trial, timed by another clock than the wall's. */
  Observation on(Clock clock, Contender contender) {
    Timing timing =
        switch (clock) {
          case WALL -> seconds;
          case OWN -> ownTiming(contender.program().inWorker());
          case PAPER -> paperTiming(Objects.requireNonNull(contender.clock()));
        };
    return new Observation(
        instance,
        optimumKnown,
        optimal,
        nearOptimal,
        proved,
        failed,
        stop,
        starved && clock != Clock.PAPER,
        nodes,
        counters,
        work,
        foundWork,
        passWork,
        quality,
        timing);
  }

  // A program's clock includes parsing, so a solver that was handed the problem is charged it too.
  private Timing ownTiming(boolean handedTheProblem) {
    double reading = Objects.requireNonNullElse(seconds.reading(), 0.0);
    double unseen = handedTheProblem ? reading : 0;
    Double own = seconds.solver();
    double total =
        proved && own != null
            ? (own > 0 ? own : SHORTEST_OWN_SECONDS) + reading
            : seconds.total() + unseen;
    double found = seconds.bestFound() > 0 ? Math.min(total, seconds.bestFound() + unseen) : 0;
    return new Timing(total, null, own, seconds.preprocess(), found);
  }

  private Timing paperTiming(PaperClock clock) {
    long pass = Math.max(0, passWork);
    double found = Math.max(SHORTEST_SECONDS, clock.seconds(pass, foundWork));
    return new Timing(clock.seconds(pass, work), null, null, clock.seconds(pass, 0), found);
  }

  public boolean solved(Goal goal) {
    return goal == Goal.OPTIMUM ? optimal : proved;
  }

  /** Returns when the goal was reached, or else when the trial ended. */
  public double time(Goal goal) {
    return goal == Goal.OPTIMUM && optimal ? answerTime() : length();
  }

  /** Returns how long it ran. */
  public double length() {
    return Math.max(SHORTEST_SECONDS, seconds.total());
  }

  /** Returns a time as an effort, which counts as the limit unless the trial solved its task. */
  public Effort effort(boolean solved, double time, double limit) {
    return solved
        ? new Effort(true, time, time, starved)
        : new Effort(false, timedOut() ? time : Double.POSITIVE_INFINITY, limit, starved);
  }

  /** Returns what the solver counted under a name; NaN if it did not. */
  public double counter(String name) {
    Long count = counters.get(name);
    return count == null ? Double.NaN : count;
  }

  /** Returns whether it ended by itself, at no limit. */
  public boolean finished() {
    return !failed && (stop == Stop.COMPLETED || stop == Stop.TARGET);
  }

  /** Returns when the answer was found. */
  public double answerTime() {
    return Math.max(
        SHORTEST_SECONDS, seconds.bestFound() > 0 ? seconds.bestFound() : seconds.total());
  }

  /** Returns whether the trial was cut short, so that more time or work might have solved it. */
  public boolean timedOut() {
    return stop == Stop.TIME || stop == Stop.WORK;
  }
}
