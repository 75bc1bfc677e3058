package org.minibucket.bench.record;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What to run, with the profile and all sweeps resolved. Instances and trials are not listed. */
public record Plan(String profile, List<Experiment> experiments) {
  /** Returns the number of trials, reference solves aside. */
  public long trialCount() {
    return experiments.stream().flatMap(e -> e.rows().stream()).mapToLong(Row::trialCount).sum();
  }

  /** Returns the contenders and the reference of every row. */
  public Stream<Contender> solvers() {
    return experiments.stream()
        .flatMap(experiment -> experiment.rows().stream())
        .flatMap(r -> Stream.concat(r.contenders().stream(), Stream.ofNullable(r.reference())));
  }

  /** Returns the different programs of other people that run as processes of their own. */
  public List<Program> outsidePrograms() {
    return solvers()
        .map(Contender::program)
        .filter(p -> !p.inWorker() && !p.ours())
        .distinct()
        .toList();
  }

  /** Returns how many classes from jars it races, each of which has workers of its own. */
  public long jarCount() {
    return solvers()
        .map(Contender::program)
        .filter(p -> p.kind() == Program.Kind.JAVA)
        .distinct()
        .count();
  }

  /** Returns the plan with some of its contenders' programs replaced. */
  public Plan withPrograms(Map<Program, Program> replacements) {
    List<Experiment> replaced = new ArrayList<>();
    for (Experiment e : experiments) {
      List<Row> rows = e.rows().stream().map(row -> row.withPrograms(replacements)).toList();
      replaced.add(e.withRows(rows));
    }
    return new Plan(profile, replaced);
  }

  /** Returns the instances in order, made one at a time. */
  public Iterable<PlannedInstance> instances() {
    return () -> new Cursor(experiments);
  }

  // A flatMap stream would do, but its iterator buffers whole rows.
  private static final class Cursor implements Iterator<PlannedInstance> {
    private final Iterator<PlannedInstance> rowStarts;
    private final long total;
    private PlannedInstance start;
    private int index;
    private long ordinal;

    Cursor(List<Experiment> experiments) {
      List<PlannedInstance> starts =
          experiments.stream()
              .flatMap(e -> e.rows().stream().map(row -> new PlannedInstance(e, row, 0, 0)))
              .toList();
      total = starts.stream().mapToLong(first -> first.row().instances()).sum();
      rowStarts = starts.iterator();
      start = rowStarts.next();
    }

    @Override
    public boolean hasNext() {
      return ordinal < total;
    }

    @Override
    public PlannedInstance next() {
      while (index == start.row().instances()) {
        start = rowStarts.next();
        index = 0;
      }
      return new PlannedInstance(start.experiment(), start.row(), index++, ordinal++);
    }
  }
}
