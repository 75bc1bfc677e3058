/** Runs a plan: workers, limits, checks, external solvers and Slurm. */
@NullMarked
package org.minibucket.bench.run;

import org.jspecify.annotations.NullMarked;
