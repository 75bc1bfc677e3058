package org.minibucket.bench.report;

import java.util.ArrayList;
import java.util.List;

/**
 * The tables of a report, which every format presents in its own way.
 *
 * @param results for each experiment, its table in the paper's layout and then those of its race
 * @param judgement the agreement with the paper and the scorecard, as far as the run has them
 */
record Contents(List<Grid> results, List<Grid> judgement) {
  static final int MAX_EXPERIMENTS = 50;

  static Contents of(Analysis analysis) {
    List<Grid> results = new ArrayList<>();
    for (ExperimentResults experiment :
        analysis.run().experiments().stream().limit(MAX_EXPERIMENTS).toList()) {
      results.add(ResultGrid.of(experiment, analysis.agreement()));
      if (!experiment.reproducesPaper()) {
        analysis
            .race(experiment)
            .ifPresent(
                race -> {
                  results.add(RaceGrids.times(race));
                  results.add(RaceGrids.speedups(race));
                });
      }
    }
    List<Grid> judgement = new ArrayList<>();
    if (!analysis.agreement().matches().isEmpty()) {
      judgement.add(PaperGrids.agreement(analysis));
    }
    if (!analysis.claims().isEmpty()) {
      judgement.add(PaperGrids.scorecard(analysis.claims()));
    }
    return new Contents(results, judgement);
  }
}
