package org.minibucket.bench.plan;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.minibucket.internal.text.TextDecoding;
import org.minibucket.io.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Parses a YAML file, as editors save it, into nodes that know their lines. */
final class YamlFile {
  private static final int MAX_BYTES = 3 << 20;
  private static final int MAX_ALIASES = 10_000;
  private static final int[] TAB_WIDTHS = {2, 4, 8};
  private static final Pattern INDENT = Pattern.compile("(?m)^[ \\t]+");

  private YamlFile() {}

  static Node parse(Path file) {
    String text = read(file);
    try {
      return compose(file, text);
    } catch (InputException e) {
      // YAML forbids most tabs, and the no-break spaces of text pasted from a web page. The width
      // of a tab is the one at which the blocks line up.
      for (int width : TAB_WIDTHS) {
        try {
          return compose(file, withoutTabs(text.replace('\u00a0', ' '), width));
        } catch (InputException other) {
          e.addSuppressed(other);
        }
      }
      throw e;
    }
  }

  private static String withoutTabs(String text, int width) {
    return INDENT
        .matcher(text)
        .replaceAll(indent -> indent.group().replace("\t", " ".repeat(width)))
        .replace('\t', ' ');
  }

  private static String read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file.toString(), 0, Files.exists(file) ? "not a plain file" : "no such file");
    }
    try (InputStream in = Files.newInputStream(file);
        Reader reader = TextDecoding.open(in)) {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException(file.toString(), 0, "a plan may have at most 3 MiB");
      }
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw new InputException(file.toString(), 0, "cannot be read: " + e.getMessage());
    }
  }

  private static Node compose(Path file, String text) {
    String name = file.toString();
    LoadSettings settings =
        LoadSettings.builder()
            .setSchema(new CoreSchema())
            .setMaxAliasesForCollections(MAX_ALIASES)
            .build();
    try {
      return new Compose(settings)
          .composeString(text)
          .orElseThrow(() -> new InputException(name, 0, "the plan is empty"));
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(Mark::getLine).orElse(-1) + 1;
      throw new InputException(name, line, "not valid YAML: " + e.getProblem());
    } catch (ReaderException e) {
      long line = text.codePoints().limit(e.getPosition()).filter(c -> c == '\n').count() + 1;
      throw new InputException(name, line, "not valid YAML: " + e.getMessage());
    } catch (YamlEngineException e) {
      throw new InputException(name, 0, "not valid YAML: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw new InputException(name, 0, "nested too deeply to be a plan");
    }
  }
}
