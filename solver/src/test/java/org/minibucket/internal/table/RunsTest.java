package org.minibucket.internal.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RunsTest {
  private static final int[] REPEATS = {2, 3, 4, 5, 6, 9, 12, 13, 17, 33, 65, 130, 300};

  private final SplittableRandom random = new SplittableRandom(1);

  /** The arrays have no room but the padding, so a loop that overruns it fails. */
  @Test
  void bothKernelsRepeatRunsOfEveryLength() {
    for (Kernel kernel : List.of(Kernel.portable(), Kernel.vector())) {
      for (int run = 1; run < 270; run++) {
        for (int times : REPEATS) {
          int from = random.nextInt(5);
          byte[] source = padded(from + 3 * run);
          assertRepeats(kernel, source, from, 3 * run, run, times, padded(3 * run * times));
          byte[] inPlace = padded(run * times);
          assertRepeats(kernel, inPlace, 0, run, run, times, inPlace);
        }
      }
    }
  }

  private static void assertRepeats(
      Kernel kernel, byte[] source, int from, int bytes, int run, int times, byte[] target) {
    byte[] expected = new byte[bytes * times];
    for (int at = 0; at < expected.length; at++) {
      expected[at] = source[from + at / (run * times) * run + at % run];
    }
    kernel.repeat(new Cursor(source).at(from), bytes, run, times, target);
    assertArrayEquals(expected, Arrays.copyOf(target, expected.length), run + " x " + times);
  }

  private byte[] padded(int bytes) {
    byte[] data = new byte[bytes + Lane.PADDING];
    random.nextBytes(data);
    return data;
  }
}
