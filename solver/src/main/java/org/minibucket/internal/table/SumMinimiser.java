package org.minibucket.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.minibucket.model.Costs;

/** Sums tables and minimises variables out of the sum, on one thread or several. */
public final class SumMinimiser {

  private static final long LEAST_ENTRIES_TO_SPLIT = 1 << 22;
  private static final int CHUNKS_A_THREAD = 16;

  private final Kernel kernel;
  private final int[] sizes;
  private final int threads;
  private final BooleanSupplier stop;
  private final Workspace workspace = new Workspace();
  private final Pulse pulse;

  public SumMinimiser(Kernel kernel, int[] sizes, int threads, BooleanSupplier stop) {
    this.kernel = kernel;
    this.sizes = sizes;
    this.threads = threads;
    this.stop = stop;
    pulse = new Pulse(stop);
  }

  /** Returns whether a table was left unfinished. */
  public boolean stopped() {
    return pulse.stopped();
  }

  /**
   * Subtracts from each table its least entry, and returns the sum of what was taken. That costs a
   * pass, so it is done only where it may save their sum a lane.
   */
  public static long takeMinima(List<Table> tables, long top) {
    long taken = 0;
    if (laneOfSum(tables, top) != widestLane(tables)) {
      for (Table table : tables) {
        taken = Costs.add(taken, table.normalise());
      }
    }
    return taken;
  }

  /** Returns the lane for the sum of some tables, when sums of {@code top} or more may be hard. */
  static Lane laneOfSum(List<Table> tables, long top) {
    return widestLane(tables).orWider(Lane.below(Math.min(top, Costs.add(maxOfSum(tables), 1))));
  }

  private static Lane widestLane(List<Table> tables) {
    Lane lane = Lane.BYTE;
    for (Table table : tables) {
      lane = lane.orWider(table.lane);
    }
    return lane;
  }

  private static long maxOfSum(List<Table> tables) {
    long max = 0;
    for (Table table : tables) {
      max = Costs.add(max, table.max);
    }
    return max;
  }

  /**
   * Processes one mini-bucket: returns the sum of the inputs, minimised over the last variable of
   * their joint scope, less a bias. Results of {@code top} or more may come out hard.
   */
  public Table eliminate(List<Table> inputs, int[] scope, long top, long bias) {
    return project(inputs, scope, Scopes.withoutLast(scope), laneOfSum(inputs, top + bias), bias);
  }

  /**
   * Returns the min-marginal of the inputs' sum on {@code kept}, which has the bucket's variable.
   * Results of {@code top} or more may come out hard.
   */
  public Table marginal(List<Table> inputs, int[] scope, int[] kept, long top) {
    return project(inputs, scope, kept, laneOfSum(inputs, top), 0);
  }

  /**
   * Returns the sum of the inputs, minimised over the variables outside {@code kept}, less a bias.
   *
   * @param scope the union of the inputs' scopes, which all end in the bucket's variable
   * @param kept the scope without the bucket's variable, or any part of the scope with it
   * @param bias allowed only when eliminating the bucket's variable
   */
  Table project(List<Table> inputs, int[] scope, int[] kept, Lane lane, long bias) {
    long entries = Scopes.entries(scope, sizes);
    long max = maxOfSum(inputs);
    boolean soft = max < lane.hard;
    for (Table input : inputs) {
      soft &= input.soft;
    }
    Table output = new Table(kept, sizes, lane, Math.min(max, lane.hard - 1) - bias, soft);
    Blocking blocking = new Blocking(scope, sizes, lane);
    Sweep sweep = new Sweep(kernel, blocking, inputs, output, bias, workspace);
    if (threads == 1 || entries < LEAST_ENTRIES_TO_SPLIT) {
      sweep.run(0, sweep.tasks(), pulse);
      return output;
    }
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<Pulse>> helpers = new ArrayList<>();
    for (int t = 1; t < Math.min(threads, sweep.tasks()); t++) {
      Sweep own = new Sweep(kernel, blocking, inputs, output, bias, new Workspace());
      helpers.add(
          CompletableFuture.supplyAsync(
              () -> runChunks(own, next, new Pulse(stop)),
              task -> new Thread(task, "minibucket-kernel").start()));
    }
    runChunks(sweep, next, pulse);
    for (CompletableFuture<Pulse> helper : helpers) {
      pulse.join(helper.join());
    }
    return output;
  }

  private Pulse runChunks(Sweep sweep, AtomicInteger next, Pulse own) {
    long tasks = sweep.tasks();
    long chunks = Math.min(tasks, (long) threads * CHUNKS_A_THREAD);
    for (int c = next.getAndIncrement(); c < chunks; c = next.getAndIncrement()) {
      sweep.run((int) (c * tasks / chunks), (int) ((c + 1) * tasks / chunks), own);
    }
    return own;
  }
}
