package org.minibucket.internal.format.pb;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.minibucket.internal.format.draft.Comparison;
import org.minibucket.internal.format.draft.Draft;
import org.minibucket.internal.format.draft.NamedDomain;
import org.minibucket.internal.format.draft.Objective;
import org.minibucket.internal.format.draft.Reading;
import org.minibucket.internal.format.draft.Terms;
import org.minibucket.internal.format.scan.InputLimit;
import org.minibucket.internal.format.scan.Tokenizer;
import org.minibucket.internal.format.scan.Variables;
import org.minibucket.model.Costs;
import org.minibucket.model.Penalty;

/**
 * Reads the formats of the pseudo-Boolean competition: opb, and wbo with its soft constraints. Both
 * may have products.
 */
public final class OpbReader {
  private static final Pattern PROMISE = Pattern.compile("#constraint=[\\s\\p{Z}]*(\\d{1,18})");
  private static final Pattern NUMBERED = Pattern.compile("x\\d+");
  private static final List<Integer> BITS = List.of(0, 1);

  private record Constraint(
      long line, long weight, List<Product> sum, Comparison comparison, long number) {}

  private final Tokenizer in;
  private final OpbTokens tokens;
  private final List<Constraint> constraints = new ArrayList<>();
  private List<Product> objective = List.of();
  private boolean maximises;
  private boolean soft;
  private long top = Costs.HARD;

  private OpbReader(Tokenizer in) {
    this.in = in;
    tokens = new OpbTokens(in);
  }

  /** Returns the number of constraints that the next line promises, or -1. */
  public static long promise(Tokenizer in) {
    Matcher promise = PROMISE.matcher(in.peekLine());
    return in.peek() == '*' && promise.find() ? Long.parseLong(promise.group(1)) : -1;
  }

  /** Reads a file whose first line has made a {@link #promise}, and may have been passed. */
  public static Reading read(Tokenizer in, long promised) {
    OpbReader reader = new OpbReader(in);
    if (reader.tokens.peek() == Tokenizer.END && promised != 0) {
      throw in.error("the file has neither an objective nor a constraint; is it truncated?");
    } else if (Character.isLetter(reader.tokens.peek())) {
      reader.readGoal();
    }
    while (reader.tokens.peek() != Tokenizer.END) {
      reader.readConstraint();
    }
    int count = reader.constraints.size();
    if (count < promised) {
      throw in.error(
          "the file ends after "
              + count
              + " of its "
              + promised
              + " constraints; is it truncated?");
    } else if (promised >= 0 && count > promised) {
      in.warnings()
          .add(0, "the header promises " + promised + " constraints, but there are " + count);
    }
    return reader.finish();
  }

  private void readGoal() {

    String goal = tokens.word("a goal");
    if (!List.of("min", "max", "soft").contains(goal)) {
      throw in.unexpected("'min:', 'max:', 'soft:' or a constraint");
    }
    tokens.expect(':');
    soft = goal.equals("soft");
    maximises = goal.equals("max");
    if (!soft) {
      objective = tokens.sum(false);
    } else if (tokens.peek() != ';') {
      top = cost("the top cost");
    }
    tokens.endStatement();
  }

  private void readConstraint() {

    long line = in.nextLine();
    long weight = Costs.HARD;
    if (tokens.skip('[')) {
      if (!soft) {
        throw in.error("a soft constraint needs a first line 'soft: TOP;'");
      }
      weight = cost("a cost");
      tokens.expect(']');
    }
    constraints.add(
        new Constraint(
            line,
            weight,
            tokens.sum(true),
            tokens.comparison(),
            tokens.integer("the right-hand side")));
    tokens.endStatement();
  }

  private long cost(String what) {
    long cost = tokens.integer(what);
    if (cost < 0) {
      throw in.error(what + " must not be negative, but is " + cost);
    }
    return cost;
  }

  private Reading finish() {
    List<String> found = tokens.names();
    List<Integer> order = new ArrayList<>(NamedDomain.indices(found.size()));
    if (found.stream().allMatch(NUMBERED.asMatchPredicate())) {
      order.sort(
          Comparator.comparing(
              found::get, Comparator.comparingInt(String::length).thenComparing(name -> name)));
    }
    int[] numbers = new int[order.size()];
    List<NamedDomain> names = new ArrayList<>();
    for (int first : order) {
      numbers[first] = names.size();
      names.add(new NamedDomain(found.get(first), BITS));
    }
    Draft draft = new Draft(in, Variables.uniform(in, names.size(), 2));
    for (int k = 0; k < constraints.size(); k++) {
      add("constraint " + (k + 1), constraints.get(k), numbers, draft);
    }
    Objective terms = new Objective(in);
    renumbered(objective, numbers).forEach(term -> terms.add(term.coefficient(), term.toTable()));
    return draft.finish(top, terms.addTo(draft, "objective", maximises), maximises, names);
  }

  private static void add(String name, Constraint constraint, int[] numbers, Draft draft) {
    for (Product term : constraint.sum) {
      boolean enumerated = constraint.comparison == Comparison.UNEQUAL;
      draft.charge(
          InputLimit.GLOBAL_TERMS,
          term.literals().length + (enumerated ? term.coefficient().abs().longValue() : 0));
    }
    draft.add(
        name,
        constraint.line,
        out -> {
          Terms sum = new Terms(out);
          renumbered(constraint.sum, numbers).forEach(term -> term.addTo(sum, out));
          constraint.comparison.require(sum, constraint.number, Penalty.fixed(constraint.weight));
        });
  }

  private static Stream<Product> renumbered(List<Product> sum, int[] numbers) {
    return sum.stream().flatMap(term -> Stream.ofNullable(term.renumbered(numbers)));
  }
}
