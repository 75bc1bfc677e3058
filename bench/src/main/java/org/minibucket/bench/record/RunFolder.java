package org.minibucket.bench.record;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IOConsumer;
import org.minibucket.internal.text.IoFailures;
import org.minibucket.io.InputException;

/** The places of a run's own files. */
public record RunFolder(Path path) {
  private static final Pattern LOG_NAME = Pattern.compile("trials(-\\d+-of-\\d+)?\\.jsonl");

  /** Returns the folder of the raw logs. */
  public Path logDirectory() {
    return path.resolve("log");
  }

  /** Returns the folder with the copies of the plan, its jars and its scripts. */
  public Path keptFiles() {
    return path.resolve("provenance");
  }

  /** Returns whether a run has logged here. */
  public boolean hasLog() throws IOException {
    return !logs().isEmpty();
  }

  /** Returns the place of {@code run.json}. */
  public Path descriptionFile() {
    return path.resolve("run.json");
  }

  /**
   * Reads {@code run.json}.
   *
   * @throws InputException if it is missing, damaged or of a later release
   */
  public RunDescription description() throws IOException {
    Path file = descriptionFile();
    if (!Files.isRegularFile(file)) {
      throw new InputException(path.toString(), 0, "not the folder of a run: it has no run.json");
    }
    try {
      JsonNode tree = Json.MAPPER.readTree(file.toFile());
      requireFormat(tree.path("format").asInt(), file);
      if (!tree.has("setup") || tree.path("plan").path("experiments").isEmpty()) {
        throw new InputException(file.toString(), 0, "not the description of a run");
      }
      return Json.MAPPER.treeToValue(tree, RunDescription.class);
    } catch (JacksonException e) {
      long line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
      throw new InputException(file.toString(), line, "not the description of a run, or damaged");
    }
  }

  /** Returns the place of what the program of a failed trial printed. */
  public Path outputFile(UUID trial) {
    return logDirectory().resolve("output").resolve(trial + ".txt");
  }

  /** Writes a small file whole or not at all, and names it in an error. */
  public static void write(Path file, String text) throws IOException {
    write(file, draft -> FileUtils.writeStringToFile(draft.toFile(), text, StandardCharsets.UTF_8));
  }

  /** Copies a file in the same way. */
  public static void copy(Path from, Path file) throws IOException {
    write(
        file, draft -> FileUtils.copyInputStreamToFile(Files.newInputStream(from), draft.toFile()));
  }

  private static void write(Path file, IOConsumer<Path> content) throws IOException {
    // Shards start together, so each has a draft of its own.
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      content.accept(draft);
      replace(file, draft);
    } catch (IOException e) {
      FileUtils.deleteQuietly(draft.toFile());
      throw cannotWrite(file, e);
    }
  }

  /** Adds the path to an error, as that of a full disk has none. */
  public static IOException cannotWrite(Path path, IOException cause) {
    return new IOException("cannot write " + path + ": " + IoFailures.reason(cause), cause);
  }

  void describe(RunDescription description) throws IOException {
    write(
        descriptionFile(),
        Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(description));
  }

  Path log(Shard shard) {
    String part = shard.count() == 1 ? "" : "-" + shard.index() + "-of-" + shard.count();
    return logDirectory().resolve("trials" + part + ".jsonl");
  }

  List<Path> logs() throws IOException {
    if (!Files.isDirectory(logDirectory())) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(logDirectory())) {
      return files
          .filter(f -> LOG_NAME.matcher(f.getFileName().toString()).matches())
          .sorted()
          .toList();
    }
  }

  /** Puts a draft in a file's place, so that a crash leaves one or the other whole. */
  static void replace(Path file, Path draft) throws IOException {
    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  static void requireFormat(int format, Path file) {
    if (format > RunDescription.FORMAT) {
      throw new InputException(
          file.toString(), 0, "has format " + format + ", which needs a later release");
    }
  }
}
