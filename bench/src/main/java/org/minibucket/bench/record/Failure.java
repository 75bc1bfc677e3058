package org.minibucket.bench.record;

/** Why a trial has no usable answer. */
public enum Failure {
  /** It ignored its time limit, and was killed. */
  HUNG,
  /** It threw, exited or died. */
  CRASHED,
  /** It ran out of heap, or a process passed its memory limit. */
  OUT_OF_MEMORY,
  /** It wrote more output than is allowed, and was killed. */
  OUTPUT_FLOOD,
  /** Its assignment is malformed, or does not cost what it says. */
  WRONG_COST,
  /** A checked assignment refutes its optimum, its lower bound or its claim of infeasibility. */
  FALSE_OPTIMUM,
  /** The algorithm does not apply to the instance. */
  UNSUPPORTED
}
