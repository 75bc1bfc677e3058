package org.minibucket.bench.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.record.InstanceFile;
import org.minibucket.internal.text.IoFailures;
import org.minibucket.io.Format;
import org.minibucket.io.InputException;
import org.minibucket.io.Instance;
import org.minibucket.io.ProblemFiles;
import org.minibucket.io.ReadOptions;

/** Identifies and reads the problem files of a plan. */
public final class FileInstances {
  /** A pattern for the extension of a compressed file. */
  static final String COMPRESSION = "(\\.(gz|xz|bz2|lzma))";

  // Their order is part of a stored digest.
  private static final List<String> EVIDENCE_SUFFIXES =
      List.of(
          ".evid",
          ".evid.gz",
          ".evid.xz",
          ".EVID",
          ".EVID.GZ",
          ".EVID.XZ",
          ".evid.bz2",
          ".evid.lzma",
          ".EVID.BZ2",
          ".EVID.LZMA");

  private FileInstances() {}

  /**
   * Reads a file of a plan.
   *
   * @throws InputException if it is not a problem, or no longer what the plan was made from
   */
  public static Instance read(Path directory, InstanceFile file) {
    Path path = directory.resolve(file.path());
    if (!digest(directory, file.path(), file.evidence()).equals(file.digest())) {
      throw new InputException(path.toString(), 0, "changed during the run; run again");
    }
    return readUnchecked(directory, file);
  }

  /** Reads a file of a plan, whether or not it has changed. */
  public static Instance readUnchecked(Path directory, InstanceFile file) {
    ReadOptions options = ReadOptions.defaults();
    if (file.format() != null) {
      options = options.withFormat(Format.valueOf(file.format().toUpperCase(Locale.ROOT)));
    }
    if (file.colors() != null) {
      options = options.withColors(file.colors());
    }
    if (file.evidence() != null) {
      options = options.withEvidence(directory.resolve(file.evidence()));
    }
    return ProblemFiles.read(directory.resolve(file.path()), options);
  }

  static List<String> formats() {
    return Arrays.stream(Format.values()).map(f -> f.name().toLowerCase(Locale.ROOT)).toList();
  }

  /** Returns a digest of a file and of any evidence that may be read with it. */
  static String digest(Path directory, String path, @Nullable String evidence) {
    List<Path> parts = new ArrayList<>(List.of(directory.resolve(path)));
    if (evidence != null) {
      parts.add(directory.resolve(evidence));
    } else {
      Stream.of(path, path.replaceFirst("(?i)" + COMPRESSION + "$", ""))
          .distinct()
          .flatMap(stem -> EVIDENCE_SUFFIXES.stream().map(suffix -> stem + suffix))
          .map(directory::resolve)
          .filter(Files::isRegularFile)
          .forEach(parts::add);
    }
    try {
      return PlanFiles.digest(parts);
    } catch (IOException e) {
      throw new InputException(parts.get(0).toString(), 0, IoFailures.describe(e));
    }
  }
}
