package org.minibucket.bench.report.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.minibucket.bench.report.statistics.Verdict.DOES_NOT_HOLD;
import static org.minibucket.bench.report.statistics.Verdict.HOLDS;
import static org.minibucket.bench.report.statistics.Verdict.TOO_LITTLE_DATA;

import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;

/** Every test and interval of the reports, against enumeration or its definition. */
class ExactCasesTest {
  private static final double EXACT = 1e-12;

  @Test
  void theSignTestCountsTossesOfACoin() {
    for (int tosses = 0; tosses <= 12; tosses++) {
      for (int heads = 0; heads <= tosses; heads++) {
        int n = tosses;
        int k = heads;
        assertEquals(
            share(n, outcome -> Integer.bitCount(outcome) >= k), SignTest.oneSided(k, n), EXACT);
        double asLopsided =
            share(n, outcome -> Math.abs(2 * Integer.bitCount(outcome) - n) >= Math.abs(2 * k - n));
        assertEquals(asLopsided, score(k, n - k).p(), EXACT, k + " of " + n);
      }
    }
  }

  private static double share(int bits, IntPredicate event) {
    return IntStream.range(0, 1 << bits).filter(event).count() / (double) (1 << bits);
  }

  private static Comparison score(int wins, int losses) {
    return timed(
        DoubleStream.concat(
            DoubleStream.generate(() -> 4).limit(wins),
            DoubleStream.generate(() -> 0.25).limit(losses)));
  }

  /** A takes a second on each instance. */
  private static Comparison timed(DoubleStream secondsOfB) {
    return Comparison.of(
        secondsOfB
            .mapToObj(b -> new Comparison.Pair(new Effort(true, 1, 1), new Effort(true, b, b)))
            .toList());
  }

  /** B takes in turn so many times as long as a mean ratio, and that share of it. */
  private static Verdict spread(int pairs, double mean, double factor) {
    return timed(
            IntStream.range(0, pairs).mapToDouble(k -> k % 2 == 0 ? mean * factor : mean / factor))
        .verdict();
  }

  @Test
  void noDifferenceNeedsAnIntervalWithinTheMargins() {
    // With a factor of 2, the interval of 90% is within 1.25 from 30 pairs on.
    assertEquals(TOO_LITTLE_DATA, spread(28, 1, 2));
    assertEquals(Verdict.NO_DIFFERENCE, spread(30, 1, 2));
    assertEquals(TOO_LITTLE_DATA, spread(30, 1.2, 2));
    assertEquals(DOES_NOT_HOLD, spread(30, 0.8, 2));
    assertEquals(TOO_LITTLE_DATA, spread(4, 1, 1.01));
  }

  @Test
  void fiveWinsDecideNothingSinceEitherSideCouldHaveHadThem() {
    assertEquals("5:0, p=0.063", score(5, 0).score());
    assertEquals(TOO_LITTLE_DATA, score(5, 0).verdict());
    assertEquals(HOLDS, score(6, 0).verdict());
    assertEquals(DOES_NOT_HOLD, score(0, 6).verdict());
  }

  @Test
  void theBestOfSeveralNeedsMoreWins() {
    assertEquals(TOO_LITTLE_DATA, score(7, 0).chosenFrom(5, 1).verdict());
    assertEquals(HOLDS, score(8, 0).chosenFrom(5, 1).verdict());
    assertEquals(DOES_NOT_HOLD, score(0, 7).chosenFrom(5, 1).verdict());
    assertEquals(TOO_LITTLE_DATA, score(27, 13).chosenFrom(5, 1).verdict());
  }

  @Test
  void equalSolversAreToldApartInAtMostOneRunInTwenty() {
    for (int tosses = 1; tosses <= 14; tosses++) {
      int n = tosses;
      assertTrue(
          share(
                  n,
                  outcome -> {
                    Comparison test =
                        score(Integer.bitCount(outcome), n - Integer.bitCount(outcome));
                    return test.leads() || test.reversed().leads();
                  })
              <= 0.05,
          n + " pairs");
    }
  }

