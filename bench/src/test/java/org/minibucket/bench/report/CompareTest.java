package org.minibucket.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.minibucket.bench.report.MadeUpRun.DENSE;
import static org.minibucket.bench.report.MadeUpRun.SPARSE;
import static org.minibucket.bench.report.MadeUpRun.csv;
import static org.minibucket.bench.report.MadeUpRun.experiment;
import static org.minibucket.bench.report.MadeUpRun.plain;
import static org.minibucket.bench.report.MadeUpRun.proved;
import static org.minibucket.bench.report.MadeUpRun.row;
import static org.minibucket.bench.report.MadeUpRun.stopped;
import static org.minibucket.bench.report.MadeUpRun.write;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minibucket.Stop;
import org.minibucket.bench.cli.Main;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Failure;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.PlannedInstance;
import org.minibucket.bench.record.Timing;
import org.minibucket.bench.report.MadeUpRun.Script;

class CompareTest {
  @TempDir Path dir;

  private final StringWriter printed = new StringWriter();

  private void run(String name, String algorithm, Script script) throws IOException {
    write(
        dir.resolve(name),
        experiment(
            row(1, DENSE, 20, plain(algorithm, "sls")),
            row(2, SPARSE, 20, plain(algorithm, "sls"))),
        script);
  }

  /** Times that differ much between instances, and by a tenth between runs. */
  private static Script noisy(long seed, BiFunction<PlannedInstance, Contender, Double> slowdown) {
    Random random = new Random(seed);
    return (instance, c) ->
        proved(
            (1 + instance.index())
                * Math.exp(0.1 * random.nextGaussian())
                * slowdown.apply(instance, c));
  }

  private int compare() {
    return compare("time");
  }

  private int compare(String by) {
    PrintWriter out = new PrintWriter(printed);
    return Main.execute(
        out,
        out,
        "compare",
        dir + "/a",
        dir + "/b",
        "--out",
        dir + "/out",
        "--by",
        by,
        "--fail-on-regression");
  }

  private List<String> regressions() throws IOException {
    return csv(dir.resolve("out/comparison.csv")).stream()
        .filter(line -> line.get("verdict").equals("REGRESSION"))
        .map(line -> line.get("label") + " " + line.get("row") + " " + line.get("reasons"))
        .toList();
  }

  @Test
  void noiseIsNoRegression() throws IOException {
    run("a", "auto", noisy(1, (i, c) -> 1.0));
    run("b", "auto", noisy(2, (i, c) -> 1.03));
    assertEquals(0, compare(), printed::toString);
    assertTrue(
        Files.readString(dir.resolve("out/comparison.html")).contains("<h1>No clear change"));
  }

  @Test
  void aSlowdownOfAFifthIsFoundWithItsInterval() throws IOException {
    run("a", "auto", noisy(1, (i, c) -> 1.0));
    run("b", "auto", noisy(2, (i, c) -> c.label().equals("auto") ? 1.2 : 1.0));
    assertEquals(1, compare());
    CSVRecord whole = csv(dir.resolve("out/comparison.csv")).get(0);
    assertEquals("slower", whole.get("reasons"));
    assertTrue(
        Double.parseDouble(whole.get("time_ratio_low")) < 1.2
            && Double.parseDouble(whole.get("time_ratio_high")) > 1.2,
        whole.toString());
    assertTrue(regressions().stream().allMatch(line -> line.startsWith("auto")));
  }

  @Test
  void aRowIsNotHiddenByAnotherThatGotFaster() throws IOException {
    run("a", "auto", noisy(1, (i, c) -> 1.0));
    run(
        "b",
        "auto",
        noisy(2, (i, c) -> c.label().equals("sls") ? 1.0 : i.row().number() == 1 ? 2.0 : 0.5));
    assertEquals(1, compare());
    assertEquals(List.of("auto 1 slower"), regressions());
  }

