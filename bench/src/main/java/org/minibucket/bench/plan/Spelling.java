package org.minibucket.bench.plan;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Words the complaint about a name that is not among the valid ones. */
public final class Spelling {
  private Spelling() {}

  /** Returns a message that gives the nearest valid name, and then all of them. */
  public static String unknown(String what, String name, Collection<String> valid) {
    String message = "unknown " + what + " '" + name + "'";
    return valid.stream()
        .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
        .map(
            nearest ->
                message + "; did you mean '" + nearest + "'? Valid: " + String.join(", ", valid))
        .orElse(message);
  }

  // A name that begins or extends another is near it, however their lengths differ.
  private static int distance(String name, String candidate) {
    String a = name.toLowerCase(Locale.ROOT);
    String b = candidate.toLowerCase(Locale.ROOT);
    int edits = LevenshteinDistance.getDefaultInstance().apply(a, b);
    return a.startsWith(b) || b.startsWith(a) ? edits : 10 * edits;
  }
}
