package org.productgraph.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.productgraph.run.Execution;

class SamplePassTest {
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void throwUndeclared(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** The caller's own thread waits until a helper has failed, so that it is never the one to. */
  @Test
  void aCheckedExceptionInAHelperReachesTheCaller() {
    IOException failure = new IOException("The disk has gone.");
    Thread caller = Thread.currentThread();
    CompletableFuture<Void> failed = new CompletableFuture<>();
    Signals signals =
        new Signals() {
          @Override
          public List<Axis> axes() {
            return List.of(Axis.of("a", 200), Axis.of("b", 200));
          }

          @Override
          public int samples() {
            return 4;
          }

          @Override
          public void read(int sample, double[] into, int offset) {
            if (Thread.currentThread() != caller) {
              failed.complete(null);
              throwUndeclared(failure);
            }
            failed.orTimeout(1, TimeUnit.MINUTES).join();
          }
        };
    assertThatThrownBy(() -> Statistics.of(signals, Execution.defaults().withThreads(2)))
        .isSameAs(failure);
  }

  @Test
  void knowsConstantNodesAcrossGapsAndMerges() {
    double gap = Double.NaN;
    Axis axis = Axis.of("node", 5);
    Statistics first =
        Statistics.of(Signals.of(new double[][] {{3, 1, gap, 7, gap}, {3, 2, 5, 7, gap}}, axis));
    Statistics both =
        first.merge(Statistics.of(Signals.of(new double[][] {{3, 1, 5, 8, gap}}, axis)));
    assertThat(IntStream.range(0, 5).filter(node -> first.isConstant(0, node)))
        .containsExactly(0, 2, 3);
    assertThat(IntStream.range(0, 5).filter(node -> both.isConstant(0, node)))
        .containsExactly(0, 2);
  }
}
