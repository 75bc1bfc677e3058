package org.minibucket.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.minibucket.BruteForce;
import org.minibucket.Limits;
import org.minibucket.Result;
import org.minibucket.Solvers;
import org.minibucket.Status;
import org.minibucket.model.Costs;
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
    UAI("uai", "MARKOV|2|2 3|2|1 0|2 0 1|2|0.25 1.5|6|1e-2 0 3 0.5 0.125 2|"),
    CFN(
        "cfn",
        "# café|{problem: {name: \"a b\", mustbe: \">-9.5\"},|variables: {\"é\": [é, è], è: 3, z: 2},|functions: {"
            + "f: {scope: [é, è], defaultcost: -1.5, costs: [è, 2, 4, é, 0, inf]},|g: {scope: [z], costs: h},|"
            + "h: {scope: [é], costs: [0.5, -2]}, // shared|"
            + "{scope: [0, 1, 2], type: wamong, params: {metric: quad, cost: -1, values: [0], min: 2, max: 2}}}}|"),
    XCSP(
        "xml",
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>|<instance><!-- café -->|<presentation format=\"XCSP2.1\"/>|"
            + "<domains><domain name=\"D\">-1 2..3</domain></domains>|"
            + "<variables><variable name=\"é\" domain=\"D\"/><variable name=\"è\" domain=\"D\"/></variables>|"
            + "<relations><relation name=\"R\" arity=\"2\" semantics=\"conflicts\">2 3</relation></relations>|"
            + "<predicates><predicate name=\"P\"><parameters>int a int b</parameters>|"
            + "<expression><functional>lt(abs(a),add(b,1))</functional></expression></predicate></predicates>|"
            + "<constraints><constraint scope=\"é è\" reference=\"R\"/>|"
            + "<constraint scope=\"è\" reference=\"P\"><parameters>è 2</parameters></constraint>|"
            + "<constraint scope=\"é è\" reference=\"global:allDifferent\"/></constraints></instance>|"),
    OPB(
        "opb",
        "* #variable= 3 #constraint= 2|* café|min: -2 é +3 ~è z ;|+1 é +2 è +1 z >= 2 ;|+2 é è -1 z = 1 ;|"),
    WBO("wbo", "* café|soft: 6 ;|[2] +1 x1 +1 x2 >= 1 ;|[5] -1 x1 -1 x3 >= 0 ;|+1 x2 +1 x3 = 1 ;|");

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

  /**
   * Checks the file's own cost of every assignment of its own variables; {@code H} stands for no
   * solution.
   */
  static void assertFileCosts(String expected, Instance instance) {
    StringJoiner actual = new StringJoiner(" ");
    forEachOwnAssignment(
        instance,
        values -> {
          int[] all = instance.complete(values);
          actual.add(
              instance.problem().cost(all) == Costs.HARD
                  ? "H"
                  : instance.cost(all).stripTrailingZeros().toPlainString());
        });
    assertEquals(expected, actual.toString());
  }

  static void forEachOwnAssignment(Instance instance, Consumer<int[]> action) {
    BruteForce.forEachAssignment(
        Problem.of(
            Arrays.copyOf(instance.problem().domainSizes(), instance.variableCount()), List.of()),
        action);
  }

  /** Returns the proved optimum in the file's terms, or "INFEASIBLE". */
  static String optimum(Instance instance) {
    Result result = Solvers.named("auto").solve(instance.problem(), Limits.none());
    return result.status() == Status.OPTIMAL
        ? instance.cost(result.assignment()).stripTrailingZeros().toPlainString()
        : result.status().name();
  }

  static void assertWarns(String file, String lines, String warning) {
    List<String> warnings = read(file, lines).warnings();
    assertTrue(
        warnings.size() == 1
            && warnings.get(0).startsWith(file)
            && warnings.get(0).contains(warning),
        warnings.toString());
  }

  static void assertRefused(String file, String lines, int line, String cause) {
    InputException e = assertThrows(InputException.class, () -> read(file, lines));
    assertTrue(e.getMessage().startsWith(file + ":" + line + ": "), e.getMessage());
    assertTrue(e.reason().contains(cause), e.getMessage());
  }
}
