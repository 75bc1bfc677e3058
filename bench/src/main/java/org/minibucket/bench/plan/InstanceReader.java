package org.minibucket.bench.plan;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.minibucket.bench.record.InstanceFile;
import org.minibucket.io.ReadOptions;

/** Reads the paths and globs of a row of files. */
final class InstanceReader {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private InstanceReader() {}

  /** Returns the first {@code most} files of a row, each once; those of a glob sorted by path. */
  static List<InstanceFile> files(Yaml row, Path directory, int most, Selection selection) {
    String format = row.get("format").map(v -> v.choice(FileInstances.formats())).orElse(null);
    Integer colors =
        selection.colors() != null
            ? selection.colors()
            : row.setting("colors").map(InstanceReader::colors).orElse(null);
    row.get("evidence").ifPresent(name -> PlanFiles.existing(name, directory));
    String evidence = row.get("evidence").map(Yaml::text).orElse(null);
    List<String> paths = new ArrayList<>();
    Path given = selection.files();
    if (given != null) {
      paths.addAll(ProblemFolder.files(given.toAbsolutePath().normalize()));
    } else {
      row.require("files")
          .items()
          .forEach(
              pattern -> paths.addAll(matches(pattern, directory, "; --files DIR takes others")));
    }
    List<InstanceFile> files = new ArrayList<>();
    for (String path : paths.stream().distinct().limit(most).toList()) {
      String digest = FileInstances.digest(directory, path, evidence);
      files.add(new InstanceFile(path, digest, format, colors, evidence));
    }
    return files;
  }

  private static int colors(Yaml value) {
    int count = value.integer(1, Integer.MAX_VALUE);
    value.parse(unused -> ReadOptions.defaults().withColors(count));
    return count;
  }

  /** Returns the files of a path or a glob; {@code advice} ends the error if there is none. */
  static List<String> matches(Yaml pattern, Path directory, String advice) {
    String text = pattern.text();
    Path literal = pattern.parse(directory::resolve);
    if (Files.isDirectory(literal)) {
      throw pattern.error(text + " is a folder; for its files write " + Path.of(text, "*"));
    }
    Matcher wildcard = WILDCARD.matcher(text);
    if (Files.exists(literal) || !wildcard.find()) {
      PlanFiles.existing(pattern, directory);
      return List.of(text);
    }
    String folder = text.substring(0, text.lastIndexOf('/', wildcard.start()) + 1);
    String glob = text.substring(folder.length());
    // In a shell, **/ also matches no folder at all.
    PathMatcher matcher =
        pattern.parse(
            unused ->
                FileSystems.getDefault().getPathMatcher("glob:" + glob.replace("**/", "{**/,}")));
    int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
    Path base = directory.resolve(folder);
    List<String> found;
    try (Stream<Path> tree =
        Files.isDirectory(base)
            ? Files.walk(base, depth, FileVisitOption.FOLLOW_LINKS)
            : Stream.empty()) {
      found =
          tree.filter(InstanceReader::isInstance)
              .map(base::relativize)
              .filter(matcher::matches)
              .map(path -> folder + path.toString().replace(File.separatorChar, '/'))
              .sorted()
              .toList();
    } catch (IOException | UncheckedIOException e) {
      throw pattern.error("cannot search " + base + ": " + e.getMessage());
    }
    if (found.isEmpty()) {
      throw pattern.error("no file matches " + text + " from " + directory + advice);
    }
    return found;
  }

  private static boolean isInstance(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return Files.isRegularFile(file)
        && !name.startsWith(".")
        && !name.matches(".*\\.evid" + FileInstances.COMPRESSION + "?");
  }
}
