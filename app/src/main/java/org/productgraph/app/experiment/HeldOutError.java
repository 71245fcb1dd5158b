package org.productgraph.app.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.Edge;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Shape;
import org.productgraph.signal.Signals;
import org.productgraph.signal.internal.ComputedSignals;

/**
 * A score that every method can be given: how well each held-out value is predicted by the weighted
 * mean of its neighbours. It is the squared error over the values' variance, so lower is better and
 * 1 is no better than their mean. A fifth of the samples is held out, or a tenth of a single one.
 */
public final class HeldOutError {
  private final Signals signals;
  private final List<Integer> training;
  private final List<Integer> held;
  private final BitSet hiddenCells = new BitSet();

  public HeldOutError(Signals signals, long seed) {
    this.signals = signals;
    Random random = Seeds.random(seed, 0);
    List<Integer> samples = new ArrayList<>(IntStream.range(0, signals.samples()).boxed().toList());
    Collections.shuffle(samples, random);
    held = samples.subList(0, Math.max(1, samples.size() / 5));
    training = samples.size() == 1 ? samples : samples.subList(held.size(), samples.size());
    if (samples.size() == 1) {
      IntStream.range(0, signals.cells())
          .filter(cell -> random.nextInt(10) == 0)
          .forEach(hiddenCells::set);
    }
  }

  /** Returns the data that is not held out. */
  public Signals training() {
    return new ComputedSignals(
        signals.axes(),
        training.size(),
        (sample, into, offset) -> {
          signals.read(training.get(sample), into, offset);
          hiddenCells.stream().forEach(cell -> into[offset + cell] = Double.NaN);
        });
  }

  /**
   * Scores a graph that was learned from {@link #training}; NaN if it has no edge or the values
   * never vary.
   */
  public double score(LearnedGraph graph) {
    double mean =
        held.stream()
            .flatMapToDouble(t -> Arrays.stream(signals.sample(t)))
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    double error = 0;
    double variance = 0;
    for (int t : held) {
      double[] values = signals.sample(t);
      double[] predicted = predict(graph, values, mean);
      for (int cell = 0; cell < values.length; cell++) {
        if (!Double.isNaN(values[cell]) && (signals.samples() > 1 || hiddenCells.get(cell))) {
          error += Math.pow(values[cell] - predicted[cell], 2);
          variance += Math.pow(values[cell] - mean, 2);
        }
      }
    }
    return graph.product().edgeCount() == 0 || variance == 0 ? Double.NaN : error / variance;
  }

  /** The mean of a cell given all others, if the graph or its signed matrices are the precision. */
  private static double[] predict(LearnedGraph graph, double[] values, double fallback) {
    Shape shape = Shape.of(graph.factors(), factor -> factor.axis().size());
    double[] sums = new double[values.length];
    double[] totals = new double[values.length];
    for (int m = 0; m < shape.axes(); m++) {
      Factor factor = graph.factors().get(m);
      DMatrixRMaj signed = factor.precision().orElse(null);
      double scale = factor.parameters().getOrDefault("scale", 1.0);
      for (Edge edge : factor.laplacian().edges()) {
        double weight =
            signed == null ? scale * edge.weight() : -signed.get(edge.source(), edge.target());
        // A precision matrix has its own diagonal, which does not depend on the gaps.
        double share = signed == null ? weight : 0;
        for (int fibre = 0; fibre < shape.fibres(m); fibre++) {
          int source = shape.fibreStart(m, fibre) + edge.source() * shape.stride(m);
          int target = shape.fibreStart(m, fibre) + edge.target() * shape.stride(m);
          if (!Double.isNaN(values[target])) {
            sums[source] += weight * values[target];
            totals[source] += share;
          }
          if (!Double.isNaN(values[source])) {
            sums[target] += weight * values[source];
            totals[target] += share;
          }
        }
      }
      if (signed != null) {
        for (int cell = 0; cell < totals.length; cell++) {
          totals[cell] += signed.get(shape.coordinate(cell, m), shape.coordinate(cell, m));
        }
      }
    }
    Arrays.setAll(sums, cell -> totals[cell] > 0 ? sums[cell] / totals[cell] : fallback);
    return sums;
  }
}
