package org.minibucket.bench.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.minibucket.internal.elimination.Partitioning;
import org.minibucket.internal.order.OrderedProblem;
import org.minibucket.internal.table.Kernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The whole MB pass at the largest i of each table, given the partitioning. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 6, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@OperationsPerInvocation(PassBenchmark.INSTANCES)
public class PassBenchmark {
  static final int INSTANCES = 5;

  @Param public PaperClass paperClass;

  private final List<Partitioning> plans = new ArrayList<>();

  @Setup
  public void partition() {
    for (OrderedProblem instance : paperClass.instances(INSTANCES)) {
      plans.add(PaperClass.plan(instance, paperClass.largestBound()));
    }
  }

  @Benchmark
  @Warmup(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS) // Small loops compile soon.
  public void plain(Blackhole sink) {
    for (Partitioning plan : plans) {
      sink.consume(new PlainBuckets(plan));
    }
  }

  @Benchmark
  public void portable(Blackhole sink) {
    for (Partitioning plan : plans) {
      sink.consume(PaperClass.pass(plan, Kernel.portable(), 1));
    }
  }

  @Benchmark
  public void vector(Blackhole sink) {
    for (Partitioning plan : plans) {
      sink.consume(PaperClass.pass(plan, Kernel.vector(), 1));
    }
  }
}
