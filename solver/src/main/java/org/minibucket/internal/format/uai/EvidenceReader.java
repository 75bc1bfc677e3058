package org.minibucket.internal.format.uai;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minibucket.internal.format.scan.Tokenizer;
import org.minibucket.internal.format.scan.Variables;
import org.minibucket.model.Problem;

/** Reads UAI evidence: {@code n (variable value)*}, alone or behind a sample count of 1. */
public final class EvidenceReader {
  private record Token(long value, long line) {}

  private EvidenceReader() {}

  /** Returns the problem with the file's observations. */
  public static Problem apply(Tokenizer in, Problem problem, int variableCount) {
    List<Token> tokens = readObservations(in, variableCount);
    Map<Integer, Integer> observed = new HashMap<>();
    for (int k = 0; k < tokens.size(); k += 2) {
      Token variable = tokens.get(k);
      Token value = tokens.get(k + 1);
      if (variable.value >= variableCount) {
        throw in.errorAt(variable.line, Variables.outOfRange(variable.value, variableCount));
      }
      int x = (int) variable.value;
      if (value.value >= problem.domainSize(x)) {
        throw in.errorAt(
            value.line, Variables.outsideDomain(value.value, x, problem.domainSize(x)));
      }
      Integer earlier = observed.put(x, (int) value.value);
      if (earlier != null && earlier != value.value) {
        throw in.errorAt(value.line, "variable " + x + " is observed with two different values");
      }
    }
    return problem.withEvidence(observed);
  }

  /** Returns the tokens behind the counts. Only their number tells how many counts there are. */
  private static List<Token> readObservations(Tokenizer in, int variableCount) {
    List<Token> tokens = new ArrayList<>();
    while (in.peek() != Tokenizer.END) {
      tokens.add(new Token(in.natural("a number of the evidence"), in.line()));
      if (tokens.size() > 4L * variableCount + 2) {
        throw in.error(
            "far more observations than the "
                + variableCount
                + " variables; only one sample is supported");
      }
    }
    if (tokens.isEmpty()) {
      return tokens;
    }
    int counts = tokens.size() % 2 == 0 ? 2 : 1;
    int pairs = (tokens.size() - counts) / 2;
    if (tokens.get(counts - 1).value != pairs || (counts == 2 && tokens.get(0).value != 1)) {
      throw in.error(
          "expected a count n and then n pairs 'variable value', alone or behind a sample count of 1, but found "
              + tokens.size()
              + " numbers that begin with "
              + tokens.get(0).value
              + "; is the file truncated?");
    }
    return tokens.subList(counts, tokens.size());
  }
}
