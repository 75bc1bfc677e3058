package org.minibucket.bench.report.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;

class EstimateTest {
  private static Estimate of(double... values) {
    return Estimate.of(Ratio.of(Arrays.stream(values)));
  }

  @Test
  void aQuotientsIntervalEndsAtOneAtTheLevelOfWelchsTest() {
    double[] a = {10, 11, 9.5, 10.2};
    double[] b = {12, 17, 11, 15, 19, 13};
    double p =
        new TTest()
            .tTest(
                Arrays.stream(a).map(Math::log).toArray(),
                Arrays.stream(b).map(Math::log).toArray());
    assertEquals(1, of(b).over(of(a)).low(p), 1e-6);
  }

  @Test
  void howSettingsDifferDoesNotWidenTheirMean() {
    Estimate mean = Estimate.geometricMean(List.of(of(2, 2, 2), of(50, 50, 50)));
    assertEquals(10, mean.low(0.05), 1e-9);
    assertEquals(10, mean.high(0.05), 1e-9);
  }

  @Test
  void anIntervalGivesItsErrorBack() {
    // Student's quantile at 99.9% with four degrees of freedom is 8.610.
    assertEquals(0.01, Math.sqrt(Estimate.ofInterval(100, 8.610, 5, 0.001).variance()), 1e-5);
  }

  @Test
  void oneValueOrAZeroHasNoInterval() {
    assertTrue(Double.isNaN(of(3).over(of(1, 2)).low(0.05)));
    assertTrue(Double.isNaN(of(0, 0).over(of(1, 2)).low(0.05)));
    assertTrue(Double.isNaN(Estimate.ofInterval(5, Double.NaN, 1, 0.001).low(0.05)));
  }
}
