package org.minibucket.internal.format.scan;

import java.math.BigDecimal;

/** Decimal numbers, which may have an exponent. */
public final class Decimals {
  private static final int MAX_EXPONENT = 100_000;

  private Decimals() {}

  /** Reads the next token; {@code what} names it in errors. */
  public static BigDecimal read(Tokenizer in, String what) {
    return parse(in, in.word(what), what);
  }

  /** Parses the text of the last token. */
  public static BigDecimal parse(Tokenizer in, String text, String what) {
    BigDecimal number;
    try {
      number = new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw in.error(
          "expected "
              + what
              + " (a number such as 2, 0.25 or 1e-3), but found "
              + Quoting.of(text));
    }
    if (number.signum() == 0) {
      return BigDecimal.ZERO;
    } else if (Math.abs(number.precision() - 1L - number.scale()) > MAX_EXPONENT) {
      throw in.error(
          "the exponent of " + Quoting.of(text) + " is beyond the limit of " + MAX_EXPONENT);
    }
    return number;
  }
}
