/** Microbenchmarks, and the plain baselines they are compared with. */
@NullMarked
package org.minibucket.bench.jmh;

import org.jspecify.annotations.NullMarked;
