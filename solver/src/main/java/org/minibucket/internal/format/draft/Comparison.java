package org.minibucket.internal.format.draft;

import org.jspecify.annotations.Nullable;
import org.minibucket.model.Penalty;

/** How a sum is to compare with a number. A violation is the least change that would mend it. */
public enum Comparison {
  LESS,
  AT_MOST,
  EQUAL,
  UNEQUAL,
  AT_LEAST,
  GREATER;

  /** Returns the comparison that an operator stands for, or null. */
  public static @Nullable Comparison of(String operator) {
    return switch (operator) {
      case "<" -> LESS;
      case "<=" -> AT_MOST;
      case "=", "==" -> EQUAL;
      case "!=" -> UNEQUAL;
      case ">=" -> AT_LEAST;
      case ">" -> GREATER;
      default -> null;
    };
  }

  public void require(Terms sum, long number, Penalty penalty) {
    switch (this) {
      case LESS -> sum.requireAtMost(number - 1, penalty);
      case AT_MOST -> sum.requireAtMost(number, penalty);
      case EQUAL -> sum.require(number, number, penalty);
      case UNEQUAL -> sum.requireOtherThan(number, penalty);
      case AT_LEAST -> sum.requireAtLeast(number, penalty);
      case GREATER -> sum.requireAtLeast(number + 1, penalty);
    }
  }
}
