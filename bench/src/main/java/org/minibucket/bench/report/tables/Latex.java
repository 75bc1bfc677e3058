package org.minibucket.bench.report.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.minibucket.bench.report.format.Slugs;
import org.minibucket.bench.report.tables.Grid.Block;
import org.minibucket.bench.report.tables.Grid.Entry;

/** Writes {@code tables.tex}: a document whose tables can each be pasted into a paper. */
public final class Latex {
  /** A float cannot break across pages, so a longer table is split. */
  private static final int MAX_LINES = 64;

  private static final int MAX_TEXT_LENGTH = 80;

  private static final String PREAMBLE =
      """
      % Each table needs booktabs and graphicx, and the T1 font encoding.
      \\documentclass{article}
      \\usepackage[T1]{fontenc}
      \\usepackage[margin=15mm]{geometry}
      \\usepackage{booktabs,graphicx}
      \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}
      \\begin{document}
      """;

  private final StringBuilder text = new StringBuilder(PREAMBLE);

  private final Set<String> labels = new HashSet<>();

  private Latex() {}

  public static void write(Contents contents, Path dir) throws IOException {
    Latex latex = new Latex();
    Stream.concat(contents.tables().stream(), contents.judgement().stream())
        .distinct()
        .forEach(latex::table);
    Files.writeString(dir.resolve("tables.tex"), latex.text.append("\\end{document}\n"));
  }

  private void table(Grid grid) {
    List<String> lines = new ArrayList<>();
    String caption = grid.caption();
    for (Block block : grid.blocks().stream().flatMap(Latex::pieces).toList()) {
      List<String> next = lines(grid, block);
      if (!lines.isEmpty() && lines.size() + next.size() > MAX_LINES) {
        floating(grid, caption, lines);
        caption = grid.caption() + " (continued)";
        lines.clear();
      }
      boolean ruled = lines.isEmpty() || !block.heading().isEmpty();
      String gap = block.lines().size() > 1 ? "\\addlinespace\n" : "";
      next.set(0, (ruled ? "\\midrule\n" : gap) + next.get(0));
      lines.addAll(next);
    }
    floating(grid, caption, lines);
  }

  /** Cuts a block into pieces that fit a page, though each line may take two. */
  private static Stream<Block> pieces(Block block) {
    int most = MAX_LINES / 2 - 1;
    List<List<Entry>> all = block.lines();
    return IntStream.iterate(0, from -> from < all.size(), from -> from + most)
        .mapToObj(
            from ->
                new Block(block.heading(), all.subList(from, Math.min(all.size(), from + most))));
  }

  /** Asides go on a line of their own: beside the values, the paper's tables would be too wide. */
  private static List<String> lines(Grid grid, Block block) {
    List<String> lines = new ArrayList<>();
    if (!block.heading().isEmpty()) {
      lines.add(
          "\\multicolumn{" + grid.header().size() + "}{l}{" + cell(block.heading()) + "} \\\\\n");
    }
    for (List<Entry> entries : block.lines()) {
      lines.add(line(entries.stream().map(entry -> cell(entry.text()))));
      if (entries.stream().anyMatch(entry -> !entry.aside().isEmpty())) {
        lines.add(
            line(
                entries.stream()
                    .map(e -> e.aside().isEmpty() ? "" : "\\textit{(" + cell(e.aside()) + ")}")));
      }
    }
    return lines;
  }

  private void floating(Grid grid, String caption, List<String> lines) {
    int numbers = grid.header().size() - grid.textColumns();
    text.append("\n\\begin{table}[htp]\n\\centering\\footnotesize\n");
    text.append("\\caption{")
        .append(escape((caption + ". " + grid.note()).replace(".. ", ". ").strip()))
        .append("}\n");
    text.append("\\label{tab:").append(Slugs.of(caption, labels).replace("_", "--")).append("}\n");
    text.append("\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n");
    text.append("\\begin{tabular}{")
        .append("l".repeat(grid.textColumns()))
        .append("r".repeat(numbers));
    text.append("}\n\\toprule\n").append(line(grid.header().stream().map(Latex::cell)));
    lines.forEach(text::append);
    text.append("\\bottomrule\n\\end{tabular}}\n\\end{table}\n\\clearpage\n");
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  /** TeX cannot measure a line wider than about five metres, so a long name keeps only its end. */
  private static String cell(String text) {
    int excess = text.length() - MAX_TEXT_LENGTH;
    String escaped = escape(excess > 0 ? "…" + text.substring(excess) : text);
    // After \\ or a rule, these would be read as its argument.
    return escaped.matches("\\s*[*(\\[].*") ? "{}" + escaped : escaped;
  }

  static String escape(String text) {
    return Grid.printable(text)
        .codePoints()
        .mapToObj(Latex::escape)
        .collect(Collectors.joining())
        .replaceAll("([-,'<>])(?=\\1)", "$1{}");
  }

  private static String escape(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '`' -> "\\textasciigrave{}";
      case '×' -> "$\\times$";
      case '≥' -> "$\\geq$";
      case '–' -> "\\textendash{}";
      case '…' -> "\\dots{}";
      // pdfLaTeX stops at a character that it has no glyph for; Latin-1 is safe.
      default -> c <= 0xff ? Character.toString(c) : String.format(Locale.ROOT, "{[U+%04X]}", c);
    };
  }
}
