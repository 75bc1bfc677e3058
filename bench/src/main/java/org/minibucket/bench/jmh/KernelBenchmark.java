package org.minibucket.bench.jmh;

import java.util.List;
import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;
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

/** One mini-bucket in byte lanes, by domain size and i-bound, beside its baseline and its limit. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 125, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class KernelBenchmark {
  /** The iterations until the JIT is through with the kernel. The plain loops need few. */
  private static final int COMPILING = 16;

  private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;

  /** The domain size and the i-bound. */
  @Param({"2,14", "2,20", "3,10", "3,13", "5,7", "5,9", "10,5", "10,7", "40,3", "40,4"})
  public String shape;

  private SampleMiniBucket sample;
  private List<Table> tables;
  private List<PlainTable> plainTables;
  private SumMinimiser portable;
  private SumMinimiser vector;
  private byte[] joint;
  private byte[] addend;
  private byte[] least;

  @Setup
  public void build() {
    sample = new SampleMiniBucket(shape, 20);
    tables = sample.tables();
    plainTables = sample.plainTables();
    portable = new SumMinimiser(Kernel.portable(), sample.sizes, 1, () -> false);
    vector = new SumMinimiser(Kernel.vector(), sample.sizes, 1, () -> false);
    least = new byte[BYTES.loopBound(sample.jointEntries() / sample.sizes[0])];
    addend = new byte[least.length];
    joint = new byte[least.length * sample.sizes[0]];
  }

  @Benchmark
  public Object plain() {
    return PlainTable.eliminate(plainTables, sample.scope, sample.sizes);
  }

  @Benchmark
  @Warmup(iterations = COMPILING, time = 125, timeUnit = TimeUnit.MILLISECONDS)
  public Table portable() {
    return portable.eliminate(tables, sample.scope, Costs.HARD, 0);
  }

  @Benchmark
  @Warmup(iterations = COMPILING, time = 125, timeUnit = TimeUnit.MILLISECONDS)
  public Table vector() {
    return vector.eliminate(tables, sample.scope, Costs.HARD, 0);
  }

  /** The machine's limit: one streaming add and min for each byte of the joint table. */
  @Benchmark
  public byte[] limit() {
    for (int slab = 0; slab < joint.length; slab += least.length) {
      stream(slab);
    }
    return least;
  }

  private void stream(int slab) {
    for (int k = 0; k < least.length; k += BYTES.length()) {
      ByteVector.fromArray(BYTES, joint, slab + k)
          .add(ByteVector.fromArray(BYTES, addend, k))
          .min(ByteVector.fromArray(BYTES, least, k))
          .intoArray(least, k);
    }
  }
}
