package org.minibucket.bench.jmh;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/** The scores of a run. JMH's own CSV follows the locale, and its columns vary with the run. */
public final class ScoreTable {
  private static final List<String> HEADER =
      List.of("benchmark", "parameters", "metric", "mode", "samples", "score", "error", "unit");

  /** One score. The metric is empty for the benchmark's own, or names a counter or a profile. */
  private record Row(
      String benchmark, String parameters, String metric, String mode, Result<?> result) {
    String label() {
      return (benchmark + (metric.isEmpty() ? "" : ":" + metric) + " " + parameters).strip();
    }
  }

  private final List<Row> rows = new ArrayList<>();

  /** Adds the primary and secondary scores of each run. */
  public void add(Collection<RunResult> runs) {
    for (RunResult run : runs) {
      add(run.getParams(), "", run.getPrimaryResult());
      run.getSecondaryResults().forEach((metric, result) -> add(run.getParams(), metric, result));
    }
  }

  private void add(BenchmarkParams run, String metric, Result<?> result) {
    String parameters =
        run.getParamsKeys().stream()
            .map(key -> key + "=" + run.getParam(key))
            .collect(Collectors.joining(" "));
    String benchmark = Suite.shortName(run.getBenchmark());
    rows.add(new Row(benchmark, parameters, metric, run.getMode().shortLabel(), result));
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Writes a row a score. The error is half the 99.9% interval; empty with under three samples. */
  public void writeCsv(Writer out) throws IOException {
    CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
    csv.printRecord(HEADER);
    for (Row row : rows) {
      Result<?> result = row.result();
      csv.printRecord(
          row.benchmark(),
          row.parameters(),
          row.metric(),
          row.mode(),
          result.getSampleCount(),
          plain(result.getScore()),
          plain(result.getScoreError()),
          result.getScoreUnit());
    }
    csv.flush();
  }

  /** Prints the scores in aligned columns. */
  public void print(PrintWriter out) {
    int width = rows.stream().mapToInt(row -> row.label().length()).max().orElse(1);
    for (Row row : rows) {
      double error = row.result().getScoreError();
      out.printf(
          Locale.ROOT,
          "%-" + width + "s %16.3f %-20s %s%n",
          row.label(),
          row.result().getScore(),
          Double.isFinite(error) ? String.format(Locale.ROOT, "+- %.3f", error) : "",
          row.result().getScoreUnit());
    }
  }

  private static String plain(double number) {
    return Double.isFinite(number) ? BigDecimal.valueOf(number).toPlainString() : "";
  }
}
