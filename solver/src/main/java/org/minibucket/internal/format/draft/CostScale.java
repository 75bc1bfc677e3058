package org.minibucket.internal.format.draft;

import java.math.BigDecimal;

/**
 * The way from a problem's whole costs to its file's own.
 *
 * @param zero what the cost 0 stands for
 * @param unit what each further 1 adds; negative if the file maximises
 */
public record CostScale(BigDecimal zero, BigDecimal unit) {
  public static final CostScale WHOLE = new CostScale(BigDecimal.ZERO, BigDecimal.ONE);

  /** Returns the scale of costs that have so many decimal places, and were lowered by an offset. */
  public static CostScale of(long offset, int places, boolean maximises) {
    int sign = maximises ? -1 : 1;
    return new CostScale(
        BigDecimal.valueOf(sign * offset, places), BigDecimal.valueOf(sign, places));
  }

  public BigDecimal of(long cost) {
    return zero.add(unit.multiply(BigDecimal.valueOf(cost)));
  }
}
