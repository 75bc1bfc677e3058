package org.minibucket.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.minibucket.bench.Programs.onPath;
import static org.minibucket.bench.report.MadeUpRun.DENSE;
import static org.minibucket.bench.report.MadeUpRun.both;
import static org.minibucket.bench.report.MadeUpRun.csv;
import static org.minibucket.bench.report.MadeUpRun.experiment;
import static org.minibucket.bench.report.MadeUpRun.outcome;
import static org.minibucket.bench.report.MadeUpRun.plain;
import static org.minibucket.bench.report.MadeUpRun.proved;
import static org.minibucket.bench.report.MadeUpRun.report;
import static org.minibucket.bench.report.MadeUpRun.row;
import static org.minibucket.bench.report.MadeUpRun.stopped;
import static org.minibucket.bench.report.MadeUpRun.sweep;
import static org.minibucket.bench.report.MadeUpRun.write;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minibucket.Status;
import org.minibucket.Stop;
import org.minibucket.bench.record.Experiment;
import org.minibucket.bench.record.Failure;
import org.minibucket.bench.record.InstanceFile;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.Row;
import org.minibucket.bench.record.Shard;
import org.minibucket.bench.record.Timing;
import org.minibucket.bench.report.MadeUpRun.Script;
import org.minibucket.bench.report.tables.Grid;
import org.minibucket.bench.run.process.JavaCommand;
import org.minibucket.io.InputException;
import org.minibucket.model.Costs;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ReportsTest {
  private static final String ODD = "=1+1, \"$(x)\" <script>&_%#{\\}|~ ${title} é 名";
  private static final Experiment TABLE =
      new Experiment(
          "table-1", "", 1, List.of(row(1, DENSE, 6, both(sweep("bbmb", 2, 3), plain("sls")))));
  private static final Script HALF_SOLVED =
      (instance, c) ->
          instance.index() % 2 == 0 ? proved(1 + instance.index()) : stopped(Stop.WORK, 30, 9);

  @TempDir Path dir;

  private String read(String file) throws IOException {
    return Files.readString(dir.resolve(file));
  }

  private CSVRecord firstCell() throws IOException {
    return csv(dir.resolve("tables.csv")).get(0);
  }

  @Test
  void writesTheDocumentedColumnsInAnyLocale() throws IOException {
    write(dir, TABLE, HALF_SOLVED);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertTrue(report(dir).matches("(?s).*large-sample rows +36\\.0 +50\\.0.*"));
    } finally {
      Locale.setDefault(before);
    }
    assertStarts(
        "trials.csv",
        "experiment,row,instance,algorithm,i_bound,status,stop,cost,lower_bound,optimum,nodes,work,"
            + "preprocess_seconds,total_seconds,best_found_seconds",
        "table-1,1,0,bbmb,2,OPTIMAL,COMPLETED,20,20,20,1,1,0.25,1,0.5");
    assertStarts(
        "anytime.csv",
        "experiment,row,instance,algorithm,i_bound,seconds,work,cost,lower_bound",
        "table-1,1,0,bbmb,2,0.5,1,20,0");
    assertStarts(
        "tables.csv",
        "experiment,row,A,N,K,C,T,algorithm,i_bound,instances,percent_optimal,percent_proved,"
            + "percent_within_5,mean_seconds,published_percent,published_seconds",
        "table-1,1,2,10,10,45,84,bbmb,2,6,50,50,50,3,26,180");
    assertStarts(
        "curves.csv",
        "experiment,row,algorithm,i_bound,seconds,fraction_optimal,fraction_proved",
        "table-1,1,bbmb,2,0.5,0.166667,0");
    assertTrue(read("tables.md").contains("| 84 | 6 | bbmb | 50/3 (26/180) |"));
  }

  private void assertStarts(String file, String header, String firstLine) throws IOException {
    List<String> lines = read(file).lines().toList();
    assertTrue(lines.get(0).startsWith(header + ","), lines.get(0));
    assertTrue(lines.get(1).startsWith(firstLine + ","), lines.get(1));
  }

  @Test
  void eachFigureHasThreeFilesAndOnlyOldFiguresAreRemoved() throws IOException {
    write(dir, TABLE, HALF_SOLVED);
    Path figures = Files.createDirectories(dir.resolve("figures"));
    Path old = Files.createFile(figures.resolve("gone-row-7-anytime.svg"));
    Path oldSweep = Files.createFile(figures.resolve("gone-sweep-t-lower-bound-row-2.svg"));
    Path mine = Files.createFile(figures.resolve("my-sweep-plot.svg"));
    report(dir);
    for (String name :
        List.of(
            "agreement",
            "table-1-cactus",
            "table-1-row-1-solved-bbmb",
            "table-1-row-1-anytime",
            "table-1-row-1-trade-off")) {
      for (String extension : List.of(".svg", ".pdf", ".csv")) {
        long size = Files.size(figures.resolve(name + extension));
        assertTrue(size > 30 && size < 30_000, name + extension + " has " + size + " bytes");
      }
    }
    assertFalse(Files.exists(old) || Files.exists(oldSweep));
    assertTrue(Files.exists(mine));
  }

  @Test
  void shardsAreMergedAndMissingOnesNamed(@TempDir Path whole) throws IOException {
    write(dir, TABLE, new Shard(2, 3), instance -> proved(1), HALF_SOLVED);
    String printed = report(dir);
    assertTrue(printed.contains("it lacks 12 of 18 trials"), printed);
    assertTrue(printed.contains("shards: 1/3, 3/3."), printed);
    assertTrue(read("report.html").contains("shards: 1/3, 3/3."));
    write(dir, TABLE, new Shard(3, 3), instance -> proved(1), HALF_SOLVED);
    write(dir, TABLE, new Shard(1, 3), instance -> proved(1), HALF_SOLVED);
    assertFalse(report(dir).contains("unfinished"));
    write(whole, TABLE, HALF_SOLVED);
    report(whole);
    for (String file :
        List.of("trials.csv", "tables.csv", "report.html", "figures/agreement.pdf")) {
      assertEquals(-1, Files.mismatch(dir.resolve(file), whole.resolve(file)), file);
    }
  }

  @Test
  void unknownOptimaAndFailuresAreCountedAndShown() throws IOException {
    Outcome crash = Outcome.failed(Failure.CRASHED, "it broke", Timing.of(0));
    write(
        dir,
        TABLE,
        Shard.WHOLE,
        instance -> stopped(Stop.TIME, 30, 1),
        (instance, c) -> instance.index() == 1 ? crash : HALF_SOLVED.outcome(instance, c));
    String printed = report(dir);
    assertTrue(printed.contains("3 CRASHED"), printed);
    assertTrue(printed.contains("The optimum of 3 instances is unknown"), printed);
    assertEquals("6", firstCell().get("instances"));
    assertEquals("3", firstCell().get("unknown_optimum"));
    assertEquals("1", firstCell().get("failed"));
    assertEquals("50", firstCell().get("percent_optimal"));
    assertTrue(read("tables.md").contains("6 (3 unknown)"));
    assertTrue(read("report.html").contains("it broke"));
  }

  @Test
  void aProofOfInfeasibilityIsOptimalAndFindingNothingIsNot() throws IOException {
    Outcome proof = outcome(Status.INFEASIBLE, Stop.COMPLETED, Costs.HARD, Costs.HARD, 1, 1);
    Outcome nothing = outcome(Status.UNKNOWN, Stop.TIME, Costs.HARD, 0, 1, 1);
    write(
        dir,
        TABLE,
        Shard.WHOLE,
        instance -> proof,
        (instance, c) -> instance.index() < 3 ? proof : nothing);
    report(dir);
    assertEquals("50", firstCell().get("percent_optimal"));
    CSVRecord trial = csv(dir.resolve("trials.csv")).get(0);
    assertEquals(
        List.of("", "", "INFEASIBLE"),
        List.of(trial.get("cost"), trial.get("optimum"), trial.get("optimum_status")));
  }

  @Test
  void copesWithOneInstanceOnWhichNothingIsSolved() throws IOException {
    Experiment single = experiment(row(1, DENSE, 1, both(sweep("bbmb", 2, 3, 4), plain("auto"))));
    write(dir, single, (instance, c) -> stopped(Stop.WORK, 30, 0));
    report(dir);
    assertEquals("", firstCell().get("mean_seconds"));
    assertTrue(read("tables.md").contains("| 0/- |"));
    assertFalse(read("report.html").matches("(?s).*(NaN|Infinity).*"));
  }

  @Test
  void copesWithARunThatHasOnlyBegun() throws IOException {
    write(dir, TABLE, (instance, c) -> null);
    assertTrue(report(dir).contains("it lacks 18 of 18 trials"));
    assertEquals(List.of(), csv(dir.resolve("tables.csv")));
  }

  @Test
  void keepsTheReportsOfAFolderWithoutRecords(@TempDir Path elsewhere) throws IOException {
    write(elsewhere, TABLE, HALF_SOLVED);
    Files.copy(elsewhere.resolve("run.json"), dir.resolve("run.json"));
    Files.writeString(dir.resolve("tables.csv"), "committed");
    assertThrows(InputException.class, () -> report(dir));
    assertThrows(InputException.class, () -> report(dir.resolve("absent")));
    assertEquals("committed", read("tables.csv"));
  }

  @Test
  void aLongPlanIsWholeInTheCsvFilesAndCutElsewhere() throws IOException {
    Row[] rows = new Row[Grid.MAX_BLOCKS + 1];
    Arrays.setAll(rows, k -> row(k + 1, DENSE, 1, plain("sls")));
    write(dir, experiment(rows), HALF_SOLVED);
    report(dir);
    assertEquals(rows.length, csv(dir.resolve("tables.csv")).size());
    assertTrue(read("tables.md").contains("first 200 of 201 rows"));
    assertTrue(Files.exists(dir.resolve("figures/made-up-row-48-anytime.svg")));
    assertFalse(Files.exists(dir.resolve("figures/made-up-row-49-anytime.svg")));
  }

  private void reportOddNames() throws IOException {
    Row usual = row(1, DENSE, 1, plain(ODD, "[b]"));
    List<InstanceFile> files = List.of(new InstanceFile(ODD, "digest", null, null, null));
    Row row = new Row(1, ODD, null, 1, 1, files, usual.reference(), usual.contenders());
    write(dir, new Experiment(ODD, ODD, null, List.of(row)), HALF_SOLVED);
    report(dir);
  }

  @Test
  void namesStayText() throws Exception {
    reportOddNames();
    CSVRecord trial = csv(dir.resolve("trials.csv")).get(0);
    for (String column : List.of("experiment", "instance", "algorithm", "label")) {
      assertEquals("'" + ODD, trial.get(column));
    }
    assertTrue(read("report.html").contains("&lt;script&gt;&amp;_%#{\\}|~ ${title} é 名"));
    assertEquals(2, read("report.html").split("<script>").length);
    assertTrue(read("tables.md").contains("\"\\$(x)\" \\<script>\\&\\_%\\#{\\\\}\\|\\~"));
    Path figure = dir.resolve("figures/1-1-x-script-title-row-1-solved.svg");
    String text =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(figure.toFile())
            .getDocumentElement()
            .getTextContent();
    assertTrue(text.contains(ODD), text);
    try (PDDocument pdf = Loader.loadPDF(new File(figure.toString().replaceAll("svg$", "pdf")))) {
      assertTrue(new PDFTextStripper().getText(pdf).contains(ODD.replace('名', '?')));
    }
  }

  @Test
  void aLongTitleIsWrappedNotCut() throws Exception {
    String name =
        "benchmarks/of-the-field/frequency-assignment/and-satellite-scheduling/**/*.wcsp.xz";
    Row usual = row(1, DENSE, 1, plain("auto"));
    write(
        dir,
        experiment(new Row(1, name, DENSE, 1, 1, List.of(), usual.reference(), usual.contenders())),
        HALF_SOLVED);
    report(dir);
    try (PDDocument pdf =
        Loader.loadPDF(dir.resolve("figures/made-up-row-1-solved.pdf").toFile())) {
      assertTrue(new PDFTextStripper().getText(pdf).replaceAll("\\s", "").contains(name));
    }
    NodeList lines =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(dir.resolve("figures/made-up-row-1-solved.svg").toFile())
            .getElementsByTagName("text");
    for (int k = 0; k < lines.getLength(); k++) {
      Element line = (Element) lines.item(k);
      assertTrue(
          Integer.parseInt(line.getAttribute("x"))
                  + Integer.parseInt(line.getAttribute("textLength"))
              <= 4800,
          line.getTextContent());
    }
  }

  @Test
  void theLatexCompiles() throws Exception {
    assumeTrue(onPath("pdflatex").isPresent());
    reportOddNames();
    execute("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "tables.tex");
    try (PDDocument pdf = Loader.loadPDF(dir.resolve("tables.pdf").toFile())) {
      assertTrue(new PDFTextStripper().getText(pdf).contains("$(x)"));
    }
  }

  @Test
  void withoutFontsItWritesTheTablesAndSaysWhatToInstall() throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"));
    write(dir, TABLE, HALF_SOLVED);
    // An empty configuration fails as a runtime without fontconfig does.
    Path noFonts = Files.createFile(dir.resolve("fontconfig.properties"));
    String printed =
        execute(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Dsun.awt.fontconfig=" + noFonts,
            "-XX:TieredStopAtLevel=1",
            "-cp",
            JavaCommand.classPath(),
            "org.minibucket.bench.cli.Main",
            "report",
            ".");
    assertTrue(printed.contains("Install fontconfig"), printed);
    assertTrue(read("tables.md").contains("50/3 (26/180)"));
    assertTrue(read("report.html").contains("Install fontconfig"));
  }

  private String execute(String... command) throws Exception {
    Path output = dir.resolve("output.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(dir.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES));
    } finally {
      process.destroyForcibly();
    }
    String printed = Files.readString(output, StandardCharsets.ISO_8859_1);
    assertEquals(0, process.exitValue(), printed);
    return printed;
  }
}
