package org.minibucket.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.minibucket.bench.report.MadeUpRun.DENSE;
import static org.minibucket.bench.report.MadeUpRun.MINUTE;
import static org.minibucket.bench.report.MadeUpRun.OPTIMUM;
import static org.minibucket.bench.report.MadeUpRun.SPARSE;
import static org.minibucket.bench.report.MadeUpRun.analyse;
import static org.minibucket.bench.report.MadeUpRun.assertSays;
import static org.minibucket.bench.report.MadeUpRun.both;
import static org.minibucket.bench.report.MadeUpRun.csv;
import static org.minibucket.bench.report.MadeUpRun.experiment;
import static org.minibucket.bench.report.MadeUpRun.guessed;
import static org.minibucket.bench.report.MadeUpRun.java;
import static org.minibucket.bench.report.MadeUpRun.plain;
import static org.minibucket.bench.report.MadeUpRun.proved;
import static org.minibucket.bench.report.MadeUpRun.report;
import static org.minibucket.bench.report.MadeUpRun.row;
import static org.minibucket.bench.report.MadeUpRun.setting;
import static org.minibucket.bench.report.MadeUpRun.sweep;
import static org.minibucket.bench.report.MadeUpRun.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minibucket.Ordering;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Program;
import org.minibucket.bench.record.Row;
import org.minibucket.bench.record.Timing;
import org.minibucket.bench.report.MadeUpRun.Script;
import org.minibucket.bench.report.paired.Finding;
import org.minibucket.generator.RandomClass;

/** Who races whom, and who is named the better. */
class RacesTest {
  private static final List<Contender> HEURISTICS = List.of(java("old"), java("new"));

  @TempDir Path dir;

  private static RandomClass tight(int t) {
    return new RandomClass(2, 10, 10, 45, t);
  }

  private static Row[] sweepOfT(int instances, List<Contender> contenders) {
    return IntStream.rangeClosed(1, 4)
        .mapToObj(k -> row(k, tight(10 * k), instances, contenders))
        .toArray(Row[]::new);
  }

  private String summary() throws IOException {
    report(dir);
    return Files.readString(dir.resolve("summary.md"));
  }

  @Test
  void incompleteSolversRaceToTheOptimum() throws IOException {
    write(
        dir,
        experiment(row(1, DENSE, 8, HEURISTICS)),
        (instance, c) -> guessed(c.label().equals("new") && instance.index() < 7 ? OPTIMUM : 25));
    String summary = summary();
    assertSays("new gives better answers than old", summary);
    assertFalse(summary.contains("nothing solved"), summary);
    assertEquals(List.of("old OPTIMUM 0", "new OPTIMUM 7"), races("entrant", "goal", "solved"));
  }

