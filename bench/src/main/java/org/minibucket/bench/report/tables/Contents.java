package org.minibucket.bench.report.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.minibucket.bench.report.claims.Agreement;
import org.minibucket.bench.report.claims.Analysis;
import org.minibucket.bench.report.claims.Study;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.Race;

/**
 * The tables of a report, which every format presents in its own way.
 *
 * @param paper the paper's tables, ours beside the published values
 * @param results the audits, and for each experiment its measures, answers and races
 * @param files for each row of files, a table with a line a file
 * @param judgement the agreement with the paper, the scorecard and the audits, as far as the run
 *     has them
 */
public record Contents(
    List<Grid> paper, List<Grid> results, List<Grid> files, List<Grid> judgement) {
  public static Contents of(Analysis analysis) {
    List<Grid> paper = new ArrayList<>();
    List<Grid> results = new ArrayList<>();
    List<Grid> files = new ArrayList<>();
    for (Study study : analysis.studies()) {
      ExperimentResults experiment = study.experiment();
      study.tunings().forEach(tuning -> results.addAll(TuningGrids.of(experiment, tuning)));
      results.addAll(MeasureGrids.of(experiment, study.views()));
      if (!experiment.reproducesPaper()) {
        results.add(QualityGrids.gaps(experiment));
        results.add(QualityGrids.integrals(experiment));
        for (Race race : analysis.races(experiment)) {
          results.add(RaceGrids.times(race));
          results.add(RaceGrids.speedups(race));
        }
      }
      (experiment.reproducesPaper() ? paper : results)
          .add(ResultGrid.of(experiment, analysis.agreement()));
      experiment.rows().stream()
          .filter(row -> !row.plan().files().isEmpty())
          .map(FileGrid::of)
          .forEach(files::add);
    }
    List<Grid> judgement = new ArrayList<>();
    if (analysis.reproducesPaper()) {
      judgement.add(PaperGrids.agreement(analysis));
    }
    if (analysis.samplingNote().isEmpty()
        && !Agreement.timed(analysis.agreement().matches()).isEmpty()) {
      judgement.add(PaperGrids.times(analysis.agreement()));
    }
    analysis.questions().forEach(question -> judgement.add(PaperGrids.scorecard(question)));
    if (!analysis.run().audits().isEmpty()) {
      Grid audits = AuditTables.grid(analysis.run().audits());
      results.add(0, audits);
      judgement.add(audits);
    }
    return new Contents(
        paper, results, files.stream().limit(Analysis.MAX_EXPERIMENTS).toList(), judgement);
  }

  /** Returns all tables of results, the paper's first. */
  List<Grid> tables() {
    return Stream.of(paper, results, files).flatMap(List::stream).toList();
  }
}
