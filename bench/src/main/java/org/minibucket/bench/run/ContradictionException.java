package org.minibucket.bench.run;

import org.minibucket.bench.record.PlannedInstance;

/** One of our own solvers gave a wrong answer, so the run's results cannot be trusted. */
public final class ContradictionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ContradictionException(PlannedInstance instance, String evidence) {
    super(
        "CONTRADICTION on "
            + instance.displayName()
            + ": "
            + evidence
            + ". This is a bug in Minibucket; once it is mended, run again with --fresh.");
  }
}
