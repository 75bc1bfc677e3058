package org.minibucket.bench.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import org.minibucket.generator.RandomClass;
import org.minibucket.io.Format;
import org.minibucket.io.Instance;
import org.minibucket.io.ProblemFiles;
import org.minibucket.io.ReadOptions;
import org.minibucket.io.WcspWriter;
import org.minibucket.model.CostFunction;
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

/** Bytes a second (the secondary result "bytes") from text in memory to a problem. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class ReadBenchmark {
  private static final RandomClass TABLES = new RandomClass(2, 500, 10, 2000, 50);
  private static final RandomClass CLAUSES = new RandomClass(3, 10_000, 2, 40_000, 1);
  private static final RandomClass GRAPH = new RandomClass(2, 10_000, 1, 40_000, 0);

  /** Counts the bytes that were read. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Consumed {
    public long bytes;
  }

  @Param({"WCSP", "CNF", "COL", "UAI"})
  public Format format;

  private byte[] text;

  @Setup
  public void write() throws IOException {
    StringWriter out = new StringWriter();
    switch (format) {
      case WCSP -> WcspWriter.write(TABLES.instance(1, 0), "tables", out);
      case COL -> writeGraph(GRAPH.instance(1, 0), out);
      case UAI -> writeNetwork(TABLES.instance(1, 0), out);
      default -> writeClauses(CLAUSES.instance(1, 0), out);
    }
    text = out.toString().getBytes(UTF_8);
  }

  @Benchmark
  public Instance read(Consumed consumed) {
    consumed.bytes += text.length;
    ReadOptions options = ReadOptions.defaults().withFormat(format).withColors(3);
    return ProblemFiles.read(new ByteArrayInputStream(text), "sample", options);
  }

  private static void writeClauses(Problem problem, StringWriter out) {
    out.write("p cnf " + problem.variableCount() + " " + problem.functions().size() + "\n");
    for (CostFunction clause : problem.functions()) {
      int nogood = 0;
      while (clause.tupleCost(nogood) == 0) {
        nogood++;
      }
      for (int p = 0; p < clause.arity(); p++) {
        out.write((clause.tupleValue(nogood, p) == 0 ? "" : "-") + (clause.variable(p) + 1) + " ");
      }
      out.write("0\n");
    }
  }

  private static void writeGraph(Problem problem, StringWriter out) {
    out.write("p edge " + problem.variableCount() + " " + problem.functions().size() + "\n");
    for (CostFunction edge : problem.functions()) {
      out.write("e " + (edge.variable(0) + 1) + " " + (edge.variable(1) + 1) + "\n");
    }
  }

  private static void writeNetwork(Problem problem, StringWriter out) {
    out.write("MARKOV\n" + TABLES.n() + "\n" + (TABLES.k() + " ").repeat(TABLES.n()));
    out.write("\n" + TABLES.c() + "\n");
    for (CostFunction factor : problem.functions()) {
      out.write("2 " + factor.variable(0) + " " + factor.variable(1) + "\n");
    }
    for (CostFunction factor : problem.functions()) {
      out.write("\n" + factor.tableSize() + "\n");
      for (long cost : factor.toArray()) {
        out.write(cost == 0 ? "0.7315 " : "0.2685 ");
      }
    }
  }
}
