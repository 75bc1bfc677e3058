package org.minibucket.bench.report.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.minibucket.bench.record.ClassParameter;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Experiment;
import org.minibucket.bench.record.Row;
import org.minibucket.generator.RandomModel;

/**
 * The rows of one experiment.
 *
 * @param slug the start of its figures' file names: safe on any system, and unique in the run
 * @param audits by row and heuristic
 */
public record ExperimentResults(
    Experiment plan, String slug, List<RowResults> rows, List<Audits> audits) {

  private static final int MAX_PLACES = 5;

  /** Returns the name, with the title if there is one. */
  public String caption() {
    return plan.title().isEmpty() ? plan.name() : plan.name() + ": " + plan.title();
  }

  /** Returns the first contender under each label, in the plan's order. */
  public List<Contender> variants() {
    Map<String, Contender> first = new LinkedHashMap<>();
    plan.rows().forEach(row -> row.contenders().forEach(c -> first.putIfAbsent(c.label(), c)));
    return List.copyOf(first.values());
  }

  public boolean reproducesPaper() {
    return plan.publishedTable() != null;
  }

  /** Returns the labels that have a trial, in the plan's order. */
  public List<String> labels() {
    return rows.stream().flatMap(row -> row.labels().stream()).distinct().toList();
  }

  /** Returns the models of the rows that are generated. */
  public List<RandomModel> models() {
    return plan.rows().stream().map(Row::model).filter(Objects::nonNull).toList();
  }

  /** Returns the parameters in which the rows' models differ; none if some row is of files. */
  public List<ClassParameter> swept() {
    List<RandomModel> models = models();
    return models.size() < rows.size() ? List.of() : ClassParameter.varyingIn(models);
  }

  /**
   * Names some rows for running text: by the one parameter that is swept, such as {@code T=12}, and
   * three or more neighbours as a span.
   */
  public String places(List<RowResults> some) {
    List<ClassParameter> swept = swept();
    Function<Row, String> name =
        row ->
            swept.size() == 1 && row.model() != null
                ? ClassParameter.describe(swept, row.model()).strip()
                : row.name();
    List<String> places = new ArrayList<>();
    for (int first = 0, last = 0; first < some.size(); first = ++last) {
      while (last + 1 < some.size()
          && some.get(last + 1).plan().number() == some.get(last).plan().number() + 1) {
        last++;
      }
      List<String> span =
          some.subList(first, last + 1).stream().map(row -> name.apply(row.plan())).toList();
      places.addAll(
          span.size() < 3 ? span : List.of(span.get(0) + " to " + span.get(span.size() - 1)));
    }
    return places.size() > MAX_PLACES
        ? String.join(", ", places.subList(0, MAX_PLACES)) + " and more"
        : String.join(", ", places);
  }
}
