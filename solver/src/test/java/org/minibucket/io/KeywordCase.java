package org.minibucket.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.minibucket.model.Costs;

/**
 * A small random problem of unary costs and one keyword, as wcsp and as cfn, with its costs by the
 * keyword's definition.
 */
final class KeywordCase {
  static final List<String> COMPARATORS = List.of("==", "!=", "<", "<=", ">", ">=");
  static final long BOUND = 60;

  final Random random;
  final int[] sizes;

  /** The variables in the order of the scope. */
  final int[] scope;

  private final String keyword;
  private final int[][] unary;
  private final StringBuilder counted = new StringBuilder();
  private final StringBuilder tagged = new StringBuilder();
  private final List<int[]> conflicts = new ArrayList<>();
  private final ToLongFunction<int[]> definition;

  KeywordCase(String keyword, int seed) {
    this.keyword = keyword;
    random = new Random(31L * keyword.hashCode() + 1_000_003L * seed);
    int arity = KeywordDefinitions.isBinary(keyword) ? 2 : 4 + 2 * random.nextInt(2);
    int largest = keyword.matches("knapsackc?") ? 2 : arity == 2 ? 7 : arity == 4 ? 4 : 3;
    sizes = random.ints(arity, 2, largest + 1).toArray();
    List<Integer> order = new ArrayList<>(IntStream.range(0, arity).boxed().toList());
    Collections.shuffle(order, random);
    scope = order.stream().mapToInt(x -> x).toArray();
    unary =
        Arrays.stream(sizes)
            .mapToObj(size -> random.ints(size, 0, 6).toArray())
            .toArray(int[][]::new);
    definition = KeywordDefinitions.draw(keyword, this);
  }

  static long gap(long sum, String comparator, long number) {
    return switch (comparator) {
      case "==" -> Math.abs(sum - number);
      case "!=" -> sum == number ? 1 : 0;
      case "<" -> Math.max(0, sum - number + 1);
      case "<=" -> Math.max(0, sum - number);
      case ">" -> Math.max(0, number - sum + 1);
      default -> Math.max(0, number - sum);
    };
  }

  int sizeAt(int position) {
    return sizes[scope[position]];
  }

  int largest() {
    return Arrays.stream(sizes).max().orElseThrow();
  }

  /** Writes a parameter, and returns it. */
  <T> T put(String tag, T value) {
    write(value.toString(), tag + " " + value);
    return value;
  }

  int number(String tag, int least, int most) {
    return put(tag, least + random.nextInt(most - least + 1));
  }

  String oneOf(String tag, List<String> words) {
    return put(tag, words.get(random.nextInt(words.size())));
  }

  /** Writes a list, with its length in wcsp or without. Items of several numbers are tuples. */
  List<int[]> list(String tag, boolean withLength, List<int[]> items) {
    write(withLength ? "" + items.size() : "", tag + " [");
    for (int[] item : items) {
      String numbers = join(item);
      write(numbers, item.length > 1 ? "[" + numbers + "]" : numbers);
    }
    write("", "]");
    return items;
  }

  void write(String inWcsp, String inCfn) {
    counted.append(' ').append(inWcsp);
    tagged.append(' ').append(inCfn);
  }

  /** Forbids two variables a pair of values, in a table of its own. */
  void forbid(int x, int y, int a, int b) {
    conflicts.add(new int[] {x, y, a, b});
  }

  long cost(int[] values) {
    long cost = definition.applyAsLong(Arrays.stream(scope).map(x -> values[x]).toArray());
    cost = Costs.add(cost, IntStream.range(0, sizes.length).map(x -> unary[x][values[x]]).sum());
    return cost < BOUND ? cost : Costs.HARD;
  }

  String wcsp() {
    StringBuilder text =
        new StringBuilder(
            "w %d %d %d %d\n%s\n"
                .formatted(
                    sizes.length,
                    largest(),
                    sizes.length + conflicts.size() + 1,
                    BOUND,
                    join(sizes)));
    for (int x = 0; x < sizes.length; x++) {
      text.append("1 %d 0 %d".formatted(x, sizes[x]));
      for (int value = 0; value < sizes[x]; value++) {
        text.append(' ').append(value).append(' ').append(unary[x][value]);
      }
      text.append('\n');
    }
    conflicts.forEach(
        c -> text.append("2 %d %d 0 1 %d %d %d\n".formatted(c[0], c[1], c[2], c[3], BOUND)));
    return text + "%d %s -1 %s%s\n".formatted(scope.length, join(scope), keyword, counted);
  }

  /** Returns null for the keywords that cfn does not have. */
  String cfn() {
    StringBuilder text =
        new StringBuilder(
            "{problem {name w mustbe <%d} variables [%s] functions {\n"
                .formatted(BOUND, join(sizes)));
    for (int x = 0; x < sizes.length; x++) {
      text.append("{scope [%d] costs [%s]}\n".formatted(x, join(unary[x])));
    }
    return keyword.matches("knapsack[cp]")
        ? null
        : text + "{scope [%s] type %s params {%s}}}}\n".formatted(join(scope), keyword, tagged);
  }

  static String join(int... numbers) {
    return Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }
}
