package org.minibucket.internal.format.scan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What is doubtful in a file, or was ignored. */
public final class Warnings {
  private final String file;
  private final Map<String, Long> lines = new LinkedHashMap<>();

  Warnings(String file) {
    this.file = file;
  }

  /** Notes something at a line, or at 0 for the whole file. Each text is noted once. */
  public void add(long line, String text) {
    lines.putIfAbsent(text, line);
  }

  /** Returns each as {@code file:line: text}. */
  public List<String> toList() {
    List<String> all = new ArrayList<>();
    for (Map.Entry<String, Long> warning : lines.entrySet()) {
      long line = warning.getValue();
      all.add(file + (line > 0 ? ":" + line : "") + ": " + warning.getKey());
    }
    return all;
  }
}
