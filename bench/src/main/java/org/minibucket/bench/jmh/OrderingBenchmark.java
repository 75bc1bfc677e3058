package org.minibucket.bench.jmh;

import java.util.concurrent.TimeUnit;
import org.minibucket.Ordering;
import org.minibucket.generator.RandomClass;
import org.minibucket.internal.order.GreedyOrder;
import org.minibucket.model.Problem;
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

/** One ordering of a sparse and of a large random graph. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class OrderingBenchmark {
  @Param({"2,100,3,200,4", "2,2000,2,2600,1"})
  public String randomClass;

  @Param public Ordering rule;

  private Problem problem;

  @Setup
  public void generate() {
    problem = RandomClass.parse(randomClass).instance(1, 0);
  }

  @Benchmark
  public int[] order() {
    return GreedyOrder.of(problem, rule, () -> false);
  }
}
