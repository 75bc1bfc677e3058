package org.minibucket.bench.report.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.record.ClassParameter;
import org.minibucket.bench.report.claims.Agreement;
import org.minibucket.bench.report.claims.Analysis;
import org.minibucket.bench.report.format.Csv;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.results.Curve;
import org.minibucket.bench.report.results.Goal;
import org.minibucket.bench.report.results.Race;
import org.minibucket.bench.report.results.Race.Entrant;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.statistics.Comparison;
import org.minibucket.bench.report.statistics.Share;

/** Writes the aggregates: {@code tables.csv}, the curves on both clocks, races and audits. */
public final class CellFiles {
  /** A cell by the wall clock, with its row. */
  private record Line(RowResults row, Cell cell) {
    double meanPaperSeconds() {
      return cell.contender().clock() == null
          ? Double.NaN
          : row.on(Clock.PAPER, cell).orElseThrow().tally().meanSeconds();
    }
  }

  private record Lap(
      Race race, RowResults row, Entrant entrant, Cell cell, Optional<Comparison> versus) {
    String goal() {
      return race.goal() == Goal.PROOF && race.clock() == Clock.OWN
          ? "PROOF_BY_OWN_CLOCK"
          : race.goal().name();
    }

    <T> @Nullable T compared(Function<Comparison, T> part) {
      return versus.map(part).orElse(null);
    }
  }

  private CellFiles() {}

  public static void write(Analysis analysis, Path dir) throws IOException {
    List<RowResults> rows = analysis.run().rows();
    new Csv.Columns<Line>()
        .addAll(tableColumns(analysis.agreement()), Line::cell)
        .add("mean_paper_seconds", Line::meanPaperSeconds)
        .addAll(qualityColumns(), Line::cell)
        .addAll(
            modelColumns(EnumSet.range(ClassParameter.GRAPH, ClassParameter.PLANTED)), Line::cell)
        .write(
            dir.resolve("tables.csv"),
            rows.stream().flatMap(row -> row.cells().stream().map(cell -> new Line(row, cell))));
    curveColumns("seconds").write(dir.resolve("curves.csv"), steps(rows, Clock.WALL));
    curveColumns("paper_seconds").write(dir.resolve("paper-curves.csv"), steps(rows, Clock.PAPER));
    MeasureFile.write(analysis.studies(), dir);
    AuditTables.write(analysis.run().audits(), dir);
    raceColumns()
        .write(dir.resolve("races.csv"), analysis.races().stream().flatMap(CellFiles::laps));
  }

  private static Stream<Curve.Step> steps(List<RowResults> rows, Clock clock) {
    return rows.stream()
        .flatMap(row -> row.on(clock).cells().stream())
        .flatMap(cell -> Curve.of(cell).stream());
  }

  private static Csv.Columns<Cell> qualityColumns() {
    return new Csv.Columns<Cell>()
        .add("answered", Cell::answered)
        .add("mean_cost", c -> Csv.precise(Measure.COST.mean(c)))
        .add("mean_gap", Cell::meanGap)
        .add("primal_integral", Cell::primalIntegral)
        .add("mean_lower_bound", c -> Csv.precise(Measure.LOWER_BOUND.mean(c)))
        .add("mean_bound_gap", Measure.BOUND_GAP::mean)
        .add("mean_nodes", Measure.NODES::mean)
        .add("mean_table_bytes", Measure.TABLE_BYTES::mean);
  }

  private static Csv.Columns<Cell> rowColumns() {
    return new Csv.Columns<Cell>()
        .add("experiment", c -> c.experiment().name())
        .add("row", c -> c.row().number());
  }

  private static Csv.Columns<Cell> contenderColumns() {
    return new Csv.Columns<Cell>()
        .add("algorithm", c -> c.contender().algorithm())
        .add("i_bound", c -> c.contender().iBound());
  }

