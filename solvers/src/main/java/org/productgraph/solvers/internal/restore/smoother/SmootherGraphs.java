package org.productgraph.solvers.internal.restore.smoother;

import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Vectors;
import org.productgraph.problem.Status;
import org.productgraph.restore.Readings;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.restore.data.Samples;

/**
 * The graphs that the smoother works on.
 *
 * @param values which nodes are alike, with a warning if anything went wrong
 * @param changes which nodes change together over time, even if their levels are off
 */
public record SmootherGraphs(LearnedGraph values, LearnedGraph changes) {
  /** Learns both from readings whose levels have been removed. */
  static SmootherGraphs of(SmootherAxes axes, Readings rest, Execution execution) {
    LearnedGraph values = learn(axes, rest, execution);
    if (axes.time() < 0
        || axes.asked().isPaper()
        || axes.all().stream().allMatch(axis -> axis.fixed().isPresent())) {
      return new SmootherGraphs(values, values);
    }
    int steps = rest.size(axes.time() + 1);
    Readings differences =
        rest.withValues(
            cell -> cell % steps == 0 ? Double.NaN : rest.get(cell) - rest.get(cell - 1));
    String subject = "The changes along '" + axes.name(axes.time()) + "' give ";
    try {
      LearnedGraph changes = learn(axes, differences, execution);
      String warning =
          subject + "a graph that has not converged. Raise the limit with `withMaxIterations`.";
      return new SmootherGraphs(
          changes.isConverged() ? values : values.withUnconverged(warning), changes);
    } catch (InvalidInputException e) {
      // The same settings have served for the values, so the cause is in the differences.
      String warning = subject + "no graph, so those of the values stand in. About the changes: ";
      return new SmootherGraphs(values.withWarning(warning + e.getMessage()), values);
    }
  }

  Smoother smoother(int time, Readings rest) {
    int dimension = time < 0 ? Readings.NONE : time + 1;
    double[] spans = Vectors.filled(rest.size(dimension), 1);
    for (int node = 0; time >= 0 && node < spans.length; node++) {
      int before = Math.max(0, node - 1);
      int after = Math.min(spans.length - 1, node + 1);
      spans[node] =
          (rest.position(dimension, after) - rest.position(dimension, before)) / (after - before);
    }
    return new Smoother(graphs(values), time, graphs(changes), spans);
  }

  /** Learns a graph for each axis from readings whose levels have been removed. */
  public static LearnedGraph learn(SmootherAxes axes, Readings rest, Execution execution) {
    Require.that(
        IntStream.range(0, axes.all().size())
            .noneMatch(
                m ->
                    rest.size(m + 1) == rest.cells()
                        && axes.all().get(m).fixed().isEmpty()
                        && rest.cells() > 1),
        "A single series has only one reading for each node, from which no graph can be learned. If"
            + " its nodes are in order, use `withFixed(axis, SparseLaplacian.chain(size))`.");
    Signals signals = new Samples(rest);
    LearnedGraph graph = axes.asked().learner().withExecution(execution).learn(signals);
    Require.that(
        graph.factors().stream().map(Factor::axis).toList().equals(signals.axes())
            && graph.factors().stream().allMatch(factor -> factor.precision().isEmpty()),
        "The method '%s' does not give a Laplacian for each axis, so it cannot restore signals.",
        graph.method());
    return graph;
  }

  /**
   * Returns the graphs to smooth on: a learned one at the usual scale, and a given one as it is.
   */
  public static List<SparseLaplacian> graphs(LearnedGraph graph) {
    return graph.factors().stream()
        .map(
            f ->
                f.convergence().status() == Status.FIXED
                    ? f.laplacian()
                    : f.laplacian().normalized())
        .toList();
  }
}
