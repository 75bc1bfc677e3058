package org.minibucket.internal.elimination;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * By how much each value of a variable raises f, summed over some of its mini-buckets, as a
 * function of the earlier variables that they mention.
 *
 * <p>Search meets the same few rows again and again, so they are computed on demand and kept,
 * packed, in a direct-mapped cache.
 */
final class Residual {
  private static final int MOST_SLOTS = 1 << 16;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  final @Nullable Residual next;

  /** Each slot is the complement of a key, so that 0 is free, and then the row. */
  long[] slots;

  private final Heuristic owner;
  private final int[] scope;
  private final Factor[][] miniBuckets;
  private final @Nullable ContextKey key;
  private final int slotWords;
  private long multiplier = GOLDEN_RATIO;
  private int hashShift = Long.SIZE - 2;
  private int misses;

  Residual(Heuristic owner, int[] scope, List<Factor[]> parts, int words, @Nullable Residual next) {
    this.owner = owner;
    this.scope = scope;
    this.next = next;
    miniBuckets = parts.toArray(new Factor[0][]);
    key = ContextKey.of(Scopes.withoutLast(scope), owner.assignment());
    slotWords = 1 + words;
    slots = new long[slotCount() * slotWords];
  }

  /** Returns where in {@link #slots} the row for an assignment starts. */
  int find(PackedAssignment assignment) {
    // A context too large for a key looks for a tag that is never stored.
    long tag = key == null ? 1 : ~key.read(assignment);
    int slot = slotOf(tag);
    return (slots[slot] == tag ? slot : compute(tag)) + 1;
  }

  private int slotOf(long tag) {
    return (int) (tag * multiplier >>> hashShift) * slotWords;
  }

  private int slotCount() {
    return 1 << -hashShift + Long.SIZE;
  }

  private int compute(long tag) {
    if (++misses > slotCount() / 2 && key != null) {
      grow();
    }
    int slot = slotOf(tag);
    slots[slot] = key == null ? 0 : tag;
    owner.computeRow(scope, miniBuckets, slots, slot + 1);
    return slot;
  }

  /** The cache grows with its misses, so a short search does not pay for a long one's. */
  private void grow() {
    misses = 0;
    if (slotCount() < MOST_SLOTS && owner.grant(3L * slots.length * Long.BYTES)) {
      long[] old = slots;
      slots = new long[4 * old.length];
      hashShift -= 2;
      // Another multiplier parts the keys that kept colliding.
      multiplier *= GOLDEN_RATIO;
      for (int at = 0; at < old.length; at += slotWords) {
        if (old[at] != 0) {
          System.arraycopy(old, at, slots, slotOf(old[at]), slotWords);
        }
      }
    }
  }
}
