package org.minibucket.bench.jmh.suite;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How long a fork measures. Null leaves a value to the benchmark.
 *
 * @param time the length of an iteration
 */
public record Effort(
    @Nullable Integer warmups, @Nullable Integer iterations, @Nullable Duration time) {}
