package org.minibucket.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Decodes UTF-8, and each byte that is no part of it as Windows does in Western Europe. */
final class Utf8OrLatin1 extends CharsetDecoder {
  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

  Utf8OrLatin1() {
    super(StandardCharsets.UTF_8, 1, 1);
    // This applies only to an unfinished sequence at the very end.
    onMalformedInput(CodingErrorAction.REPLACE);
  }

  @Override
  protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
    CoderResult result = utf8.decode(in, out, false);
    while (result.isError()) {
      if (!out.hasRemaining()) {
        return CoderResult.OVERFLOW;
      }
      out.put(Western.CHARACTERS.charAt(in.get() & 0xFF));
      result = utf8.decode(in, out, false);
    }
    return result;
  }

  private static final class Western {
    static final String CHARACTERS = characters();

    private static String characters() {
      byte[] all = new byte[1 << Byte.SIZE];
      for (int b = 0; b < all.length; b++) {
        all[b] = (byte) b;
      }
      return new String(all, Charset.forName("windows-1252"));
    }
  }
}
