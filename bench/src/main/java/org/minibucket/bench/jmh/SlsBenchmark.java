package org.minibucket.bench.jmh;

import java.util.concurrent.TimeUnit;
import org.minibucket.Limits;
import org.minibucket.Solver;
import org.minibucket.Solvers;
import org.minibucket.model.Problem;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Steps a second (the secondary result "steps"). A step is a flip or a reweighting. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class SlsBenchmark {
  private static final Limits LIMITS = Limits.none().withWork(20_000);

  /** Counts the steps that were taken. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Taken {
    public long steps;
  }

  @Param public PaperClass paperClass;

  private final Solver sls = Solvers.named("sls");
  private Problem problem;

  @Setup
  public void generate() {
    problem = paperClass.instances(1).get(0).problem();
  }

  @Benchmark
  public void breakout(Taken taken) {
    taken.steps += sls.solve(problem, LIMITS).work();
  }
}
