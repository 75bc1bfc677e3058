package org.minibucket.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.zip.GZIPInputStream;
import org.minibucket.internal.text.TextDecoding;
import org.tukaani.xz.XZInputStream;

/**
 * The text of a file, decompressed and decoded.
 *
 * @param size an upper bound on the number of characters; {@link #UNKNOWN_SIZE} without one
 */
record Source(String name, Reader text, long size) {
  static final long UNKNOWN_SIZE = Long.MAX_VALUE;

  private static final byte[] GZIP = {0x1F, (byte) 0x8B};
  private static final byte[] XZ = {(byte) 0xFD, '7', 'z', 'X', 'Z', 0};
  private static final int BUFFER = 1 << 16;
  // An xz header chooses the size of the dictionary; "xz -9" needs 65 MiB.
  private static final int XZ_MEMORY_KIB = 256 << 10;

  /** Tells compression by its magic number, so that it works on standard input too. */
  static Source open(String name, InputStream bytes, long size) throws IOException {
    InputStream in = new Buffer(bytes);
    in.mark(XZ.length);
    byte[] head = in.readNBytes(XZ.length);
    in.reset();
    if (TextDecoding.startsWith(head, GZIP)) {
      return new Source(name, TextDecoding.open(new GZIPInputStream(in, BUFFER)), UNKNOWN_SIZE);
    }
    if (TextDecoding.startsWith(head, XZ)) {
      return new Source(
          name, TextDecoding.open(new XZInputStream(in, XZ_MEMORY_KIB)), UNKNOWN_SIZE);
    }
    return new Source(name, TextDecoding.open(in), size);
  }

  /**
   * A buffer whose {@link #available} waits for the next byte. Java's gzip reader takes "nothing
   * available" for the end, and would drop the later members of a file that comes through a pipe.
   */
  private static final class Buffer extends BufferedInputStream {
    Buffer(InputStream in) {
      super(in, BUFFER);
    }

    @Override
    public synchronized int available() throws IOException {
      if (pos == count && read() >= 0) {
        pos--;
      }
      return count - pos;
    }
  }
}
