package org.minibucket.internal.format.dimacs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.minibucket.internal.format.draft.Reading;
import org.minibucket.internal.format.scan.Decimals;
import org.minibucket.internal.format.scan.InputLimit;
import org.minibucket.internal.format.scan.Tokenizer;
import org.minibucket.internal.format.scan.Variables;
import org.minibucket.internal.tuples.TableBuilder;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Problem;

/** Reads a DIMACS graph as a colouring problem: an edge whose ends share a colour costs 1. */
public final class ColReader {
  private static final Set<String> KINDS = Set.of("edge", "edges", "col");

  private ColReader() {}

  /** Returns whether the word behind {@code p} announces a graph. */
  public static boolean isGraph(String kind) {
    return KINDS.contains(kind.toLowerCase(Locale.ROOT));
  }

  public static Reading read(Tokenizer in, int colors) {
    in.skipComments();
    String header = "'p edge VERTICES EDGES'";
    if (!in.word(header).equals("p") || !isGraph(in.word(header))) {
      throw in.unexpected(header);
    }
    if (colors == 0) {
      throw in.errorAt(
          0, "a graph does not say how many colours to use; give their number (--colors)");
    }
    int vertices = in.within(InputLimit.VARIABLES, in.natural("the number of vertices"));
    in.within(InputLimit.VALUES, (long) vertices * colors);
    int promised = in.promised(InputLimit.FUNCTIONS, in.natural("the number of edges"));
    List<CostFunction> functions = readEdges(in, vertices, promised, colors);
    return new Reading(Problem.of(Variables.uniform(in, vertices, colors), functions));
  }

  private static List<CostFunction> readEdges(
      Tokenizer in, int vertices, int promised, int colors) {
    CostFunction edge = TableBuilder.inequality(new int[] {0, 1}, new int[] {colors, colors}, 1);
    CostFunction loop = CostFunction.dense(new int[0], new int[0], new long[] {1});
    List<CostFunction> functions = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    long listed = 0;
    for (in.skipComments(); in.peek() != Tokenizer.END; in.skipComments()) {
      String kind = in.word("an edge");
      if (kind.equals("n")) {
        readVertex(in, vertices);
        Decimals.read(in, "the weight of a vertex");
        in.warnings().add(in.line(), "the weights of vertices are ignored");
        continue;
      } else if (!kind.equals("e")) {
        throw in.unexpected("an edge 'e U V'");
      }
      int u = readVertex(in, vertices);
      int v = readVertex(in, vertices);
      if (in.hasMoreOnLine() && !Character.isLetter(in.peek())) {
        throw in.error(
            "edge weights are not supported: they may be costs or distances; write the problem as wcsp");
      }
      listed++;
      if (seen.add((long) Math.min(u, v) * vertices + Math.max(u, v))) {
        functions.add(u == v ? loop : edge.withScope(u, v));
        in.within(InputLimit.ALL_ENTRIES, (long) functions.size() * edge.tupleCount());
      }
      // A header may count an edge that is listed twice either once or twice.
      if (functions.size() > promised) {
        throw in.error("there are more edges than the header's " + promised);
      }
    }
    if (listed > 0 && 2 * listed == promised && functions.size() == listed) {
      in.warnings()
          .add(
              0,
              "the header is taken to count each of the "
                  + listed
                  + " edges twice, as in the DSJC graphs");
    } else if (listed < promised) {
      throw in.error(
          "the file ends after " + listed + " of its " + promised + " edges; is it truncated?");
    } else if (listed != promised && functions.size() != promised) {
      throw in.error(
          "the header promises "
              + promised
              + " edges, but "
              + listed
              + " are listed, "
              + functions.size()
              + " of them distinct");
    }
    return functions;
  }

  private static int readVertex(Tokenizer in, int vertices) {
    long vertex = in.integer("a vertex");
    if (vertex < 1 || vertex > vertices) {
      throw in.error("vertex " + vertex + " is out of range: the header allows 1 to " + vertices);
    }
    return (int) vertex - 1;
  }
}
