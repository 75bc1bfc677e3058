package org.minibucket.bench.jmh;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.minibucket.internal.table.Kernel;
import org.minibucket.internal.table.SumMinimiser;
import org.minibucket.internal.table.Table;
import org.minibucket.model.Costs;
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

/** One mini-bucket by lane width. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 8, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class LaneBenchmark {
  @Param({"5,9"})
  public String shape;

  @Param({"8", "16", "32", "64"})
  public int bits;

  @Param({"portable", "vector"})
  public String kernel;

  private SampleMiniBucket sample;
  private List<Table> tables;
  private SumMinimiser minimiser;

  @Setup
  public void build() {
    sample = new SampleMiniBucket(shape, 1L << (bits - 4));
    tables = sample.tables();
    Kernel chosen = kernel.equals("vector") ? Kernel.vector() : Kernel.portable();
    minimiser = new SumMinimiser(chosen, sample.sizes, 1, () -> false);
  }

  @Benchmark
  public Table eliminate() {
    return minimiser.eliminate(tables, sample.scope, Costs.HARD, 0);
  }
}
