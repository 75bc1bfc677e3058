package org.minibucket.bench.report.measures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.minibucket.bench.record.ClassParameter;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.Goal;
import org.minibucket.bench.report.results.Races;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.generator.RandomModel;

/**
 * The cells of one family of problems, along one factor. A family is a row, or the rows that differ
 * only in the factor. Unlike families are never pooled.
 *
 * @param family its name; empty if it is the whole experiment
 * @param rows as the clock that is fair to all times them
 * @param lines for each contender, apart from the factor, its cell at each level
 */
public record Sweep(
    Factor factor,
    String family,
    List<RowResults> rows,
    Map<String, SortedMap<Double, Cell>> lines) {
  /** Returns an experiment's families along a factor, with the lines of at least so many levels. */
  static List<Sweep> of(ExperimentResults experiment, Factor factor, int levels) {
    Clock clock = Races.clockFor(experiment.variants());
    List<ClassParameter> others =
        ClassParameter.varyingIn(experiment.models()).stream()
            .filter(p -> p != factor.ofClass())
            .toList();
    Map<String, Sweep> open = new LinkedHashMap<>();
    List<Sweep> sweeps = new ArrayList<>();
    for (RowResults wall : experiment.rows()) {
      RowResults row = wall.on(clock);
      RandomModel model = row.plan().model();
      String family =
          factor.ofClass() == null || model == null
              ? row.plan().name()
              : ClassParameter.describe(others, model).strip();
      Sweep sweep = open.get(family);
      if (sweep == null || factor.ofClass() == null || row.cells().stream().anyMatch(sweep::has)) {
        sweep = new Sweep(factor, family, new ArrayList<>(), new LinkedHashMap<>());
        open.put(family, sweep);
        sweeps.add(sweep);
      }
      sweep.add(row);
    }
    sweeps.forEach(sweep -> sweep.lines.values().removeIf(line -> line.size() < levels));
    return sweeps.stream().filter(sweep -> !sweep.lines.isEmpty()).toList();
  }

  private boolean has(Cell cell) {
    Double level = factor.level(cell);
    SortedMap<Double, Cell> line = lines.get(factor.line(cell));
    return level != null && line != null && line.containsKey(level);
  }

  private void add(RowResults row) {
    rows.add(row);
    for (Cell cell : row.cells()) {
      Double level = factor.level(cell);
      if (level != null) {
        lines.computeIfAbsent(factor.line(cell), k -> new TreeMap<>()).put(level, cell);
      }
    }
  }

  public Stream<Cell> cells() {
    return lines.values().stream().flatMap(line -> line.values().stream());
  }

  /** Returns the row of one of its cells. */
  public RowResults row(Cell cell) {
    return rows.stream()
        .filter(r -> r.plan().number() == cell.row().number())
        .findAny()
        .orElseThrow();
  }

  /** Returns the mean of a measure on each line, at each level. */
  public Pivot<String, Double> pivot(Measure measure) {
    return new Pivot<>(
        measure,
        cells().toList(),
        factor::line,
        cell -> Objects.requireNonNull(factor.level(cell)));
  }

  /** Leaves out the lines on which a measure says nothing, unless that is all of them. */
  Sweep showing(Measure measure) {
    Map<String, SortedMap<Double, Cell>> kept = new LinkedHashMap<>(lines);
    kept.values().removeIf(line -> line.values().stream().allMatch(c -> isBlank(measure, c)));
    return kept.isEmpty() ? this : new Sweep(factor, family, rows, kept);
  }

  // A search that finishes has the optimum as its bound, and MB expands no node.
  private static boolean isBlank(Measure measure, Cell cell) {
    return switch (measure.kind()) {
      case BOUND -> cell.goal() == Goal.PROOF && cell.solved(Goal.PROOF) == cell.trials().size();
      case COUNT -> !(measure.mean(cell) > 0);
      default -> false;
    };
  }
}
