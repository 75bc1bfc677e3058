package org.minibucket.internal.consistency;

/** A function that counts the conflicts it caused, for the weighted-degree ordering. */
interface Weighted {
  void addWeight(long amount);
}
