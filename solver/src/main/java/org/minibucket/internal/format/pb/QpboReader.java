package org.minibucket.internal.format.pb;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.minibucket.internal.format.draft.Draft;
import org.minibucket.internal.format.draft.NamedDomain;
import org.minibucket.internal.format.draft.Objective;
import org.minibucket.internal.format.draft.Reading;
import org.minibucket.internal.format.scan.Decimals;
import org.minibucket.internal.format.scan.InputLimit;
import org.minibucket.internal.format.scan.Tokenizer;
import org.minibucket.internal.format.scan.Variables;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Costs;

/** Reads one triangle of a symmetric matrix W, for the least or greatest x'Wx. */
public final class QpboReader {
  private static final List<Integer> BITS = List.of(0, 1);
  private static final List<Integer> SPINS = List.of(1, -1);
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final CostFunction ALWAYS =
      CostFunction.dense(new int[0], new int[0], new long[] {1});
  private static final CostFunction SECOND =
      CostFunction.dense(new int[] {0}, new int[] {2}, new long[] {0, 1});
  private static final CostFunction BOTH = pair(0, 0, 0, 1);
  private static final CostFunction DIFFERENT = pair(0, 1, 1, 0);

  private QpboReader() {}

  private static CostFunction pair(long... costs) {
    return CostFunction.dense(new int[] {0, 1}, new int[] {2, 2}, costs);
  }

  /** A negative number of variables makes their values 1 and -1, and one of entries maximises. */
  public static Reading read(Tokenizer in) {
    long signedVariables = in.integer("the number of variables");
    int variables = in.within(InputLimit.VARIABLES, Math.abs(signedVariables));
    long signedEntries = in.integer("the number of entries");
    int entries = in.promised(InputLimit.FUNCTIONS, Math.abs(signedEntries));
    Objective objective = new Objective(in);
    int triangle = 0;
    for (int k = 0; k < entries; k++) {
      int i = readIndex(in, variables);
      int j = readIndex(in, variables);
      if (triangle * Integer.compare(i, j) < 0) {
        throw in.error(
            "there are entries on both sides of the diagonal; each counts twice, so list one side");
      }
      triangle = i == j ? triangle : Integer.compare(i, j);
      BigDecimal entry = Objective.checked(in, Decimals.read(in, "an entry"));
      BigDecimal weight = i == j ? entry : entry.multiply(TWO);
      if (signedVariables > 0) {
        objective.add(weight, i == j ? SECOND.withScope(i) : BOTH.withScope(i, j));
      } else {
        objective.add(weight, ALWAYS);
        objective.add(
            weight.multiply(TWO).negate(),
            i == j ? SECOND.withScope(i) : DIFFERENT.withScope(i, j));
      }
    }
    in.requireEnd("the header's " + entries + " entries");
    List<NamedDomain> names = new ArrayList<>();
    for (int x = 1; x <= variables; x++) {
      names.add(new NamedDomain("x" + x, signedVariables > 0 ? BITS : SPINS));
    }
    Draft draft = new Draft(in, Variables.uniform(in, variables, 2));
    boolean maximises = signedEntries < 0;
    return draft.finish(Costs.HARD, objective.addTo(draft, "entry", maximises), maximises, names);
  }

  private static int readIndex(Tokenizer in, int variables) {
    long index = in.integer("a variable");
    if (index < 1 || index > variables) {
      throw in.error("variable " + index + " is out of range: the header allows 1 to " + variables);
    }
    return (int) index - 1;
  }
}
