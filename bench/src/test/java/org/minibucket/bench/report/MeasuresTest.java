package org.minibucket.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.minibucket.bench.report.MadeUpRun.DENSE;
import static org.minibucket.bench.report.MadeUpRun.OPTIMUM;
import static org.minibucket.bench.report.MadeUpRun.SPARSE;
import static org.minibucket.bench.report.MadeUpRun.analyse;
import static org.minibucket.bench.report.MadeUpRun.assertSays;
import static org.minibucket.bench.report.MadeUpRun.both;
import static org.minibucket.bench.report.MadeUpRun.bounded;
import static org.minibucket.bench.report.MadeUpRun.csv;
import static org.minibucket.bench.report.MadeUpRun.experiment;
import static org.minibucket.bench.report.MadeUpRun.guessed;
import static org.minibucket.bench.report.MadeUpRun.java;
import static org.minibucket.bench.report.MadeUpRun.plain;
import static org.minibucket.bench.report.MadeUpRun.proved;
import static org.minibucket.bench.report.MadeUpRun.report;
import static org.minibucket.bench.report.MadeUpRun.row;
import static org.minibucket.bench.report.MadeUpRun.searched;
import static org.minibucket.bench.report.MadeUpRun.setting;
import static org.minibucket.bench.report.MadeUpRun.stopped;
import static org.minibucket.bench.report.MadeUpRun.sweep;
import static org.minibucket.bench.report.MadeUpRun.variant;
import static org.minibucket.bench.report.MadeUpRun.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minibucket.Stop;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Experiment;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.PlannedInstance;
import org.minibucket.bench.record.Reporting;
import org.minibucket.bench.record.Reporting.Request;
import org.minibucket.bench.record.Row;
import org.minibucket.bench.record.Timing;
import org.minibucket.bench.report.paired.Finding;

/** Any measure by any factor, a variant against its baseline, and tuning. */
class MeasuresTest {
  private static final List<Contender> VARIANTS =
      both(variant("stock", "mb", 2, 3, 4), variant("mine", "mb", 2, 3, 4));

  @TempDir Path dir;

  private static Reporting asking(
      List<String> baselines, List<Integer> tuneOn, Request... measures) {
    return new Reporting(List.of(measures), baselines, tuneOn, null, false);
  }

  private String tables() throws IOException {
    report(dir);
    return Files.readString(dir.resolve("tables.md"));
  }

  /** Mine is better by 1 on 18 of 20 instances at i = 2 and 3, and as much worse at i = 4. */
  private static Outcome crossing(PlannedInstance instance, Contender c) {
    int sign = (instance.index() < 18) == (c.iBound() < 4) ? 1 : -1;
    return bounded(3 * c.iBound() + (c.label().equals("mine") ? sign : 0))
        .withCounters(
            Map.of(Outcome.TABLE_BYTES, 1L << (4 * c.iBound()), "splits", 10L - c.iBound()));
  }

  @Test
  void aVariantIsJudgedAtEachI() throws IOException {
    List<Finding> findings =
        analyse(dir, experiment(row(1, DENSE, 20, VARIANTS)), MeasuresTest::crossing).findings();
    assertEquals(1, findings.size());
    assertEquals(
        "By lower bound, mine is better than stock at i = 2, 3, and worse at i = 4",
        findings.get(0).verdict());
    assertNull(findings.get(0).winner());
    assertEquals(
        "tighter at i=2 (18:2), i=3 (18:2); weaker at i=4 (2:18).",
        findings.get(0).points().get(0).text());
    String tables = tables();
    assertSays(
        "| mine | 6.8 (18:2, p\\<0.001) | 9.8 (18:2, p\\<0.001) | 11.2 (2:18, p\\<0.001) |",
        tables);
    assertSays("mean count of splits against i", tables);
  }

  @Test
  void aPlanNamesItsMeasuresItsFactorsAndItsBaseline() throws IOException {
    Reporting reporting =
        asking(
            List.of("mine"), List.of(), new Request("lower_bound", List.of("memory", "threads")));
    write(dir, experiment(reporting, row(1, DENSE, 20, VARIANTS)), MeasuresTest::crossing);
    String printed = report(dir);
    assertSays("stock is better than mine at i = 4, and worse at i = 2, 3", printed);
    assertSays("made-up cannot show lower_bound against threads:", printed);
    assertEquals(
        List.of(
            "series,geomean_table_bytes,mean_lower_bound",
            "stock,256,6",
            "stock,4096,9",
            "stock,65536,12"),
        Files.readAllLines(dir.resolve("figures/made-up-sweep-table-bytes-lower-bound.csv"))
            .subList(0, 4));
    CSVRecord first = csv(dir.resolve("measures.csv")).get(0);
    assertEquals(
        List.of("stock", "lower_bound", "6", "mine", "2", "18"),
        Stream.of("label", "measure", "mean", "baseline", "wins", "losses")
            .map(first::get)
            .toList());
  }

