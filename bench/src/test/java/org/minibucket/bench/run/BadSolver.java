package org.minibucket.bench.run;

import java.util.ArrayList;
import java.util.List;
import org.minibucket.BoundListener;
import org.minibucket.Limits;
import org.minibucket.Monitor;
import org.minibucket.Options;
import org.minibucket.Result;
import org.minibucket.Solver;
import org.minibucket.Status;
import org.minibucket.Stop;
import org.minibucket.UnsupportedProblemException;
import org.minibucket.model.Costs;
import org.minibucket.model.Problem;

/** Misbehaves in the way that its i-bound picks. */
public final class BadSolver implements Solver {
  @Override
  public String name() {
    return "bad";
  }

  @Override
  public Result solve(Problem problem, Options options, Limits limits, BoundListener listener) {
    Monitor monitor = new Monitor(problem, limits, listener);
    monitor.offer(new int[problem.variableCount()]);
    Result honest = monitor.result();
    List<long[]> hoard = new ArrayList<>();
    while (true) {
      switch (options.iBound().orElseThrow()) {
        case 1 -> Thread.onSpinWait();
        case 2 -> hoard.add(new long[1 << 20]);
        case 3 -> System.exit(0);
        case 4 -> System.out.println("flood ".repeat(100));
        case 5 -> {
          return new Result(
              Status.FEASIBLE,
              Stop.COMPLETED,
              honest.cost() - 1,
              0,
              honest.values(),
              0,
              0,
              0,
              0,
              0,
              "");
        }
        case 6 -> {
          monitor.raiseLowerBound(Costs.HARD);
          return monitor.result();
        }
        case 7 -> throw new IllegalStateException("a bug");
        case 8 -> throw new UnsupportedProblemException("not for me");
        default -> {
          if (limits.target() >= 0) {
            throw new IllegalStateException("a complete solver was shown the optimum");
          }
          System.out.print("chatter without a line end");
          Thread.currentThread().interrupt();
          return honest;
        }
      }
    }
  }
}
