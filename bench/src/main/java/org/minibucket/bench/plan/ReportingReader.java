package org.minibucket.bench.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.record.ClassParameter;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Reporting;
import org.minibucket.bench.record.Reporting.Request;
import org.minibucket.bench.record.Row;
import org.snakeyaml.engine.v2.nodes.MappingNode;

/** Reads what an experiment asks of its report, and holds that against its rows. */
final class ReportingReader {
  static final List<String> KEYS =
      List.of("measures", "baseline", "tune_on", "figures", "scorecard");

  private final Yaml experiment;
  private final List<Row> rows;

  private ReportingReader(Yaml experiment, List<Row> rows) {
    this.experiment = experiment;
    this.rows = rows;
  }

  static Reporting read(Yaml experiment, List<Row> rows) {
    ReportingReader reader = new ReportingReader(experiment, rows);
    return new Reporting(
        experiment.get("measures").map(reader::measures).orElse(List.of()),
        experiment.setting("baseline").map(reader::baselines).orElse(List.of()),
        experiment.setting("tune_on").map(reader::tuningRows).orElse(List.of()),
        reader.figureRows(),
        experiment.setting("scorecard").map(Yaml::flag).orElse(false));
  }

  private Stream<Contender> contenders() {
    return rows.stream().flatMap(row -> row.contenders().stream());
  }

  private List<Request> measures(Yaml measures) {
    List<Request> requests = new ArrayList<>();
    for (Yaml item : measures.items()) {
      if (item.node() instanceof MappingNode) {
        item.entries()
            .forEach((name, factors) -> requests.add(request(name, factors, factors(factors))));
      } else {
        requests.add(request(item.text(), item, List.of()));
      }
    }
    return requests;
  }

  private static Request request(String measure, Yaml place, List<String> factors) {
    if (!Reporting.MEASURES.contains(measure) && !measure.matches(Reporting.COUNTER + "\\S+")) {
      List<String> valid = new ArrayList<>(Reporting.MEASURES);
      valid.add(Reporting.COUNTER + "NAME");
      throw place.error(Spelling.unknown("measure", measure, valid));
    }
    return new Request(measure, factors);
  }

  private List<String> factors(Yaml list) {
    List<String> valid = new ArrayList<>(Reporting.FACTORS);
    valid.add("table_bytes");
    Stream.of(ClassParameter.values())
        .filter(parameter -> !parameter.meaning().isEmpty())
        .forEach(parameter -> valid.add(parameter.key()));
    contenders().flatMap(c -> c.parameters().keySet().stream()).distinct().forEach(valid::add);
    return names(list, "factor", valid);
  }

  private List<String> baselines(Yaml list) {
    return names(list, "label", contenders().map(Contender::label).distinct().toList());
  }

  private static List<String> names(Yaml list, String what, List<String> valid) {
    for (Yaml name : list.items()) {
      if (!valid.contains(name.text())) {
        throw name.error(Spelling.unknown(what, name.text(), valid));
      }
    }
    return list.items().stream().map(Yaml::text).distinct().toList();
  }

  private List<Integer> tuningRows(Yaml list) {
    List<Integer> numbers = rowNumbers(list);
    if (numbers.size() == rows.size()) {
      throw list.error("tune_on has every row, and leaves none to report on");
    }
    if (contenders().map(Contender::nameWithBound).distinct().count() < 2) {
      throw list.error("there is nothing to tune: the experiment has one contender");
    }
    return numbers;
  }

  private @Nullable List<Integer> figureRows() {
    Optional<Yaml> list = experiment.setting("figures");
    if (list.isEmpty() || (list.get().isScalar() && list.get().text().equalsIgnoreCase("all"))) {
      return null;
    }
    return list.get().isNone() ? List.of() : rowNumbers(list.get());
  }

  private List<Integer> rowNumbers(Yaml list) {
    return list.integers(1, rows.size()).stream().distinct().sorted().toList();
  }
}
