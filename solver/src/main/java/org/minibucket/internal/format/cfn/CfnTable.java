package org.minibucket.internal.format.cfn;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.minibucket.internal.format.scan.InputLimit;
import org.minibucket.internal.format.scan.Tokenizer;
import org.minibucket.internal.tuples.Recosting;
import org.minibucket.internal.tuples.TableBuilder;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Costs;

/**
 * A table of a cfn file.
 *
 * @param least its most negative cost, which has been taken out of it; or 0
 */
record CfnTable(CostFunction table, long least) {
  /** Reads a cost for each tuple. Memory follows what is read. */
  static CfnTable readDense(Tokenizer in, CfnParameters next, int[] scope, int[] sizes) {
    int size = in.promised(InputLimit.TABLE_ENTRIES, TableBuilder.tableSize(sizes));
    LongStream.Builder listed = LongStream.builder();
    String what = "the " + size + " costs of a table";
    next.tokens().open(what);
    for (int t = 0; t < size; t++) {
      if (next.tokens().closes()) {
        throw in.errorAt(
            in.nextLine(), "a table lists " + t + " costs, but its scope has " + size + " tuples");
      }
      listed.add(next.cost("a cost"));
    }
    next.tokens().close(what);
    long[] costs = listed.build().toArray();
    long least = lift(costs);
    return new CfnTable(CostFunction.dense(scope, sizes, costs), least);
  }

  /** Reads tuples with their costs. */
  static CfnTable readSparse(
      Tokenizer in, CfnParameters next, int[] scope, int[] sizes, long defaultCost) {
    // The table first holds places in the list of costs, which shows a repeated tuple too.
    TableBuilder places = new TableBuilder(scope, sizes, 0);
    LongStream.Builder listed = LongStream.builder().add(defaultCost);
    int[] tuple = new int[scope.length];
    long count = 0;
    next.tokens().open("the tuples");
    while (!next.tokens().closes()) {
      for (int p = 0; p < tuple.length; p++) {
        tuple[p] = next.variables().readValue(scope[p]);
      }
      in.within(InputLimit.TUPLE_VALUES, ++count * scope.length);
      places.add(tuple, in.within(InputLimit.TABLE_ENTRIES, count));
      listed.add(next.cost("a cost"));
    }
    next.tokens().close("the tuples");
    CostFunction table = places.build();
    if (IntStream.range(0, table.tupleCount()).filter(t -> table.tupleCost(t) > 0).count()
        < count) {
      throw in.error("the table that ends here lists a tuple twice");
    }
    long[] costs = listed.build().toArray();
    long least = lift(costs);
    return new CfnTable(Recosting.of(table, place -> costs[(int) place]), least);
  }

  private static long lift(long[] costs) {
    long least = 0;
    for (long cost : costs) {
      least = Math.min(least, cost);
    }
    for (int t = 0; t < costs.length; t++) {
      costs[t] -= costs[t] == Costs.HARD ? 0 : least;
    }
    return least;
  }
}
