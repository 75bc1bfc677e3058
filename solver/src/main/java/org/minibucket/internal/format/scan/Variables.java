package org.minibucket.internal.format.scan;

import java.util.Arrays;

/** The domain sizes and scopes of wcsp and uai files, which write them alike. */
public final class Variables {
  private static final int FIRST_CAPACITY = 1024;

  private final Tokenizer in;
  private final int[] sizes;
  private final int[] lastScope;
  private int scopes;

  private Variables(Tokenizer in, int[] sizes) {
    this.in = in;
    this.sizes = sizes;
    lastScope = new int[sizes.length];
  }

  /** Reads domain sizes. Memory follows what is read, not what is promised. */
  public static Variables read(Tokenizer in, int count) {
    int[] sizes = new int[Math.min(count, FIRST_CAPACITY)];
    long values = 0;
    for (int x = 0; x < count; x++) {
      long size = in.integer("a domain size");
      if (size < 0) {
        throw in.error(
            "variable "
                + x
                + " has an interval domain (size "
                + size
                + "), which is not supported");
      } else if (size == 0) {
        throw in.error("variable " + x + " has an empty domain");
      }
      if (x == sizes.length) {
        sizes = Arrays.copyOf(sizes, Math.min(count, 2 * x));
      }
      sizes[x] = in.within(InputLimit.DOMAIN_SIZE, size);
      values = in.within(InputLimit.VALUES, values + size);
    }
    return new Variables(in, sizes);
  }

  /** Returns {@code count} equal domain sizes, if the limits allow them. */
  public static int[] uniform(Tokenizer in, int count, int size) {
    in.within(InputLimit.VALUES, (long) count * size);
    int[] sizes = new int[count];
    Arrays.fill(sizes, size);
    return sizes;
  }

  public int[] sizes() {
    return sizes;
  }

  public int[] sizesOf(int[] scope) {
    return sizesOf(scope, sizes);
  }

  /** Picks those of a scope from the sizes of all domains. */
  public static int[] sizesOf(int[] scope, int[] sizes) {
    int[] result = new int[scope.length];
    for (int p = 0; p < scope.length; p++) {
      result[p] = sizes[scope[p]];
    }
    return result;
  }

  /** Reads distinct variables. */
  public int[] readScope(long arity) {
    if (arity > sizes.length) {
      throw in.error("arity " + arity + " is more than the " + sizes.length + " variables");
    }
    int[] scope = new int[(int) arity];
    scopes++;
    for (int p = 0; p < scope.length; p++) {
      long x = in.integer("a variable");
      if (x < 0 || x >= sizes.length) {
        throw in.error(outOfRange(x, sizes.length));
      }
      scope[p] = (int) x;
      if (lastScope[scope[p]] == scopes) {
        throw in.error("variable " + x + " stands twice in one scope");
      }
      lastScope[scope[p]] = scopes;
    }
    return scope;
  }

  public static String outOfRange(long variable, int count) {
    return "variable " + variable + " is out of range: there are " + count + ", counted from 0";
  }

  public static String outsideDomain(long value, long variable, int size) {
    return "value "
        + value
        + " is outside the domain of variable "
        + variable
        + ", 0 to "
        + (size - 1);
  }
}
