package org.minibucket.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the name and the first lines of a file tell about it. */
final class Formats {
  private static final List<String> COMPRESSED = List.of(".gz", ".xz");

  private Formats() {}

  /** Returns the format that a file's extension names, or null. */
  static @Nullable Format ofName(String file) {
    String name = withoutCompression(file).toUpperCase(Locale.ROOT);
    for (Format format : Format.values()) {
      if (name.endsWith("." + format.name())) {
        return format;
      }
    }
    return null;
  }

  /** Returns the format that the content shows. Only comments are consumed. */
  static Format ofContent(Tokenizer in) {
    String[] words = words(in);
    if (UaiReader.isNetwork(words[0])) {
      return Format.UAI;
    } else if (isWcspHeader(words)) {
      return Format.WCSP;
    }
    in.skipComments();
    words = words(in);
    if (words[0].equals("p") && words.length > 1) {
      if (ColReader.isGraph(words[1])) {
        return Format.COL;
      }
      return words[1].equalsIgnoreCase("cnf") ? Format.CNF : Format.WCNF;
    } else if (words[0].equals("h") || words[0].matches("\\d+")) {
      return Format.WCNF;
    }
    in.word("a problem");
    throw in.error(
        "cannot tell the format of a file that begins with "
            + in.quoted()
            + "; name it by the extension or --format: wcsp, cnf, wcnf, col or uai");
  }

  /** Returns the evidence file that lies beside a network, or null. */
  static @Nullable Path evidenceBeside(Path file) {
    String name = String.valueOf(file.getFileName());
    for (String stem : List.of(withoutCompression(name), name)) {
      for (String suffix : List.of(".evid", ".evid.gz", ".evid.xz")) {
        for (String spelling : List.of(suffix, suffix.toUpperCase(Locale.ROOT))) {
          Path candidate = file.resolveSibling(stem + spelling);
          if (Files.exists(candidate)) {
            return candidate;
          }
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

  private static String[] words(Tokenizer in) {
    return in.peekLine().split("[\\s\\p{Z}]+", -1);
  }

  /** A name and four numbers. A clause of that shape ends in 0, and a comment's name is 'c'. */
  private static boolean isWcspHeader(String[] words) {
    String line = String.join(" ", words).strip();
    boolean named = !words[0].matches("[ch]|\\d+");
    return line.matches(named ? "\\S+( -?\\d+){4}( .*)?" : "(\\d+ ){4}[1-9]\\d*");
  }
}
