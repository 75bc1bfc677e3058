package org.minibucket.bench.jmh;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minibucket.internal.elimination.Partitioning;
import org.minibucket.internal.table.Kernel;

class PassMemoryTest {
  /** All that is allocated bounds the peak. The kernels share their tables and scratch. */
  @ParameterizedTest
  @ValueSource(strings = {"2,15,10,105,84/8", "2,22,5,231,18/11", "2,100,3,200,4/16"})
  void aLargePassAllocatesLittleBesideItsTables(String pass) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    Partitioning plan = PaperClass.plan(pass);
    long before = threads.getCurrentThreadAllocatedBytes();
    long tables = PaperClass.pass(plan, Kernel.portable(), 1).bytes();
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertTrue(tables > 16_000_000, tables + " bytes of tables");
    assertTrue(allocated <= 1.25 * tables, allocated + " bytes for " + tables);
  }
}
