package org.minibucket.io;

/** A kind of problem file. Its name, in any letter case, is also its extension. */
public enum Format {
  /** Weighted CSP of tables and keywords. */
  WCSP,
  /** DIMACS clauses behind a {@code p} line. */
  CNF,
  /** Weighted DIMACS clauses, with a {@code p} line or in the 2022 dialect that has none. */
  WCNF,
  /** A DIMACS graph, to be coloured with the fewest edges whose ends share a colour. */
  COL,
  /** A Markov or Bayesian network, whose most probable assignment is wanted. */
  UAI,
  /** A network like {@link #UAI} whose tables hold natural logarithms. */
  LG,
  /** toulbar2's cost function network, with names, and with decimal costs of either sign. */
  CFN,
  /** XCSP 2.1: a weighted CSP, or a plain one as Max-CSP. Its usual extension is {@code xml}. */
  XCSP,
  /** Pseudo-Boolean constraints, with or without an objective. */
  OPB,
  /** Pseudo-Boolean constraints, of which some are soft. */
  WBO,
  /** A quadratic function of Boolean variables. */
  QPBO
}
