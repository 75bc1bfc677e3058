package org.minibucket.bench.jmh;

import java.util.concurrent.TimeUnit;
import org.minibucket.internal.elimination.AugmentedBuckets;
import org.minibucket.internal.elimination.Partitioning;
import org.minibucket.internal.table.Kernel;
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

/** The MB pass on one thread and on two, where the largest tables pass ten million entries. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 600, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 600, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class ThreadsBenchmark {
  /** A class and an i-bound. */
  @Param({"2,15,10,105,84/8", "2,22,5,231,18/12", "2,40,3,400,5/16"})
  public String pass;

  @Param({"1", "2"})
  public int threads;

  private Partitioning plan;

  @Setup
  public void partition() {
    plan = PaperClass.plan(pass);
  }

  @Benchmark
  public AugmentedBuckets vector() {
    return PaperClass.pass(plan, Kernel.vector(), threads);
  }
}
