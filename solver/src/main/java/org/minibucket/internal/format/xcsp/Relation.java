package org.minibucket.internal.format.xcsp;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.minibucket.internal.format.scan.InputLimit;
import org.minibucket.internal.tuples.TableBuilder;
import org.minibucket.model.CostFunction;

/**
 * Tuples of values that are allowed, are forbidden, or have costs. Several constraints may share
 * them.
 */
final class Relation {
  final int arity;
  final boolean isSoft;
  private final int[] values;

  /** If the relation is not soft, 1 marks what it forbids. */
  private final long[] costs;

  private final long defaultCost;

  /** Reads the current element. */
  Relation(XmlCursor xml) {
    Words attribute = xml.required("arity");
    arity = attribute.integer(attribute.name(), "an arity");
    String semantics = xml.required("semantics").name();
    if (arity < 1 || !List.of("supports", "conflicts", "soft").contains(semantics)) {
      throw xml.error(
          "a relation needs a positive arity, and the semantics 'supports', 'conflicts' or 'soft'");
    }
    isSoft = semantics.equals("soft");
    defaultCost =
        isSoft ? xml.required("defaultCost").cost() : semantics.equals("supports") ? 1 : 0;
    String promised = xml.optional("nbTuples");
    Words text = xml.text();
    IntStream.Builder listedValues = IntStream.builder();
    LongStream.Builder listedCosts = LongStream.builder();
    // A cost holds for all tuples up to the next one.
    long cost = isSoft ? -1 : 1 - defaultCost;
    while (text.hasNext()) {
      String word = text.next("a tuple");
      if (isSoft && text.skip(':')) {
        cost = text.cost(word);
        word = text.next("a value");
      } else if (cost < 0) {
        throw text.error("the first tuple of a soft relation needs a cost, as in '3: 0 1'");
      }
      for (int p = 0; p < arity; p++) {
        listedValues.add(
            text.integer(p == 0 ? word : text.next("a value"), "a value of a tuple of " + arity));
      }
      listedCosts.add(cost);
      if (text.hasNext()) {
        text.expect('|');
      }
    }
    values = listedValues.build().toArray();
    costs = listedCosts.build().toArray();
    xml.compare(promised, xml.within(InputLimit.TABLE_ENTRIES, costs.length), "nbTuples");
  }

  /** Returns how many numbers it lists. */
  int size() {
    return values.length;
  }

  /** Returns it as a table on some domains, without the tuples that lie outside them. */
  CostFunction on(int[] scope, List<Domain> domains, long violation) {
    long factor = isSoft ? 1 : violation;
    TableBuilder table =
        new TableBuilder(
            scope, domains.stream().mapToInt(Domain::size).toArray(), factor * defaultCost);
    int[] tuple = new int[arity];
    for (int t = 0; t < costs.length; t++) {
      boolean within = true;
      for (int p = 0; p < arity; p++) {
        tuple[p] = domains.get(p).index(values[t * arity + p]);
        within &= tuple[p] >= 0;
      }
      if (within) {
        table.add(tuple, factor * costs[t]);
      }
    }
    return table.build();
  }
}
