package org.minibucket.internal.format.xcsp;

import java.util.List;

/** Bounds on the value of an expression, by interval arithmetic. */
record Range(double least, double greatest) {
  /** That of an expression in which anything may overflow. */
  static final Range UNSAFE = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private static final double SAFE_MAGNITUDE = 0x1p62;

  static Range of(long constant) {
    return new Range((double) constant, (double) constant);
  }

  static Range of(Operator operator, List<Range> operands) {
    if (operands.contains(UNSAFE)) {
      return UNSAFE;
    } else if (operator == Operator.IF) {
      return operands.get(1).union(operands.get(2));
    }
    Range result = operands.get(0).apply(operator, operands.get(operands.size() - 1));
    return result.magnitude() < SAFE_MAGNITUDE ? result : UNSAFE;
  }

  private Range apply(Operator operator, Range b) {
    boolean natural = least >= 0 && b.least >= 0;
    return switch (operator) {
      case NEG -> times(-1);
      case ABS -> upTo(magnitude(), true);
      case ADD -> new Range(least + b.least, greatest + b.greatest);
      case SUB -> new Range(least - b.greatest, greatest - b.least);
      case MUL -> times(b.least).union(times(b.greatest));
      case DIV, MOD -> upTo(magnitude(), natural);
      case POW -> upTo(Math.pow(Math.max(1, magnitude()), Math.max(0, b.greatest)), natural);
      case MIN -> new Range(Math.min(least, b.least), Math.min(greatest, b.greatest));
      case MAX -> new Range(Math.max(least, b.least), Math.max(greatest, b.greatest));
      default -> upTo(1, true);
    };
  }

  private static Range upTo(double magnitude, boolean natural) {
    return new Range(natural ? 0 : -magnitude, magnitude);
  }

  private double magnitude() {
    return Math.max(-least, greatest);
  }

  private Range times(double factor) {
    return new Range(
        Math.min(least * factor, greatest * factor), Math.max(least * factor, greatest * factor));
  }

  private Range union(Range other) {
    return new Range(Math.min(least, other.least), Math.max(greatest, other.greatest));
  }
}
