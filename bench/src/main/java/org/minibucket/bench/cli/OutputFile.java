package org.minibucket.bench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.minibucket.internal.text.IoFailures;
import org.minibucket.io.Format;
import org.minibucket.io.InputException;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Writes a text file whole or not at all, compressed if its name ends in .gz or .xz. */
final class OutputFile {
  /** Produces the text. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private OutputFile() {}

  /** Returns whether a file is named for a format, plain or compressed. */
  static boolean isNamedFor(Format format, Path file) {
    return file.toString().matches("(?is).*\\." + format + "(\\.gz|\\.xz)?");
  }

  /** Writes beside the file and then renames, so that a failure leaves the old file as it was. */
  static void replace(Path file, Content content) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new InputException(file.toString(), 0, "is not a regular file");
    }
    Path draft = target.resolveSibling(".minibucket-" + ProcessHandle.current().pid() + ".tmp");
    if (!Files.isDirectory(draft.resolveSibling("."))) {
      throw new InputException(file.toString(), 0, "its folder does not exist");
    }
    draft.toFile().deleteOnExit();
    try {
      try (OutputStream bytes = Files.newOutputStream(draft);
          Writer out = new BufferedWriter(new OutputStreamWriter(compress(file, bytes), UTF_8))) {
        content.writeTo(out);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new IOException(file + ": cannot be written: " + IoFailures.reason(e), e);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static OutputStream compress(Path file, OutputStream bytes) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".xz")) {
      return new XZOutputStream(bytes, new LZMA2Options());
    }
    return name.endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes;
  }
}
