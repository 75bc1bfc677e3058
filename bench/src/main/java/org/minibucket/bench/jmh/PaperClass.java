package org.minibucket.bench.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.minibucket.BoundListener;
import org.minibucket.Limits;
import org.minibucket.Monitor;
import org.minibucket.Ordering;
import org.minibucket.generator.RandomClass;
import org.minibucket.internal.elimination.AugmentedBuckets;
import org.minibucket.internal.elimination.Guide;
import org.minibucket.internal.elimination.Partitioning;
import org.minibucket.internal.elimination.Scaling;
import org.minibucket.internal.order.GreedyOrder;
import org.minibucket.internal.order.OrderedProblem;
import org.minibucket.internal.table.Kernel;
import org.minibucket.model.Problem;

/** The paper's eight classes, each at its middle tightness and with the i-bounds of its table. */
public enum PaperClass {
  N10_K10("2,10,10,45,85", List.of(2, 3, 4, 5, 6)),
  N15_K10("2,15,10,50,85", List.of(2, 3, 4, 5, 6)),
  N25_K10("2,25,10,37,85", List.of(2, 3, 4, 5, 6)),
  N15_K5("2,15,5,105,18", List.of(2, 3, 4, 5, 6, 7, 8)),
  N20_K5("2,20,5,100,18", List.of(2, 3, 4, 5, 6, 7, 8)),
  N40_K5("2,40,5,55,18", List.of(2, 3, 4, 5, 6, 7, 8)),
  N50_K3("3,50,3,75,12", List.of(2, 4, 6, 8, 10)),
  N100_K3("2,100,3,200,4", List.of(2, 4, 6, 8, 10));

  /** The work that stands for the paper's 180 seconds. */
  static final long WORK_BUDGET = 40_000_000;

  private final String parameters;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Integer> bounds;

  PaperClass(String parameters, List<Integer> bounds) {
    this.parameters = parameters;
    this.bounds = bounds;
  }

  int largestBound() {
    return bounds.get(bounds.size() - 1);
  }

  /** Returns the first instances of seed 1, along their min-degree orderings. */
  List<OrderedProblem> instances(int count) {
    List<OrderedProblem> instances = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      instances.add(ordered(RandomClass.parse(parameters).instance(1, index)));
    }
    return instances;
  }

  /** Returns the plans of the first instances at every i-bound of the table. */
  List<Partitioning> plans(int count) {
    List<Partitioning> plans = new ArrayList<>();
    for (OrderedProblem instance : instances(count)) {
      for (int i : bounds) {
        plans.add(plan(instance, i));
      }
    }
    return plans;
  }

  static OrderedProblem ordered(Problem problem) {
    return new OrderedProblem(problem, GreedyOrder.of(problem, Ordering.MIN_DEGREE, () -> false));
  }

  static Partitioning plan(OrderedProblem instance, int i) {
    return new Partitioning(instance, i, Long.MAX_VALUE, false, () -> false);
  }

  /** Plans the first instance of a class at an i-bound, given as {@code A,N,K,C,T/i}. */
  static Partitioning plan(String pass) {
    int slash = pass.indexOf('/');
    Problem problem = RandomClass.parse(pass.substring(0, slash)).instance(1, 0);
    return plan(ordered(problem), Integer.parseInt(pass.substring(slash + 1)));
  }

  static AugmentedBuckets pass(Partitioning plan, Kernel kernel, int threads) {
    return Objects.requireNonNull(AugmentedBuckets.of(plan, kernel, threads, () -> false));
  }

  /** Returns what a fresh search under a work limit needs. */
  static Guide guide(AugmentedBuckets buckets, long work) {
    Problem problem = buckets.plan().ordered().problem();
    Monitor monitor = new Monitor(problem, Limits.none().withWork(work), BoundListener.NONE);
    return new Guide(buckets, Scaling.none(problem), monitor);
  }
}
