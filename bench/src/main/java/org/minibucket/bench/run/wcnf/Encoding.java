package org.minibucket.bench.run.wcnf;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.minibucket.UnsupportedProblemException;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Costs;
import org.minibucket.model.Problem;

/**
 * The direct encoding of a problem as weighted clauses.
 *
 * <p>A variable with two values is one Boolean variable, so a formula keeps its own. A larger one
 * has a Boolean variable for each value, of which exactly one is true. Every assignment falsifies
 * at most one clause of a function, whose weight is its cost, so even a solver's poorer solutions
 * cost the same on both sides. Only the upper bound on the total is left out.
 */
public final class Encoding {
  // Beyond this, a ladder of auxiliary variables takes far fewer clauses than all pairs.
  private static final int MOST_PAIRED = 16;

  /** Receives clauses. */
  interface Clauses {
    /** Takes the first literals of an array; {@code Costs.HARD} is the weight of a hard clause. */
    void add(long weight, int[] literals, int length);
  }

  private final Problem problem;
  private final int[] first;
  private final int valueVariables;
  private final int longestClause;
  private int lastVariable;
  private long clauseCount;
  private long softWeight;

  public Encoding(Problem problem) {
    this.problem = problem;
    first = new int[problem.variableCount()];
    int count = 0;
    int largest = 2;
    for (int x = 0; x < first.length; x++) {
      int size = problem.domainSize(x);
      first[x] = count + 1;
      count += size <= 2 ? size - 1 : size;
      largest = Math.max(largest, size);
    }
    valueVariables = count;
    longestClause = largest + problem.maxArity();
    forEach(this::count);
  }

  /**
   * Returns an encoding that {@link #fits}.
   *
   * @throws UnsupportedProblemException if there is none
   */
  public static Encoding of(Problem problem) {
    Encoding encoding = new Encoding(problem);
    if (!encoding.fits()) {
      throw new UnsupportedProblemException("as wcnf its weights add up to more than 2^63");
    }
    return encoding;
  }

  /** Returns whether the soft weights leave room for a top weight in 63 bits, as they must. */
  public boolean fits() {
    return softWeight < Costs.HARD - 1;
  }

  /** Returns the number of Boolean variables, those in no clause included. */
  public int variables() {
    return Math.max(valueVariables, lastVariable);
  }

  /** Returns the last variable that stands in a clause. */
  public int lastVariable() {
    return lastVariable;
  }

  /** Returns the assignment that some true variables stand for; null if they stand for none. */
  public int @Nullable [] decode(BitSet truth) {
    int[] values = new int[first.length];
    for (int x = 0; x < values.length; x++) {
      int size = problem.domainSize(x);
      if (size == 2) {
        values[x] = truth.get(first[x]) ? 1 : 0;
      } else if (size > 2) {
        BitSet chosen = truth.get(first[x], first[x] + size);
        if (chosen.cardinality() != 1) {
          return null;
        }
        values[x] = chosen.nextSetBit(0);
      }
    }
    return values;
  }

  /** Returns whether an assignment satisfies the hard clauses, whatever its total cost. */
  public boolean allows(int[] values) {
    for (int x = 0; x < values.length; x++) {
      if (problem.observedValue(x) != Problem.UNOBSERVED && problem.observedValue(x) != values[x]) {
        return false;
      }
    }
    return problem.functions().stream().allMatch(f -> f.cost(values) < problem.upperBound());
  }

  long clauseCount() {
    return clauseCount;
  }

  long top() {
    return softWeight + 1;
  }

  void forEach(Clauses out) {
    int[] clause = new int[longestClause];
    int spare = valueVariables + 1;
    for (int x = 0; x < first.length; x++) {
      spare = domain(x, spare, clause, out);
    }
    // Many solvers refuse an empty clause, so a constant falls on a variable that must be true.
    int truth = spare;
    boolean[] needed = {false};
    Clauses weighted =
        (cost, literals, length) -> {
          if (length == 0) {
            needed[0] = true;
            literals[0] = -truth;
          }
          out.add(cost >= problem.upperBound() ? Costs.HARD : cost, literals, Math.max(1, length));
        };
    for (CostFunction function : problem.functions()) {
      for (int t = 0; t < function.tupleCount(); t++) {
        if (function.tupleCost(t) > 0) {
          weighted.add(
              function.tupleCost(t), clause, exclude(function, t, function.arity(), clause));
        }
      }
      if (function.defaultCost() > 0) {
        unlisted(function, clause, weighted);
      }
    }
    if (needed[0]) {
      hard(out, truth);
    }
  }

  /** Gives a variable exactly one value, and returns the next spare Boolean variable. */
  private int domain(int x, int spare, int[] clause, Clauses out) {
    int size = problem.domainSize(x);
    if (size > 1 && problem.observedValue(x) != Problem.UNOBSERVED) {
      hard(out, literal(x, problem.observedValue(x)));
    }
    if (size <= 2) {
      return spare;
    }
    for (int a = 0; a < size; a++) {
      clause[a] = literal(x, a);
    }
    out.add(Costs.HARD, clause, size);
    for (int a = 0; a < size - 1; a++) {
      if (size <= MOST_PAIRED) {
        for (int b = a + 1; b < size; b++) {
          hard(out, -literal(x, a), -literal(x, b));
        }
        continue;
      }
      // Rung a is true if the value is at most a.
      hard(out, -literal(x, a), spare + a);
      hard(out, -(spare + a), -literal(x, a + 1));
      if (a > 0) {
        hard(out, -(spare + a - 1), spare + a);
      }
    }
    return size <= MOST_PAIRED ? spare : spare + size - 1;
  }

  // An unlisted tuple leaves the tree of the listed ones at exactly one node. So there is a clause
  // for each node, not for each tuple, of which there may be too many.
  private void unlisted(CostFunction function, int[] clause, Clauses out) {
    int tuples = function.tupleCount();
    if (tuples == 0) {
      out.add(function.defaultCost(), clause, 0);
    }
    int[] shared = new int[tuples];
    for (int t = 1; t < tuples; t++) {
      while (function.tupleValue(t, shared[t]) == function.tupleValue(t - 1, shared[t])) {
        shared[t]++;
      }
    }
    for (int depth = 0; depth < function.arity(); depth++) {
      for (int t = 0; t < tuples; ) {
        int prefix = exclude(function, t, depth, clause);
        int length = prefix;
        do {
          if (length == prefix || shared[t] == depth) {
            clause[length++] = literal(function.variable(depth), function.tupleValue(t, depth));
          }
        } while (++t < tuples && shared[t] >= depth);
        if (length - prefix < function.domainSize(depth)) {
          out.add(function.defaultCost(), clause, length);
        }
      }
    }
  }

  /** Begins a clause that the first values of a tuple falsify, and returns its length. */
  private int exclude(CostFunction function, int tuple, int positions, int[] clause) {
    int length = 0;
    for (int p = 0; p < positions; p++) {
      if (function.domainSize(p) > 1) {
        clause[length++] = -literal(function.variable(p), function.tupleValue(tuple, p));
      }
    }
    return length;
  }

  private int literal(int x, int value) {
    return problem.domainSize(x) > 2 ? first[x] + value : value == 1 ? first[x] : -first[x];
  }

  private static void hard(Clauses out, int... literals) {
    out.add(Costs.HARD, literals, literals.length);
  }

  private void count(long weight, int[] literals, int length) {
    clauseCount++;
    softWeight = Costs.add(softWeight, weight == Costs.HARD ? 0 : weight);
    for (int k = 0; k < length; k++) {
      lastVariable = Math.max(lastVariable, Math.abs(literals[k]));
    }
  }
}
