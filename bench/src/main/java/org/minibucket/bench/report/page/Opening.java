package org.minibucket.bench.report.page;

import static org.minibucket.bench.report.page.Html.each;
import static org.minibucket.bench.report.page.Html.element;
import static org.minibucket.bench.report.page.Html.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.minibucket.bench.report.claims.Agreement;
import org.minibucket.bench.report.claims.Analysis;
import org.minibucket.bench.report.claims.Claim;
import org.minibucket.bench.report.claims.Question;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.paired.Finding;
import org.minibucket.bench.report.tables.PaperGrids;

/** The answers with which a page opens: of the paper's two questions, or of who is better. */
record Opening(Analysis analysis) {
  String tiles() {
    Agreement agreement = analysis.agreement();
    Map.Entry<String, List<Agreement.Match>> scope =
        agreement.scopes().entrySet().iterator().next();
    StringBuilder tiles = new StringBuilder();
    for (String algorithm : List.of("mb", "bbmb", "bfmb")) {
      Agreement.meanDifference(scope.getValue(), algorithm)
          .ifPresent(
              points ->
                  tiles.append(
                      tile(
                          "How often " + algorithm.toUpperCase(Locale.ROOT) + " finds the optimum",
                          Numbers.tenths(points) + " points",
                          "is the mean difference between our percentages and the paper's ("
                              + scope.getKey()
                              + ")")));
    }
    List<Agreement.Match> timed = Agreement.timed(agreement.predicted());
    // The time of one instance says little of a mean.
    if (!timed.isEmpty() && analysis.samplingNote().isEmpty()) {
      long close = timed.stream().filter(Agreement.Match::closeInTime).count();
      tiles.append(
          tile(
              "How long the algorithms take",
              close + " of " + timed.size(),
              "published times are within a factor of 2 of ours, in the tables that the paper's clock was not fitted on"));
    }
    return element("div class=tiles", tiles.toString());
  }

  private static String tile(String above, String value, String below) {
    return element("div", text("span", above) + text("strong", value) + text("small", below));
  }

  String questions() {
    return analysis.questions().isEmpty()
        ? ""
        : element("div class=questions", each(analysis.questions(), Opening::question))
            + text(
                "p class=note",
                "Each claim of the paper is checked on many rows or cells. A check is for it, against it, shows no difference, or is still open. Click a claim for its evidence.");
  }

  private static String question(Question question) {
    return element(
        "div",
        text("h2", question.title())
            + each(question.findings(), finding -> text("p class=finding", finding))
            + element("div class=claims", each(question.claims(), claim -> claim(question, claim)))
            + text("p class=note", question.method()));
  }

  private static String claim(Question question, Claim claim) {
    String style = claim.verdict().words().replace(' ', '-');
    String summary =
        text("span class=\"verdict " + style + "\"", claim.verdict().words())
            + element(
                "span class=claim", text("b", claim.statement()) + text("small", claim.tally()));
    String evidence =
        claim.tested()
            ? Html.table(PaperGrids.evidence(question, claim))
            : text("p class=note", claim.rule());
    return element("details", element("summary", summary) + evidence);
  }

  String findings() {
    List<Finding> findings = analysis.findings();
    if (findings.isEmpty()) {
      return "";
    }
    boolean several = analysis.run().experiments().size() > 1;
    return element("div class=findings", each(findings, finding -> finding(finding, several)))
        + text(
            "p class=note",
            "In parentheses are the instances won and lost, such as 24:11, and for nodes or time the ratio to the other's. A lead must pass a two-sided sign test. A gap is to the optimum, or else to the best cost found.");
  }

  private static String finding(Finding finding, boolean withExperiment) {
    return element(
        finding.winner() == null ? "div" : "div class=decided",
        (withExperiment ? text("small", finding.experiment()) : "")
            + text("h3", finding.verdict())
            + each(
                finding.points(),
                point ->
                    element(
                        "p", text("b", point.heading() + ":") + " " + Html.escape(point.text()))));
  }
}
