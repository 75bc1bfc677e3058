package org.minibucket.io;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minibucket.internal.format.draft.NamedDomain;
import org.minibucket.internal.global.Flattening;
import org.minibucket.internal.tuples.Evidence;
import org.minibucket.model.Cardinality;
import org.minibucket.model.CostFunction;
import org.minibucket.model.GlobalFunction;
import org.minibucket.model.Labels;
import org.minibucket.model.Problem;
import org.minibucket.model.WeightedSum;

/** Writes instances in the cfn format, as strict JSON. */
public final class CfnWriter {
  private final Instance instance;
  private final Problem flat;
  private final Writer out;
  private final BigDecimal unit;
  private final List<String> variables = new ArrayList<>();
  private final CfnNames functions = new CfnNames();
  private String separator = "\n";

  private CfnWriter(Instance instance, Writer out) {
    this.instance = instance;
    this.out = out;
    flat = Flattening.asWritten(instance.problem());
    unit = instance.lowerBound(1).subtract(instance.lowerBound(0));
  }

  /**
   * Writes a file with the same optimum, in the same terms and with the same names, then flushes.
   * Evidence and global functions are treated as by {@link WcspWriter}. In a name, each character
   * that the format forbids becomes {@code _}.
   */
  public static void write(Instance instance, String name, Writer out) throws IOException {
    CfnWriter writer = new CfnWriter(instance, out);
    String bound =
        (instance.maximises() ? ">" : "<") + instance.lowerBound(writer.flat.top()).toPlainString();
    out.write(
        "{\"problem\":{\"name\":"
            + new CfnNames().next(name, "p")
            + ",\"mustbe\":\""
            + bound
            + "\"},\n");
    writer.writeVariables();
    writer.writeFunctions();
    out.flush();
  }

  private void writeVariables() throws IOException {
    List<? extends Labels.Domain> named = instance.problem().labels().variables();
    CfnNames names = new CfnNames();
    out.write("\"variables\":{");
    for (int x = 0; x < flat.variableCount(); x++) {
      variables.add(names.next(x < named.size() ? named.get(x).name() : Integer.toString(x), "x"));
      List<?> indices = NamedDomain.indices(flat.domainSize(x));
      List<?> values = x < named.size() ? named.get(x).values() : indices;
      CfnNames valueNames = new CfnNames();
      String domain =
          values.equals(indices)
              ? Integer.toString(values.size())
              : list(values.stream().map(value -> valueNames.next(value.toString(), "v")));
      out.write((x == 0 ? "\n" : ",\n") + variables.get(x) + ":" + domain);
    }
    out.write("},\n");
  }

  private void writeFunctions() throws IOException {
    IdentityHashMap<Object, String> names = functionNames();
    out.write("\"functions\":{");
    if (instance.lowerBound(0).signum() != 0) {
      begin("constant", new int[0]);
      out.write("\"costs\":[" + instance.lowerBound(0).toPlainString() + "]}");
    }
    for (CostFunction table : flat.tables()) {
      write(names.getOrDefault(table, "f"), table);
    }
    for (CostFunction observation : Evidence.asTables(flat)) {
      write("observation", observation);
    }
    for (GlobalFunction global : flat.globals()) {
      write(names.getOrDefault(global, "f"), global);
    }
    out.write("}}\n");
  }

  /**
   * Flattening keeps the tables and most global functions as they are, and so they are found again.
   */
  private IdentityHashMap<Object, String> functionNames() {
    IdentityHashMap<Object, String> names = new IdentityHashMap<>();
    Iterator<CostFunction> tables = instance.problem().tables().iterator();
    Iterator<GlobalFunction> globals = instance.problem().globals().iterator();
    for (Labels.Constraint constraint : instance.problem().labels().constraints()) {
      for (int k = 0; k < constraint.tables() + constraint.globals(); k++) {
        names.put(k < constraint.tables() ? tables.next() : globals.next(), constraint.name());
      }
    }
    return names;
  }

  private void write(String name, CostFunction table) throws IOException {
    begin(name, table.scope());
    out.write(
        table.isDense()
            ? "\"costs\":["
            : "\"defaultcost\":" + cost(table.defaultCost()) + ",\"costs\":[");
    for (int t = 0; t < table.tupleCount(); t++) {
      out.write(t == 0 ? "" : ",");
      for (int p = 0; p < table.arity() && !table.isDense(); p++) {
        out.write(table.tupleValue(t, p) + ",");
      }
      out.write(cost(table.tupleCost(t)));
    }
    out.write("]}");
  }

  private void write(String name, GlobalFunction global) throws IOException {
    if (global instanceof WeightedSum sum) {
      for (WrittenKeywords.Knapsack side : WrittenKeywords.knapsacks(sum)) {
        keyword(
            name,
            sum,
            "knapsackv",
            "\"capacity\":" + side.capacity() + ",\"weightedvalues\":" + terms(sum, side.sign()));
      }
    } else if (WrittenKeywords.isAllDifferent((Cardinality) global)) {
      keyword(name, global, "alldiff", "\"exceptedvalues\":[],\"deltacosts\":[]");
    } else {
      String bounds =
          list(
              WrittenKeywords.bounds((Cardinality) global, ",").stream()
                  .map(bound -> "[" + bound + "]"));
      keyword(name, global, "gcc", "\"bounds\":" + bounds + ",\"deltacosts\":[]");
    }
  }

  private String terms(WeightedSum sum, int sign) {
    List<String> terms = new ArrayList<>();
    for (int p = 0; p < sum.arity(); p++) {
      for (int t = sum.firstTerm(p); t < sum.firstTerm(p + 1); t++) {
        terms.add(
            "["
                + variables.get(sum.variable(p))
                + ","
                + sum.termValue(t)
                + ","
                + sign * sum.termWeight(t)
                + "]");
      }
    }
    return list(terms.stream());
  }

  private void keyword(String name, GlobalFunction global, String type, String parameters)
      throws IOException {
    begin(name, global.scope());
    out.write("\"type\":\"" + type + "\",\"params\":{" + parameters + "}}");
  }

  private void begin(String name, int[] scope) throws IOException {
    out.write(
        separator
            + functions.next(name, "f")
            + ":{\"scope\":"
            + list(Arrays.stream(scope).mapToObj(variables::get))
            + ",");
    separator = ",\n";
  }

  /** What forbids is written as the least cost that does, which every reader takes. */
  private String cost(long cost) {
    return cost == 0
        ? "0"
        : unit.multiply(BigDecimal.valueOf(Math.min(cost, flat.top()))).toPlainString();
  }

  private static String list(Stream<String> items) {
    return items.collect(Collectors.joining(",", "[", "]"));
  }
}
