package org.minibucket.internal.search;

import org.minibucket.Stop;
import org.minibucket.internal.Meter;
import org.minibucket.internal.elimination.Guide;
import org.minibucket.internal.elimination.Heuristic;
import org.minibucket.internal.elimination.MiniBucketSolver;
import org.minibucket.model.Costs;

/**
 * BFMB(i), Figure 6 of Kask and Dechter (2000): A* along the ordering, guided by the mini-bucket
 * heuristic, with ties broken deepest first. After MB(i) it takes O(K^n) time and space at worst.
 *
 * <p>When it is stopped, it has the MB assignment and the least f of its open list. Children that
 * cannot beat that assignment are not stored.
 */
public final class BestFirst extends MiniBucketSolver {
  /** The most nodes that a search held at once, and the most bytes that it took for nodes. */
  public record Storage(long nodes, long bytes) {}

  @Override
  public String name() {
    return "bfmb";
  }

  @Override
  protected void finish(Guide guide, long memory) {
    search(guide, memory);
  }

  /** Figure 6, step 2. */
  public static Storage search(Guide guide, long memory) {
    guide.offer(guide.buckets().forward());
    int[] sizes = guide.buckets().plan().ordered().sizes();
    long root = guide.buckets().lowerBound();
    long slack = guide.cutoff() - root;
    if (slack <= 0) {
      guide.raiseLowerBound(root);
      return new Storage(0, 0);
    }
    long caches = Heuristic.cacheBytes(memory);
    Heuristic heuristic = new Heuristic(guide.buckets(), slack, caches);
    Allowance allowance = new Allowance(memory - caches);
    PackedPaths paths = new PackedPaths(sizes, allowance);
    OpenList open = OpenList.of(slack, sizes.length, allowance);
    Meter meter = new Meter(guide.monitor());
    long least = 0;
    long held = 1;
    long mostHeld = 0;
    boolean fits = open.add(0, 0, PackedPaths.ROOT);
    for (; fits && open.removeBest(); held--) {
      if (open.f > least) {
        least = open.f;
        // Weighted costs raise f at almost every node, which is too often to report.
        if (open instanceof BucketQueue || held % 4096 == 0) {
          meter.flush();
          guide.raiseLowerBound(root + least);
        }
      }
      int p = open.depth;
      paths.restore(open.node, p);
      if (p == sizes.length) {
        meter.flush();
        guide.offer(paths.assignment);
        break;
      }
      if (!meter.charge(heuristic.work(p))) {
        break;
      }
      heuristic.expand(p, paths.assignment);
      long stem = paths.stem(open.node, p);
      fits = stem >= 0;
      for (int v = sizes[p] - 1; v >= 0 && fits; v--) {
        long rise = heuristic.rise(p, v);
        if (rise < slack - least) {
          fits = open.add(least + rise, p + 1, paths.child(stem, p, v));
          held++;
        }
      }
      mostHeld = Math.max(mostHeld, held + paths.anchorCount());
    }
    meter.flush();
    if (!fits) {
      guide.monitor().stop(Stop.MEMORY);
    }
    guide.raiseLowerBound(fits && held == 0 ? Costs.HARD : root + least);
    return new Storage(mostHeld, allowance.peak());
  }
}
