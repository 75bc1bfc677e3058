package org.minibucket.bench.report.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.report.claims.Study;
import org.minibucket.bench.report.format.Csv;
import org.minibucket.bench.report.measures.Baselines;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.measures.PairedSample;
import org.minibucket.bench.report.measures.View;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.Races;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.statistics.Comparison;
import org.minibucket.bench.report.statistics.Ratio;
import org.minibucket.bench.report.statistics.SignTest;

/** Writes {@code measures.csv}: each measure that the report shows, of each cell. */
final class MeasureFile {
  private static final double ALPHA = SignTest.SIGNIFICANCE;

  private record Line(
      Cell cell, Measure measure, Optional<Cell> baseline, Optional<Comparison> test) {
    <T> @Nullable T tested(Function<Comparison, T> part) {
      return test.map(part).orElse(null);
    }

    @Nullable Double ratio(Function<Ratio, Double> part) {
      return tested(t -> part.apply(t.effortRatio()));
    }
  }

  private MeasureFile() {}

  static void write(List<Study> studies, Path dir) throws IOException {
    new Csv.Columns<Line>()
        .add("experiment", l -> l.cell.experiment().name())
        .add("row", l -> l.cell.row().number())
        .add("label", l -> l.cell.contender().label())
        .add("i_bound", l -> l.cell.contender().iBound())
        .add("measure", l -> l.measure.key())
        .add("mean", l -> Csv.precise(l.measure.mean(l.cell)))
        .add("unfinished", l -> l.measure.unfinished(l.cell))
        .add("baseline", l -> l.baseline.map(cell -> cell.contender().label()).orElse(null))
        .add("wins", l -> l.tested(Comparison::wins))
        .add("losses", l -> l.tested(Comparison::losses))
        .add("hidden", l -> l.tested(Comparison::hidden))
        .add("ratio", l -> l.ratio(Ratio::mean))
        .add("ratio_low", l -> l.ratio(ratio -> ratio.low(ALPHA)))
        .add("ratio_high", l -> l.ratio(ratio -> ratio.high(ALPHA)))
        .add("p", l -> l.test.filter(t -> !t.withheld()).map(Comparison::p).orElse(null))
        .write(dir.resolve("measures.csv"), studies.stream().flatMap(MeasureFile::lines));
  }

  private static Stream<Line> lines(Study study) {
    ExperimentResults experiment = study.experiment();
    Baselines baselines = new Baselines(experiment);
    Clock clock = Races.clockFor(experiment.variants());
    List<Cell> cells = experiment.rows().stream().flatMap(row -> row.cells().stream()).toList();
    Map<String, Measure> measures = new LinkedHashMap<>();
    Stream.concat(
            study.views().stream()
                .flatMap(view -> view.againstFactor().stream())
                .map(View::measure),
            Measure.requested(experiment, cells).stream())
        .forEach(measure -> measures.putIfAbsent(measure.key(), measure));
    List<Line> lines = new ArrayList<>();
    for (RowResults wall : experiment.rows()) {
      RowResults row = wall.on(clock);
      for (Cell cell : row.cells()) {
        Optional<Cell> baseline = baselines.of(row, cell);
        for (Measure m : measures.values()) {
          lines.add(
              new Line(cell, m, baseline, baseline.map(b -> PairedSample.of(m, cell, b).test())));
        }
      }
    }
    return lines.stream();
  }
}
