package org.minibucket.bench.report.results;

import static tech.tablesaw.aggregate.AggregateFunctions.sum;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.minibucket.Stop;
import org.minibucket.bench.report.statistics.Share;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/**
 * The counts and means of one cell.
 *
 * @param meanSeconds the paper's time: the mean over the optimal trials alone; NaN without any
 * @param meanTotal the mean length of all trials, stopped ones included
 * @param meanPreprocess the part of {@code meanTotal} that came before search
 */
public record Tally(
    int instances,
    int unknownOptimum,
    int timedOut,
    int outOfMemory,
    int failed,
    Share optimal,
    Share proved,
    Share nearOptimal,
    double meanSeconds,
    double meanTotal,
    double meanPreprocess,
    double meanWork) {

  private static final String CELL = "cell";

  /** What is summed over the trials of a cell. */
  private enum Summand {
    TIMED_OUT,
    OUT_OF_MEMORY,
    FAILED,
    OPTIMAL,
    PROVED,
    NEAR_OPTIMAL,
    OPTIMAL_SECONDS,
    TOTAL_SECONDS,
    PREPROCESS_SECONDS,
    WORK;

    double of(Observation trial, Goal goal) {
      return switch (this) {
        case TIMED_OUT -> trial.timedOut() && !trial.failed() ? 1 : 0;
        case OUT_OF_MEMORY -> trial.stop() == Stop.MEMORY && !trial.failed() ? 1 : 0;
        case FAILED -> trial.failed() ? 1 : 0;
        case OPTIMAL -> trial.optimal() ? 1 : 0;
        case PROVED -> trial.proved() ? 1 : 0;
        case NEAR_OPTIMAL -> trial.nearOptimal() ? 1 : 0;
        case OPTIMAL_SECONDS -> trial.optimal() ? trial.time(goal) : 0;
        case TOTAL_SECONDS -> trial.seconds().total();
        case PREPROCESS_SECONDS -> trial.seconds().preprocess();
        case WORK -> trial.work();
      };
    }

    double sumIn(Table sums, int line) {
      return sums.doubleColumn(sum.functionName() + " [" + name() + "]").getDouble(line);
    }
  }

  /** Returns the tallies of some samples, none of them empty, in their order. */
  static List<Tally> of(List<Sample> samples) {
    List<String> measures = Arrays.stream(Summand.values()).map(Summand::name).toList();
    Table sums = table(samples).summarize(measures, sum).by(CELL).sortAscendingOn(CELL);
    return IntStream.range(0, samples.size())
        .mapToObj(k -> of(samples.get(k).trials(), measure -> measure.sumIn(sums, k)))
        .toList();
  }

  private static Table table(List<Sample> samples) {
    IntColumn cells = IntColumn.create(CELL);
    for (int k = 0; k < samples.size(); k++) {
      for (int left = samples.get(k).trials().size(); left > 0; left--) {
        cells.append(k);
      }
    }
    Table table = Table.create(cells);
    for (Summand measure : Summand.values()) {
      DoubleColumn column = DoubleColumn.create(measure.name());
      for (Sample sample : samples) {

        sample.trials().forEach(trial -> column.append(measure.of(trial, sample.goal())));
      }
      table.addColumns(column);
    }
    return table;
  }

  private static Tally of(List<Observation> trials, ToDoubleFunction<Summand> sums) {
    int size = trials.size();
    int instances = instances(trials.stream());
    Function<Summand, Share> share = m -> Share.of((int) sums.applyAsDouble(m), size, instances);
    return new Tally(
        instances,
        instances(trials.stream().filter(trial -> !trial.optimumKnown())),
        (int) sums.applyAsDouble(Summand.TIMED_OUT),
        (int) sums.applyAsDouble(Summand.OUT_OF_MEMORY),
        (int) sums.applyAsDouble(Summand.FAILED),
        share.apply(Summand.OPTIMAL),
        share.apply(Summand.PROVED),
        share.apply(Summand.NEAR_OPTIMAL),
        sums.applyAsDouble(Summand.OPTIMAL_SECONDS) / sums.applyAsDouble(Summand.OPTIMAL),
        sums.applyAsDouble(Summand.TOTAL_SECONDS) / size,
        sums.applyAsDouble(Summand.PREPROCESS_SECONDS) / size,
        sums.applyAsDouble(Summand.WORK) / size);
  }

  /** Counts the different instances among some trials. */
  static int instances(Stream<Observation> trials) {
    BitSet seen = new BitSet();
    trials.forEach(trial -> seen.set(trial.instance()));
    return seen.cardinality();
  }
}
