package org.minibucket.internal.format.keyword;

import java.util.function.Consumer;
import java.util.function.LongBinaryOperator;
import org.minibucket.internal.format.draft.Expansion;
import org.minibucket.model.Costs;

/** The keywords on the indices of two variables' values. Each becomes a table. */
final class Arithmetic {
  private Arithmetic() {}

  /** {@code x op y + offset}: the gap is the cost, and is forbidden beyond a tolerance. */
  static Consumer<Expansion> comparison(Call call) {
    long offset = call.number("a constant");
    long tolerance = call.number("a tolerance");
    long unit = call.next.unit();
    if (unit < 0) {
      throw call.error("a violation must not improve the objective, so the file cannot maximise");
    }
    return table(
        call,
        (x, y) -> {
          long gap = gap(call.keyword, x - y - offset);
          return gap > tolerance ? Costs.HARD : Costs.multiply(unit, Math.max(0, gap));
        });
  }

  private static long gap(String operator, long surplus) {
    return switch (operator) {
      case ">=" -> -surplus;
      case ">" -> 1 - surplus;
      case "<=" -> surplus;
      case "<" -> surplus + 1;
      default -> Math.abs(surplus);
    };
  }

  /** Two tasks with their lengths should not overlap. */
  static Consumer<Expansion> disjunction(Call call) {
    long lengthX = call.number("a length");
    long lengthY = call.number("a length");
    long cost = call.cost();
    return table(call, (x, y) -> x >= y + lengthY || y >= x + lengthX ? 0 : cost);
  }

  /** They must not, but each has a last value that drops it, at a cost. */
  static Consumer<Expansion> specialDisjunction(Call call) {
    long lengthX = call.number("a length");
    long lengthY = call.number("a length");
    long lastX = call.number("a last value");
    long lastY = call.number("a last value");
    long costX = call.cost();
    long costY = call.cost();
    return table(
        call,
        (x, y) -> {
          boolean overlap = x < lastX && y < lastY && x < y + lengthY && y < x + lengthX;
          return overlap || x > lastX || y > lastY
              ? Costs.HARD
              : Costs.add(x == lastX ? costX : 0, y == lastY ? costY : 0);
        });
  }

  private static Consumer<Expansion> table(Call call, LongBinaryOperator cost) {
    if (call.scope.length != 2) {
      throw call.error("it takes two variables, not " + call.scope.length);
    }
    call.draft.chargeExpanded(call.scope);
    return out -> out.add(out.tabulate(call.scope, pair -> cost.applyAsLong(pair[0], pair[1])));
  }
}
