package org.minibucket.bench.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.minibucket.Ordering;
import org.minibucket.Status;
import org.minibucket.Stop;
import org.minibucket.bench.record.Budget;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Experiment;
import org.minibucket.bench.record.Improvement;
import org.minibucket.bench.record.InstanceFile;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.Plan;
import org.minibucket.bench.record.PlannedInstance;
import org.minibucket.bench.record.Program;
import org.minibucket.bench.record.Reporting;
import org.minibucket.bench.record.Row;
import org.minibucket.bench.record.Rules;
import org.minibucket.bench.record.RunDescription;
import org.minibucket.bench.record.RunReader;
import org.minibucket.bench.record.RunWriter;
import org.minibucket.bench.record.Setup;
import org.minibucket.bench.record.Shard;
import org.minibucket.bench.record.Timing;
import org.minibucket.bench.report.claims.Analysis;
import org.minibucket.bench.report.results.Aggregator;
import org.minibucket.generator.RandomClass;

/** Writes the records of a run that never happened, for the reports to read. */
final class MadeUpRun {
  static final long OPTIMUM = 20;
  static final Budget MINUTE = new Budget(60.0, null, 1 << 30, false);
  static final Budget WORK = new Budget(null, 1000L, 1 << 30, false);
  static final RandomClass DENSE = new RandomClass(2, 10, 10, 45, 84);
  static final RandomClass SPARSE = new RandomClass(2, 25, 10, 37, 84);
  static final Setup SETUP =
      new Setup("abc", "def", "17", List.of(), "Linux", "a CPU", 2, true, 2, Map.of());

  /** Decides a trial; null leaves it out. */
  interface Script {
    Outcome outcome(PlannedInstance instance, Contender contender);
  }

  private MadeUpRun() {}

  static Row row(int number, RandomClass problems, int instances, List<Contender> contenders) {
    Contender reference = Contender.of("edac", null, MINUTE);
    String name = "<" + problems + ">";
    return new Row(number, name, problems, number, instances, List.of(), reference, contenders);
  }

  static List<Contender> sweep(String algorithm, int... iBounds) {
    return Arrays.stream(iBounds).mapToObj(i -> Contender.of(algorithm, i, WORK)).toList();
  }

  static List<Contender> plain(String... algorithms) {
    return Arrays.stream(algorithms).map(name -> Contender.of(name, null, MINUTE)).toList();
  }

