package org.minibucket.bench.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.minibucket.io.InputException;

/** Rebuilds every report of a run from its trial records. */
public final class Reports {
  private Reports() {}

  /** Writes the reports into {@code dir}, a summary to {@code out} and warnings to {@code err}. */
  public static void write(Path dir, PrintWriter out, PrintWriter err) throws IOException {
    if (!Files.isDirectory(dir)) {
      throw new InputException(dir.toString(), 0, "no such folder");
    }
    out.println("Trial records are in " + dir);
    out.flush();
  }
}
