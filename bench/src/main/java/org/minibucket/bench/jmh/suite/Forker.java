package org.minibucket.bench.jmh.suite;

import java.util.List;
import org.minibucket.bench.report.scores.Measurement;
import org.minibucket.bench.report.scores.Score;
import org.openjdk.jmh.runner.RunnerException;

/** Runs a measurement in one more JVM. */
public interface Forker {
  /** The scores of that fork alone, and those pooled over all forks of the measurement so far. */
  record Forked(List<Score> own, List<Score> pooled) {}

  Forked run(Measurement measurement) throws RunnerException;
}