  static List<Contender> both(List<Contender> first, List<Contender> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Returns a solver from a jar. */
  static Contender java(String name) {
    Program program = new Program(Program.Kind.JAVA, List.of(name), Map.of(), "");
    return new Contender(name, name, null, Ordering.MIN_DEGREE, false, 1, 1, 1, MINUTE, program);
  }

  /** Returns the answer of a solver that says that it is incomplete. */
  static Outcome guessed(long cost) {
    return stopped(Stop.TIME, cost, 60).bySolver(false, null);
  }

  static Experiment experiment(Row... rows) {
    return new Experiment("made-up", "", null, List.of(rows));
  }

  static Experiment experiment(Reporting reporting, Row... rows) {
    return new Experiment("made-up", "", null, List.of(rows), false, reporting);
  }

  /** Returns a variant of an algorithm at some i-bounds. */
  static List<Contender> variant(String label, String algorithm, int... iBounds) {
    return Arrays.stream(iBounds).mapToObj(i -> named(label, algorithm, i, WORK)).toList();
  }

  /** A label alone would not give it trials of its own, so it has a seed of its own too. */
  static Contender named(String label, String algorithm, Integer iBound, Budget limits) {
    return new Contender(
        label,
        algorithm,
        iBound,
        Ordering.MIN_DEGREE,
        false,
        1,
        label.hashCode(),
        1,
        limits,
        Program.BUILT_IN);
  }

  /** Returns a solver from a jar with parameters, which are written as {@code name=value}. */
  static Contender setting(String name, String... parameters) {
    Map<String, String> values = new HashMap<>();
    Stream.of(parameters).map(p -> p.split("=", -1)).forEach(p -> values.put(p[0], p[1]));
    return new Contender(
        name + " " + String.join(" ", parameters),
        name,
        null,
        Ordering.MIN_DEGREE,
        false,
        1,
        1,
        1,
        MINUTE,
        java(name).program(),
        0,
        values,
        null,
        Rules.STOCK,
        false);
  }

  /** Returns what MB gives. */
  static Outcome bounded(long bound) {
    return outcome(Status.FEASIBLE, Stop.COMPLETED, OPTIMUM + 5, bound, 1, 1);
  }

  /** Returns a proof after so many nodes. */
  static Outcome searched(long nodes, Timing timing) {
    return new Outcome(
        Status.OPTIMAL,
        Stop.COMPLETED,
        OPTIMUM,
        OPTIMUM,
        true,
        nodes,
        10 * nodes,
        timing,
        List.of(),
        null,
        "");
  }

  static Row files(int number, int count, List<Contender> contenders) {
    List<InstanceFile> files =
        IntStream.range(0, count)
            .mapToObj(k -> new InstanceFile("file" + k, "digest" + k, null, null, null))
            .toList();
    return new Row(
        number, "files", null, 0, count, files, Contender.of("edac", null, MINUTE), contenders);
  }

  static void assertSays(String expected, String text) {
    assertTrue(text.contains(expected), text);
  }

  /** Returns the names of a figure's lines. */
  static List<String> series(Path dir, String figure) throws IOException {
    return csv(dir.resolve("figures/made-up-" + figure + ".csv")).stream()
        .map(line -> line.get("series"))
        .distinct()
        .toList();
  }

  static Outcome proved(double seconds) {
    return proved(seconds, 1);
  }

  static Outcome proved(double seconds, long work) {
    return outcome(Status.OPTIMAL, Stop.COMPLETED, OPTIMUM, OPTIMUM, seconds, work);
  }

  static Outcome proved(Timing timing) {
    return new Outcome(
        Status.OPTIMAL, Stop.COMPLETED, OPTIMUM, OPTIMUM, true, 1, 1, timing, List.of(), null, "");
  }

  static Outcome stopped(Stop stop, long cost, double seconds) {
    return outcome(Status.FEASIBLE, stop, cost, 0, seconds, 1000);
  }

  static Outcome outcome(
      Status status, Stop stop, long cost, long bound, double seconds, long work) {
    Timing timing = new Timing(seconds, seconds, null, seconds / 4, seconds / 2);
    List<Improvement> trace = List.of(new Improvement(seconds / 2, work, cost, 0));
    return new Outcome(status, stop, cost, bound, true, 1, work, timing, trace, null, "");
  }

  static void write(Path dir, Experiment experiment, Script script) throws IOException {
    write(dir, experiment, Shard.WHOLE, instance -> proved(1), script);
  }

  static void write(
      Path dir,
      Experiment experiment,
      Shard shard,
      Function<PlannedInstance, Outcome> reference,
      Script script)
      throws IOException {
    Plan plan = new Plan("test", List.of(experiment));
    RunDescription description = RunDescription.of("plan.yaml", plan, shard.count(), SETUP);
    try (RunWriter log = RunWriter.open(dir, description, shard)) {
      for (PlannedInstance instance : plan.instances()) {
        if (!shard.holds(instance)) {
          continue;
        }
        log.appendReference(instance, reference.apply(instance));
        for (Contender contender : instance.row().contenders()) {
          for (int repeat = 0; repeat < contender.repeats(); repeat++) {
            Outcome outcome = script.outcome(instance, contender);
            if (outcome != null) {
              log.append(instance, contender, repeat, outcome);
            }
          }
        }
      }
    }
  }

  /** Aggregates a run without writing its reports. */
  static Analysis analyse(Path dir, Experiment experiment, Script script) throws IOException {
    write(dir, experiment, script);
    return Analysis.of(Aggregator.read(RunReader.open(dir)));
  }

  /** Writes the reports, and returns all that was printed. */
  static String report(Path dir) throws IOException {
    StringWriter printed = new StringWriter();
    Reports.write(dir, new PrintWriter(printed), new PrintWriter(printed));
    return printed.toString();
  }

  static List<CSVRecord> csv(Path file) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(Files.readString(file), format)) {
      return parser.getRecords();
    }
  }
}
