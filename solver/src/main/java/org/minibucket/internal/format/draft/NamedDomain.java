package org.minibucket.internal.format.draft;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minibucket.internal.format.scan.Quoting;
import org.minibucket.model.Labels;

/** A variable as a file names it. */
public record NamedDomain(String name, List<?> values) implements Labels.Domain {
  /** Returns the values from 0, without storing them. */
  public static List<Integer> indices(int size) {
    return new AbstractList<>() {
      @Override
      public Integer get(int index) {
        return Objects.checkIndex(index, size);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** Returns why a name cannot be printed in an answer, or null if it can. */
  public static @Nullable String objectionTo(String name) {
    return !name.isBlank() && Quoting.harmless(name).equals(name)
        ? null
        : "the name " + Quoting.of(name) + " is empty or has a control character";
  }
}
