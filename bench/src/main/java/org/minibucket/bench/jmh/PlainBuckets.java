package org.minibucket.bench.jmh;

import java.util.ArrayList;
import java.util.List;
import org.minibucket.internal.elimination.Partitioning;
import org.minibucket.internal.elimination.Partitioning.MiniBucket;
import org.minibucket.internal.order.OrderedProblem;
import org.minibucket.model.CostFunction;

/** The baseline for the MB pass: the solver's own partitioning, processed with plain tables. */
final class PlainBuckets {
  final int[] sizes;

  /** By variable: the functions of its augmented bucket, and those that the bucket generated. */
  final PlainTable[][] contents;

  final PlainTable[][] generated;
  int lowerBound;

  PlainBuckets(Partitioning plan) {
    OrderedProblem ordered = plan.ordered();
    sizes = ordered.sizes();
    contents = new PlainTable[sizes.length][];
    generated = new PlainTable[sizes.length][];
    List<PlainTable> functions = new ArrayList<>();
    for (CostFunction function : ordered.problem().functions()) {
      functions.add(PlainTable.of(function, ordered.positions(function), sizes));
    }
    for (int x = sizes.length - 1; x >= 0; x--) {
      List<PlainTable> bucket = new ArrayList<>();
      int first = functions.size();
      for (MiniBucket part : plan.bucket(x)) {
        int start = bucket.size();
        for (int input : part.inputs()) {
          bucket.add(functions.get(input));
        }
        PlainTable message =
            PlainTable.eliminate(bucket.subList(start, bucket.size()), part.scope(), sizes);
        functions.add(message);
        lowerBound += message.scope.length == 0 ? message.costs[0] & 0xFF : 0;
      }
      contents[x] = bucket.toArray(new PlainTable[0]);
      generated[x] = functions.subList(first, functions.size()).toArray(new PlainTable[0]);
    }
  }
}
