package org.minibucket.bench.jmh.suite;

import java.util.List;
import java.util.Map;
import org.minibucket.bench.report.scores.Measurement;

/** The short set that runs when nothing else is asked for. */
public final class Daily {
  private static final Map<String, List<String>> SETTINGS =
      Map.of(
          "KernelBenchmark", List.of("shape=2,14", "shape=5,7", "shape=10,5"),
          "PassBenchmark", List.of("paperClass=N15_K10", "paperClass=N100_K3"),
          "SearchBenchmark", List.of("paperClass=N20_K5"));

  private Daily() {}

  public static boolean includes(Measurement measurement) {
    String type = measurement.benchmark().substring(0, measurement.benchmark().indexOf('.'));
    return SETTINGS.getOrDefault(type, List.of()).contains(measurement.setting());
  }
}