  @Test
  void theTrendTestCountsPermutations() {
    assertEquals(
        0.1, RankTrend.of(new double[] {1, 2, 3, 4, 5}, new double[] {2, 2, 4, 4, 4}).p(), EXACT);
    assertEquals(
        1 / 24.0, RankTrend.of(new double[] {1, 2, 3, 4}, new double[] {2, 3, 4, 5}).p(), EXACT);
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      double[] x = random.ints(6, 0, 9).asDoubleStream().toArray();
      double[] y = random.ints(6, 0, 3).asDoubleStream().toArray();
      double rho = new SpearmansCorrelation().correlation(x, y);
      if (!Double.isNaN(rho)) {
        assertEquals(rho, RankTrend.of(x, y).rho(), EXACT);
        assertEquals(asHigh(x, y, 0, rho) / 720.0, RankTrend.of(x, y).p(), EXACT);
      }
    }
  }

  private static int asHigh(double[] x, double[] y, int fixed, double rho) {
    if (fixed == y.length) {
      return new SpearmansCorrelation().correlation(x, y) >= rho - 1e-9 ? 1 : 0;
    }
    int count = 0;
    for (int k = fixed; k < y.length; k++) {
      ArrayUtils.swap(y, fixed, k);
      count += asHigh(x, y, fixed + 1, rho);
      ArrayUtils.swap(y, fixed, k);
    }
    return count;
  }

  @Test
  void aLongTrendIsSampled() {
    // With one high value, the chance is that of its place.
    double[] x = IntStream.range(0, 200).asDoubleStream().toArray();
    double[] y = new double[200];
    y[180] = 1;
    assertEquals(0.1, RankTrend.of(x, y).p(), 0.01);
    assertEquals(1 / 20_001.0, RankTrend.of(x, x).p(), EXACT);
  }

  @Test
  void fishersTestCountsTheWaysToDealTheSuccesses() {
    int sizeA = 5;
    int sizeB = 7;
    for (int hitsA = 0; hitsA <= sizeA; hitsA++) {
      for (int hitsB = 0; hitsB <= sizeB; hitsB++) {
        int[] ways = new int[sizeA + 1];
        for (int deal = 0; deal < 1 << (sizeA + sizeB); deal++) {
          ways[Integer.bitCount(deal >> sizeB)] += Integer.bitCount(deal) == hitsA + hitsB ? 1 : 0;
        }
        int observed = ways[hitsA];
        double expected =
            IntStream.of(ways).filter(w -> w <= observed).sum() / (double) IntStream.of(ways).sum();
        assertEquals(expected, Fisher.twoSided(hitsA, sizeA, hitsB, sizeB), 1e-9);
      }
    }
  }

  @Test
  void discoveriesStepUpFromTheLargestPValue() {
    assertEquals(0.03, BenjaminiHochberg.threshold(DoubleStream.of(0.03, 0.9, 0.02, 0.026)));
    assertEquals(-1, BenjaminiHochberg.threshold(DoubleStream.of(0.03, 0.9)));
  }

  @Test
  void wilsonsLimitsSolveTheScoreEquation() {
    for (int hits = 1; hits < 7; hits++) {
      Share share = Share.of(hits, 7, 7);
      for (double limit : new double[] {share.low() / 100, share.high() / 100}) {
        assertEquals(
            1.959964, Math.abs(hits / 7.0 - limit) / Math.sqrt(limit * (1 - limit) / 7), 1e-5);
      }
    }
  }

  @Test
  void aRatioHasStudentsInterval() {
    // With two pairs t is Cauchy, whose quantile is a tangent.
    Ratio ratio = Ratio.of(DoubleStream.of(1, 1.21));
    double factor = Math.pow(1.1, Math.tan(Math.PI * 0.475));
    assertEquals(1.1, ratio.mean(), EXACT);
    assertEquals(1.1 / factor, ratio.low(0.05), 1e-6);
    assertEquals(1.1 * factor, ratio.high(0.05), 1e-6);
    assertTrue(Double.isNaN(Ratio.of(DoubleStream.of(2)).low(0.05)));
  }
}
