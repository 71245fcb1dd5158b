package org.productgraph.app.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.session.Output;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Seeds;
import org.productgraph.io.GraphFile;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.Factorizer;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

/**
 * What the paper's experiments share.
 *
 * @param learner a learner with the run's plugins
 * @param execution the run's threads and progress display
 * @param seed the run's seed
 * @param output where tables and charts go
 * @param data the folder of the public data sets, if there is one
 * @param quick whether to run a small version
 */
public record ExperimentContext(
    ProductGraphLearner learner,
    Execution execution,
    long seed,
    Output output,
    Optional<Path> data,
    boolean quick) {
  /** Returns a data file, with a warning if the folder lacks it. */
  Optional<Path> file(String name) {
    Optional<Path> file = data.map(folder -> folder.resolve(name));
    if (file.isPresent() && !Files.isRegularFile(file.get())) {
      output.warn(file.get() + " is missing, so what needs it was left out or drawn at random.");
    }
    return file.filter(Files::isRegularFile);
  }

  /**
   * Returns the paper's own pair of factors, or else random ones of the same sizes and components.
   */
  LearnedGraph truth(String name, int[] sizes, int[] components) {
    Optional<Path> file = file(name);
    List<SparseLaplacian> factors =
        IntStream.range(0, 2)
            .mapToObj(
                m ->
                    file.map(
                            path ->
                                GraphFile.read(
                                        path,
                                        sizes[m],
                                        ReadOptions.defaults()
                                            .withReaderArgument("variable", m == 0 ? "Lp" : "Lq"))
                                    .normalized())
                        .orElseGet(
                            () ->
                                GraphFamily.COMMUNITY.draw(sizes[m], components[m], seed(-1 - m))))
            .toList();
    return SignalGenerator.of(factors).truth();
  }

  /** Draws signals and keeps them, since several methods read them. */
  Signals draw(LearnedGraph truth, int samples, int trial) {
    Signals drawn = SignalGenerator.of(truth).draw(samples, seed(1000L * samples + trial));
    return Signals.of(
        IntStream.range(0, samples).mapToObj(drawn::sample).toArray(double[][]::new),
        drawn.axes().toArray(new Axis[0]));
  }

  private long seed(long stream) {
    return Seeds.derive(seed, stream);
  }

  /** Returns a method that keeps its progress to itself. */
  ProductGraphLearner method(String name) {
    return learner
        .withMethod(name)
        .withExecution(Execution.defaults().withThreads(execution.threads()));
  }

  /** Passes a result on, and makes the run say so if it has not converged. */
  LearnedGraph checked(LearnedGraph graph) {
    if (!graph.isConverged()) {
      output.warn("A run of " + graph.method() + " did not converge.");
      output.markUnconverged();
    }
    return graph;
  }

  /** Factorizes a graph on all cells, at the paper's fixed traces. */
  LearnedGraph factorize(Factorizer factorizer, LearnedGraph whole, LearnedGraph truth) {
    SparseLaplacian graph =
        SparseLaplacian.copyOf(whole.product()).normalized().scaled(truth.factors().size());
    return checked(
        factorizer
            .withFixedTrace()
            .factorize(graph, truth.factors().stream().map(Factor::axis).toArray(Axis[]::new))
            .graph());
  }
}
