package org.minibucket.bench.report.claims;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.minibucket.bench.report.statistics.SignTest;
import org.minibucket.bench.report.statistics.Verdict;

/**
 * One of the paper's claims, with the evidence of a run.
 *
 * @param rule how each check is decided, for readers
 * @param parts what must all hold
 */
public record Claim(String statement, String rule, List<Part> parts) {

  /** The claim as tested on one row, cell or experiment. */
  public record Check(String subject, String evidence, Verdict verdict) {}

  /**
   * Checks that are judged together.
   *
   * @param percentNeeded the share of the decided checks that must hold
   */
  public record Part(String name, int percentNeeded, List<Check> checks) {
    /** The chance that one check goes against a true claim: one tail of a two-sided test. */
    private static final double FALSE_ALARM = SignTest.SIGNIFICANCE / 2;

    /** With most checks open, fewer missed ones refute nothing. */
    private static final int LEAST_AMONG_OPEN = 3;

    public Verdict verdict() {
      long level = count(Verdict.NO_DIFFERENCE);
      long missed = level + count(Verdict.DOES_NOT_HOLD);
      long decided = missed + count(Verdict.HOLDS);
      boolean enough = decided > 0 && 2 * decided >= checks.size();
      // With most checks open, the claim fails only if it would even should they all hold.
      if (100 * missed <= (100 - percentNeeded) * (enough ? decided : checks.size())) {
        return enough ? Verdict.HOLDS : Verdict.TOO_LITTLE_DATA;
      }
      double chance =
          1
              - new BinomialDistribution(null, checks.size(), FALSE_ALARM)
                  .cumulativeProbability((int) missed - 1);
      if (chance >= SignTest.SIGNIFICANCE || (!enough && missed < LEAST_AMONG_OPEN)) {
        return Verdict.TOO_LITTLE_DATA;
      }
      return enough && 100 * level >= percentNeeded * decided
          ? Verdict.NO_DIFFERENCE
          : Verdict.DOES_NOT_HOLD;
    }

    public String tally() {
      if (checks.isEmpty()) {
        return name + ": none";
      }
      return name
          + ": "
          + count(Verdict.HOLDS)
          + " for, "
          + count(Verdict.DOES_NOT_HOLD)
          + " against, "
          + (count(Verdict.NO_DIFFERENCE) > 0
              ? count(Verdict.NO_DIFFERENCE) + " with no difference, "
              : "")
          + count(Verdict.TOO_LITTLE_DATA)
          + " open";
    }

    private long count(Verdict verdict) {
      return checks.stream().filter(check -> check.verdict() == verdict).count();
    }
  }

  /** Returns the worst verdict on a part. There is no difference only if there is none in any. */
  public Verdict verdict() {
    Verdict worst = parts.stream().map(Part::verdict).reduce(Verdict.HOLDS, Verdict::and);
    return worst == Verdict.NO_DIFFERENCE
            && parts.stream().anyMatch(part -> part.verdict() != worst)
        ? Verdict.DOES_NOT_HOLD
        : worst;
  }

  public String tally() {
    return parts.stream().map(Part::tally).collect(Collectors.joining("; "));
  }

  /** Returns whether the run has the algorithms that the claim is about. */
  public boolean tested() {
    return parts.stream().anyMatch(part -> !part.checks().isEmpty());
  }
}
