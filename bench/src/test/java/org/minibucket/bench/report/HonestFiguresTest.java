package org.minibucket.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.minibucket.bench.report.MadeUpRun.DENSE;
import static org.minibucket.bench.report.MadeUpRun.MINUTE;
import static org.minibucket.bench.report.MadeUpRun.SPARSE;
import static org.minibucket.bench.report.MadeUpRun.assertSays;
import static org.minibucket.bench.report.MadeUpRun.both;
import static org.minibucket.bench.report.MadeUpRun.csv;
import static org.minibucket.bench.report.MadeUpRun.experiment;
import static org.minibucket.bench.report.MadeUpRun.files;
import static org.minibucket.bench.report.MadeUpRun.outcome;
import static org.minibucket.bench.report.MadeUpRun.plain;
import static org.minibucket.bench.report.MadeUpRun.proved;
import static org.minibucket.bench.report.MadeUpRun.report;
import static org.minibucket.bench.report.MadeUpRun.row;
import static org.minibucket.bench.report.MadeUpRun.series;
import static org.minibucket.bench.report.MadeUpRun.stopped;
import static org.minibucket.bench.report.MadeUpRun.sweep;
import static org.minibucket.bench.report.MadeUpRun.variant;
import static org.minibucket.bench.report.MadeUpRun.write;

import java.awt.Color;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minibucket.Status;
import org.minibucket.Stop;
import org.minibucket.bench.cli.Main;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Experiment;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.Plan;
import org.minibucket.bench.record.PlannedInstance;
import org.minibucket.bench.record.Reporting;
import org.minibucket.bench.record.Row;
import org.minibucket.bench.record.Shard;
import org.minibucket.bench.record.Timing;
import org.minibucket.bench.report.MadeUpRun.Script;
import org.minibucket.bench.report.figures.Palette;
import org.minibucket.generator.RandomClass;

/** Figures and tables show what they say, and leave nothing out in silence. */
class HonestFiguresTest {
  @TempDir Path dir;

  private String read(String file) throws IOException {
    return Files.readString(dir.resolve(file));
  }

  private void run(Experiment experiment, Script script) throws IOException {
    write(dir, experiment, script);
    report(dir);
  }

  @Test
  void everyContenderIsInTheAnytimeFigureAndHasItsOwnPreprocessing() throws IOException {
    List<Contender> all =
        both(both(sweep("bbmb", 2, 3), variant("mine", "bbmb", 2, 3)), plain("edac"));
    run(experiment(row(1, DENSE, 2, all)), (i, c) -> proved(c.label().equals("mine") ? 8 : 4));
    assertEquals(List.of("mine(2)", "edac", "bbmb(2)", "bbmb(3)"), series(dir, "row-1-anytime"));
    String tradeOff = read("figures/made-up-row-1-trade-off.csv");
    assertSays("bbmb preprocessing,2,1", tradeOff);
    assertSays("mine preprocessing,2,2", tradeOff);
  }

  @Test
  void ofTooManyCurvesTheBestAreKeptAndTheTitleSaysSo() throws IOException {
    List<Contender> all =
        IntStream.rangeClosed(1, 14)
            .mapToObj(k -> MadeUpRun.named("e" + k, "edac", null, MINUTE))
            .toList();
    run(
        experiment(row(1, DENSE, 2, all)),
        (i, c) -> proved(20 - Integer.parseInt(c.label().substring(1))));
    for (String figure : List.of("row-1-anytime", "row-1-solved", "row-1-gap", "cactus")) {
      assertEquals(
          IntStream.rangeClosed(3, 14).mapToObj(k -> "e" + k).toList(),
          series(dir, figure).stream().map(name -> name.split(" ", -1)[0]).toList(),
          figure);
      assertSays("(the best 12 of 14)", read("figures/made-up-" + figure + ".svg"));
    }
  }

  @Test
  void aTimeOfUnsolvedTrialsIsNotPassedOffAsTheirLimit() throws IOException {
    run(
        experiment(row(1, DENSE, 2, plain("auto", "edac", "aobb"))),
        (i, c) ->
            c.label().equals("auto") || (c.label().equals("edac") && i.index() == 0)
                ? proved(1)
                : stopped(Stop.WORK, 30, 0.14));
    String tables = read("tables.md");
    assertSays("| 1 (2/2) | ≥1 (1/2) | - (0/2) |", tables);
    assertSays("and else as the contender's longest trial", tables);
  }

  @Test
  void aboveAnOptimumOfZeroTheCheaperAnswerIsStillTheBetter() throws IOException {
    Outcome zero = outcome(Status.OPTIMAL, Stop.COMPLETED, 0, 0, 1, 1);
    write(
        dir,
        experiment(row(1, DENSE, 10, both(sweep("mb", 2, 3, 4), plain("sls")))),
        Shard.WHOLE,
        instance -> zero,
        (i, c) ->
            c.iBound() == null
                ? stopped(Stop.WORK, 5, 1)
                : stopped(Stop.COMPLETED, 7 - c.iBound(), c.iBound()));
    assertSays("mb gives better answers than sls", report(dir));
    assertSays("| 100% (3, i=4) | 100% (5) |", read("tables.md"));
    assertSays("mb,4,3", read("figures/made-up-sweep-i-bound-cost.csv"));
  }

