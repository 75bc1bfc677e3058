package org.minibucket.internal.format.uai;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.minibucket.internal.format.draft.CostScale;
import org.minibucket.internal.format.draft.Reading;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Costs;
import org.minibucket.model.Problem;

/**
 * The tables of a probabilistic network as energies, -ln p, and their image in whole-number costs.
 *
 * <p>Each table is shifted so that its least energy is 0, and then rounded <em>down</em> to {@link
 * #DECIMALS} places. So a lower bound on the costs is also one on the energies.
 */
final class EnergyTables {
  private static final int DECIMALS = 9;

  private static final double UNITS = Math.pow(10, DECIMALS);

  private final int[] domainSizes;
  private final List<CostFunction> functions = new ArrayList<>();
  private final List<double[]> energies = new ArrayList<>();
  private long offset;
  private long span;

  EnergyTables(int[] domainSizes) {
    this.domainSizes = domainSizes;
  }

  /** Adds a table, in which infinity forbids. Returns false if the costs could now overflow. */
  boolean add(int[] scope, int[] sizes, double[] table) {
    long least = Costs.HARD;
    for (double energy : table) {
      least = Math.min(least, units(energy));
    }
    least = least == Costs.HARD ? 0 : least;
    long[] costs = new long[table.length];
    long greatest = 0;
    for (int t = 0; t < table.length; t++) {
      long units = units(table[t]);
      costs[t] = units == Costs.HARD ? Costs.HARD : units - least;
      greatest = units == Costs.HARD ? greatest : Math.max(greatest, costs[t]);
    }
    functions.add(CostFunction.dense(scope, sizes, costs));
    energies.add(table);
    offset += least;
    span = Costs.add(span, greatest + Math.abs(least));
    return span < Costs.HARD;
  }

  Reading toReading() {
    CostScale scale = CostScale.of(offset, DECIMALS, false);
    return new Reading(Problem.of(domainSizes, functions), scale, List.of(), this::energy);
  }

  /** Returns the energy of a solution, summed from the unrounded tables. */
  private BigDecimal energy(int[] assignment) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int f = 0; f < functions.size(); f++) {
      CostFunction function = functions.get(f);
      int index = 0;
      for (int p = 0; p < function.arity(); p++) {
        index = index * function.domainSize(p) + assignment[function.variable(p)];
      }
      sum = sum.add(new BigDecimal(energies.get(f)[index]));
    }
    return sum.setScale(DECIMALS, RoundingMode.HALF_EVEN);
  }

  // The cast takes infinity to Long.MAX_VALUE, which is Costs.HARD.
  private static long units(double energy) {
    return (long) Math.floor(energy * UNITS);
  }
}
