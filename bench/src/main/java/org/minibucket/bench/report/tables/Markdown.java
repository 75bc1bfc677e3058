package org.minibucket.bench.report.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minibucket.bench.report.claims.Analysis;
import org.minibucket.bench.report.claims.Question;
import org.minibucket.bench.report.tables.Grid.Block;
import org.minibucket.bench.report.tables.Grid.Entry;

/** Writes {@code tables.md} and {@code summary.md}. */
public final class Markdown {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<|&~$#]");

  private Markdown() {}

  public static void write(Analysis analysis, Contents contents, Path dir) throws IOException {
    Files.writeString(dir.resolve("tables.md"), document("Tables", analysis, contents.tables()));
    List<Grid> summary = new ArrayList<>(contents.judgement());
    summary.add(DetailGrids.findings(analysis.findings()));
    summary.add(RaceGrids.winners(analysis.races()));
    summary.add(PaperGrids.outliers(analysis.agreement()));
    summary.add(DetailGrids.failures(analysis.run()));
    for (Question question : analysis.questions()) {
      question.claims().forEach(claim -> summary.add(PaperGrids.evidence(question, claim)));
    }
    Files.writeString(dir.resolve("summary.md"), document("Summary", analysis, summary));
  }

  private static String document(String title, Analysis analysis, List<Grid> grids) {
    StringBuilder text = new StringBuilder("# " + title + "\n\n" + analysis.headline() + ".\n");
    analysis.caveats().forEach(caveat -> text.append("\n> ").append(escape(caveat)).append('\n'));
    grids.stream().filter(grid -> !grid.blocks().isEmpty()).forEach(grid -> table(grid, text));
    return text.toString();
  }

  private static void table(Grid grid, StringBuilder text) {
    text.append("\n## ").append(escape(grid.caption())).append('\n');
    if (!grid.note().isEmpty()) {
      text.append('\n').append(escape(grid.note())).append('\n');
    }
    boolean started = false;
    for (Block block : grid.blocks()) {
      // Markdown has no line that spans columns, so a heading starts the table anew.
      if (!block.heading().isEmpty()) {
        text.append("\n### ").append(escape(block.heading())).append('\n');
        started = false;
      }
      if (!started) {
        text.append('\n').append(line(grid.header().stream()));
        text.append("|:--".repeat(grid.textColumns()));
        text.append("|--:".repeat(grid.header().size() - grid.textColumns())).append("|\n");
        started = true;
      }
      block.lines().forEach(entries -> text.append(line(entries.stream().map(Entry::inline))));
    }
  }

  private static String line(Stream<String> texts) {
    return texts.map(Markdown::escape).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  static String escape(String text) {
    return SPECIAL.matcher(Grid.printable(text)).replaceAll("\\\\$0");
  }
}
