package org.minibucket.internal.format.scan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** bzip2, whose library is large and therefore an optional dependency. */
final class Bzip2 {
  /** Loaded only for a file that needs it. */
  static final class Library {
    private Library() {}

    static InputStream open(InputStream in) throws IOException {
      return new BZip2CompressorInputStream(in, true);
    }
  }

  private Bzip2() {}

  /** Its mark is text, and so could be a problem's name; the first block's mark decides. */
  static boolean begins(byte[] head) {
    String text = new String(head, StandardCharsets.ISO_8859_1);
    return text.startsWith("BZh") && (text.startsWith("1A", 4) || text.startsWith("\u0017r", 4));
  }
}
