package org.minibucket.internal.format.scan;

/** Keeps what a file holds from acting on the terminal that shows it. */
public final class Quoting {
  private static final int MAX_QUOTED = 40;

  private Quoting() {}

  /** Returns text of a file in quotes, cut short and made harmless. */
  public static String of(String text) {
    boolean cut = text.length() > MAX_QUOTED;
    return "'" + harmless(cut ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }

  /** Returns the text with {@code ?} for each character that would not show as itself. */
  public static String harmless(String text) {
    StringBuilder shown = new StringBuilder();
    for (int k = 0; k < text.length(); ) {
      int c = text.codePointAt(k);
      k += Character.charCount(c);
      shown.appendCodePoint(shows(c) ? c : '?');
    }
    return shown.toString();
  }

  private static boolean shows(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }
}