  private static Csv.Columns<Cell> tableColumns(Agreement agreement) {
    return rowColumns()
        .addAll(modelColumns(EnumSet.range(ClassParameter.A, ClassParameter.T)), c -> c)
        .addAll(contenderColumns(), c -> c)
        .add("instances", c -> c.tally().instances())
        .add("percent_optimal", c -> c.tally().optimal().percent())
        .add("percent_proved", c -> c.tally().proved().percent())
        .add("percent_within_5", c -> c.tally().nearOptimal().percent())
        .add("mean_seconds", c -> c.tally().meanSeconds())
        .add("published_percent", c -> c.published().map(v -> v.percent()).orElse(null))
        .add("published_seconds", c -> c.published().map(v -> v.seconds()).orElse(null))
        .add("label", c -> c.contender().label())
        .add("row_name", c -> c.row().name())
        .add("trials", c -> c.trials().size())
        .add("unknown_optimum", c -> c.tally().unknownOptimum())
        .add("timed_out", c -> c.tally().timedOut())
        .add("out_of_memory", c -> c.tally().outOfMemory())
        .add("failed", c -> c.tally().failed())
        .addAll(intervalColumns("percent_optimal"), c -> c.tally().optimal())
        .addAll(intervalColumns("percent_proved"), c -> c.tally().proved())
        .addAll(intervalColumns("percent_within_5"), c -> c.tally().nearOptimal())
        .add("median_seconds", c -> c.median(c.goal()))
        .add("par2_seconds", c -> c.par2(c.goal()))
        .add("mean_preprocess_seconds", c -> c.tally().meanPreprocess())
        .add("mean_work", c -> c.tally().meanWork())
        .add("small_sample", c -> c.published().map(v -> v.smallSample()).orElse(null))
        .add("differs_from_published", c -> agreement.compares(c) ? agreement.differs(c) : null);
  }

  private static Csv.Columns<Share> intervalColumns(String name) {
    return new Csv.Columns<Share>().add(name + "_low", Share::low).add(name + "_high", Share::high);
  }

  private static Csv.Columns<Cell> modelColumns(Set<ClassParameter> parameters) {
    Csv.Columns<Cell> columns = new Csv.Columns<>();
    for (ClassParameter p : parameters) {
      columns.add(p.key(), c -> Optional.ofNullable(c.row().model()).map(p::of).orElse(null));
    }
    return columns;
  }

  private static Csv.Columns<Curve.Step> curveColumns(String time) {
    return new Csv.Columns<Curve.Step>()
        .addAll(rowColumns(), Curve.Step::cell)
        .addAll(contenderColumns(), Curve.Step::cell)
        .add(time, Curve.Step::seconds)
        .add("fraction_optimal", Curve.Step::optimal)
        .add("fraction_proved", Curve.Step::proved)
        .add("label", step -> step.cell().contender().label());
  }

  private static Csv.Columns<Lap> raceColumns() {
    return new Csv.Columns<Lap>()
        .addAll(rowColumns(), Lap::cell)
        .add("row_name", lap -> lap.cell().row().name())
        .add("entrant", lap -> lap.entrant().name())
        .addAll(contenderColumns(), Lap::cell)
        .add("goal", Lap::goal)
        .add("trials", lap -> lap.cell().trials().size())
        .add("solved", lap -> lap.cell().solved(lap.race().goal()))
        .add("geomean_seconds", lap -> lap.cell().geometricMean(lap.race().goal()))
        .add(
            "geomean_wall_seconds",
            lap ->
                lap.row().on(Clock.WALL, lap.cell()).orElseThrow().geometricMean(lap.race().goal()))
        .add("reference", lap -> lap.race().reference().name())
        .add("reference_speedup", lap -> lap.compared(Comparison::speedup))
        .add("reference_wins", lap -> lap.compared(Comparison::wins))
        .add("reference_losses", lap -> lap.compared(Comparison::losses))
        .add("hidden", lap -> lap.compared(Comparison::hidden))
        .add("p_reference_faster", lap -> lap.compared(Comparison::pFaster))
        .add("p_reference_slower", lap -> lap.compared(c -> c.reversed().pFaster()))
        .add("p_two_sided", lap -> lap.compared(Comparison::pTwoSided))
        .add("clock", lap -> lap.race().clock())
        .add(
            "p_shown",
            lap -> lap.versus().filter(c -> !c.withheld()).map(Comparison::p).orElse(null));
  }

  private static Stream<Lap> laps(Race race) {
    List<Lap> laps = new ArrayList<>();
    for (RowResults row : race.rows()) {
      race.reference()
          .in(row)
          .ifPresent(c -> laps.add(new Lap(race, row, race.reference(), c, Optional.empty())));
      for (Entrant rival : race.rivals()) {
        Comparison versus = race.versus(rival, List.of(row));
        rival
            .in(row)
            .ifPresent(cell -> laps.add(new Lap(race, row, rival, cell, Optional.of(versus))));
      }
    }
    return laps.stream();
  }
}
