package org.minibucket.bench.record;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;

/** The bounds after one of them improved; the cost is {@code Costs.HARD} without a solution. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"seconds", "work", "cost", "lowerBound"})
public record Improvement(double seconds, long work, long cost, long lowerBound) {}
