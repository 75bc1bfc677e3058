/** Selects microbenchmarks, and runs them in interleaved forks. */
@NullMarked
package org.minibucket.bench.jmh.suite;

import org.jspecify.annotations.NullMarked;
