package org.minibucket.io;

import java.io.EOFException;
import java.io.IOException;
import org.minibucket.internal.text.IoFailures;

/** Streams the whitespace-separated tokens of a file, and knows the line of each for errors. */
final class Tokenizer {
  /** What {@link #peek} returns at the end of the file. */
  static final int END = -1;

  private static final int MAX_TOKEN = 4096;
  private static final int MAX_QUOTED = 40;

  private final Source source;
  private final char[] buffer = new char[4 * MAX_TOKEN];
  private int position;
  private int filled;
  private boolean exhausted;
  private long characters;
  private long line = 1;
  private long tokenLine;
  private int tokenStart;
  private boolean afterReturn;

  Tokenizer(Source source) {
    this.source = source;
  }

  /** Returns the first character of the next token, or {@link #END}. */
  int peek() {
    while (position < filled || fill(1)) {
      char c = buffer[position];
      if (!isSpace(c)) {
        afterReturn = false;
        return c;
      }
      if (c == '\r' || (c == '\n' && !afterReturn)) {
        line++;
      }
      afterReturn = c == '\r';
      position++;
    }
    return END;
  }

  /** Returns whether another token stands on the line of the last one. */
  boolean hasMoreOnLine() {
    return peek() != END && line == tokenLine;
  }

  /** Returns the line from the next token on, cut if it is very long, and consumes nothing. */
  String peekLine() {
    peek();
    fill(MAX_TOKEN);
    int end = position;
    while (end < filled && end - position < MAX_TOKEN && !isLineEnd(buffer[end])) {
      end++;
    }
    return new String(buffer, position, end - position);
  }

  /** Skips DIMACS comments: from a token that begins with {@code c} to the end of its line. */
  void skipComments() {
    while (peek() == 'c' && (line != tokenLine || !fill(2) || isSpace(buffer[position + 1]))) {
      tokenLine = line;
      while ((position < filled || fill(1)) && !isLineEnd(buffer[position])) {
        position++;
      }
    }
  }

  /** Returns the next token; {@code what} names it in errors, as in "a cost". */
  String word(String what) {
    advance(what);
    return token();
  }

  /** Returns the next token as a whole number, which saturates at {@code ±Long.MAX_VALUE}. */
  long integer(String what) {
    advance(what);
    boolean negative = buffer[tokenStart] == '-';
    int first = negative || buffer[tokenStart] == '+' ? tokenStart + 1 : tokenStart;
    if (first == position) {
      throw unexpected(what);
    }
    long value = 0;
    for (int k = first; k < position; k++) {
      int digit = buffer[k] - '0';
      if (digit < 0 || digit > 9) {
        throw unexpected(what + " (a whole number)");
      }
      boolean fits = k - first < 18 || value <= (Long.MAX_VALUE - digit) / 10;
      value = fits ? 10 * value + digit : Long.MAX_VALUE;
    }
    return negative ? -value : value;
  }

  /** Returns the next token as a whole number that is not negative. */
  long natural(String what) {
    long value = integer(what);
    if (value < 0) {
      throw error(what + " must not be negative, but is " + quoted());
    }
    return value;
  }

  /** Returns a count that is within a limit. */
  int within(InputLimit limit, long count) {
    if (count > limit.max) {
      throw error(limit.exceededBy(count));
    }
    return Math.toIntExact(count);
  }

  /** Returns a count of items to come, if it is within a limit and the file is large enough. */
  int promised(InputLimit limit, long count) {
    // An item takes at least a character and a separator.
    if (within(limit, count) > source.size() / 2) {
      throw error(
          count
              + " "
              + limit.what
              + " are promised, but the file ends after "
              + source.size()
              + " bytes; is it truncated?");
    }
    return (int) count;
  }

  /** Refuses any further token; {@code after} names what should have been last. */
  void requireEnd(String after) {
    if (peek() != END) {
      advance("the end of the file");
      throw unexpected("the end of the file after " + after);
    }
  }

  /** Returns the line of the last token. */
  long line() {
    return Math.max(1, tokenLine);
  }

  /** Returns the token just read, fit for a message. It is gone once the next is looked at. */
  String quoted() {
    StringBuilder text = new StringBuilder("'");
    for (int k = tokenStart; k < Math.min(position, tokenStart + MAX_QUOTED); k++) {
      text.append(Character.isISOControl(buffer[k]) ? '?' : buffer[k]);
    }
    return text.append(position - tokenStart > MAX_QUOTED ? "...'" : "'").toString();
  }

  /** Returns the error that the token just read is not what was expected. */
  InputException unexpected(String expected) {
    return error("expected " + expected + ", but found " + quoted());
  }

  /** Returns an error at the last token. */
  InputException error(String reason) {
    return errorAt(line(), reason);
  }

  InputException errorAt(long faultyLine, String reason) {
    return new InputException(source.name(), faultyLine, reason);
  }

  private String token() {
    return new String(buffer, tokenStart, position - tokenStart);
  }

  private void advance(String what) {
    if (peek() == END) {
      throw error("expected " + what + ", but the file ends; is it truncated?");
    }
    if (filled - position <= MAX_TOKEN) {
      fill(MAX_TOKEN + 1);
    }
    tokenLine = line;
    tokenStart = position;
    int end = position;
    while (end < filled && !isSpace(buffer[end])) {
      end++;
    }
    position = end;
    if (end - tokenStart > MAX_TOKEN) {
      throw error("expected " + what + ", but found a token of over " + MAX_TOKEN + " characters");
    }
  }

  /** Reads until {@code wanted} characters lie ahead; false if the file ends first. */
  private boolean fill(int wanted) {
    while (filled - position < wanted && !exhausted) {
      System.arraycopy(buffer, position, buffer, 0, filled - position);
      filled -= position;
      position = 0;
      int count = read();
      exhausted = count < 0;
      filled += Math.max(0, count);
      characters += Math.max(0, count);
      if (characters > InputLimit.CHARACTERS.max) {
        throw errorAt(line, InputLimit.CHARACTERS.exceededBy(Long.MAX_VALUE));
      }
    }
    return filled - position >= wanted;
  }

  private int read() {
    try {
      return source.text().read(buffer, filled, buffer.length - filled);
    } catch (IOException e) {
      throw errorAt(line, unreadable(e));
    }
  }

  /** Returns the cause of a failure to read or to decompress. */
  static String unreadable(IOException failure) {
    return failure instanceof EOFException
        ? "the compressed data ends early; is the file truncated?"
        : "cannot be read: " + IoFailures.reason(failure);
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isSpace(char c) {
    if (c > ' ') {
      // No-break spaces come with pasted text, and byte-order marks with joined files.
      return c >= 0xA0 && (c == 0xFEFF || Character.isSpaceChar(c));
    }
    // 0x1A is the end-of-file mark of DOS.
    return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1A;
  }
}
