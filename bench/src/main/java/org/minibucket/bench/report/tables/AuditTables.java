package org.minibucket.bench.report.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.record.AuditResult;
import org.minibucket.bench.record.AuditResult.Node;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.report.format.Csv;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.results.Audits;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.tables.Grid.Block;

/** The audits of heuristics, as {@code audit.csv}, {@code audit-depths.csv} and a table. */
final class AuditTables {
  private static final int MAX_CAUSE = 60;

  private record Line<T>(Audits audits, T item) {}

  private AuditTables() {}

  static void write(List<Audits> all, Path dir) throws IOException {
    AuditTables.<Audits.Entry>keyColumns()
        .add("instance", l -> l.item().instance().name())
        .add("mean_error", l -> result(l).map(AuditResult::meanError).orElse(null))
        .addAll(nodeColumns("inadmissible"), l -> result(l).map(AuditResult::inadmissible))
        .addAll(nodeColumns("not_monotone"), l -> result(l).map(AuditResult::notMonotone))
        .add("failure", l -> l.item().outcome().failure())
        .add("note", l -> l.item().outcome().note())
        .write(
            dir.resolve("audit.csv"),
            all.stream().flatMap(a -> a.entries().stream().map(entry -> new Line<>(a, entry))));
    AuditTables.<Audits.Mean>keyColumns()
        .add("paths", l -> l.item().paths().name().toLowerCase(Locale.ROOT))
        .add("depth", l -> l.item().level().depth())
        .add("instances", l -> l.item().instances())
        .add("mean_h", l -> l.item().level().h())
        .add("mean_exact", l -> l.item().level().exact())
        .add("mean_error", l -> l.item().level().error())
        .write(
            dir.resolve("audit-depths.csv"),
            all.stream()
                .flatMap(
                    a ->
                        Stream.of(Audits.Paths.values())
                            .flatMap(paths -> a.byDepth(paths).stream())
                            .map(mean -> new Line<>(a, mean))));
  }

  static Grid grid(List<Audits> all) {
    return new Grid(
        "Audit of the heuristics",
        List.of(
            "Row",
            "Heuristic",
            "Audited",
            "First inadmissible node",
            "First node that is not monotone",
            "Mean error"),
        5,
        all.stream().map(AuditTables::line).toList(),
        "The error is h* - h, the true cost still to come less the heuristic's estimate, over all depths of sampled paths. An audit follows some paths only, so it can refute that a heuristic is admissible, but not prove it.");
  }

  private static Block line(Audits audits) {
    List<AuditResult> results = audits.results();
    String cause =
        audits.entries().stream()
            .map(Audits.Entry::outcome)
            .filter(outcome -> outcome.audit() == null)
            .map(Outcome::note)
            .findFirst()
            .map(note -> " (" + StringUtils.abbreviate(note, MAX_CAUSE) + ")")
            .orElse("");
    return Block.ofText(
        RowResults.name(audits.place().experiment(), audits.place().row()),
        audits.heuristic().nameWithBound(),
        results.size() + " of " + audits.entries().size() + cause,
        fault(audits, AuditResult::inadmissible, " > g + h* = "),
        fault(audits, AuditResult::notMonotone, " < parent's "),
        results.isEmpty() ? "-" : Numbers.significant(audits.meanError(), 3));
  }

  private static String fault(
      Audits audits, Function<AuditResult, @Nullable Node> kind, String relation) {
    return audits
        .first(kind)
        .map(
            at ->
                "instance "
                    + at.instance().name()
                    + ", depth "
                    + at.node().depth()
                    + ": f = "
                    + cost(at.node().f())
                    + relation
                    + cost(at.node().bound()))
        .orElse(audits.results().isEmpty() ? "-" : "none found");
  }

  private static String cost(double value) {
    return Double.isFinite(value) ? Numbers.significant(value, 15) : "infinity";
  }

  private static Optional<AuditResult> result(Line<Audits.Entry> line) {
    return Optional.ofNullable(line.item().outcome().audit());
  }

  private static <T> Csv.Columns<Line<T>> keyColumns() {
    return new Csv.Columns<Line<T>>()
        .add("experiment", l -> l.audits().place().experiment().name())
        .add("row", l -> l.audits().place().row().number())
        .add("label", l -> l.audits().heuristic().label())
        .add("i_bound", l -> l.audits().heuristic().iBound());
  }

  private static Csv.Columns<Optional<Node>> nodeColumns(String kind) {
    return new Csv.Columns<Optional<Node>>()
        .add(kind + "_depth", node -> node.map(Node::depth).orElse(null))
        .add(kind + "_path", node -> node.map(Node::path).orElse(null))
        .add(kind + "_f", node -> node.map(n -> Csv.precise(n.f())).orElse(null))
        .add(kind + "_bound", node -> node.map(n -> Csv.precise(n.bound())).orElse(null));
  }
}