  private List<String> races(String... columns) throws IOException {
    return csv(dir.resolve("races.csv")).stream()
        .map(line -> Stream.of(columns).map(line::get).collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void heuristicsAndExactSolversMeetInOneRace() throws IOException {
    write(
        dir,
        experiment(row(1, DENSE, 1, both(plain("auto", "edac"), List.of(java("old"))))),
        (i, c) -> c.program().ours() ? proved(1) : guessed(25));
    report(dir);
    assertEquals(
        List.of("auto PROOF", "edac PROOF", "auto OPTIMUM", "edac OPTIMUM", "old OPTIMUM"),
        races("entrant", "goal"));
  }

  @Test
  void thoseWhoShareNoRowWithAutoRaceEachOther() throws IOException {
    write(
        dir,
        experiment(row(1, DENSE, 8, plain("auto")), row(2, SPARSE, 8, plain("edac", "aobb"))),
        (i, c) -> proved(c.label().equals("edac") ? 1 : 3));
    assertSays("edac proves optima faster than aobb", summary());
    assertEquals(
        List.of("edac edac ", "aobb edac 3"), races("entrant", "reference", "reference_speedup"));
    assertFalse(Files.readString(dir.resolve("report.html")).contains("nothing solved"));
  }

  @Test
  void aTieIsNoWinAndNoLeadIsBelowOne() throws IOException {
    // By PAR2 auto is first, and by the geometric mean edac is.
    write(
        dir,
        experiment(row(1, DENSE, 8, plain("auto", "edac"))),
        (instance, c) ->
            proved(
                instance.index() < 4
                    ? (c.label().equals("auto") ? 10 : 20)
                    : (c.label().equals("auto") ? 4 : 1)));
    String summary = summary();
    assertSays("| no clear lead | edac, auto | 8/8 | 10.5 | 1.41× (4:4, p=1) |", summary);
    assertSays("No clear difference between edac and auto", summary);
  }

  @Test
  void theVerdictSaysWhereAndByHowMuch() throws IOException {
    Script script =
        (instance, c) ->
            guessed(
                c.label().equals("old") ? OPTIMUM + 5 * (instance.row().number() - 1) : OPTIMUM);
    Finding finding = analyse(dir, experiment(sweepOfT(8, HEURISTICS)), script).findings().get(0);
    assertEquals("new", finding.winner());
    assertEquals(
        "new has mean gap 0% against 24% (24:0, 8 level, p<0.001).",
        finding.points().get(0).text());
    assertEquals(
        "new clearly leads on T=20 to T=40; most on T=40: mean cost 20 against 35, gap 0% against 42.9%.",
        finding.points().get(1).text());
  }

  @Test
  void leadsThatCrossNameNoWinner() throws IOException {
    Script script =
        (instance, c) ->
            guessed(c.label().equals("old") == (instance.row().number() > 1) ? 25 : OPTIMUM);
    Finding finding = analyse(dir, experiment(sweepOfT(8, HEURISTICS)), script).findings().get(0);
    assertNull(finding.winner());
    assertEquals("new or old: it depends on the problems", finding.verdict());
    assertSays("old clearly leads on T=10", finding.points().get(1).text());
  }

  @Test
  void aSolverInAWarmJvmIsChargedTheReadingThatAProgramIs() throws IOException {
    Program program = new Program(Program.Kind.TOULBAR2, List.of(), Map.of(), "");
    Contender rival =
        new Contender("t", "toulbar2", null, Ordering.MIN_DEGREE, false, 1, 1, 1, MINUTE, program);
    write(
        dir,
        experiment(row(1, DENSE, 1, both(plain("auto"), List.of(rival)))),
        (i, c) -> {
          Timing timing =
              c.equals(rival)
                  ? new Timing(9, null, 6.0, 0, 1)
                  : new Timing(1, null, 1.0, 0, 1, 2.0);
          return proved(timing);
        });
    report(dir);
    assertEquals(
        List.of("3 1 OWN", "6 9 OWN"), races("geomean_seconds", "geomean_wall_seconds", "clock"));
  }

  @Test
  void everyTableAndFigureOfTimesNamesItsClock() throws IOException {
    write(
        dir,
        experiment(sweepOfT(2, both(sweep("bbmb", 2, 3), plain("auto", "sls")))),
        (i, c) -> proved(1));
    report(dir);
    for (String table : Files.readString(dir.resolve("tables.md")).split("\n## ")) {
      assertTrue(table.contains("clock") || !table.matches("(?s).*(seconds|speed-up).*"), table);
    }
    try (Stream<Path> files = Files.list(dir.resolve("figures"))) {
      for (Path points : files.filter(file -> file.toString().endsWith(".csv")).toList()) {
        String drawing = Files.readString(Path.of(points.toString().replaceAll("csv$", "svg")));
        assertEquals(
            Files.readAllLines(points).get(0).contains("seconds"),
            drawing.contains("wall clock"),
            points.toString());
      }
    }
  }

  @Test
  void aSweptNumberGetsAnAxis() throws IOException {
    List<Contender> noisy = List.of(setting("mine", "noise=0.1"), setting("mine", "noise=0.5"));
    write(
        dir,
        experiment(sweepOfT(1, noisy)),
        (instance, c) ->
            guessed(c.label().endsWith("5") && instance.row().number() == 4 ? 40 : OPTIMUM));
    report(dir);
    assertEquals(
        List.of("series,noise,percent_gap", "mine,0.1,0", "mine,0.5,50"),
        Files.readAllLines(dir.resolve("figures/made-up-sweep-noise-gap-row-4.csv")),
        "unlike rows are not pooled");
    List<String> byT = Files.readAllLines(dir.resolve("figures/made-up-sweep-t-gap.csv"));
    assertEquals(
        List.of("series,T,percent_gap", "mine noise=0.5,40,50"), List.of(byT.get(0), byT.get(8)));
  }
}
