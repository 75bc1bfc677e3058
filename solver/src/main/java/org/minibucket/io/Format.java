package org.minibucket.io;

/** A kind of problem file. Its name, in any letter case, is also its extension. */
public enum Format {
  /** Weighted CSP with cost functions in extension. */
  WCSP,
  /** DIMACS clauses behind a {@code p} line. */
  CNF,
  /** Weighted DIMACS clauses, with a {@code p} line or in the 2022 dialect that has none. */
  WCNF,
  /** A DIMACS graph, to be coloured with the fewest edges whose ends share a colour. */
  COL,
  /** A Markov or Bayesian network, whose most probable assignment is wanted. */
  UAI
}