  @Test
  void givingUpSoonerIsNoSpeedUp() throws IOException {
    run("a", "auto", (i, c) -> proved(5));
    run("b", "auto", (i, c) -> c.label().equals("auto") ? stopped(Stop.WORK, 25, 1) : proved(5));
    assertEquals(1, compare());
    assertEquals("auto  fewer proofs, worse answers", regressions().get(0));
  }

  @Test
  void oneNewFailureIsARegression() throws IOException {
    run("a", "auto", (i, c) -> proved(5));
    run(
        "b",
        "auto",
        (i, c) ->
            i.ordinal() == 3 && c.label().equals("sls")
                ? Outcome.failed(Failure.WRONG_COST, "", Timing.of(1))
                : proved(5));
    assertEquals(1, compare());
    assertEquals(List.of("sls  new failures", "sls 1 new failures"), regressions());
    assertTrue(Files.readString(dir.resolve("out/comparison.html")).contains("none, WRONG_COST"));
  }

  @Test
  void aRenamedContenderIsPairedAndSaidToBe() throws IOException {
    run("a", "edac", (i, c) -> proved(4));
    run("b", "aobb", (i, c) -> proved(c.label().equals("aobb") ? 2 : 4));
    assertEquals(0, compare());
    assertTrue(
        printed.toString().matches("(?s)B is an improvement.*aobb in B is compared with edac.*"),
        printed::toString);
  }

  @Test
  void runsThatShareNothingAreBadInput() throws IOException {
    run("a", "auto", (i, c) -> proved(1));
    assertEquals(2, compare());
    write(dir.resolve("b"), experiment(row(7, DENSE, 2, plain("auto"))), (i, c) -> proved(1));
    assertEquals(2, compare());
    assertTrue(printed.toString().contains("shares no trial"), printed::toString);
    assertFalse(Files.exists(dir.resolve("out")));
  }

  @Test
  void byNodesABusyMachineChangesNothing() throws IOException {
    run("a", "bbmb", (i, c) -> MadeUpRun.searched(999, new Timing(1, 1.0, null, 0, 1)));
    run("b", "bbmb", (i, c) -> MadeUpRun.searched(399, new Timing(5, 0.5, null, 0, 1)));
    assertEquals(0, compare("time"));
    MadeUpRun.assertSays("No verdict: the machine was busy", printed.toString());
    assertEquals(0, compare("nodes"));
    CSVRecord whole = csv(dir.resolve("out/comparison.csv")).get(0);
    assertEquals(
        List.of("IMPROVEMENT", "fewer nodes", "0.4", "40", "5"),
        Stream.of("verdict", "reasons", "measure_ratio", "measure_wins", "time_ratio")
            .map(whole::get)
            .toList());
    assertTrue(Files.exists(dir.resolve("out/comparison-nodes.csv")));
  }

  @Test
  void aSolverThatOnlyWaitsIsStillJudgedByItsTime() throws IOException {
    run("a", "auto", (i, c) -> proved(new Timing(1, 0.001, null, 0, 1)));
    run("b", "auto", (i, c) -> proved(new Timing(2, 0.001, null, 0, 1)));
    assertEquals(1, compare());
  }

  @Test
  void aWeakerBoundIsARegressionOnlyByTheBound() throws IOException {
    run("a", "mb", (i, c) -> MadeUpRun.bounded(12));
    run("b", "mb", (i, c) -> MadeUpRun.bounded(c.label().equals("mb") ? 11 : 12));
    assertEquals(0, compare("work"));
    assertEquals(1, compare("bound"));
    assertEquals("mb  weaker lower bound", regressions().get(0));
    assertEquals(2, compare("memory"));
    MadeUpRun.assertSays("is not one of time, nodes, work, bound", printed.toString());
  }

  @Test
  void otherWorkOnTheMachineIsPointedOut() throws IOException {
    run("a", "auto", (i, c) -> proved(1));
    Timing halfACore = new Timing(2, 1.0, null, 0, 1);
    run("b", "auto", (i, c) -> proved(halfACore));
    compare();
    assertTrue(printed.toString().contains("1 of a core in A and 0.5 in B"), printed::toString);
  }
}
