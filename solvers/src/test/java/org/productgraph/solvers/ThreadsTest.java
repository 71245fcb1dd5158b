package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.run.Execution;
import org.productgraph.run.ProgressListener;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;

class ThreadsTest {
  @ParameterizedTest
  @ValueSource(strings = {"pgl", "mle"})
  void threadsThatShareALearnerGetTheResultsOfSequentialRuns(String method) throws Exception {
    ProductGraphLearner learner =
        ProductGraphLearner.defaults().withMethod(method).withComponents("axis2", 2);
    List<Statistics> inputs =
        IntStream.range(0, 4)
            .mapToObj(seed -> Statistics.of(Cases.smooth(seed, 30, 40, 12)))
            .toList();
    List<LearnedGraph> expected = inputs.stream().map(learner::learn).toList();
    ExecutorService threads = Executors.newFixedThreadPool(6);
    List<Future<LearnedGraph>> results =
        threads.invokeAll(
            IntStream.range(0, 12)
                .<Callable<LearnedGraph>>mapToObj(k -> () -> learner.learn(inputs.get(k % 4)))
                .toList());
    threads.shutdown();
    for (int k = 0; k < 12; k++) {
      assertThat(results.get(k).get()).usingRecursiveComparison().isEqualTo(expected.get(k % 4));
    }
  }

  /** Promptness is counted in steps: after the interrupt, the solve must not report another. */
  @ParameterizedTest
  @CsvSource({
    "pgl, dual-newton, Newton",
    "pgl, dual-ascent, Dual",
    "pgl, projected-gradient, Projected",
    "mle, , Maximising"
  })
  void anInterruptStopsASolveAtItsNextStep(String method, String solver, String task) {
    AtomicInteger steps = new AtomicInteger();
    ProgressListener interrupter =
        (name, done, total) -> {
          if (name.startsWith(task) && steps.incrementAndGet() == 2) {
            Thread.currentThread().interrupt();
          }
        };
    ProductGraphLearner learner =
        ProductGraphLearner.defaults()
            .withMethod(method)
            .withExecution(Execution.defaults().withListener(interrupter));
    Signals signals = Cases.smooth(1, 10, 150, 8);
    Throwable thrown =
        catchThrowable(
            () -> (solver == null ? learner : learner.withSolver(solver)).learn(signals));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
    assertThat(steps).hasValue(2);
  }

  @Test
  void anyThreadLimitTakesNoMoreMemoryThanTheProcessorsCanUse() {
    Signals signals = Cases.smooth(1, 10, 150, 8);
    ProductGraphLearner learner = ProductGraphLearner.defaults().withComponents("axis1", 2);
    assertThat(
            learner
                .withExecution(Execution.defaults().withThreads(Integer.MAX_VALUE))
                .learn(signals))
        .usingRecursiveComparison()
        .isEqualTo(learner.learn(signals));
    assertThat(
            SignalRestorer.defaults()
                .withLearner(
                    learner.withExecution(Execution.defaults().withThreads(Integer.MAX_VALUE)))
                .impute(Cases.smooth(1, 4, 9, 5))
                .graph()
                .isConverged())
        .isTrue();
  }
}
