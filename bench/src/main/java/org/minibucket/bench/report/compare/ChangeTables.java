package org.minibucket.bench.report.compare;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.minibucket.bench.report.format.Csv;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.statistics.Comparison;
import org.minibucket.bench.report.statistics.Ratio;
import org.minibucket.bench.report.statistics.SignTest;
import org.minibucket.bench.report.tables.Grid;
import org.minibucket.bench.report.tables.Grid.Block;
import org.minibucket.bench.report.tables.Grid.Entry;

/** The tables of a comparison. */
final class ChangeTables {
  private static final int WORST_SHOWN = 20;
  private static final double ALPHA = SignTest.SIGNIFICANCE;

  private ChangeTables() {}

  static Csv.Columns<Change> columns() {
    return new Csv.Columns<Change>()
        .add("experiment", Change::experiment)
        .add("row", c -> c.row() == null ? null : c.row().row())
        .add("row_name", c -> c.row() == null ? null : c.row().rowName())
        .add("label", Change::label)
        .add("i_bound", Change::iBound)
        .add("pairs", c -> c.pairs().size())
        .add("timed_pairs", c -> c.timeRatio().pairs())
        .add("time_ratio", c -> c.timeRatio().mean())
        .add("time_ratio_low", c -> c.timeRatio().low(ALPHA))
        .add("time_ratio_high", c -> c.timeRatio().high(ALPHA))
        .add("cost_wins", c -> c.better(Pair::dearer))
        .add("cost_losses", c -> c.worse(Pair::dearer))
        .add("proofs_won", c -> c.better(Pair::lostProof))
        .add("proofs_lost", c -> c.worse(Pair::lostProof))
        .add("new_failures", c -> c.worse(Pair::newlyFailed))
        .add("verdict", Change::kind)
        .add("reasons", Change::reasons)
        .add("measure", c -> c.by().key())
        .add("measure_pairs", c -> c.test().pairs())
        .add("measure_wins", c -> c.test().wins())
        .add("measure_losses", c -> c.test().losses())
        .add("measure_ratio", c -> c.ratio().mean())
        .add("measure_ratio_low", c -> c.ratio().low(ALPHA))
        .add("measure_ratio_high", c -> c.ratio().high(ALPHA));
  }

  /** Returns a table of some changes, the regressions first. */
  static Grid changes(String caption, Measure by, Stream<Change> changes) {
    List<Block> blocks =
        changes.sorted(Comparator.comparing(Change::kind)).map(ChangeTables::line).toList();
    return new Grid(
        caption,
        List.of(
            "Contender",
            "Problems",
            "Verdict",
            heading(by) + (by.isEffort() ? ", B/A" : ""),
            "Cost",
            "Proofs",
            "Pairs"),
        3,
        blocks,
        (by.isEffort()
                ? "B/A is the geometric mean of the ratios"
                    + (by.kind() == Measure.Kind.TIME ? " " + Clock.WALL.phrase() : "")
                    + ", with its 95% interval; above 1, B is worse. Cost and proofs are"
                : "Lower bound, cost and proofs are")
            + " the instances that B won and lost.");
  }

  private static String heading(Measure by) {
    return StringUtils.capitalize(by.key().replace('_', ' '));
  }

  private static Block line(Change change) {
    Ratio ratio = change.ratio();
    String interval =
        ratio.pairs() < 2 ? "" : factor(ratio.low(ALPHA)) + " to " + factor(ratio.high(ALPHA));
    return Block.of(
        List.of(
            Entry.of(change.contender()),
            Entry.of(
                change.experiment() + (change.row() == null ? "" : " " + change.row().rowName())),
            new Entry(
                change.kind().words(),
                change.reasons(),
                "",
                change.kind() == Change.Kind.REGRESSION),
            change.by().isEffort()
                ? Entry.of(
                    factor(ratio.mean()), change.test().withheld() ? Comparison.WITHHELD : interval)
                : Entry.of(change.test().wins() + ":" + change.test().losses()),
            Entry.of(change.better(Pair::dearer) + ":" + change.worse(Pair::dearer)),
            Entry.of(change.better(Pair::lostProof) + ":" + change.worse(Pair::lostProof)),
            Entry.of(Numbers.grouped(change.pairs().size()))));
  }

  private static String factor(double value) {
    return Double.isFinite(value) ? Numbers.significant(value, 3) : "-";
  }

  /** Returns the instances on which B did worst: failures, then answers, proofs and the measure. */
  static Grid worst(List<Pair> pairs, Measure by) {
    Comparator<Pair> harm =
        Comparator.comparing(Pair::newlyFailed)
            .thenComparing(Pair::dearer)
            .thenComparing(Pair::lostProof)
            .thenComparingDouble(pair -> pair.loss(by));
    List<Block> blocks =
        pairs.stream()
            .filter(p -> p.newlyFailed() || p.dearer() || p.lostProof() || p.loss(by) > 0)
            .sorted(harm.reversed())
            .limit(WORST_SHOWN)
            .map(
                p ->
                    Block.ofText(
                        p.key().contender(),
                        p.place().instance(),
                        p.a().answer(),
                        p.b().answer(),
                        by.format(Pair.value(p.a(), by)),
                        by.format(Pair.value(p.b(), by)),
                        by.isEffort() && p.tells(by)
                            ? factor(Pair.value(p.b(), by) / Pair.value(p.a(), by))
                            : "-"))
            .toList();
    String unit = by.kind() == Measure.Kind.TIME ? "s" : by.title();
    return new Grid(
        "Where B did worst",
        List.of("Contender", "Instance", "A's cost", "B's cost", "A, " + unit, "B, " + unit, "B/A"),
        2,
        blocks,
        "New failures come first, then worse answers, lost proofs and the greatest loss in "
            + (by.kind() == Measure.Kind.TIME ? "seconds " + Clock.WALL.phrase() : by.title())
            + ". One instance alone may be noise.");
  }
}
