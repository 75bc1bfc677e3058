package org.minibucket.bench.report.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.record.AuditResult;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.PlannedInstance;
import org.minibucket.bench.record.Trial;
import org.minibucket.minibucket.analysis.Audit.Level;

/** The audits of one heuristic on one row; there is at least one, which may have no result. */
public final class Audits {
  /** The two kinds of path that an audit follows. */
  public enum Paths {
    SAMPLED,
    OPTIMAL
  }

  /** One instance's audit, whose result has given its depths to the means. */
  public record Entry(PlannedInstance instance, Outcome outcome) {}

  /** The mean over the instances that have a depth. */
  public record Mean(Paths paths, Level level, int instances) {
    Mean plus(Mean one) {
      double weight = 1.0 / (instances + 1);
      return new Mean(
          paths,
          new Level(
              level.depth(),
              level.h() + weight * (one.level.h() - level.h()),
              level.exact() + weight * (one.level.exact() - level.exact())),
          instances + 1);
    }
  }

  /** A node at fault, and its instance. */
  public record Fault(PlannedInstance instance, AuditResult.Node node) {}

  private final Contender heuristic;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Integer, Mean> sampled = new TreeMap<>();
  private final Map<Integer, Mean> optimal = new TreeMap<>();

  Audits(Contender heuristic) {
    this.heuristic = heuristic;
  }

  void add(Trial audit) {
    Outcome outcome = audit.outcome();
    AuditResult result = outcome.audit();
    if (result != null) {
      result
          .sampled()
          .forEach(l -> sampled.merge(l.depth(), new Mean(Paths.SAMPLED, l, 1), Mean::plus));
      result
          .optimal()
          .forEach(l -> optimal.merge(l.depth(), new Mean(Paths.OPTIMAL, l, 1), Mean::plus));
      outcome =
          outcome.withAudit(
              new AuditResult(
                  result.meanError(),
                  List.of(),
                  List.of(),
                  result.inadmissible(),
                  result.notMonotone()));
    }
    entries.add(new Entry(audit.instance(), outcome));
  }

  /** Returns the audit's contender, which has the label of the first that uses the heuristic. */
  public Contender heuristic() {
    return heuristic;
  }

  /** Returns the first instance, and so the experiment and the row. */
  public PlannedInstance place() {
    return entries.get(0).instance();
  }

  public List<Entry> entries() {
    return entries;
  }

  public List<AuditResult> results() {
    return entries.stream().map(e -> e.outcome().audit()).filter(Objects::nonNull).toList();
  }

  /** Returns the mean error over the instances with a result; NaN without any. */
  public double meanError() {
    return results().stream().mapToDouble(AuditResult::meanError).average().orElse(Double.NaN);
  }

  /** Returns the means by rising depth. */
  public List<Mean> byDepth(Paths paths) {
    return List.copyOf((paths == Paths.SAMPLED ? sampled : optimal).values());
  }

  /** Returns the shallowest node of one kind over all instances. */
  public Optional<Fault> first(Function<AuditResult, AuditResult.@Nullable Node> kind) {
    return entries.stream()
        .flatMap(
            e ->
                Optional.ofNullable(e.outcome().audit())
                    .map(kind)
                    .map(node -> new Fault(e.instance(), node))
                    .stream())
        .min(Comparator.comparingInt(fault -> fault.node().depth()));
  }
}
