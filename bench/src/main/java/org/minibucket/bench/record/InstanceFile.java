package org.minibucket.bench.record;

import org.jspecify.annotations.Nullable;

/**
 * A file to solve.
 *
 * @param path relative to the plan's folder, unless it was written as an absolute path
 * @param digest of the content, and of the evidence file's if there is one
 * @param format the format's name, if the plan gives it
 * @param colors the number of colours for a graph
 * @param evidence the path of the evidence file, if the plan gives it
 */
public record InstanceFile(
    String path,
    String digest,
    @Nullable String format,
    @Nullable Integer colors,
    @Nullable String evidence) {}
