package org.minibucket.bench.cli;

import org.minibucket.io.Format;
import org.minibucket.model.Labels;

/** How {@code solve} writes the values of a format's variables, and {@code --start} reads them. */
enum Notation {
  /** Value indices from 0. */
  INDICES("assignment"),
  /** A colour for each vertex, from 1. */
  COLOURS("colours"),
  /** The numbers of variables from 1, negative where false. */
  LITERALS("literals"),
  /** The same by their names. */
  NAMED_LITERALS("literals"),
  /** {@code name=value}. */
  PAIRS("assignment");

  final String heading;

  Notation(String heading) {
    this.heading = heading;
  }

  static Notation of(Format format) {
    return switch (format) {
      case WCSP, UAI, LG -> INDICES;
      case COL -> COLOURS;
      case CNF, WCNF -> LITERALS;
      case OPB, WBO -> NAMED_LITERALS;
      case CFN, XCSP, QPBO -> PAIRS;
    };
  }

  boolean hasNames() {
    return this == NAMED_LITERALS || this == PAIRS;
  }

  /** Returns a variable as its file knows it. */
  String variable(Labels labels, int x) {
    return hasNames() ? labels.nameOf(x) : Integer.toString(this == INDICES ? x : x + 1);
  }

  /** Returns the word that gives a variable a value. */
  String word(Labels labels, int x, int value) {
    return switch (this) {
      case INDICES -> Integer.toString(value);
      case COLOURS -> Integer.toString(value + 1);
      case LITERALS, NAMED_LITERALS -> (value == 1 ? "" : "-") + variable(labels, x);
      case PAIRS -> labels.nameOf(x) + "=" + labels.variables().get(x).values().get(value);
    };
  }
}
