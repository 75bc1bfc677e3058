package org.minibucket.bench.report.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.minibucket.bench.report.claims.Claim.Check;
import org.minibucket.bench.report.claims.Claim.Part;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Goal;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.statistics.Comparison;
import org.minibucket.bench.report.statistics.SignTest;
import org.minibucket.bench.report.statistics.Verdict;
import org.minibucket.generator.RandomClass;

/** Tests the claims of the paper's Sections 5 and 6 on some rows, by those rows' clock. */
public final class Scorecard {
  private static final int MOST = 80;
  private static final int NEARLY_ALL = 90;

  /** The paper's dense classes constrain 48% or more of all scopes, its sparse ones 12% or less. */
  private static final double DENSE = 0.3;

  private static final String TABLES_1_AND_2 =
      " The paper claims this of Tables 1 and 2, so its other tables are left out.";

  static final int MIN_INSTANCES = Comparison.MIN_PAIRS;

  private Scorecard() {}

  public static List<Claim> of(List<RowResults> all) {
    List<RowResults> rows = all.stream().filter(row -> row.instances() >= MIN_INSTANCES).toList();
    List<RowResults> claimed =
        rows.stream()
            .filter(row -> Objects.requireNonNullElse(row.experiment().publishedTable(), 0) <= 2)
            .toList();
    return List.of(
        new Claim(
            "Time is U-shaped in i",
            "BBMB's best inner i must prove optima faster than both its smallest and its largest i."
                + TABLES_1_AND_2,
            uShapes(claimed)),
        new Claim(
            "The best i rises with difficulty",
            "Within an experiment and a domain size, BBMB's best i must rise with the mean search work of a row (permutation test of Spearman's rank correlation). Of i-bounds within a factor of 1.25 in time, the smallest counts as the best.",
            List.of(part("experiments", MOST, BestIBoundTrend.checks(all)))),
        new Claim(
            "BBMB dominates BFMB",
            "At each i, BBMB must prove optima faster or return more of them, and BFMB do neither."
                + " Cells whose time is mostly the MB pass, which they share, are left out.",
            List.of(part("cells", NEARLY_ALL, rows.stream().flatMap(Scorecard::dominance)))),
        byDensity("PFC", claimed, Goal.PROOF),
        byDensity("SLS", claimed, Goal.OPTIMUM));
  }

  private static Part part(String name, int percentNeeded, Stream<Check> checks) {
    return new Part(name, percentNeeded, checks.toList());
  }

  /** On a sparse class a small i is already exact, so the two kinds may well differ. */
  private static List<Part> uShapes(List<RowResults> rows) {
    Map<String, List<Check>> byKind = new TreeMap<>();
    for (RowResults row : rows) {
      RandomClass problems = row.plan().randomClass();
      String kind = problems == null ? "rows" : isDense(problems) ? "dense rows" : "sparse rows";
      uShape(row).forEach(check -> byKind.computeIfAbsent(kind, k -> new ArrayList<>()).add(check));
    }
    if (byKind.isEmpty()) {
      byKind.put("rows", List.of());
    }
    return byKind.entrySet().stream()
        .map(kind -> new Part(kind.getKey(), MOST, kind.getValue()))
        .toList();
  }

  private static Stream<Check> uShape(RowResults row) {
    List<Cell> sweep = row.sweep("bbmb");
    if (sweep.size() < 3) {
      return Stream.empty();
    }
    Cell first = sweep.get(0);
    Cell last = sweep.get(sweep.size() - 1);
    Cell inner = Cell.best(sweep.subList(1, sweep.size() - 1), Goal.PROOF).orElseThrow();
    Comparison fall = inner.versus(first, Goal.PROOF).chosenFrom(sweep.size() - 2, 1);
    Comparison rise = inner.versus(last, Goal.PROOF).chosenFrom(sweep.size() - 2, 1);
    String evidence =
        fall.describe(inner.name(), first.name()) + "; " + rise.describe(inner.name(), last.name());

    return Stream.of(new Check(row.name(), evidence, fall.verdict().and(rise.verdict())));
  }

  private static Stream<Check> dominance(RowResults row) {
    List<Cell> bestFirst = row.sweep("bfmb");
    return row.sweep("bbmb").stream()
        .filter(bbmb -> 2 * bbmb.tally().meanPreprocess() <= bbmb.tally().meanTotal())
        .flatMap(
            bbmb ->
                bestFirst.stream()
                    .filter(bfmb -> bfmb.iBound() == bbmb.iBound())
                    .map(bfmb -> dominance(row, bbmb, bfmb)));
  }

  private static Check dominance(RowResults row, Cell bbmb, Cell bfmb) {
    Comparison speed = bbmb.versus(bfmb, Goal.PROOF);
    List<Comparison.Pair> optima = bbmb.pairs(bfmb, Goal.OPTIMUM);
    int more = (int) optima.stream().filter(p -> p.a().solved() && !p.b().solved()).count();
    int fewer = (int) optima.stream().filter(p -> p.b().solved() && !p.a().solved()).count();
    Verdict verdict = speed.verdict();
    if (speed.reversed().leads() || SignTest.leads(fewer, more)) {
      verdict = Verdict.DOES_NOT_HOLD;
    } else if (SignTest.leads(more, fewer)) {
      verdict = Verdict.HOLDS;
    }
    String evidence =
        speed.describe(bbmb.name(), bfmb.name()) + "; optimal alone " + more + ":" + fewer;
    return new Check(row.name(), evidence, verdict);
  }

  private static Claim byDensity(String rival, List<RowResults> rows, Goal goal) {
    String prefix = rival.toLowerCase(Locale.ROOT);
    List<Check> dense = new ArrayList<>();
    List<Check> sparse = new ArrayList<>();
    for (RowResults row : rows) {
      RandomClass problems = row.plan().randomClass();
      List<Cell> bbmb = row.sweep("bbmb");
      // A rival that failed throughout, as PFC does on ternary constraints, was never timed.
      List<Cell> others =
          row.cells(c -> c.program().ours() && c.algorithm().startsWith(prefix)).stream()
              .filter(cell -> cell.tally().failed() < cell.trials().size())
              .toList();
      if (problems == null || bbmb.isEmpty() || others.isEmpty()) {
        continue;
      }
      if (isDense(problems)) {
        dense.add(faster(row, others, bbmb, goal));
      } else {
        sparse.add(faster(row, bbmb, others, goal));
      }
    }
    return new Claim(
        rival + " is faster on dense classes, BBMB on sparse ones",
        "The best "
            + rival
            + " against the best BBMB, by the time to "
            + goal.phrase()
            + "."
            + TABLES_1_AND_2,
        List.of(new Part("dense rows", MOST, dense), new Part("sparse rows", MOST, sparse)));
  }

  /** Returns whether a class constrains as many of its scopes as the paper's dense ones do. */
  public static boolean isDense(RandomClass problems) {
    double scopes = CombinatoricsUtils.binomialCoefficientDouble(problems.n(), problems.a());
    return problems.c() >= DENSE * scopes;
  }

  private static Check faster(RowResults row, List<Cell> claimed, List<Cell> others, Goal goal) {
    Cell a = Cell.best(claimed, goal).orElseThrow();
    Cell b = Cell.best(others, goal).orElseThrow();
    Comparison comparison = a.versus(b, goal).chosenFrom(claimed.size(), others.size());
    return new Check(row.name(), comparison.describe(a.name(), b.name()), comparison.verdict());
  }
}
