package org.minibucket.bench.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.minibucket.bench.report.claims.Analysis;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.results.RunResults;

/** What a reader who does not know the paper needs: the problem, and the names that a run uses. */
public final class Primer {
  /** Says what the paper is about. */
  public static final String PAPER =
      "Max-CSP asks for values of some variables that violate the fewest constraints. Kask and Dechter (2000) guide a search for them with mini-bucket elimination, which bounds the cost still to come from below. This run repeats their experiments on new random instances.";

  private static final String PROBLEM =
      "Each problem asks for values of some variables with the least total cost. In Max-CSP, the cost is the number of violated constraints.";

  private static final List<List<String>> ALGORITHMS =
      List.of(
          List.of(
              "mb",
              "MB",
              "mini-bucket elimination alone: a lower bound and a guess, with no search"),
          List.of("bbmb", "BBMB", "depth-first branch and bound, guided by MB's bounds"),
          List.of("bfmb", "BFMB", "best-first search, guided by MB's bounds"),
          List.of(
              "pfc",
              "PFC",
              "branch and bound with partial forward checking, the paper's exact rival"),
          List.of(
              "sls", "SLS", "stochastic local search, which can find an optimum but not prove it"),
          List.of("aobb", "AOBB", "branch and bound on an AND/OR tree, guided by MB's bounds"),
          List.of("auto", "auto", "Minibucket's portfolio of its methods"));

  private Primer() {}

  /** Returns the terms that a run uses, each with its meaning. */
  public static Map<String, String> terms(RunResults run) {
    List<Cell> cells = run.cells();
    Map<String, String> terms = new LinkedHashMap<>();
    for (List<String> algorithm : ALGORITHMS) {
      if (cells.stream()
          .map(cell -> cell.contender().algorithm())
          .anyMatch(name -> name.matches(algorithm.get(0) + "(-mp?rdac)?"))) {
        terms.put(algorithm.get(1), algorithm.get(2));
      }
    }
    if (cells.stream().anyMatch(cell -> cell.iBound() > 0)) {
      terms.put(
          "i",
          "the most variables in one mini-bucket; a larger i buys tighter bounds with time and memory");
    }
    if (cells.stream().anyMatch(cell -> cell.row().randomClass() != null)) {
      terms.put(
          "<A,N,K,C,T>",
          "a class of random problems: N variables of K values, and C constraints on A variables that each forbid T tuples");
    }
    if (run.rows().stream().anyMatch(RowResults::onPapersClock)) {
      terms.put(
          "paper's clock",
          "counted work, turned into seconds of the authors' machine; the same on any machine");
    }
    return terms;
  }

  static String html(Analysis analysis) {
    List<String> terms = new ArrayList<>();
    terms(analysis.run())
        .forEach(
            (term, meaning) ->
                terms.add(Html.element("div", Html.text("dt", term) + Html.text("dd", meaning))));
    return Html.element(
        "div class=primer",
        Html.text("p", analysis.reproducesPaper() ? PAPER : PROBLEM)
            + Html.element("dl", String.join("", terms)));
  }
}
