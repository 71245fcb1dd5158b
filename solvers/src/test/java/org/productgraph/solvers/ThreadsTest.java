package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.problem.SolverOptions;
import org.productgraph.run.Execution;
import org.productgraph.run.ProgressListener;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.synthetic.SignalGenerator;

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

  @ParameterizedTest
  @ValueSource(strings = {"impute", "denoise", "factorize"})
  void anInterruptAtAnyStageIsTheLastThatIsHeard(String job) {
    Set<String> stages = new LinkedHashSet<>();
    run(job, (task, done, total) -> stages.add(task));
    assertThat(stages).isNotEmpty();
    for (String stage : stages) {
      AtomicInteger heard = new AtomicInteger();
      ProgressListener interrupter =
          (task, done, total) -> {
            if (heard.get() > 0 || task.equals(stage)) {
              heard.incrementAndGet();
              Thread.currentThread().interrupt();
            }
          };
      Throwable thrown = catchThrowable(() -> run(job, interrupter));
      assertThat(Thread.interrupted()).as(stage).isTrue();
      assertThat(thrown).as(stage).isInstanceOf(CancellationException.class);
      assertThat(heard).as(stage).hasValue(1);
    }
  }

  private static void run(String job, ProgressListener listener) {
    // On two threads the restorer reports a stage only if the caller gets one of its tasks.
    int threads = job.equals("factorize") ? 2 : 1;
    Execution execution = Execution.defaults().withThreads(threads).withListener(listener);
    SignalRestorer restorer =
        SignalRestorer.defaults()
            .withLearner(ProductGraphLearner.defaults().withExecution(execution));
    SignalGenerator generator =
        SignalGenerator.of(List.of(SparseLaplacian.chain(6), SparseLaplacian.chain(5)));
    switch (job) {
      case "impute" -> restorer.impute(generator.withMissingRate(0.2).draw(20, 1));
      case "denoise" -> restorer.denoise(generator.withNoise(0.3).draw(20, 1));
      default ->
          Factorizer.defaults()
              .withSolverOptions(SolverOptions.defaults().withExecution(execution))
              .withComponents("row", 2)
              .factorize(generator.truth().product(), Axis.of("row", 6), Axis.of("column", 5));
    }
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
