package org.minibucket.bench.record;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Part {@code index} of {@code count}, counted from 1. Instances are dealt out in turn. */
public record Shard(int index, int count) {
  /** The whole plan. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** The most shards that a plan can have. */
  public static final int MAX_COUNT = 100_000;

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  /** Checks the range. */
  public Shard {
    if (index < 1 || index > count || count > MAX_COUNT) {
      throw new IllegalArgumentException(
          "shard " + index + "/" + count + " must have 1 <= K <= N <= " + MAX_COUNT);
    }
  }

  /** Parses {@code K/N}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("'" + text + "' is not a shard such as 2/3");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /** Returns the shard, of {@code count}, that runs an instance. */
  public static Shard of(PlannedInstance instance, int count) {
    return new Shard((int) (instance.ordinal() % count) + 1, count);
  }

  /** Returns whether this shard runs an instance. */
  public boolean holds(PlannedInstance instance) {
    return equals(of(instance, count));
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
