package org.minibucket.bench.report.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.minibucket.bench.report.claims.Agreement;
import org.minibucket.bench.report.claims.Analysis;
import org.minibucket.bench.report.claims.Calibration;
import org.minibucket.bench.report.claims.Claim;
import org.minibucket.bench.report.claims.Claim.Check;
import org.minibucket.bench.report.claims.Claim.Part;
import org.minibucket.bench.report.claims.Question;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.statistics.Share;
import org.minibucket.bench.report.statistics.Verdict;
import org.minibucket.bench.report.tables.Grid.Block;
import org.minibucket.bench.report.tables.Grid.Entry;

/** The tables that judge the paper: agreement, outliers and the scorecard. */
public final class PaperGrids {
  private PaperGrids() {}

  public static Grid agreement(Analysis analysis) {
    Agreement agreement = analysis.agreement();
    List<String> algorithms =
        agreement.matches().stream().map(Agreement.Match::algorithm).distinct().toList();
    List<String> header = new ArrayList<>(List.of("Rows"));
    algorithms.forEach(algorithm -> header.add(algorithm.toUpperCase(Locale.ROOT)));
    List<Block> blocks = new ArrayList<>();
    agreement
        .scopes()
        .forEach(
            (scope, matches) -> {
              List<Entry> line = new ArrayList<>(List.of(Entry.of(scope(scope, matches))));
              for (String algorithm : algorithms) {
                OptionalDouble points = Agreement.meanDifference(matches, algorithm);
                line.add(Entry.of(points.isPresent() ? Numbers.tenths(points.getAsDouble()) : "-"));
              }
              blocks.add(Block.of(line));
            });
    return new Grid(
        "How often each algorithm finds the optimum: mean difference from the paper, in percentage points",
        header,
        1,
        blocks,
        analysis.samplingNote().orElse(""));
  }

  /** Returns how many of the published times we come close to, by table and algorithm. */
  public static Grid times(Agreement agreement) {
    List<String> algorithms =
        Agreement.timed(agreement.matches()).stream()
            .map(Agreement.Match::algorithm)
            .distinct()
            .toList();
    List<String> header = new ArrayList<>(List.of("Rows", "All"));
    algorithms.forEach(algorithm -> header.add(algorithm.toUpperCase(Locale.ROOT)));
    Map<String, List<Agreement.Match>> scopes =
        new LinkedHashMap<>(Map.of("Tables not fitted on", agreement.predicted()));
    scopes.putAll(agreement.scopes());
    scopes.remove(agreement.headlineScope());
    List<Block> blocks = new ArrayList<>();
    scopes.forEach(
        (scope, matches) -> {
          List<Agreement.Match> timed = Agreement.timed(matches);
          List<Entry> line =
              new ArrayList<>(List.of(Entry.of(scope(scope, matches)), close(timed)));
          algorithms.forEach(
              name ->
                  line.add(close(timed.stream().filter(m -> m.algorithm().equals(name)).toList())));
          if (!timed.isEmpty()) {
            blocks.add(Block.of(line));
          }
        });
    return new Grid(
        "Published times within a factor of 2 of ours, " + Clock.PAPER.phrase(),
        header,
        1,
        blocks,
        "Of those of a second or more. A cell in which we have no optimal answer is a miss.");
  }

  private static Entry close(List<Agreement.Match> timed) {
    long close = timed.stream().filter(Agreement.Match::closeInTime).count();
    return Entry.of(timed.isEmpty() ? "-" : close + "/" + timed.size());
  }

  private static String scope(String name, List<Agreement.Match> matches) {
    boolean fitted =
        name.equals("Table " + Calibration.TABLE)
            && matches.stream().anyMatch(m -> m.cell().contender().clock() != null);
    return fitted ? name + " (fitted)" : name;
  }

  public static Grid outliers(Agreement agreement) {
    List<Block> blocks = agreement.outliers().stream().map(PaperGrids::outlier).toList();
    return new Grid(
        blocks.size()
            + " of "
            + Numbers.count(agreement.matches().size(), "cell")
            + " differ by more than sampling explains",
        List.of("Row", "Algorithm", "Ours, %", "Published, %", "Difference"),
        2,
        blocks,
        "Fisher's exact test at a false discovery rate of 5%, taking the paper's rows to have 100"
            + " instances, or 10 where they hold only multiples of 10.");
  }

  private static Block outlier(Agreement.Match match) {
    Cell cell = match.cell();
    Share ours = cell.tally().optimal();
    return Block.of(
        List.of(
            Entry.of(RowResults.name(cell.experiment(), cell.row())),
            Entry.of(cell.name()),
            Entry.of(Numbers.percent(ours.percent()), ours.interval()),
            Entry.of(Numbers.percent(match.published().percent())),
            Entry.of(String.format(Locale.ROOT, "%+.0f", match.difference()))));
  }

  static Grid scorecard(Question question) {
    return new Grid(
        question.title(),
        List.of("Claim", "Verdict", "Checks"),
        3,
        question.claims().stream()
            .map(c -> Block.ofText(c.statement(), c.verdict().words(), c.tally()))
            .toList(),
        String.join(
            " ",
            Stream.concat(question.findings().stream(), Stream.of(question.method())).toList()));
  }

  public static Grid evidence(Question question, Claim claim) {
    List<Block> blocks = new ArrayList<>();
    for (Part part : claim.parts()) {
      String heading = claim.parts().size() > 1 ? part.name() + ": " + part.verdict().words() : "";
      for (Check check : part.checks()) {
        Entry side =
            new Entry(side(check.verdict()), "", "", check.verdict() == Verdict.DOES_NOT_HOLD);
        List<Entry> line = List.of(side, Entry.of(check.subject()), Entry.of(check.evidence()));
        blocks.add(new Block(heading, List.of(line)));
        heading = "";
      }
    }
    return new Grid(
        question.title() + " " + claim.statement(),
        List.of("Check", "On", "Evidence"),
        3,
        blocks,
        claim.rule());
  }

  private static String side(Verdict verdict) {
    return switch (verdict) {
      case HOLDS -> "for";
      case DOES_NOT_HOLD -> "against";
      case NO_DIFFERENCE -> "level";
      case TOO_LITTLE_DATA -> "open";
    };
  }
}
