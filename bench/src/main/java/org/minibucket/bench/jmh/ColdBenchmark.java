package org.minibucket.bench.jmh;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.minibucket.internal.elimination.AugmentedBuckets;
import org.minibucket.internal.elimination.Partitioning;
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

/** The first MB pass of a new JVM, as {@code solve} runs it. The suite sets that JVM's flags. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
public class ColdBenchmark {
  /** A class and an i-bound. */
  @Param({"2,15,10,105,84/8", "2,22,5,231,18/11", "2,100,3,200,4/16"})
  public String pass;

  private Partitioning plan;

  @Setup
  public void partition() {
    plan = PaperClass.plan(pass);
  }

  @Benchmark
  public Object plain() {
    return new PlainBuckets(plan);
  }

  @Benchmark
  public AugmentedBuckets tuned() {
    return Objects.requireNonNull(AugmentedBuckets.of(plan, 1, () -> false));
  }
}
