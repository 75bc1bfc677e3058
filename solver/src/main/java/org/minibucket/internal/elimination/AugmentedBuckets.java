package org.minibucket.internal.elimination;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.minibucket.internal.elimination.Partitioning.MiniBucket;
import org.minibucket.internal.order.OrderedProblem;
import org.minibucket.internal.table.Factor;
import org.minibucket.internal.table.Kernel;
import org.minibucket.internal.table.SparseFactor;
import org.minibucket.internal.table.SumMinimiser;
import org.minibucket.internal.table.Table;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Costs;

/**
 * The buckets after the backward pass of MB(i): given and generated functions, and the lower bound
 * (Figure 3 of the paper; Figure 2 when no bucket is split).
 *
 * <p>With r functions and K values, the pass takes O(r K^i) time and O(r K^(i-1)) space.
 */
public final class AugmentedBuckets {
  private final Partitioning plan;
  private final OrderedProblem ordered;
  private final int[] sizes;
  private final long top;
  private final SumMinimiser minimiser;
  private final Factor[] generated;

  /** The functions of each mini-bucket, by the number of the function that it generates. */
  private final List<List<? extends Factor>> contents = new ArrayList<>();

  private long lowerBound;

  private AugmentedBuckets(Partitioning plan, SumMinimiser minimiser) {
    this.plan = plan;
    this.minimiser = minimiser;
    ordered = plan.ordered();
    sizes = ordered.sizes();
    top = ordered.problem().top();
    generated = new Factor[plan.functionCount() - ordered.functionCount()];
  }

  /** Runs the backward pass. Returns null if {@code stop} ended it early. */
  public static @Nullable AugmentedBuckets of(
      Partitioning plan, int threads, BooleanSupplier stop) {
    return of(plan, Kernel.forPass(), threads, stop);
  }

  /** Runs the backward pass on a given kernel. */
  public static @Nullable AugmentedBuckets of(
      Partitioning plan, Kernel kernel, int threads, BooleanSupplier stop) {
    SumMinimiser minimiser = new SumMinimiser(kernel, plan.ordered().sizes(), threads, stop);
    AugmentedBuckets buckets = new AugmentedBuckets(plan, minimiser);
    return buckets.backward() ? buckets : null;
  }

  /** Figure 3, step 2. */
  private boolean backward() {
    for (int f = 0; f < ordered.functionCount(); f++) {
      if (ordered.scope(f).length == 0) {
        lowerBound = Costs.add(lowerBound, ordered.problem().functions().get(f).minCost());
      }
    }
    for (int x = sizes.length - 1; x >= 0 && !minimiser.stopped(); x--) {
      List<DensePart> parts = new ArrayList<>(2);
      for (MiniBucket part : plan.bucket(x)) {
        if (part.sparse()) {
          eliminateSparse(part);
        } else {
          parts.add(gather(part));
        }
      }
      if (plan.matchesMoments() && parts.size() > 1) {
        MomentMatching.match(parts, sizes, top, minimiser);
      }
      for (DensePart part : parts) {
        eliminate(part);
      }
    }
    return !minimiser.stopped();
  }

  /** Figure 3, step 3: returns the assignment by position. Ties go to the lowest value. */
  public int[] forward() {
    int[] assignment = new int[sizes.length];
    for (int x = 0; x < sizes.length; x++) {
      long[] row = new long[sizes[x]];
      for (MiniBucket part : plan.bucket(x)) {
        for (Factor factor : functionsOf(part)) {
          factor.addRow(assignment, row, row.length);
        }
      }
      for (int v = 1; v < row.length; v++) {
        assignment[x] = row[v] < row[assignment[x]] ? v : assignment[x];
      }
    }
    return assignment;
  }

  private DensePart gather(MiniBucket planned) {
    DensePart part = new DensePart(planned);
    for (int input : planned.inputs()) {
      part.tables.add(table(input));
    }
    lowerBound = Costs.add(lowerBound, SumMinimiser.takeMinima(part.tables, top));
    contents.add(part.tables);
    return part;
  }

  private void eliminate(DensePart part) {
    if (!minimiser.stopped()) {
      Table message = minimiser.eliminate(part.tables, part.scope, top, part.bias);
      generated[part.message - ordered.functionCount()] = message;
      lowerBound = Costs.add(lowerBound, part.scope.length == 1 ? message.get(0) : 0);
    }
  }

  private void eliminateSparse(MiniBucket part) {
    int input = part.inputs()[0];
    boolean given = input < ordered.functionCount();
    SparseFactor factor;
    if (given) {
      CostFunction function = ordered.problem().functions().get(input);
      factor = SparseFactor.of(function, ordered.positions(function), part.scope());
    } else {
      factor = (SparseFactor) generated[input - ordered.functionCount()];
    }
    contents.add(List.of(factor));
    if (part.scope().length == 1 || (given && plan.vanishes(input))) {
      lowerBound = Costs.add(lowerBound, factor.minCost());
    } else {
      generated[part.message() - ordered.functionCount()] = factor.eliminate();
    }
  }

  private Table table(int number) {
    if (number < ordered.functionCount()) {
      CostFunction function = ordered.problem().functions().get(number);
      return Table.of(function, ordered.positions(function), ordered.scope(number), sizes, top);
    }
    Factor factor = generated[number - ordered.functionCount()];
    return factor instanceof SparseFactor sparse ? sparse.expand(sizes, top) : (Table) factor;
  }

  /** Returns the MB lower bound, which is the f of the root. */
  public long lowerBound() {
    return lowerBound;
  }

  public Partitioning plan() {
    return plan;
  }

  /** Returns the bytes of the tables that are kept. */
  public long bytes() {
    long bytes = 0;
    for (List<? extends Factor> factors : contents) {
      for (Factor factor : factors) {
        bytes += factor.bytes();
      }
    }
    return bytes;
  }

  /** Returns the functions of a mini-bucket, given and generated. */
  public List<? extends Factor> functionsOf(MiniBucket part) {
    return contents.get(part.message() - ordered.functionCount());
  }
}
