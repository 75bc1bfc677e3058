package org.minibucket.internal.format.cfn;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minibucket.internal.format.scan.Tokenizer;

/**
 * The tokens of cfn: JSON in which quotes, commas and colons are optional, and both kinds of
 * bracket are alike.
 */
final class CfnTokens {
  private static final String STOPS = "{}[],:\"/";
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|([\"\\\\/]))");

  private final Tokenizer in;

  /** Whether each field stands behind its tag. */
  boolean tagged;

  CfnTokens(Tokenizer in) {
    this.in = in;
  }

  /** Returns the first character of the next token, past separators and comments. */
  int peek() {
    while (true) {
      int next = in.peek();
      if (next == ',' || next == ':') {
        in.word("a separator", STOPS);
      } else if (next == '#' || (next == '/' && in.startsWith("//"))) {
        in.skipLine();
      } else {
        return next;
      }
    }
  }

  boolean opens() {
    return peek() == '{' || peek() == '[';
  }

  boolean closes() {
    return peek() == '}' || peek() == ']';
  }

  void open(String what) {
    bracket(opens(), "the '{' or '[' before " + what);
  }

  void close(String what) {
    bracket(closes(), "the '}' or ']' after " + what);
  }

  private void bracket(boolean isNext, String expected) {
    in.word(expected, STOPS);
    if (!isNext) {
      throw in.unexpected(expected);
    }
  }

  /** Returns a name or a number, without its quotes. */
  String word(String what) {
    if (peek() == '"') {
      String text = in.string(what);
      return text.indexOf('\\') < 0 ? text : ESCAPE.matcher(text).replaceAll(CfnTokens::unescaped);
    }
    boolean bracket = opens() || closes();
    String word = in.word(what, STOPS);
    if (bracket || word.equals("/")) {
      throw in.unexpected(what);
    }
    return word;
  }

  private static String unescaped(MatchResult escape) {
    return Matcher.quoteReplacement(
        escape.group(1) == null
            ? escape.group(2)
            : Character.toString((char) Integer.parseInt(escape.group(1), 16)));
  }

  void tag(String tag) {
    if (tagged && !word("'" + tag + "'").equals(tag)) {
      throw in.unexpected("'" + tag + "' (the order of fields is fixed)");
    }
  }

  /** Reads a bracketed list, by reading one item again and again. */
  void list(String what, Runnable item) {
    open(what);
    while (!closes()) {
      item.run();
    }
    close(what);
  }

  /** Returns a word as a whole number, which saturates at {@code ±Long.MAX_VALUE}. */
  long integer(String word, String what) {
    try {
      return Math.max(-Long.MAX_VALUE, Long.parseLong(word));
    } catch (NumberFormatException e) {
      if (!word.matches("[+-]?\\d+")) {
        throw in.unexpected(what + " (a whole number)");
      }
      return word.startsWith("-") ? -Long.MAX_VALUE : Long.MAX_VALUE;
    }
  }

  static boolean beginsWithDigit(String word) {
    return !word.isEmpty() && word.charAt(0) >= '0' && word.charAt(0) <= '9';
  }
}
