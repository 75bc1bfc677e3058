package org.minibucket.bench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.minibucket.bench.Programs;
import org.minibucket.io.Instance;
import org.minibucket.io.ProblemFiles;
import org.minibucket.io.ReadOptions;

/**
 * Public instances with known optima, in the folder {@code -Dcorpus} with its {@code expected.tsv}.
 * {@code -Dcorpus.time=10s} gives BBMB longer on each.
 */
@EnabledIfSystemProperty(named = "corpus", matches = ".+")
class CorpusTest {
  // The optima of networks are known to three decimals.
  private static final double TOLERANCE = 0.0006;

  record Entry(Path file, int colors, double optimum) {}

  @TempDir Path folder;

  static Stream<Entry> entries() throws IOException {
    return entriesOf("corpus");
  }

  static Stream<Entry> entriesOf(String property) throws IOException {
    // Tests run in the module's folder, and a relative path is meant from the project's.
    Path corpus = Path.of("..").resolve(System.getProperty(property));
    return Files.readAllLines(corpus.resolve("expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(
            row ->
                new Entry(
                    corpus.resolve(row[0]),
                    row[1].isEmpty() ? 1 : Integer.parseInt(row[1]),
                    Double.parseDouble(row[2])));
  }

  @ParameterizedTest
  @MethodSource("entries")
  void theBoundsOfBbmbEncloseTheOptimum(Entry entry) throws IOException {
    String time = System.getProperty("corpus.time", "300ms");
    JsonNode answer =
        Invocation.of(
                "solve",
                entry.file,
                "--colors",
                entry.colors,
                "-a",
                "bbmb",
                "--time-limit",
                time,
                "--json")
            .json();
    assertTrue(answer.get("lower_bound").isNumber(), "called infeasible");
    assertTrue(answer.get("lower_bound").asDouble() <= entry.optimum + TOLERANCE);
    assertTrue(
        answer.get("cost").isNull() || answer.get("cost").asDouble() >= entry.optimum - TOLERANCE);
    if (answer.get("status").asText().equals("OPTIMAL")) {
      assertEquals(entry.optimum, answer.get("cost").asDouble(), TOLERANCE);
    }
  }

  @ParameterizedTest
  @MethodSource("entries")
  void toulbar2FindsTheOptimumInTheConvertedFile(Entry entry) throws Exception {
    assumeTrue(Programs.onPath("toulbar2").isPresent());
    Path converted = folder.resolve("converted.wcsp");
    Invocation.of("convert", entry.file, converted, "--colors", entry.colors).output();
    String log =
        Invocation.ofProcess(folder, "toulbar2", converted, "-B=1", "-O=-3", "-timer=1").output();
    Instance instance =
        ProblemFiles.read(entry.file, ReadOptions.defaults().withColors(entry.colors));
    assertTrue(log.contains("Read "), log);
    Matcher costs = Pattern.compile("(?m)^(Optimum|New solution): (\\d+)").matcher(log);
    boolean proved = false;
    while (costs.find()) {
      double cost = instance.lowerBound(Long.parseLong(costs.group(2))).doubleValue();
      proved = costs.group(1).equals("Optimum");
      assertEquals(entry.optimum, proved ? cost : Math.min(cost, entry.optimum), TOLERANCE, log);
    }
    assertTrue(proved || log.contains("Time limit expired"), log);
  }
}
