package org.minibucket.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the name of a file tells about it. */
final class FileNames {
  private static final List<String> COMPRESSED = List.of(".gz", ".xz", ".bz2", ".lzma");

  private FileNames() {}

  /** Returns the extension under any of compression, in lower case. */
  static String extension(String file) {
    String name = withoutCompression(file);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns the format that a file's extension names, or null. */
  static @Nullable Format format(String file) {
    String extension = extension(file);
    for (Format format : Format.values()) {
      if (format.name().equalsIgnoreCase(extension)) {
        return format;
      }
    }
    return extension.equals("xml") ? Format.XCSP : null;
  }

  /** Returns the evidence file that lies beside a network and has its whole name, or null. */
  static @Nullable Path evidenceBeside(Path file) {
    String name = String.valueOf(file.getFileName());
    Path found = evidenceNamed(file, withoutCompression(name));
    return found != null ? found : evidenceNamed(file, name);
  }

  /** Returns an evidence file that has the network's name without its extension, or null. */
  static @Nullable Path strayEvidenceBeside(Path file) {
    String name = withoutCompression(String.valueOf(file.getFileName()));
    return name.contains(".")
        ? evidenceNamed(file, name.substring(0, name.lastIndexOf('.')))
        : null;
  }

  private static @Nullable Path evidenceNamed(Path beside, String stem) {
    for (int k = -1; k < COMPRESSED.size(); k++) {
      String suffix = ".evid" + (k < 0 ? "" : COMPRESSED.get(k));
      for (String spelling : List.of(suffix, suffix.toUpperCase(Locale.ROOT))) {
        Path candidate = beside.resolveSibling(stem + spelling);
        if (Files.exists(candidate)) {
          return candidate;
        }
      }
    }
    return null;
  }

  private static String withoutCompression(String name) {
    for (String suffix : COMPRESSED) {
      int stem = name.length() - suffix.length();
      if (name.regionMatches(true, stem, suffix, 0, suffix.length())) {
        return name.substring(0, stem);
      }
    }
    return name;
  }
}
