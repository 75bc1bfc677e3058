package org.minibucket.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.minibucket.bench.report.MadeUpRun.DENSE;
import static org.minibucket.bench.report.MadeUpRun.OPTIMUM;
import static org.minibucket.bench.report.MadeUpRun.SPARSE;
import static org.minibucket.bench.report.MadeUpRun.analyse;
import static org.minibucket.bench.report.MadeUpRun.both;
import static org.minibucket.bench.report.MadeUpRun.experiment;
import static org.minibucket.bench.report.MadeUpRun.plain;
import static org.minibucket.bench.report.MadeUpRun.proved;
import static org.minibucket.bench.report.MadeUpRun.row;
import static org.minibucket.bench.report.MadeUpRun.stopped;
import static org.minibucket.bench.report.MadeUpRun.sweep;
import static org.minibucket.bench.report.statistics.Verdict.DOES_NOT_HOLD;
import static org.minibucket.bench.report.statistics.Verdict.HOLDS;
import static org.minibucket.bench.report.statistics.Verdict.TOO_LITTLE_DATA;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minibucket.Stop;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Experiment;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.Reporting;
import org.minibucket.bench.record.Row;
import org.minibucket.bench.report.MadeUpRun.Script;
import org.minibucket.bench.report.claims.Analysis;
import org.minibucket.bench.report.claims.Claim.Check;
import org.minibucket.bench.report.claims.Claim.Part;
import org.minibucket.bench.report.claims.Scorecard;
import org.minibucket.bench.report.statistics.Verdict;

/** Made-up records force each verdict on each claim. */
class ScorecardTest {
  private static final int U_SHAPE = 0;
  private static final int BEST_I = 1;
  private static final int DOMINANCE = 2;
  private static final int PFC = 3;
  private static final int SLS = 4;

  @TempDir Path dir;

  private Verdict verdict(int claim, Experiment experiment, Script script) throws IOException {
    Path run = Files.createTempDirectory(dir, "run");
    return Scorecard.of(analyse(run, experiment, script).run().rows()).get(claim).verdict();
  }

  private Verdict uShape(int instances, Outcome... byI) throws IOException {
    Experiment sweep = experiment(row(1, DENSE, instances, sweep("bbmb", 1, 2, 3)));
    return verdict(U_SHAPE, sweep, (instance, c) -> byI[c.iBound() - 1]);
  }

  @Test
  void timeIsUShaped() throws IOException {
    assertEquals(HOLDS, uShape(10, proved(5), proved(1), proved(3)));
    assertEquals(DOES_NOT_HOLD, uShape(10, proved(5), proved(3), proved(1)));
    assertEquals(Verdict.NO_DIFFERENCE, uShape(40, proved(5), proved(1), proved(1.01)));
    assertEquals(TOO_LITTLE_DATA, uShape(3, proved(5), proved(1), proved(3)));
  }

  @Test
  void aRunStoppedEarlyIsNeitherFastNorSlow() throws IOException {
    assertEquals(HOLDS, uShape(10, stopped(Stop.WORK, 30, 2), proved(1), proved(3)));
    assertEquals(TOO_LITTLE_DATA, uShape(40, stopped(Stop.WORK, 30, 0.1), proved(1), proved(3)));
  }

  private Verdict bestI(int instances, IntFunction<Integer> bestOfRow) throws IOException {
    Row[] rows = new Row[5];
    Arrays.setAll(rows, k -> row(k + 1, DENSE, instances, sweep("bbmb", 1, 2, 3, 4, 5)));
    return verdict(
        BEST_I,
        experiment(rows),
        (instance, c) -> {
          int row = instance.row().number();
          return proved(1 + Math.abs(c.iBound() - bestOfRow.apply(row)), 100L * row);
        });
  }

  @Test
  void theBestIRises() throws IOException {
    assertEquals(HOLDS, bestI(5, row -> row));
    assertEquals(HOLDS, bestI(5, row -> Math.min(row, 4)));
    assertEquals(DOES_NOT_HOLD, bestI(5, row -> 6 - row));
    assertEquals(TOO_LITTLE_DATA, bestI(5, row -> 3));
    assertEquals(TOO_LITTLE_DATA, bestI(30, row -> row == 2 ? 4 : 3));
    assertEquals(Verdict.NO_DIFFERENCE, bestI(30, row -> 3));
    assertEquals(TOO_LITTLE_DATA, bestI(5, row -> 5));
    assertEquals(TOO_LITTLE_DATA, bestI(2, row -> row));
  }

  @Test
  void noiseDoesNotPickAmongEquallyFastIBounds() throws IOException {
    Row[] rows = new Row[5];
    Arrays.setAll(rows, k -> row(k + 1, DENSE, 5, sweep("bbmb", 1, 2, 3, 4, 5, 6)));
    Script flatFromRowOn =
        (instance, c) ->
            proved(
                c.iBound() < instance.row().number() ? 9 : 1 - 0.01 * c.iBound(),
                100L * instance.row().number());
    assertEquals(HOLDS, verdict(BEST_I, experiment(rows), flatFromRowOn));
  }

