package org.minibucket.bench.report;

import java.util.List;
import org.minibucket.bench.record.Contender;

/** What it takes for a trial to count as solved. */
enum Goal {
  /** The solver proved its answer. */
  PROOF("prove the optimum"),
  /** The solver held an optimal assignment, whether it knew so or not. */
  OPTIMUM("reach the optimum");

  private final String phrase;

  Goal(String phrase) {
    this.phrase = phrase;
  }

  /** Returns the goal by which a contender is judged: only complete solvers owe a proof. */
  static Goal of(Contender contender) {
    boolean incomplete = List.of("mb", "sls").contains(contender.algorithm());
    return incomplete || contender.limits().stopAtOptimum() ? OPTIMUM : PROOF;
  }

  /** Returns the goal as it follows "time to". */
  String phrase() {
    return phrase;
  }
}
