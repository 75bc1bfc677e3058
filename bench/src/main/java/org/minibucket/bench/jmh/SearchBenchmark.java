package org.minibucket.bench.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.minibucket.internal.elimination.AugmentedBuckets;
import org.minibucket.internal.elimination.Guide;
import org.minibucket.internal.elimination.Partitioning;
import org.minibucket.internal.search.BestFirst;
import org.minibucket.internal.search.BranchAndBound;
import org.minibucket.internal.table.Kernel;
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

/**
 * Nodes a second (the secondary result "nodes") over a whole row of the paper: every i-bound of its
 * table, under the work budget. The MB pass is not timed.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class SearchBenchmark {
  private static final int INSTANCES = 2;
  private static final long MEMORY = 1L << 30;

  /** Counts the nodes that were expanded. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Expanded {
    public long nodes;
  }

  @Param public PaperClass paperClass;

  private final List<AugmentedBuckets> tuned = new ArrayList<>();
  private final List<PlainBuckets> plain = new ArrayList<>();

  @Setup
  public void eliminate() {
    for (Partitioning plan : paperClass.plans(INSTANCES)) {
      tuned.add(PaperClass.pass(plan, Kernel.portable(), 1));
      plain.add(new PlainBuckets(plan));
    }
  }

  @Benchmark
  public void plain(Expanded expanded) {
    for (PlainBuckets buckets : plain) {
      expanded.nodes += new PlainSearch(buckets).run(PaperClass.WORK_BUDGET).nodes;
    }
  }

  @Benchmark
  public void bbmb(Expanded expanded) {
    for (AugmentedBuckets buckets : tuned) {
      Guide guide = PaperClass.guide(buckets, PaperClass.WORK_BUDGET);
      BranchAndBound.search(guide, MEMORY);
      expanded.nodes += guide.monitor().result().nodes();
    }
  }

  @Benchmark
  public void bfmb(Expanded expanded) {
    for (AugmentedBuckets buckets : tuned) {
      Guide guide = PaperClass.guide(buckets, PaperClass.WORK_BUDGET);
      BestFirst.search(guide, MEMORY);
      expanded.nodes += guide.monitor().result().nodes();
    }
  }
}
