package org.productgraph.solvers.internal.restore.smoother;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.Edge;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.restore.data.Readings;

/**
 * Which nodes change together, learned from the differences along the edges of time.
 *
 * @param byAxis a graph for each learned axis
 * @param values the graphs of the values, with a warning if anything went wrong here
 */
record ChangeGraphs(Map<Integer, SparseLaplacian> byAxis, LearnedGraph values) {
  static ChangeGraphs learn(
      Readings readings, double[][] samples, ProductGraphLearner learner, LearnedGraph values) {
    if (readings.learned.length == 0) {
      return new ChangeGraphs(Map.of(), values);
    }
    Signals changes = changes(readings, samples);
    Axis steps = changes.axes().get(readings.time);
    ProductGraphLearner ofChanges =
        learner.withFixed(steps.name(), SparseLaplacian.chain(steps.size()));
    LearnedGraph learned;
    try {
      learned = ofChanges.learn(changes);
    } catch (InvalidInputException e) {
      // The same settings have served for the values, so the cause is in the differences.
      return of(
          readings,
          values,
          values.withWarning(
              Text.format(
                  "The changes along '%s' give no graph, so the graphs of the values stand in for"
                      + " theirs. About the changes: %s",
                  steps.name(), e.getMessage())));
    }
    if (learned.isConverged() || !values.isConverged()) {
      return of(readings, learned, values);
    }
    return of(
        readings,
        learned,
        values.withUnconverged(
            Text.format(
                "Not converged: the graph of the changes along '%s'. Raise the limit with"
                    + " `withMaxIterations`, or the tolerance with `withTolerance`.",
                steps.name())));
  }

  private static ChangeGraphs of(Readings readings, LearnedGraph source, LearnedGraph values) {
    Map<Integer, SparseLaplacian> graphs = new TreeMap<>();
    for (int m : readings.learned) {
      graphs.put(m, source.factors().get(m).laplacian().normalized());
    }
    return new ChangeGraphs(graphs, values);
  }

  /**
   * Of a dense graph of time only the heaviest edges count, so that the changes are at most twice
   * the values.
   */
  private static Signals changes(Readings readings, double[][] samples) {
    Shape shape = readings.shape;
    int time = readings.time;
    List<Edge> steps =
        readings.timeGraph().edges().stream()
            .sorted(Comparator.comparingDouble(edge -> -edge.weight()))
            .limit(2L * shape.size(time))
            .toList();
    Axis[] axes = readings.axes.toArray(new Axis[0]);
    axes[time] = Axis.of(axes[time].name(), steps.size());
    Shape stepped = Shape.of(List.of(axes), Axis::size);
    int stride = shape.stride(time);
    double[][] changes = new double[samples.length][stepped.cells()];
    for (int t = 0; t < samples.length; t++) {
      for (int fibre = 0; fibre < shape.fibres(time); fibre++) {
        int from = shape.fibreStart(time, fibre);
        int to = stepped.fibreStart(time, fibre);
        for (int k = 0; k < steps.size(); k++) {
          Edge step = steps.get(k);
          changes[t][to + k * stride] =
              samples[t][from + step.target() * stride] - samples[t][from + step.source() * stride];
        }
      }
    }
    return Signals.of(changes, axes);
  }
}
