package org.minibucket.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minibucket.io.Samples.Sample;
import org.minibucket.model.Costs;
import org.minibucket.model.Problem;

class UaiReaderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"0,0,0.0025", "0,2,0.75", "1,0,0.75", "1,1,0.1875", "1,2,3"})
  void costIsMinusLogOfTheProductWithTheLastVariableFastest(int x, int y, double product) {
    Instance network = Samples.read(Sample.UAI.file, Sample.UAI.text);
    int[] values = {x, y};
    BigDecimal cost = network.cost(values);
    BigDecimal bound = network.lowerBound(network.problem().cost(values));
    assertEquals(-Math.log(product), cost.doubleValue(), 1e-9);
    assertTrue(bound.doubleValue() <= -Math.log(product) && bound.compareTo(cost) <= 0);
    assertEquals(cost.doubleValue(), bound.doubleValue(), 3e-9);
  }

  @Test
  void zeroForbids() {
    Problem problem = Samples.read(Sample.UAI.file, Sample.UAI.text).problem();
    assertEquals(Costs.HARD, problem.cost(new int[] {0, 1}));
    Samples.assertCosts("H H", "a.uai", "MARKOV 1 2 1 1 0 2 0 0.0");
  }

  @Test
  void bayesRowsAreNotRenormalisedAndTinyEntriesAreNotZero() {
    Instance network = Samples.read("a.uai", "BAYES 1 2 1 1 0 2 0.2 1E-400");
    assertEquals(-Math.log(0.2), network.cost(new int[] {0}).doubleValue(), 1e-9);
    assertEquals(400 * Math.log(10), network.cost(new int[] {1}).doubleValue(), 1e-9);
  }

  @Test
  void roundingDoesNotAddUpInTheReportedCost() {
    Instance network =
        Samples.read("a.uai", "MARKOV 1 1 5000|" + "1 0|".repeat(5000) + "1 0.3|".repeat(5000));
    assertEquals(-5000 * Math.log(0.3), network.cost(new int[1]).doubleValue(), 1e-9);
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          FACTOR 1 2 0; 1; MARKOV
          MARKOV 1 2 1|1 0|3 1 1 1; 3; a table of 2 entries
          MARKOV 1 2 1|1 0|2 1; 3; truncated
          MARKOV 1 2 1|1 0|2 1 1 1; 3; expected the end
          MARKOV 1 2 1|1 1|2 1 1; 2; variable 1 is out of range
          MARKOV 1 2 1|1 0|2 1|-0.5; 4; must not be negative
          MARKOV 1 2 1|1 0|2 0,5 1; 3; 0,5
          MARKOV 1 2 1|1 0|2 NaN 1; 3; NaN
          MARKOV 1 2 1|1 0|2 1e999999999 1; 3; exponent
          MARKOV 3 1000 1000 1000 1|3 0 1 2; 2; the limit is 100000000
          """)
  void refuses(String lines, int line, String cause) {
    Samples.assertRefused("a.uai", lines, line, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 2,-1,2",
    "1 1 1 2,-1,2",
    "2 0 1 1 0,1,0",
    "1 2 0 1 1 0,1,0",
    "0,-1,-1",
    "1 0,-1,-1",
    "'',-1,-1"
  })
  void loadsEvidenceFromBesideTheFile(String evidence, int first, int second) throws IOException {
    Instance network = withEvidence(evidence);
    assertEquals(Optional.of(folder.resolve("n.uai.evid")), network.evidenceFile());
    assertEquals(first, network.problem().observedValue(0));
    assertEquals(second, network.problem().observedValue(1));
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 0,out of range",
    "1 0 2,outside the domain",
    "2 0 1,truncated",
    "2 0 0 0 1,two different"
  })
  void refusesFaultyEvidence(String evidence, String cause) {
    InputException e = assertThrows(InputException.class, () -> withEvidence(evidence));
    assertTrue(
        e.getMessage().contains("n.uai.evid:1: ") && e.reason().contains(cause), e.getMessage());
  }

  @ParameterizedTest
  @CsvSource({"n.uai.xz,n.uai.evid", "N.UAI,N.UAI.EVID"})
  void findsEvidenceUnderOtherSpellings(String file, String evidence) throws IOException {
    Files.writeString(folder.resolve(evidence), "1 0 1");
    Path network = Files.writeString(folder.resolve(file), Sample.UAI.text);
    assertEquals(1, ProblemFiles.read(network).problem().observedValue(0));
  }

  private Instance withEvidence(String evidence) throws IOException {
    Files.writeString(folder.resolve("n.uai.evid"), evidence);
    return ProblemFiles.read(Files.writeString(folder.resolve("n.uai"), Sample.UAI.text));
  }
}
