package org.minibucket.internal.format.xcsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minibucket.internal.format.scan.Quoting;

/**
 * What a constraint passes to its predicate.
 *
 * @param position that of a variable in the constraint's scope, or -1 for a constant
 */
record Argument(int position, int constant) {
  /** Reads constants, and names of the scope's variables. */
  static List<Argument> read(Words text, List<String> scope) {
    Map<String, Integer> positions = new HashMap<>();
    scope.forEach(name -> positions.put(name, positions.size()));
    List<Argument> arguments = new ArrayList<>();
    for (String word : text.names()) {
      int position = positions.getOrDefault(word, -1);
      if (position < 0 && !Words.isNumber(word)) {
        throw text.error("the parameter " + Quoting.of(word) + " is not in the constraint's scope");
      }
      arguments.add(new Argument(position, position < 0 ? text.integer(word, "a constant") : 0));
    }
    return arguments;
  }

  /** Returns its value under a tuple of value indices. */
  int value(int[] tuple, List<Domain> domains) {
    return position < 0 ? constant : domains.get(position).value(tuple[position]);
  }

  Range range(List<Domain> domains) {
    if (position < 0) {
      return Range.of(constant);
    }
    Domain domain = domains.get(position);
    return new Range(domain.value(0), domain.value(domain.size() - 1));
  }
}
