package org.minibucket.bench.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the command line picks from a plan, or overrides in it; null or empty for the plan's own.
 *
 * @param experiments run these in place of the profile's
 */
public record Selection(
    @Nullable String profile,
    List<String> experiments,
    @Nullable Integer instances,
    @Nullable Long seed) {}
