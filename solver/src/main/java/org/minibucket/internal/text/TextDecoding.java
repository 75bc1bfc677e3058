package org.minibucket.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;

/** The one place where the bytes of a user's file become characters. */
public final class TextDecoding {
  private static final int HEAD = 4;

  private TextDecoding() {}

  /**
   * Returns the text of a stream without its byte-order mark. UTF-16 and UTF-32 are told by the
   * mark, or by the zero bytes of a first ASCII character. All else is read as UTF-8, with U+FFFD
   * for a malformed byte, so that a comment in a legacy code page does no harm.
   */
  public static Reader open(InputStream bytes) throws IOException {
    return open(bytes, false);
  }

  /** Returns the same, but with Latin-1 for a malformed byte, so that names stay distinct. */
  public static Reader openWithLatin1(InputStream bytes) throws IOException {
    return open(bytes, true);
  }

  private static Reader open(InputStream bytes, boolean latin1) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, HEAD);
    byte[] head = in.readNBytes(HEAD);
    Charset charset = charsetOf(head);
    byte[] mark = "\uFEFF".getBytes(charset);
    int skipped = startsWith(head, mark) ? mark.length : 0;
    in.unread(head, skipped, head.length - skipped);
    return latin1 && charset.equals(UTF_8)
        ? new InputStreamReader(in, new Utf8OrLatin1())
        : new InputStreamReader(in, charset);
  }

  /** Returns whether {@code bytes} begins with {@code prefix}. */
  public static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }

  private static Charset charsetOf(byte[] head) {
    if (head.length < 2) {
      return UTF_8;
    }
    int first = head[0] & 0xFF;
    int second = head[1] & 0xFF;
    if (second == 0 && first == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (second == 0 || (first == 0xFF && second == 0xFE)) {
      boolean wide = head.length == HEAD && head[2] == 0 && head[3] == 0;
      return wide ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    return first == 0 || (first == 0xFE && second == 0xFF) ? UTF_16BE : UTF_8;
  }
}
