package org.minibucket.bench.record;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One table of results.
 *
 * @param title a line for readers; may be empty
 * @param publishedTable the paper's table to compare with, for the rows whose class is in it
 */
public record Experiment(
    String name, String title, @Nullable Integer publishedTable, List<Row> rows) {}
