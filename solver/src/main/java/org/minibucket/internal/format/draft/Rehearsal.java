package org.minibucket.internal.format.draft;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.minibucket.internal.tuples.TableBuilder;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Costs;
import org.minibucket.model.GlobalFunction;

/**
 * An expansion that keeps no function, and fills no table. A fault that only expansion shows is
 * thus found without the time and the memory of everything before it.
 */
final class Rehearsal extends Expansion {
  private final Map<Object, Long> greatestCosts = new HashMap<>();
  private long top = 1;

  Rehearsal(int[] sizes, long upperBound) {
    super(sizes, upperBound);
  }

  /** Returns more than all that it has seen can cost together. */
  long top() {
    return top;
  }

  @Override
  public void add(CostFunction table) {
    top = Costs.add(top, table.maxCostBelow(upperBound));
  }

  @Override
  void keep(GlobalFunction global) {
    top = Costs.add(top, global.maxCostBelow(upperBound));
  }

  @Override
  public void addShared(Object key, int[] scope, Supplier<CostFunction> make) {
    addConstant(greatestCosts.computeIfAbsent(key, fresh -> make.get().maxCostBelow(upperBound)));
  }

  @Override
  public CostFunction tabulate(int[] scope, ToLongFunction<int[]> formula) {
    return constant(0);
  }

  @Override
  public CostFunction tabulateDoubtful(int[] scope, ToLongFunction<int[]> formula) {
    int[] domains = sizesOf(scope);
    int[] tuple = new int[scope.length];
    long greatest = 0;
    for (long left = TableBuilder.tableSize(domains); left > 0; left--) {
      long cost = formula.applyAsLong(tuple);
      greatest = cost < upperBound ? Math.max(greatest, cost) : greatest;
      next(tuple, domains);
    }
    return constant(greatest);
  }
}