  @Test
  void aMeasureNeedsNoSweepAndWhatCannotBeShownIsNamed() throws IOException {
    Reporting reporting =
        asking(
            List.of("aobb"),
            List.of(1),
            new Request("nodes", List.of()),
            new Request("counter_absent", List.of()));
    List<Contender> two = plain("edac", "aobb");
    write(
        dir,
        experiment(reporting, row(1, DENSE, 8, two), row(2, SPARSE, 8, two)),
        (i, c) -> searched(c.label().equals("edac") ? 49 : 99, Timing.of(1)));
    String tables = tables();
    assertSays("| edac | 49 (0.5×, 8:0, p=0.0078) |", tables);
    assertSays("cannot show counter\\_absent:", tables);
    assertSays("has nothing to tune", tables);
  }

  @Test
  void aSearchThatWasCutOffNeverWinsByItsFewNodes() throws IOException {
    List<Contender> both = both(variant("stock", "bbmb", 2), variant("mine", "bbmb", 2));
    write(
        dir,
        experiment(row(1, DENSE, 10, both)),
        (i, c) ->
            c.label().equals("mine") ? stopped(Stop.WORK, 25, 1) : searched(99, Timing.of(2)));
    assertSays("| mine | ≥1 (10 of 10 unfinished, 1×, 0:0, 10 hidden, p=1) |", tables());
  }

  @Test
  void theBestOfSeveralIIsSaidToBeAndAllowedFor() throws IOException {
    // Seven wins of seven have p=0.016, which is too much for the best of five.
    Row row = row(1, DENSE, 7, both(sweep("bbmb", 2, 3, 4, 5, 6), plain("edac")));
    Finding finding =
        analyse(dir, experiment(row), (i, c) -> proved(c.label().equals("edac") ? 9 : c.iBound()))
            .findings()
            .get(0);
    assertEquals("No clear difference between bbmb and edac", finding.verdict());
    assertSays("(7:0, p=0.078)", finding.points().get(0).text());
    assertSays(
        "bbmb was taken at the best of up to 5 i-bounds in each row",
        finding.points().get(2).text());
    assertSays("4.5× (7:0, p=0.078)", tables());
  }

  private static List<Contender> grid() {
    return Stream.of(1, 2, 3)
        .flatMap(a -> Stream.of("x", "y").map(b -> setting("mine", "a=" + a, "b=" + b)))
        .toList();
  }

  /** The best setting is a=2 b=y on the first row, and a=3 b=y on the second. */
  private static Outcome landscape(PlannedInstance instance, Contender c) {
    if (c.parameters().isEmpty()) {
      return guessed(100);
    }
    int distance =
        Math.abs(Integer.parseInt(c.parameters().get("a")) - 1 - instance.row().number());
    return guessed(OPTIMUM + 2 * distance + (c.parameters().get("b").equals("y") ? 0 : 5));
  }

  @Test
  void twoParametersGetARankingAndAGrid() throws IOException {
    write(dir, experiment(row(1, DENSE, 10, grid())), MeasuresTest::landscape);
    String tables = tables();
    assertSays(
        "| a=2 b=y | 20 (rank 1) | the best |\n| a=1 b=y | 22 (rank 2.5) | 0:10, p=0.0098 |",
        tables);
    assertSays("| a | b=x | b=y |", tables);
    assertSays("| 2 | 25 | 20 (best) |", tables);
  }

  @Test
  void aSettingIsChosenOnSomeRowsAndReportedOnTheOthers() throws IOException {
    List<Contender> all = both(grid(), List.of(java("rival")));
    Experiment tuned =
        experiment(asking(List.of(), List.of(1)), row(1, DENSE, 10, all), row(2, SPARSE, 7, all));
    List<Finding> findings = analyse(dir, tuned, MeasuresTest::landscape).findings();
    assertEquals(
        List.of(
            "The best setting of mine is a=2 b=y", "mine a=2 b=y gives better answers than rival"),
        findings.stream().map(Finding::verdict).toList());
    assertSays("it is in place 2 of 6", findings.get(0).points().get(1).text());
    assertSays(
        "mean cost 22 against 100, gap 9.1% against 80% (7:0, p=0.016)",
        findings.get(1).points().get(0).text());
  }
}
