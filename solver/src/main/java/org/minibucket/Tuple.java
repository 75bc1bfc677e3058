package org.minibucket;

import java.util.List;

/**
 * One value for each variable of a constraint's scope, as a {@link ProblemBuilder} shows it to a
 * lambda. It is valid only during that call.
 */
public final class Tuple {
  private final List<? extends Variable<?>> scope;
  final int[] indices;

  Tuple(List<? extends Variable<?>> scope) {
    this.scope = scope;
    indices = new int[scope.size()];
  }

  /**
   * Returns the value of a variable.
   *
   * @throws IllegalArgumentException if it is not in the scope
   */
  public <T> T get(Variable<T> variable) {
    int position = scope.indexOf(variable);
    if (position < 0) {
      throw new IllegalArgumentException("variable " + variable + " is not in the scope " + scope);
    }
    return variable.values().get(indices[position]);
  }

  /** Moves to the next tuple, the last variable changing fastest. */
  void advance() {
    for (int p = indices.length - 1; p >= 0; p--) {
      if (++indices[p] < scope.get(p).values().size()) {
        return;
      }
      indices[p] = 0;
    }
  }
}
