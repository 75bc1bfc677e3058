package org.minibucket.bench.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minibucket.bench.record.Reporting;
import org.minibucket.bench.record.Reporting.Request;
import org.minibucket.io.InputException;

class ReportingReaderTest {
  private static final String PLAN =
      """
      experiments:
        one:
          rows: [class: [2, 8, 3, 10, 3..5]]
          contenders: [{algorithm: bbmb, i_bound: 2..3, ordering: [min-degree, min-fill]}]
      """;

  @TempDir Path directory;

  private Reporting read(String... keys) throws IOException {
    String text =
        PLAN + Stream.of(keys).map(key -> "    " + key + "\n").collect(Collectors.joining());
    Path file = Files.writeString(directory.resolve("plan.yaml"), text);
    return PlanReader.read(file, Selection.of(null)).plan().experiments().get(0).reporting();
  }

  @Test
  void readsEachKey() throws IOException {
    assertEquals(Reporting.DEFAULT, read("figures: all"));
    assertEquals(
        new Reporting(
            List.of(
                new Request("nodes", List.of()), new Request("counter_x", List.of("T", "memory"))),
            List.of("bbmb min-fill"),
            List.of(1, 2),
            List.of(),
            true),
        read(
            "measures: [nodes, counter_x: [T, memory]]",
            "baseline: bbmb min-fill",
            "tune_on: 1..2",
            "figures: none",
            "scorecard: yes"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          measures: node             | did you mean 'nodes'
          measures: {nodes: i}       | did you mean 'i_bound'
          measures: {nodes: }        | 'nodes' has no value
          baseline: bbmb             | did you mean 'bbmb min-fill'
          tune_on: 1..3              | leaves none to report on
          tune_on: 4                 | from 1 to 3, not 4
          figures: some              | from 1 to 3, not 'some'
          """)
  void aWrongValueIsRefusedAtItsLine(String key, String cause) {
    String message = assertThrows(InputException.class, () -> read(key)).getMessage();
    assertTrue(message.contains("plan.yaml:5") && message.contains(cause), message);
  }
}
