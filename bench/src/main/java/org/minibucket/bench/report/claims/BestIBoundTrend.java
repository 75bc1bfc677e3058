package org.minibucket.bench.report.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.minibucket.bench.report.claims.Claim.Check;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Goal;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.statistics.Comparison;
import org.minibucket.bench.report.statistics.RankTrend;
import org.minibucket.bench.report.statistics.SignTest;
import org.minibucket.bench.report.statistics.Verdict;
import org.minibucket.generator.RandomClass;

/** Checks whether BBMB's best i-bound rises with the difficulty of an experiment's rows. */
final class BestIBoundTrend {
  private static final int MIN_ROWS = 4;
  private static final int MIN_INSTANCES = 5;

  /** On so many instances a row, one best i throughout is itself a finding. */
  private static final int AMPLE_INSTANCES = 30;

  /** A row's best i-bound, and its difficulty as the mean search work over all i-bounds. */
  private record Best(Cell cell, boolean largest, double difficulty) {
    static Best of(List<Cell> sweep) {
      Cell fastest = Cell.best(sweep, Goal.PROOF).orElseThrow();
      // Past the induced width every i takes the same time, and noise would pick among them.
      Cell best =
          sweep.stream()
              .filter(cell -> fastest.versus(cell, Goal.PROOF).speedup() < Comparison.EQUIVALENT)
              .findFirst()
              .orElse(fastest);
      double work = sweep.stream().mapToDouble(c -> c.tally().meanWork()).average().orElseThrow();
      return new Best(best, best.iBound() == sweep.get(sweep.size() - 1).iBound(), work);
    }
  }

  private BestIBoundTrend() {}

  /**
   * Returns a check for each experiment and domain size, since an i means little across those. One
   * needs enough rows that have a best i: one that proves something.
   */
  static Stream<Check> checks(List<RowResults> rows) {
    Map<String, List<Best>> families = new LinkedHashMap<>();
    for (RowResults row : rows) {
      List<Cell> sweep = row.sweep("bbmb");
      if (sweep.size() > 1 && row.instances() >= MIN_INSTANCES) {
        RandomClass problems = row.plan().randomClass();
        String family = row.experiment().name() + (problems == null ? "" : ", K=" + problems.k());
        Best best = Best.of(sweep);
        if (best.cell().solved(Goal.PROOF) > 0) {
          families.computeIfAbsent(family, k -> new ArrayList<>()).add(best);
        }
      }
    }
    families.values().forEach(family -> family.sort(Comparator.comparingDouble(Best::difficulty)));
    return families.entrySet().stream()
        .filter(family -> family.getValue().size() >= MIN_ROWS)
        .map(family -> check(family.getKey(), family.getValue()));
  }

  private static Check check(String name, List<Best> rows) {
    List<String> order = rows.stream().map(best -> Integer.toString(best.cell().iBound())).toList();
    String evidence = "best i from the easiest row to the hardest: " + String.join(" ", order);
    if (rows.stream().allMatch(Best::largest)) {
      return new Check(name, evidence + " (the largest i tried)", Verdict.TOO_LITTLE_DATA);
    }
    double[] difficulties = rows.stream().mapToDouble(Best::difficulty).toArray();
    double[] bounds = rows.stream().mapToDouble(best -> best.cell().iBound()).toArray();
    RankTrend rise = RankTrend.of(difficulties, bounds);
    if (Double.isNaN(rise.rho())) {
      boolean flat =
          difficulties[0] < difficulties[rows.size() - 1]
              && rows.stream().allMatch(best -> best.cell().tally().instances() >= AMPLE_INSTANCES);
      return new Check(name, evidence, flat ? Verdict.NO_DIFFERENCE : Verdict.TOO_LITTLE_DATA);
    }
    boolean rises = rise.rho() > 0;
    double p =
        rises
            ? rise.p()
            : RankTrend.of(difficulties, Arrays.stream(bounds).map(i -> -i).toArray()).p();
    return new Check(
        name,
        evidence
            + " (rho="
            + Numbers.significant(rise.rho(), 2)
            + ", "
            + Numbers.probability(p)
            + ")",
        p >= SignTest.SIGNIFICANCE
            ? Verdict.TOO_LITTLE_DATA
            : rises ? Verdict.HOLDS : Verdict.DOES_NOT_HOLD);
  }
}
