package org.minibucket.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A weighted constraint problem: find the assignment with the least sum of costs.
 *
 * <p>Variables and values are indices from 0. A solution agrees with the evidence and costs less
 * than the upper bound. Problems are immutable, so one serves many threads.
 */
public final class Problem {
  /** What {@link #observedValue} returns for a variable without evidence. */
  public static final int UNOBSERVED = -1;

  private final int[] domainSizes;
  private final List<CostFunction> functions;
  private final long upperBound;
  private final int[] evidence;
  private final long top;
  private final int maxArity;

  private Problem(
      int[] domainSizes, List<CostFunction> functions, long upperBound, int[] evidence) {
    this.domainSizes = domainSizes;
    this.functions = functions;
    this.upperBound = upperBound;
    this.evidence = evidence;
    long worst = 1;
    int arity = 0;
    for (CostFunction function : functions) {
      worst = Costs.add(worst, function.maxCostBelow(upperBound));
      arity = Math.max(arity, function.arity());
    }
    top = Math.min(upperBound, worst);
    maxArity = arity;
  }

  /** Returns a problem in which only {@link Costs#HARD} forbids. */
  public static Problem of(int[] domainSizes, List<CostFunction> functions) {
    return of(domainSizes, functions, Costs.HARD);
  }

  /** Returns a problem whose solutions cost strictly less than {@code upperBound} in total. */
  public static Problem of(int[] domainSizes, List<CostFunction> functions, long upperBound) {
    CostFunction.requireCosts(upperBound);
    for (int x = 0; x < domainSizes.length; x++) {
      if (domainSizes[x] < 1) {
        throw new IllegalArgumentException("variable " + x + " has an empty domain");
      }
    }
    for (CostFunction function : functions) {
      for (int p = 0; p < function.arity(); p++) {
        int x = function.variable(p);
        if (x >= domainSizes.length || domainSizes[x] != function.domainSize(p)) {
          throw new IllegalArgumentException(
              "there is no variable " + x + " with " + function.domainSize(p) + " values");
        }
      }
    }
    int[] evidence = new int[domainSizes.length];
    Arrays.fill(evidence, UNOBSERVED);
    return new Problem(domainSizes.clone(), List.copyOf(functions), upperBound, evidence);
  }

  /** Returns this problem with further variables observed; the map is from variable to value. */
  public Problem withEvidence(Map<Integer, Integer> observations) {
    int[] observed = evidence.clone();
    for (Map.Entry<Integer, Integer> observation : observations.entrySet()) {
      int x = observation.getKey();
      int value = observation.getValue();
      if (x < 0 || x >= observed.length) {
        throw new IllegalArgumentException("there is no variable " + x);
      }
      requireValue(x, value);
      observed[x] = value;
    }
    return new Problem(domainSizes, functions, upperBound, observed);
  }

  /** Returns the number of variables. */
  public int variableCount() {
    return domainSizes.length;
  }

  /** Returns the number of values of a variable. */
  public int domainSize(int variable) {
    return domainSizes[variable];
  }

  /** Returns a copy of all domain sizes. */
  public int[] domainSizes() {
    return domainSizes.clone();
  }

  /** Returns the cost functions, in the order given. */
  public List<CostFunction> functions() {
    return functions;
  }

  /** Returns the size of the largest scope. */
  public int maxArity() {
    return maxArity;
  }

  /** Returns the strict bound on the cost of a solution, as given. */
  public long upperBound() {
    return upperBound;
  }

  /**
   * Returns a cost that separates solutions, which cost less, from everything else: the upper
   * bound, or one more than the sum of each function's worst allowed cost if that is less.
   */
  public long top() {
    return top;
  }

  /** Returns the value that the evidence gives a variable, or {@link #UNOBSERVED}. */
  public int observedValue(int variable) {
    return evidence[variable];
  }

  /**
   * Returns the cost of a full assignment, or {@link Costs#HARD} if it is not a solution.
   *
   * @throws IllegalArgumentException unless there is one value in range for each variable
   */
  public long cost(int[] assignment) {
    if (assignment.length != domainSizes.length) {
      throw new IllegalArgumentException(
          assignment.length + " values were given for " + domainSizes.length + " variables");
    }
    long total = 0;
    for (int x = 0; x < assignment.length; x++) {
      requireValue(x, assignment[x]);
      if (evidence[x] != UNOBSERVED && evidence[x] != assignment[x]) {
        total = Costs.HARD;
      }
    }
    for (CostFunction function : functions) {
      total = Costs.add(total, function.cost(assignment));
    }
    return total < upperBound ? total : Costs.HARD;
  }

  private void requireValue(int variable, int value) {
    if (value < 0 || value >= domainSizes[variable]) {
      throw new IllegalArgumentException("variable " + variable + " has no value " + value);
    }
  }
}
