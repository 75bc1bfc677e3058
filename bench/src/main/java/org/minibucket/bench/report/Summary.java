package org.minibucket.bench.report;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.minibucket.bench.report.claims.Analysis;
import org.minibucket.bench.report.page.Primer;
import org.minibucket.bench.report.paired.Finding;
import org.minibucket.bench.report.tables.Contents;
import org.minibucket.bench.report.tables.Terminal;

/** Prints the few lines with which a run or a report ends. */
final class Summary {
  private static final int MAX_FINDINGS = 12;

  private Summary() {}

  static void print(Analysis analysis, Contents contents, Path dir, PrintWriter out) {
    out.println(analysis.headline() + ".");
    analysis.caveats().forEach(caveat -> out.println(Terminal.plain(caveat)));
    if (analysis.reproducesPaper()) {
      out.println();
      out.println(Terminal.wrapped(Primer.PAPER, ""));
      Primer.terms(analysis.run())
          .forEach(
              (term, meaning) ->
                  out.println("  " + Terminal.wrapped(term + ": " + meaning, "    ")));
    }
    contents.judgement().forEach(grid -> Terminal.print(grid, out));
    // A run of the paper ends with its scorecard, and with a user's variants in its tables.
    analysis.studies().stream()
        .filter(study -> !analysis.reproducesPaper() || study.experiment().reproducesPaper())
        .flatMap(study -> study.findings().stream())
        .limit(MAX_FINDINGS)
        .forEach(finding -> print(finding, out));
    out.println();
    out.println("Page:   " + dir.resolve("report.html"));
    out.println("Tables: " + dir.resolve("tables.md") + ", with LaTeX, CSV and figures beside it");
    out.flush();
  }

  private static void print(Finding finding, PrintWriter out) {
    out.println();
    out.println(Terminal.plain(finding.experiment() + ": " + finding.verdict()));
    finding
        .points()
        .forEach(
            point -> out.println(Terminal.plain("  " + point.heading() + ": " + point.text())));
  }
}
