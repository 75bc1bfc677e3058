package org.minibucket.bench.report.tables;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.text.WordUtils;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.tables.Grid.Block;

/** Prints tables as aligned plain text. */
public final class Terminal {
  private static final int NOTE_WIDTH = 98;

  private Terminal() {}

  public static void print(Grid grid, PrintWriter out) {
    List<List<String>> lines = new ArrayList<>(List.of(grid.header()));
    for (Block block : grid.blocks()) {
      block.lines().forEach(line -> lines.add(line.stream().map(e -> plain(e.inline())).toList()));
    }
    int[] widths = new int[grid.header().size()];
    Arrays.setAll(
        widths, k -> lines.stream().mapToInt(line -> line.get(k).length()).max().orElse(0));
    out.println();
    out.println(plain(grid.caption()));
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int k = 0; k < widths.length; k++) {
        String padding = " ".repeat(widths[k] - line.get(k).length());
        text.append("  ")
            .append(k < grid.textColumns() ? line.get(k) + padding : padding + line.get(k));
      }
      out.println(text.toString().stripTrailing());
    }
    if (!grid.note().isEmpty()) {
      out.println("  " + wrapped(grid.note(), "  "));
    }
  }

  /** Returns text in lines, with an indent before all but the first. */
  public static String wrapped(String text, String indent) {
    return WordUtils.wrap(plain(text), NOTE_WIDTH, System.lineSeparator() + indent, false);
  }

  /** A terminal's encoding may lack the multiplication sign. */
  public static String plain(String text) {
    return Grid.printable(text).replace('×', 'x').replace(Numbers.AT_LEAST, ">=");
  }
}
