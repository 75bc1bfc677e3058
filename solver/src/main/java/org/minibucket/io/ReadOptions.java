package org.minibucket.io;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.minibucket.internal.format.scan.InputLimit;

/** Immutable facts about a problem that its file does not hold. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions(null, 0, null);

  final @Nullable Format format;
  final int colors;
  final @Nullable Path evidence;

  private ReadOptions(@Nullable Format format, int colors, @Nullable Path evidence) {
    this.format = format;
    this.colors = colors;
    this.evidence = evidence;
  }

  /** Returns: the format by extension or content, no colours, evidence from beside a UAI file. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Sets the format, whatever the extension is. */
  public ReadOptions withFormat(Format value) {
    return new ReadOptions(value, colors, evidence);
  }

  /** Sets the number of colours. Graphs need it, and other formats ignore it. */
  public ReadOptions withColors(int count) {
    if (count < 1 || count > InputLimit.DOMAIN_SIZE.max) {
      throw new IllegalArgumentException(
          "the number of colours must be from 1 to "
              + InputLimit.DOMAIN_SIZE.max
              + ", not "
              + count);
    }
    return new ReadOptions(format, count, evidence);
  }

  /** Sets the evidence file, in place of any that lies beside a UAI file. */
  public ReadOptions withEvidence(Path file) {
    return new ReadOptions(format, colors, file);
  }
}
