package org.minibucket.internal.format.xcsp;

import org.jspecify.annotations.Nullable;

/** The operators of XCSP's functional notation. Truth is 1. */
enum Operator {
  NEG(1),
  ABS(1),
  NOT(1),
  ADD(2),
  SUB(2),
  MUL(2),
  DIV(2),
  MOD(2),
  POW(2),
  MIN(2),
  MAX(2),
  EQ(2),
  NE(2),
  GE(2),
  GT(2),
  LE(2),
  LT(2),
  AND(2),
  OR(2),
  XOR(2),
  IFF(2),
  IF(3);

  /** The result of a division by zero. It spreads up to the nearest comparison, which is false. */
  static final long UNDEFINED = Long.MIN_VALUE;

  final int arity;

  Operator(int arity) {
    this.arity = arity;
  }

  static @Nullable Operator named(String name) {
    for (Operator operator : values()) {
      if (operator.name().equalsIgnoreCase(name)) {
        return operator;
      }
    }
    return null;
  }

  static boolean isTrue(long value) {
    return value != 0 && value != UNDEFINED;
  }

  /**
   * Applies any operator but {@link #IF}; one with a single operand ignores the second.
   *
   * @throws ArithmeticException if the result passes 64 bits
   */
  long apply(long a, long b) {
    boolean defined = a != UNDEFINED && b != UNDEFINED;
    return switch (this) {
      case NOT -> truth(!isTrue(a));
      case AND -> truth(isTrue(a) && isTrue(b));
      case OR -> truth(isTrue(a) || isTrue(b));
      case XOR -> truth(isTrue(a) != isTrue(b));
      case IFF -> truth(isTrue(a) == isTrue(b));
      case EQ -> truth(defined && a == b);
      case NE -> truth(defined && a != b);
      case GE -> truth(defined && a >= b);
      case GT -> truth(defined && a > b);
      case LE -> truth(defined && a <= b);
      case LT -> truth(defined && a < b);
      default -> defined ? calculate(a, b) : UNDEFINED;
    };
  }

  private long calculate(long a, long b) {
    return switch (this) {
      case NEG -> -a;
      case ABS -> Math.abs(a);
      case ADD -> exact(Math.addExact(a, b));
      case SUB -> exact(Math.subtractExact(a, b));
      case MUL -> exact(Math.multiplyExact(a, b));
      case DIV -> b == 0 ? UNDEFINED : a / b;
      case MOD -> b == 0 ? UNDEFINED : a % b;
      case POW -> b < 0 ? UNDEFINED : exact(power(a, b));
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      default -> throw new IllegalStateException(this + " is not arithmetic");
    };
  }

  private static long power(long base, long exponent) {
    long result = 1;
    // The powers of 0, 1 and -1 repeat, and any other overflows soon.
    for (long k = Math.abs(base) <= 1 && exponent > 2 ? 2 - exponent % 2 : exponent; k > 0; k--) {
      result = Math.multiplyExact(result, base);
    }
    return result;
  }

  private static long exact(long result) {
    if (result == UNDEFINED) {
      throw new ArithmeticException("long overflow");
    }
    return result;
  }

  private static long truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
