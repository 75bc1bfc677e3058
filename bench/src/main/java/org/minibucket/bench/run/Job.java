package org.minibucket.bench.run;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.record.Contender;

/**
 * A trial or a reference solve that is to run.
 *
 * @param target the optimum, for a solver that is to stop there
 */
record Job(
    Batch batch,
    UUID key,
    Contender contender,
    int repeat,
    boolean isReference,
    @Nullable Long target) {}
