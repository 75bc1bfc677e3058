package org.minibucket;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A named variable with named values, made by a {@link ProblemBuilder}. It is immutable.
 *
 * @param <T> the type of its values
 */
public final class Variable<T> {
  private final String name;
  private final int index;
  private final List<T> values;
  private final Map<Object, Integer> valueIndices = new HashMap<>();

  Variable(String name, int index, List<T> values) {
    this.name = name;
    this.index = index;
    this.values = values;
    if (values.isEmpty()) {
      throw new IllegalArgumentException("variable " + name + " needs at least one value");
    }
    for (T value : values) {
      if (valueIndices.put(value, valueIndices.size()) != null) {
        throw new IllegalArgumentException(
            "variable " + name + " has the value " + value + " twice");
      }
    }
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the variable's index in the problem and in its assignments. */
  public int index() {
    return index;
  }

  /** Returns the values, in the order of their indices in the problem. */
  public List<T> values() {
    return values;
  }

  /**
   * Returns the variable's value in the solution of a result.
   *
   * @throws IllegalStateException if the result has no solution
   */
  public T valueIn(Result result) {
    if (!result.hasAssignment()) {
      throw new IllegalStateException(name + " has no value: the status is " + result.status());
    }
    if (index >= result.values().size() || result.values().get(index) >= values.size()) {
      throw new IllegalArgumentException("the result is not of a problem with variable " + name);
    }
    return values.get(result.values().get(index));
  }

  int indexOf(Object value) {
    Integer position = valueIndices.get(value);
    if (position == null) {
      throw new IllegalArgumentException("variable " + name + " has no value " + value);
    }
    return position;
  }

  @Override
  public String toString() {
    return name;
  }
}
