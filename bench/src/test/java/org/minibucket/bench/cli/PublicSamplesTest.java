package org.minibucket.bench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Public files of every format, in the folder {@code -Dsamples} with its {@code expected.tsv}. */
@EnabledIfSystemProperty(named = "samples", matches = ".+")
class PublicSamplesTest {
  /**
   * The list has toulbar2's optimum, which pays the least cost of each dense table of arity 4 or
   * more twice.
   */
  private static final Map<String, Double> PAID_TWICE =
      Map.of("alarm.cfn.gz", 0.030459 + 0.010050 + 0.030459);

  static Stream<CorpusTest.Entry> entries() throws IOException {
    return CorpusTest.entriesOf("samples")
        .map(
            listed ->
                new CorpusTest.Entry(
                    listed.file(),
                    listed.colors(),
                    listed.optimum()
                        - PAID_TWICE.getOrDefault(listed.file().getFileName().toString(), 0.0)));
  }

  @ParameterizedTest
  @MethodSource("entries")
  void theAnswerEnclosesTheOptimumAndAProofMeetsIt(CorpusTest.Entry entry) throws IOException {
    JsonNode answer = Invocation.of("solve", entry.file(), "--time-limit", "2s", "--json").json();
    // The optima of networks are known to three decimals.
    double tolerance = entry.file().toString().contains(".LG") ? 0.0006 : 1e-12;
    double sign = answer.has("maximised") ? -1 : 1;
    assertTrue(answer.get("lower_bound").isNumber(), "called infeasible");
    assertTrue(sign * (answer.get("lower_bound").asDouble() - entry.optimum()) <= tolerance);
    assertTrue(
        answer.get("cost").isNull()
            || sign * (entry.optimum() - answer.get("cost").asDouble()) <= tolerance);
    if (answer.get("status").asText().equals("OPTIMAL")) {
      assertEquals(entry.optimum(), answer.get("cost").asDouble(), tolerance);
    }
  }
}
