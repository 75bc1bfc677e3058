package org.minibucket.bench.report.claims;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.results.RunResults;

/**
 * The paper's claims, put to a run in one of two ways.
 *
 * @param method which rows and clock answer it, for readers
 * @param findings what else a reader should take away
 */
public record Question(String title, String method, List<Claim> claims, List<String> findings) {
  public static final String REPRODUCED = "Did we reproduce what they measured?";
  public static final String TRUE_TODAY = "Is it still true today?";

  /** Asks of the rows that repeat the paper's on its clock, if there are any. */
  static Optional<Question> reproduced(RunResults run) {
    List<RowResults> rows =
        run.rows().stream()
            .filter(row -> row.onPapersClock() && !row.sweep("bbmb").isEmpty())
            .map(row -> row.on(Clock.PAPER))
            .toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    String method =
        "By the paper's clock: counted work, at one rate an algorithm. The shipped rates were fitted on Table "
            + Calibration.TABLE
            + " (BBMB's on eight rows of Tables 1 and 2), and the other tables test them. A claim about speed inherits those rates."
            + leftOut(rows);
    return Optional.of(new Question(REPRODUCED, method, Scorecard.of(rows), List.of()));
  }

  /**
   * Asks of the experiments that want a scorecard, or else of all in a run of the paper's tables.
   * Rows that the paper's clock cuts short are left out.
   */
  static Optional<Question> trueToday(RunResults run, boolean aboutPaper) {
    boolean asked = run.experiments().stream().anyMatch(e -> e.plan().reporting().scorecard());
    List<RowResults> rows =
        run.rows().stream()
            .filter(row -> asked ? row.experiment().reporting().scorecard() : aboutPaper)
            .filter(
                row ->
                    row.plan().contenders().stream()
                        .allMatch(c -> c.limits().paperSeconds() == null))
            .filter(row -> !row.sweep("bbmb").isEmpty())
            .toList();
    List<Claim> claims = Scorecard.of(rows).stream().filter(c -> aboutPaper || c.tested()).toList();
    if (rows.isEmpty() || claims.isEmpty()) {
      return Optional.empty();
    }
    String method =
        "By the wall clock: our code on this machine, in "
            + rows.stream()
                .map(row -> row.experiment().name())
                .distinct()
                .limit(Analysis.MAX_EXPERIMENTS)
                .collect(Collectors.joining(", "))
            + "."
            + leftOut(rows);
    return Optional.of(
        new Question(TRUE_TODAY, method, claims, EqualWork.finding(rows).stream().toList()));
  }

  private static String leftOut(List<RowResults> rows) {
    long enough = rows.stream().filter(row -> row.instances() >= Scorecard.MIN_INSTANCES).count();
    return enough == rows.size()
        ? ""
        : " Rows with enough instances for a test: " + enough + " of " + rows.size() + ".";
  }
}
