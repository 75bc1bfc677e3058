package org.minibucket.bench.plan;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.minibucket.internal.text.IoFailures;
import org.minibucket.io.InputException;

/** Finds the problems in a folder, which may hold other files too. */
final class ProblemFolder {
  private static final String FORMATS = String.join("|", FileInstances.formats());
  private static final Pattern PROBLEM =
      Pattern.compile("(?i)[^.].*\\.(" + FORMATS + "|xml)" + FileInstances.COMPRESSION + "?");
  private static final int HEAD_OF_XML = 1 << 16;

  private ProblemFolder() {}

  /**
   * Returns the files below a folder whose names give a format, sorted; or a single file.
   *
   * @throws InputException if there is none
   */
  static List<String> files(Path path) {
    if (Files.isRegularFile(path)) {
      return List.of(path.toString());
    }
    List<String> found =
        everyFile(path).stream()
            .filter(file -> PROBLEM.matcher(String.valueOf(Path.of(file).getFileName())).matches())
            .filter(file -> !isOtherXml(Path.of(file)))
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          path.toString(), 0, "holds no file that ends in " + FORMATS.replace("|", ", "));
    }
    return found;
  }

  /** Returns all files below a folder, sorted; or a single file. */
  static List<String> everyFile(Path path) {
    if (!Files.exists(path)) {
      throw new InputException(path.toString(), 0, "there is no such file or folder");
    }
    try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      return tree.filter(Files::isRegularFile).map(Path::toString).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(path.toString(), 0, "cannot be searched: " + e.getMessage());
    }
  }

  /** Folders hold XML of all kinds, such as a pom.xml. */
  private static boolean isOtherXml(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xml")) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      // Without its zero bytes, UTF-16 is ASCII here.
      return !new String(in.readNBytes(HEAD_OF_XML), StandardCharsets.ISO_8859_1)
          .replace("\0", "")
          .contains("<instance");
    } catch (IOException e) {
      throw new InputException(file.toString(), 0, IoFailures.describe(e));
    }
  }
}
