package org.minibucket.internal.core;

import org.minibucket.Monitor;
import org.minibucket.Options;
import org.minibucket.Stop;
import org.minibucket.internal.AbstractSolver;
import org.minibucket.internal.Conditioning;
import org.minibucket.internal.stopping.Checkpoint;
import org.minibucket.model.Problem;

/** The solver {@code core}: {@link CoreGuidedSearch} on its own. */
public final class CoreSolver extends AbstractSolver {
  @Override
  public String name() {
    return "core";
  }

  @Override
  protected void run(Problem problem, Options options, Monitor monitor) {
    CoreGuidedSearch search = new CoreGuidedSearch(problem, monitor, monitor.memoryBudget());
    search.advance(Long.MAX_VALUE);
    if (search.givenUp() == Stop.TIME) {
      monitor.stop(Stop.TIME);
    } else if (!monitor.shouldStop()) {
      monitor.note("core needs more memory for its clauses; raise the memory limit or the heap");
      monitor.stop(Stop.MEMORY);
    }
  }

  @Override
  protected void runWithGlobals(Problem problem, Options options, Monitor monitor) {
    run(Conditioning.flattened(problem, new Checkpoint(monitor::shouldStop)), options, monitor);
  }
}
