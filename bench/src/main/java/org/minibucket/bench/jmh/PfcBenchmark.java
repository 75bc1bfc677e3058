package org.minibucket.bench.jmh;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.minibucket.Limits;
import org.minibucket.Solver;
import org.minibucket.Solvers;
import org.minibucket.bench.jmh.SearchBenchmark.Expanded;
import org.minibucket.internal.order.OrderedProblem;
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

/** Nodes a second (the secondary result "nodes") on the classes of Tables 1 and 2. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class PfcBenchmark {
  private static final int INSTANCES = 4;

  /** Some thousands of nodes, so that an iteration holds many searches. */
  private static final Limits LIMITS = Limits.none().withWork(2_000_000);

  @Param({"N10_K10", "N15_K10", "N25_K10", "N15_K5", "N20_K5", "N40_K5"})
  public PaperClass paperClass;

  private final Solver mrdac = Solvers.named("pfc-mrdac");
  private final Solver mprdac = Solvers.named("pfc-mprdac");
  private List<OrderedProblem> instances;

  @Setup
  public void generate() {
    instances = paperClass.instances(INSTANCES);
  }

  @Benchmark
  public void mrdac(Expanded expanded) {
    search(mrdac, expanded);
  }

  @Benchmark
  public void mprdac(Expanded expanded) {
    search(mprdac, expanded);
  }

  private void search(Solver solver, Expanded expanded) {
    for (OrderedProblem instance : instances) {
      expanded.nodes += solver.solve(instance.problem(), LIMITS).nodes();
    }
  }
}
