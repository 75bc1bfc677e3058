package org.minibucket.bench.report.statistics;

import java.util.Locale;

/** What a run says of a claim, from the worst to the best. */
public enum Verdict {
  DOES_NOT_HOLD,
  /** The two sides are shown to be equivalent, where the claim is that one leads. */
  NO_DIFFERENCE,
  TOO_LITTLE_DATA,
  HOLDS;

  /** Returns the verdict on a claim that needs both this one and another to hold. */
  public Verdict and(Verdict other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
