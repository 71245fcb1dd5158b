package org.productgraph.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.productgraph.testing.Provoke.cancelledInAHelper;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.productgraph.run.Execution;

class ParallelTest {
  private static final Execution TWO = Execution.defaults().withThreads(2);

  @TestFactory
  Stream<DynamicTest> anInterruptReachesTheHelpers() {
    return Stream.of(
        cancelledInAHelper("one job", trap -> Parallel.forEach(2, TWO, (worker, k) -> trap.run())),
        cancelledInAHelper(
            "a helper's own helper",
            trap ->
                Parallel.forEach(
                    2, TWO, (worker, k) -> Parallel.forEach(2, TWO, (inner, j) -> trap.run()))),
        cancelledInAHelper(
            "a helper that fails of its interrupt, as one does that reads a file",
            trap ->
                Parallel.forEach(
                    2,
                    TWO,
                    (worker, k) -> {
                      trap.run();
                      if (worker > 0) {
                        throw new UncheckedIOException(new IOException("closed by interrupt"));
                      }
                    })),
        DynamicTest.dynamicTest("the same helpers then work again", this::everyTaskRunsOnce));
  }

  @Test
  void everyTaskRunsOnce() {
    AtomicIntegerArray runs = new AtomicIntegerArray(1000);
    Parallel.forEach(runs.length(), TWO.withThreads(8), (worker, k) -> runs.incrementAndGet(k));
    for (int k = 0; k < runs.length(); k++) {
      assertThat(runs.get(k)).isOne();
    }
  }

  @Test
  void aFailureReachesTheCallerAsItIsAndInterruptsNobody() {
    RuntimeException failure = new IllegalStateException();
    assertThatThrownBy(
            () ->
                Parallel.forEach(
                    100,
                    TWO,
                    (worker, k) -> {
                      if (k == 50) {
                        throw failure;
                      }
                    }))
        .isSameAs(failure);
    assertThat(Thread.interrupted()).isFalse();
  }
}
