package org.minibucket.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.minibucket.BruteForce;
import org.minibucket.model.Problem;

/** Small files for the tests of the readers. In their text, {@code |} ends a line. */
final class Samples {
  static final ReadOptions TWO_COLORS = ReadOptions.defaults().withColors(2);

  /** A valid file of each dialect. */
  enum Sample {
    WCSP(
        "wcsp",
        "café 3 3 5 20|2 3 3|-2 1 2 4 2|0 1 0|2 2 20|2 2 1 4 -1|1 0 1 1|1 3|0 2 0|2 0 1 -1 salldiff var 20|"),
    CNF("cnf", "c café|p cnf 3 3|1 -2 0|2 3 0|-1 0|"),
    WCNF("wcnf", "c café|p wcnf 3 2|4 1 -2 0|5 2 3 0|"),
    WCNF_TOP("wcnf", "p wcnf 3 3 9|9 1 -2 0|c café|5 2 3 0|2 -1 0|"),
    WCNF_2022("wcnf", "c café|h 1 -2 0|5 2 3 0|2 -1 0|"),
    COL("col", "c café|p edge 4 3|e 1 2|e 2 3|e 1 3|"),
    UAI("uai", "MARKOV|2|2 3|2|1 0|2 0 1|2|0.25 1.5|6|1e-2 0 3 0.5 0.125 2|");

    final String file;
    final String text;

    Sample(String extension, String lines) {
      file = "sample." + extension;
      text = lines.replace('|', '\n');
    }
  }

  private Samples() {}

  static Instance read(String file, byte[] bytes) {
    return ProblemFiles.read(new ByteArrayInputStream(bytes), file, TWO_COLORS);
  }

  static Instance read(String file, String lines) {
    return read(file, lines.replace('|', '\n').getBytes(UTF_8));
  }

  /** Returns the cost of every assignment, the first variable changing fastest. */
  static List<Long> costs(Problem problem) {
    List<Long> costs = new ArrayList<>();
    BruteForce.forEachAssignment(problem, values -> costs.add(problem.cost(values)));
    return costs;
  }

  /** Checks the cost of every assignment; {@code H} stands for one that is no solution. */
  static void assertCosts(String expected, String file, String lines) {
    String actual = costs(read(file, lines).problem()).toString();
    assertEquals("[" + expected + "]", actual.replace(",", "").replace("" + Long.MAX_VALUE, "H"));
  }

  static void assertRefused(String file, String lines, int line, String cause) {
    InputException e = assertThrows(InputException.class, () -> read(file, lines));
    assertTrue(e.getMessage().startsWith(file + ":" + line + ": "), e.getMessage());
    assertTrue(e.reason().contains(cause), e.getMessage());
  }
}
