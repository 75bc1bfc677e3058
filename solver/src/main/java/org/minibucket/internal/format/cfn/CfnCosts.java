package org.minibucket.internal.format.cfn;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.minibucket.internal.format.draft.Draft;
import org.minibucket.internal.format.scan.Decimals;
import org.minibucket.internal.format.scan.Fault;
import org.minibucket.internal.format.scan.Quoting;
import org.minibucket.internal.format.scan.Tokenizer;
import org.minibucket.model.Costs;

/**
 * The {@code mustbe} of a cfn file, which gives all its costs their direction and their decimal
 * places.
 */
final class CfnCosts {
  private static final int MOST_PLACES = 18;
  private static final BigDecimal LIMIT = BigDecimal.valueOf(Draft.MAX_COST);

  /** No sum of negative costs can bring this much back within the limit. */
  private static final BigDecimal FORBIDDING = LIMIT.add(LIMIT);

  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(inity)?");

  final boolean maximises;
  final int places;
  private final Tokenizer in;
  private final BigDecimal bound;

  CfnCosts(Tokenizer in, CfnTokens tokens) {
    this.in = in;
    String what = "a bound such as '<100' or '>-2.5'";
    String word = tokens.word(what);
    if (!word.startsWith("<") && !word.startsWith(">")) {
      throw in.unexpected(what);
    }
    maximises = word.startsWith(">");
    String number = word.length() > 1 ? word.substring(1).strip() : tokens.word(what);
    BigDecimal given = Decimals.parse(in, number, what);
    // Zero has lost its places by now.
    places = Math.max(0, new BigDecimal(number).scale());
    if (places > MOST_PLACES) {
      throw in.error("the bound has " + places + " decimal places: the limit is " + MOST_PLACES);
    }
    bound = minimised(given);
    if (bound.compareTo(LIMIT.negate()) < 0) {
      throw beyondTheLimit(number);
    }
  }

  /**
   * Returns the bound on the total as it is minimised, or {@link Costs#HARD} if it is too large to
   * matter.
   */
  long bound() {
    return bound.compareTo(BigDecimal.valueOf(Costs.HARD)) >= 0
        ? Costs.HARD
        : bound.longValueExact();
  }

  long unit() {
    return minimised(BigDecimal.ONE).longValueExact();
  }

  /** Returns a cost as it is minimised, in units of the last place. */
  long of(String word) {
    if (word.length() > 2
        && Character.isLetter(word.charAt(2))
        && INFINITY.matcher(word).matches()) {
      if (word.startsWith("-") && !maximises) {
        throw in.error("a cost of " + Quoting.of(word) + " leaves no minimum");
      }
      return Costs.HARD;
    }
    BigDecimal cost = minimised(Decimals.parse(in, word, "a cost"));
    if (cost.abs().compareTo(LIMIT) > 0) {
      if (cost.signum() < 0 || (cost.compareTo(FORBIDDING) >= 0 && cost.compareTo(bound) < 0)) {
        throw beyondTheLimit(word);
      } else if (cost.compareTo(FORBIDDING) >= 0) {
        return Costs.HARD;
      }
    }
    long whole = cost.precision() <= cost.scale() ? 0 : cost.longValue();
    if (cost.scale() > 0 && cost.compareTo(BigDecimal.valueOf(whole)) != 0) {
      in.warnings()
          .add(
              in.line(),
              "costs are cut to the "
                  + places
                  + " decimal places of 'mustbe'; write more there to keep them");
    }
    return whole;
  }

  private BigDecimal minimised(BigDecimal number) {
    return (maximises ? number.negate() : number).scaleByPowerOfTen(places);
  }

  private Fault beyondTheLimit(String number) {
    return in.error(
        Quoting.of(number)
            + " with "
            + places
            + " decimal places is beyond the limit of 2^61 units");
  }
}
