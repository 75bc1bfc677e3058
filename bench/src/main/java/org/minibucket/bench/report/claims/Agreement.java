package org.minibucket.bench.report.claims;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.results.PublishedTables;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.statistics.BenjaminiHochberg;
import org.minibucket.bench.report.statistics.Fisher;
import org.minibucket.bench.report.statistics.Share;

/** How close our percentages of optimal answers, and our times, are to the published ones. */
public final class Agreement {

  /** The paper's shorter times have one or two digits, and hold overheads that are no work. */
  private static final double SHORTEST_TIME_COMPARED = 1;

  private static final double CLOSE_FACTOR = 2;

  /**
   * One of our cells beside the paper's.
   *
   * @param p the two-sided p-value of Fisher's exact test that both have one rate
   * @param paperSeconds our mean time by the paper's clock; NaN without an optimal answer
   */
  public record Match(Cell cell, PublishedTables.Value published, double p, double paperSeconds) {
    /** Returns whether our time is within a factor of 2 of the published one. */
    public boolean closeInTime() {
      double ratio = paperSeconds / published.seconds();
      return ratio <= CLOSE_FACTOR && ratio >= 1 / CLOSE_FACTOR;
    }

    public double difference() {
      return cell.tally().optimal().percent() - published.percent();
    }

    public String algorithm() {
      return cell.contender().algorithm();
    }
  }

  private final Map<Cell, Match> matches = new LinkedHashMap<>();
  private final double threshold;

  Agreement(List<RowResults> rows) {
    for (RowResults row : rows) {
      for (Cell cell : row.cells()) {
        // Under a limit we would be comparing another algorithm with one that ran to its end.
        cell.published()
            .filter(value -> !value.unbounded() || cell.tally().timedOut() == 0)
            .ifPresent(value -> matches.put(cell, match(row, cell, value)));
      }
    }
    threshold = BenjaminiHochberg.threshold(matches().stream().mapToDouble(Match::p));
  }

  private static Match match(RowResults row, Cell cell, PublishedTables.Value published) {
    int size = cell.tally().instances();
    int theirs = published.sampleSize();
    double p =
        Fisher.twoSided(
            Share.successes(cell.tally().optimal().percent(), size),
            size,
            Share.successes(published.percent(), theirs),
            theirs);
    return new Match(
        cell,
        published,
        p,
        row.on(Clock.PAPER, cell).map(c -> c.tally().meanSeconds()).orElse(Double.NaN));
  }

  /** Returns whether a cell of the wall clock is held against a published one. */
  public boolean compares(Cell cell) {
    return matches.containsKey(cell);
  }

  /** Returns those of some matches that are on the paper's clock, and took it a second or more. */
  public static List<Match> timed(List<Match> matches) {
    return matches.stream()
        .filter(match -> match.cell().contender().clock() != null)
        .filter(match -> match.published().seconds() >= SHORTEST_TIME_COMPARED)
        .toList();
  }

  /** Returns the matches of the tables that no rate was fitted on. */
  public List<Match> predicted() {
    return matches().stream()
        .filter(match -> match.published().table() != Calibration.TABLE)
        .toList();
  }

  public List<Match> matches() {
    return List.copyOf(matches.values());
  }

  /**
   * Returns the matches in the rows of Tables 1 and 2 that had about a hundred instances. Rows on
   * which we have very few are left out if there are others, whose signal they would drown.
   */
  public List<Match> headline() {
    List<Match> all = largeSamples();
    List<Match> ample =
        all.stream()
            .filter(match -> match.cell().tally().instances() >= Scorecard.MIN_INSTANCES)
            .toList();
    return ample.isEmpty() ? all : ample;
  }

  private List<Match> largeSamples() {
    return matches().stream()
        .filter(match -> match.published().table() <= 2 && !match.published().smallSample())
        .toList();
  }

  /** Returns the name of the headline's scope. */
  public String headlineScope() {
    return headline().size() == largeSamples().size()
        ? "Tables 1-2, large-sample rows"
        : "Tables 1-2, rows of " + Scorecard.MIN_INSTANCES + " or more instances";
  }

  /** Returns the headline matches and then those of each table, by the name of their scope. */
  public Map<String, List<Match>> scopes() {
    Map<String, List<Match>> scopes = new LinkedHashMap<>();
    if (!headline().isEmpty()) {
      scopes.put(headlineScope(), headline());
    }
    for (Match match : matches()) {
      scopes
          .computeIfAbsent("Table " + match.published().table(), k -> new ArrayList<>())
          .add(match);
    }
    return scopes;
  }

  /** Returns whether a cell differs from the published one by more than sampling explains. */
  public boolean differs(Cell cell) {
    Match match = matches.get(cell);
    return match != null && match.p() <= threshold;
  }

  /** Returns the cells that differ, the largest difference first. */
  public List<Match> outliers() {
    return matches().stream()
        .filter(match -> differs(match.cell()))
        .sorted(Comparator.comparingDouble(match -> -Math.abs(match.difference())))
        .toList();
  }

  /** Returns an algorithm's mean absolute difference in points, if it is among the matches. */
  public static OptionalDouble meanDifference(List<Match> matches, String algorithm) {
    return matches.stream()
        .filter(match -> match.algorithm().equals(algorithm))
        .mapToDouble(match -> Math.abs(match.difference()))
        .average();
  }
}
