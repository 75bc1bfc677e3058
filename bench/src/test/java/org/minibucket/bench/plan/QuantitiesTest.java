package org.minibucket.bench.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
  @Test
  void readsUnits() {
    assertEquals(Duration.ofMillis(1500), Quantities.duration("1.5s"));
    assertEquals(Duration.ofMillis(250), Quantities.duration("250 ms"));
    assertEquals(Duration.ofSeconds(10), Quantities.duration("10"));
    assertEquals(Duration.ofMinutes(2), Quantities.duration("2m"));
    assertEquals(2L << 30, Quantities.bytes("2GiB"));
    assertEquals(512L << 20, Quantities.bytes("512m"));
    assertEquals(40_000_000, Quantities.count("40M"));
    assertEquals(40_000_000, Quantities.count("4e7"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-1", "ten", "1,5s", "3 weeks", "1e99", "NaN"})
  void refusesTheRest(String text) {
    assertThrows(IllegalArgumentException.class, () -> Quantities.duration(text));
    assertThrows(IllegalArgumentException.class, () -> Quantities.bytes(text));
    assertThrows(IllegalArgumentException.class, () -> Quantities.count(text));
  }
}
