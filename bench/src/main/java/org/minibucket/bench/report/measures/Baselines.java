package org.minibucket.bench.report.measures;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.minibucket.Ordering;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Rules;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.RowResults;

/**
 * The label that each label of an experiment is held against. Of those that the plan names, it is
 * the one with the same algorithm, or else the first. If the plan names none, a label with an
 * i-bound has the variant of its algorithm that is the paper's, or else the first.
 */
public final class Baselines {
  private final Map<String, String> byLabel = new HashMap<>();

  public Baselines(ExperimentResults experiment) {
    List<String> named = experiment.plan().reporting().baselines();
    List<Contender> all = experiment.variants();
    Map<String, String> byAlgorithm = new HashMap<>();
    all.stream()
        .filter(c -> named.isEmpty() ? c.iBound() != null : named.contains(c.label()))
        .sorted(Comparator.comparing(c -> !isThePapers(c)))
        .forEach(c -> byAlgorithm.putIfAbsent(c.algorithm(), c.label()));
    for (Contender contender : all) {
      String baseline =
          named.isEmpty()
              ? contender.iBound() == null ? null : byAlgorithm.get(contender.algorithm())
              : byAlgorithm.getOrDefault(contender.algorithm(), named.get(0));
      if (baseline != null
          && !baseline.equals(contender.label())
          && !named.contains(contender.label())) {
        byLabel.put(contender.label(), baseline);
      }
    }
  }

  private static boolean isThePapers(Contender contender) {
    return contender.rules().equals(Rules.STOCK)
        && contender.ordering() == Ordering.MIN_DEGREE
        && !contender.momentMatching();
  }

  public boolean isEmpty() {
    return byLabel.isEmpty();
  }

  /** Returns nothing for a baseline itself, and for a label without one. */
  public Optional<String> of(String label) {
    return Optional.ofNullable(byLabel.get(label));
  }

  /** Returns the cell of a cell's baseline: at the same i, or its only one if it has no i. */
  public Optional<Cell> of(RowResults row, Cell cell) {
    return of(cell.contender().label()).stream()
        .flatMap(label -> row.labelled(label).stream())
        .filter(other -> other.iBound() == cell.iBound() || other.contender().iBound() == null)
        .findFirst();
  }
}
