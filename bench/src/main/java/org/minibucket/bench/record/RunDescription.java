package org.minibucket.bench.record;

import org.jspecify.annotations.Nullable;

/**
 * The content of {@code run.json}.
 *
 * @param format the version of the stored form; {@link #FORMAT} when written
 * @param source the name of the file that the plan was read from
 * @param trials how many trials the plan has, reference solves aside
 * @param shards how many shards it is split into; 1 for a plain run
 * @param setup the build and machine of the last command that ran it
 * @param provenance null in a folder of an earlier release
 */
public record RunDescription(
    int format,
    String source,
    long trials,
    int shards,
    Setup setup,
    Plan plan,
    @Nullable Provenance provenance) {
  /** The version of {@code run.json} and of the log that this build writes. */
  public static final int FORMAT = 1;

  /** Describes a run in the current format. */
  public static RunDescription of(String source, Plan plan, int shards, Setup setup) {
    return new RunDescription(FORMAT, source, plan.trialCount(), shards, setup, plan, null);
  }

  /** Adds how the run came about. */
  public RunDescription with(Provenance how) {
    return new RunDescription(format, source, trials, shards, setup, plan, how);
  }
}