  @Test
  void theCostsOfUnrelatedFilesGetNoMean() throws IOException {
    write(
        dir,
        experiment(files(1, 2, both(variant("stock", "mb", 2, 3), variant("mine", "mb", 2, 3)))),
        Shard.WHOLE,
        instance -> outcome(Status.OPTIMAL, Stop.COMPLETED, scale(instance), scale(instance), 1, 1),
        (i, c) ->
            outcome(
                Status.FEASIBLE, Stop.COMPLETED, 2 * scale(i), scale(i) * c.iBound() / 10, 1, 1));
    report(dir);
    assertSays("| stock | 80% | 70% |", read("tables.md"));
    assertSays(
        "series,i_bound,percent_bound_gap", read("figures/made-up-sweep-i-bound-lower-bound.csv"));
    assertFalse(read("report.html").contains(">100010<") || read("tables.md").contains("100010"));
  }

  private static long scale(PlannedInstance instance) {
    return instance.index() == 0 ? 10 : 100_000;
  }

  @Test
  void variantsOfOneAlgorithmDifferInColour() {
    List<Contender> all =
        both(
            both(plain("auto"), sweep("mb", 2)),
            Stream.of("a", "b", "c", "d", "e", "f")
                .map(label -> variant(label, "mb", 2).get(0))
                .toList());
    Palette.Legend legend =
        new Palette(new Plan("p", List.of(experiment(row(1, DENSE, 1, all))))).legend();
    List<Color> colours = all.stream().map(c -> new Color(legend.next(c.label()))).toList();
    for (int k = 0; k < colours.size(); k++) {
      Color a = colours.get(k);
      for (Color b : colours.subList(0, k)) {
        int apart =
            Math.abs(a.getRed() - b.getRed())
                + Math.abs(a.getGreen() - b.getGreen())
                + Math.abs(a.getBlue() - b.getBlue());
        assertTrue(apart > 100, a + " and " + b);
      }
    }
  }

  private List<String> figures() throws IOException {
    try (Stream<Path> all = Files.list(dir.resolve("figures"))) {
      return all.map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".csv"))
          .sorted()
          .toList();
    }
  }

  @Test
  void aCrowdOfLinesWithTwoPointsIsNotDrawn() throws IOException {
    Row[] rows = new Row[6];
    Arrays.setAll(
        rows,
        k ->
            row(
                k + 1,
                new RandomClass(2, 10 + k / 2, 10, 45, 84 + k % 2),
                1,
                sweep("bbmb", 2, 3, 4, 5, 6)));
    run(experiment(rows), (i, c) -> proved(c.iBound()));
    assertEquals(List.of(), figures().stream().filter(name -> name.contains("sweep-t-")).toList());
    assertEquals(5, series(dir, "sweep-n-time-row-1").size());
  }

  @Test
  void aPlanChoosesItsFiguresAndTheRestComeOnRequest() throws IOException {
    Reporting second = new Reporting(List.of(), List.of(), List.of(), List.of(2), false);
    run(
        experiment(
            second,
            row(1, DENSE, 1, plain("auto", "edac")),
            row(2, SPARSE, 1, plain("auto", "edac"))),
        (i, c) -> proved(1));
    assertTrue(!figures().isEmpty() && figures().stream().allMatch(name -> name.contains("row-2")));
    PrintWriter out = new PrintWriter(new StringWriter());
    assertEquals(0, Main.execute(out, out, "report", dir.toString(), "--all-figures"));
    assertTrue(figures().containsAll(List.of("made-up-cactus.csv", "made-up-row-1-anytime.csv")));
  }

  @Test
  void timesFromABusyMachineGiveNoVerdict() throws IOException {
    write(
        dir,
        experiment(row(1, DENSE, 10, plain("auto", "edac"))),
        (i, c) ->
            proved(
                c.label().equals("auto")
                    ? new Timing(1, 0.1, null, 0, 1)
                    : new Timing(3, 0.3, null, 0, 1)));
    String printed = report(dir);
    assertSays("20 trials got less than half a processor", printed);
    assertSays("No verdict on auto and edac: the machine was busy", printed);
    for (String file : List.of("summary.md", "tables.md", "report.html")) {
      assertFalse(read(file).contains("p=0.002"), file);
    }
    assertEquals("", csv(dir.resolve("races.csv")).get(1).get("p_shown"));
  }

  @Test
  void eachTableOfTheLatexHasALabelOfItsOwnAndTheFilesAreAmongThem() throws IOException {
    run(experiment(files(1, 80, plain("auto", "edac"))), (i, c) -> proved(1));
    String latex = read("tables.tex");
    long labels = latex.lines().filter(line -> line.startsWith("\\label{tab:")).distinct().count();
    assertEquals(latex.lines().filter(line -> line.startsWith("\\begin{table}")).count(), labels);
    assertSays("files, file by file (continued)", latex);
    assertSays("file79 & 20", latex);
  }

  @Test
  void thePapersPageExplainsItselfAndPutsThePaperFirst() throws IOException {
    List<Contender> all = both(both(sweep("bbmb", 2, 3), sweep("bfmb", 2, 3)), plain("sls"));
    run(
        new Experiment("t", "", 1, List.of(row(1, DENSE, 2, all), row(2, SPARSE, 2, all))),
        (i, c) -> proved(1));
    String page = read("report.html");
    List<Integer> places =
        Stream.of(
                "Max-CSP asks",
                "the most variables in one mini-bucket",
                "s tables</h2>",
                "s figures</h2>",
                "Agreement with the published",
                "Races on this")
            .map(page::indexOf)
            .toList();
    assertTrue(places.get(0) > 0);
    assertEquals(places.stream().sorted().toList(), places);
    assertEquals(
        6, StringUtils.countMatches(page.substring(places.get(3), places.get(4)), "<figure>"));
  }
}
