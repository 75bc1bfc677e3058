package org.minibucket.internal.format.xcsp;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.minibucket.internal.format.draft.Draft;
import org.minibucket.internal.format.draft.Expansion;
import org.minibucket.internal.format.scan.InputLimit;
import org.minibucket.internal.format.scan.Quoting;
import org.minibucket.internal.tuples.TableBuilder;
import org.minibucket.model.CostFunction;

/**
 * Reads the constraints of an instance. Those with one reference, domains and parameters share a
 * table.
 */
final class Constraints {
  private record Shape(String reference, List<String> domains, List<Argument> arguments) {}

  private final XmlCursor xml;
  private final Declarations known;
  private final Draft draft;
  private final long violation;
  private final Set<Shape> charged = new HashSet<>();

  /** Takes the cost of a constraint that does not hold. */
  Constraints(XmlCursor xml, Declarations known, Draft draft, long violation) {
    this.xml = xml;
    this.known = known;
    this.draft = draft;
    this.violation = violation;
  }

  /** Reads the current element. */
  void read(int number) {
    long line = xml.line();
    String given = xml.optional("name");
    String name = given == null ? "constraint " + number : Quoting.harmless(given);
    String reference = xml.required("reference").name();
    String arity = xml.optional("arity");
    List<String> names = xml.required("scope").names();
    int[] scope = known.scope(names);
    xml.compare(arity, scope.length, "arity");
    boolean global = reference.regionMatches(true, 0, "global:", 0, "global:".length());
    if (global && !reference.equalsIgnoreCase("global:allDifferent")) {
      throw xml.error(
          "the constraint "
              + Quoting.of(reference)
              + " is not supported; of the global ones, allDifferent is");
    }
    Words parameters = xml.nextChild("parameters") ? xml.text() : null;
    if (parameters != null && xml.nextChild()) {
      throw xml.unexpected("the end of the constraint");
    }
    List<Argument> arguments =
        parameters == null || !parameters.hasNext()
            ? IntStream.range(0, scope.length).mapToObj(p -> new Argument(p, 0)).toList()
            : Argument.read(global ? parameters.unbracketed() : parameters, names);
    List<Domain> domains = Arrays.stream(scope).mapToObj(known.domainOf::get).toList();
    draft.add(
        name,
        line,
        global
            ? allDifferent(scope, domains, arguments)
            : table(reference, scope, domains, arguments));
  }

  private Consumer<Expansion> allDifferent(
      int[] scope, List<Domain> domains, List<Argument> arguments) {
    return Set.copyOf(arguments).size() < arguments.size()
        ? out -> out.addConstant(violation)
        : Distinctness.of(scope, domains, arguments, violation, draft);
  }

  private Consumer<Expansion> table(
      String reference, int[] scope, List<Domain> domains, List<Argument> arguments) {
    Shape shape =
        new Shape(reference, domains.stream().map(domain -> domain.name).toList(), arguments);
    boolean first = charged.add(shape);
    Relation relation = known.relations.get(reference);
    Formula formula = known.formulas.get(reference);
    Function<Expansion, CostFunction> make;
    if (relation != null) {
      if (relation.arity != scope.length
          || IntStream.range(0, arguments.size()).anyMatch(p -> arguments.get(p).position() != p)) {
        throw xml.error(
            "the relation "
                + Quoting.of(reference)
                + " needs a scope of "
                + relation.arity
                + ", and no parameters");
      }
      draft.charge(InputLimit.ALL_EXPANDED, first ? relation.size() : 0);
      draft.charge(InputLimit.ALL_ENTRIES, relation.size());
      make = out -> relation.on(scope, domains, violation);
    } else if (formula != null) {
      if (formula.parameterCount() != arguments.size()) {
        throw xml.error(
            Quoting.of(reference)
                + " takes "
                + formula.parameterCount()
                + " parameters, not "
                + arguments.size());
      }
      draft.charge(
          InputLimit.OPERATIONS,
          first ? draft.chargeExpanded(scope) * (formula.size() + arguments.size()) : 0);
      draft.charge(InputLimit.ALL_ENTRIES, TableBuilder.tableSize(draft.sizesOf(scope)));
      make = out -> tabulate(formula, scope, domains, arguments, out);
    } else {
      throw xml.error("no relation or predicate is named " + Quoting.of(reference));
    }
    return out -> out.addShared(shape, scope, () -> make.apply(out));
  }

  private CostFunction tabulate(
      Formula formula, int[] scope, List<Domain> domains, List<Argument> arguments, Expansion out) {
    long[] values = new long[arguments.size()];
    ToLongFunction<int[]> cost =
        tuple -> {
          for (int k = 0; k < values.length; k++) {
            values[k] = arguments.get(k).value(tuple, domains);
          }
          return formula.cost(values, violation);
        };
    return formula.isSafe(arguments.stream().map(argument -> argument.range(domains)).toList())
        ? out.tabulate(scope, cost)
        : out.tabulateDoubtful(scope, cost);
  }
}
