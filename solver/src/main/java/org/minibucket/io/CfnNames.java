package org.minibucket.io;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Hands out names that cfn can hold, each once, and as close to the wanted ones as can be. */
final class CfnNames {
  private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Z}\\p{C}/#\\[\\]{}:,\"\\\\]");
  private static final int LONGEST = 1000;

  private final Map<String, Integer> uses = new HashMap<>();

  /** Returns a new name in quotes. One that would pass for a number gets a prefix. */
  String next(String wanted, String prefix) {
    String clean =
        FORBIDDEN.matcher(wanted.substring(0, Math.min(wanted.length(), LONGEST))).replaceAll("_");
    String stem =
        clean.isEmpty() || "0123456789+-.".indexOf(clean.charAt(0)) >= 0 ? prefix + clean : clean;
    String name = stem;
    while (uses.putIfAbsent(name, 1) != null) {
      name = stem + "_" + uses.merge(stem, 1, Integer::sum);
    }
    return '"' + name + '"';
  }
}
