package org.minibucket.bench.jmh;

import java.util.Arrays;
import java.util.List;
import org.minibucket.model.CostFunction;

/**
 * The baseline for bucket processing: unsigned byte tables, the last variable changing fastest, and
 * an odometer loop that keeps each input's index up to date. It takes soft costs whose sum is under
 * 256, as in the paper's classes.
 */
final class PlainTable {
  final int[] scope;
  final int[] strides;
  final byte[] costs;

  private PlainTable(int[] scope, int[] sizes) {
    this.scope = scope;
    strides = new int[scope.length];
    int size = 1;
    for (int k = scope.length - 1; k >= 0; k--) {
      strides[k] = size;
      size *= sizes[scope[k]];
    }
    costs = new byte[size];
  }

  /** Copies a function whose variables stand at {@code positions} of the ordering. */
  static PlainTable of(CostFunction function, int[] positions, int[] sizes) {
    PlainTable table = new PlainTable(positions, sizes);
    long[] costs = function.toArray();
    for (int k = 0; k < costs.length; k++) {
      table.costs[k] = (byte) costs[k];
    }
    return table;
  }

  /** Returns the sum of the inputs, minimised over the last variable of their joint scope. */
  static PlainTable eliminate(List<PlainTable> inputs, int[] scope, int[] sizes) {
    int last = scope.length - 1;
    int count = inputs.size();
    byte[][] tables = new byte[count][];
    int[][] steps = new int[scope.length][count];
    for (int f = 0; f < count; f++) {
      PlainTable input = inputs.get(f);
      tables[f] = input.costs;
      for (int k = 0; k < input.scope.length; k++) {
        steps[Arrays.binarySearch(scope, input.scope[k])][f] = input.strides[k];
      }
    }
    PlainTable output = new PlainTable(Arrays.copyOf(scope, last), sizes);
    int[] digits = new int[last];
    int[] index = new int[count];
    int[] valueSteps = steps[last];
    int values = sizes[scope[last]];
    for (int entry = 0; entry < output.costs.length; entry++) {
      int least = Integer.MAX_VALUE;
      for (int v = 0; v < values; v++) {
        int sum = 0;
        for (int f = 0; f < count; f++) {
          sum += tables[f][index[f] + v * valueSteps[f]] & 0xFF;
        }
        least = Math.min(least, sum);
      }
      output.costs[entry] = (byte) least;
      for (int k = last - 1; k >= 0; k--) {
        int move = ++digits[k] < sizes[scope[k]] ? 1 : 1 - digits[k];
        for (int f = 0; f < count; f++) {
          index[f] += move * steps[k][f];
        }
        if (move == 1) {
          break;
        }
        digits[k] = 0;
      }
    }
    return output;
  }

  int cost(int[] assignment) {
    int index = 0;
    for (int k = 0; k < scope.length; k++) {
      index += strides[k] * assignment[scope[k]];
    }
    return costs[index] & 0xFF;
  }
}
