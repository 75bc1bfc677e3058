package org.minibucket.bench.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Experiment;
import org.minibucket.bench.record.LogIndex;
import org.minibucket.bench.record.PlannedInstance;
import org.minibucket.bench.record.Row;

/**
 * Hands the missing jobs to the lanes.
 *
 * <p>A lane stays with its instance, which its worker has in memory, and helps with another's only
 * when no new one is left. All rows advance at the same pace, so that the time left can be
 * estimated, and an unfinished run is a fair sample of the plan.
 */
final class Schedule {
  private final Scope scope;
  private final LogIndex index;
  private final PriorityQueue<PlannedInstance> nextOfEachRow =
      new PriorityQueue<>(
          Comparator.<PlannedInstance>comparingDouble(i -> (i.index() + 0.5) / i.row().instances())
              .thenComparingLong(PlannedInstance::ordinal));
  // By content: an instance that two rows share waits for its twin, and then finds it logged.
  private final Map<String, Batch> open = new LinkedHashMap<>();
  private boolean stopped;

  Schedule(Scope scope, LogIndex index) {
    this.scope = scope;
    this.index = index;
    long ordinal = 0;
    for (Experiment experiment : scope.plan().experiments()) {
      for (Row row : experiment.rows()) {
        nextOfEachRow.add(new PlannedInstance(experiment, row, 0, ordinal));
        ordinal += row.instances();
      }
    }
  }

  /** Marks a lane's last job as logged, and waits for its next; null when the run is over. */
  synchronized @Nullable Job next(@Nullable Job finished) throws InterruptedException {
    Job job = null;
    if (finished != null) {
      finished.batch().finished(finished);
      job = take(finished.batch());
      notifyAll();
    }
    while (job == null && !stopped) {
      job = fromNewInstance();
      for (Batch batch : List.copyOf(open.values())) {
        job = job != null ? job : take(batch);
      }
      if (job == null && !open.isEmpty()) {
        wait();
      } else if (job == null && nextOfEachRow.isEmpty()) {
        return null;
      }
    }
    return stopped ? null : job;
  }

  synchronized void stop() {
    stopped = true;
    notifyAll();
  }

  private @Nullable Job fromNewInstance() {
    while (!nextOfEachRow.isEmpty() && !open.containsKey(nextOfEachRow.element().contentId())) {
      PlannedInstance instance = nextOfEachRow.remove();
      if (instance.index() + 1 < instance.row().instances()) {
        nextOfEachRow.add(
            new PlannedInstance(
                instance.experiment(),
                instance.row(),
                instance.index() + 1,
                instance.ordinal() + 1));
      }
      List<Contender> contenders = scope.contenders(instance);
      if (!contenders.isEmpty()) {
        Batch batch = new Batch(instance, contenders, index);
        open.put(instance.contentId(), batch);
        Job job = take(batch);
        if (job != null) {
          return job;
        }
      }
    }
    return null;
  }

  private @Nullable Job take(Batch batch) {
    Job job = batch.take();
    if (!batch.isBusy()) {
      open.remove(batch.instance().contentId());
    }
    return job;
  }
}