  private Verdict dominance(int instances, Outcome bbmb, Outcome bfmb) throws IOException {
    Row row = row(1, DENSE, instances, both(sweep("bbmb", 2), sweep("bfmb", 2)));
    return verdict(
        DOMINANCE, experiment(row), (i, c) -> c.algorithm().equals("bbmb") ? bbmb : bfmb);
  }

  @Test
  void bbmbDominatesBfmb() throws IOException {
    assertEquals(HOLDS, dominance(10, proved(1), proved(2)));
    assertEquals(HOLDS, dominance(10, stopped(Stop.WORK, OPTIMUM, 1), stopped(Stop.WORK, 30, 1)));
    assertEquals(DOES_NOT_HOLD, dominance(10, proved(2), proved(1)));
    assertEquals(Verdict.NO_DIFFERENCE, dominance(40, proved(1), proved(1.01)));
    assertEquals(TOO_LITTLE_DATA, dominance(3, proved(1), proved(2)));
    assertEquals(
        TOO_LITTLE_DATA, dominance(40, stopped(Stop.WORK, 30, 1), stopped(Stop.WORK, 30, 2)));
  }

  /** BBMB takes a second everywhere. */
  private Verdict byDensity(int claim, int instances, double dense, double sparse)
      throws IOException {
    List<Contender> contenders = both(sweep("bbmb", 2), plain(claim == PFC ? "pfc-mrdac" : "sls"));
    return verdict(
        claim,
        experiment(row(1, DENSE, instances, contenders), row(2, SPARSE, instances, contenders)),
        (instance, c) -> {
          double seconds = instance.row().number() == 1 ? dense : sparse;
          return switch (c.algorithm()) {
            case "bbmb" -> proved(1);
            case "sls" -> stopped(Stop.TARGET, OPTIMUM, seconds);
            default -> proved(seconds);
          };
        });
  }

  @Test
  void rivalsWinOnDenseClassesAndLoseOnSparseOnes() throws IOException {
    for (int claim : new int[] {PFC, SLS}) {
      assertEquals(HOLDS, byDensity(claim, 10, 0.5, 2));
      assertEquals(DOES_NOT_HOLD, byDensity(claim, 10, 2, 2));
      assertEquals(DOES_NOT_HOLD, byDensity(claim, 10, 0.5, 0.5));
      assertEquals(TOO_LITTLE_DATA, byDensity(claim, 4, 0.5, 2));
    }
  }

  @Test
  void aRunOfOtherAlgorithmsSaysNothing() throws IOException {
    Analysis analysis =
        analyse(dir, experiment(row(1, DENSE, 40, plain("auto"))), (i, c) -> proved(1));
    assertEquals(List.of(), analysis.questions());
    Scorecard.of(analysis.run().rows())
        .forEach(claim -> assertEquals(TOO_LITTLE_DATA, claim.verdict()));
  }

  @Test
  void aPartNeedsMostOfItsChecks() {
    assertEquals(HOLDS, part(8, 2, 10).verdict());
    assertEquals(DOES_NOT_HOLD, part(7, 3, 0).verdict());
    assertEquals(TOO_LITTLE_DATA, part(4, 0, 6).verdict());
    assertEquals(TOO_LITTLE_DATA, part(0, 2, 8).verdict());
    assertEquals(DOES_NOT_HOLD, part(0, 3, 7).verdict());
  }

  @Test
  void oneCellOfSevenRefutesNothing() {
    for (Part few : List.of(part(0, 1, 6), part(0, 2, 5), part(3, 1, 3))) {
      assertEquals(TOO_LITTLE_DATA, new Part("cells", 90, few.checks()).verdict());
    }
    assertEquals(DOES_NOT_HOLD, new Part("cells", 90, part(0, 3, 4).checks()).verdict());
  }

  @Test
  void aClaimThatHoldsInOnePartIsNoCaseOfNoDifference() throws IOException {
    assertEquals(DOES_NOT_HOLD, byDensity(PFC, 10, 0.5, 1.01));
    assertEquals(Verdict.NO_DIFFERENCE, byDensity(PFC, 10, 1.01, 1.01));
  }

  @Test
  void aPlanWithoutAPublishedTableMustAskForTheScorecard() throws IOException {
    Row row = row(1, DENSE, 10, sweep("bbmb", 1, 2, 3));
    Script script = (i, c) -> proved(1);
    assertEquals(List.of(), analyse(dir.resolve("not"), experiment(row), script).questions());
    Reporting asks = new Reporting(List.of(), List.of(), List.of(), null, true);
    assertEquals(1, analyse(dir.resolve("asks"), experiment(asks, row), script).questions().size());
  }

  private static Part part(int holds, int fails, int open) {
    List<Check> checks = new ArrayList<>();
    Map.of(HOLDS, holds, DOES_NOT_HOLD, fails, TOO_LITTLE_DATA, open)
        .forEach((verdict, n) -> checks.addAll(Collections.nCopies(n, new Check("", "", verdict))));
    return new Part("rows", 80, checks);
  }
}
