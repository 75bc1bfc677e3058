package org.minibucket.internal.format.pb;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.minibucket.internal.format.draft.Comparison;
import org.minibucket.internal.format.draft.NamedDomain;
import org.minibucket.internal.format.draft.Objective;
import org.minibucket.internal.format.scan.Decimals;
import org.minibucket.internal.format.scan.InputLimit;
import org.minibucket.internal.format.scan.Quoting;
import org.minibucket.internal.format.scan.Tokenizer;

/**
 * The tokens of opb and wbo, and the variables that they name. A line that begins with {@code *} is
 * a comment.
 */
final class OpbTokens {
  private static final String STOPS = ";:[]<>=!*~";
  private static final Pattern NAME = Pattern.compile("[\\p{L}_].*");

  private final Tokenizer in;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  OpbTokens(Tokenizer in) {
    this.in = in;
  }

  /** Returns the first character of the next token. */
  int peek() {
    while (in.peek() == '*' && !in.hasMoreOnLine()) {
      in.skipLine();
    }
    return in.peek();
  }

  /** Reads the end of a statement. Only there may a comment begin within a line. */
  void endStatement() {
    expect(';');
    if (peek() == '*') {
      in.skipLine();
    }
  }

  String word(String what) {
    peek();
    return in.word(what, STOPS);
  }

  boolean skip(char mark) {
    boolean found = peek() == mark;
    if (found) {
      word("'" + mark + "'");
    }
    return found;
  }

  void expect(char mark) {
    if (!word("'" + mark + "'").equals(String.valueOf(mark))) {
      throw in.unexpected("'" + mark + "'");
    }
  }

  BigDecimal number(String what) {
    return Objective.checked(in, Decimals.parse(in, word(what), what));
  }

  long integer(String what) {
    BigDecimal number = number(what);
    if (number.scale() > 0 && number.stripTrailingZeros().scale() > 0) {
      throw in.unexpected(what + " (a whole number)");
    }
    return number.longValueExact();
  }

  Comparison comparison() {
    String what = "a term or a comparison such as '>='";
    String operator = word(what);
    Comparison comparison = Comparison.of(in.peek() == '=' ? operator + word(what) : operator);
    if (comparison == null) {
      throw in.error("expected " + what + ", but found " + Quoting.of(operator));
    }
    return comparison;
  }

  /** Reads terms, each a coefficient and its literals, for as long as there are any. */
  List<Product> sum(boolean whole) {
    List<Product> products = new ArrayList<>();
    while ("+-.0123456789".indexOf(peek()) >= 0) {
      BigDecimal coefficient =
          whole ? BigDecimal.valueOf(integer("a coefficient")) : number("a coefficient");
      IntStream.Builder literals = IntStream.builder();
      // The first competition wrote a star in each term, and had no products.
      boolean linear = skip('*');
      do {
        int value = skip('~') ? 0 : 1;
        literals.add(2 * variable() + value);
      } while (!linear && (peek() == '~' || peek() == '_' || Character.isLetter(peek())));
      products.add(new Product(coefficient, literals.build().toArray()));
    }
    return products;
  }

  private int variable() {
    String name = word("a variable");
    Integer known = numbers.get(name);
    if (known != null) {
      return known;
    }
    // Without a space, a sign would pass for part of the name.
    if (!NAME.matcher(name).matches()
        || name.contains("+")
        || name.contains("-")
        || NamedDomain.objectionTo(name) != null) {
      throw in.unexpected("a variable such as x1");
    }
    numbers.put(name, in.within(InputLimit.VARIABLES, numbers.size() + 1L) - 1);
    return numbers.size() - 1;
  }

  /** Returns the names of the variables, by their numbers in products. */
  List<String> names() {
    return List.copyOf(numbers.keySet());
  }
}
