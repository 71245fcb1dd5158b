package org.productgraph.solvers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.Edge;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** Invented series whose true graph is a chain, in the guises that real data takes. */
final class Series {
  /** Gives a node's reading from its step of a chain and its reading before, which starts at 0. */
  interface Guise {
    double of(int node, double step, double before);
  }

  private Series() {}

  /** Neighbouring nodes' steps correlate by 0.8, and have deviation 1. */
  static double[][] chain(int samples, int nodes, Guise guise) {
    Random random = new Random(samples + nodes);
    double[][] values = new double[samples][nodes];
    for (int t = 0; t < samples; t++) {
      double step = random.nextGaussian();
      for (int node = 0; node < nodes; node++) {
        step = 0.8 * step + 0.6 * random.nextGaussian();
        values[t][node] = guise.of(node, step, t == 0 ? 0 : values[t - 1][node]);
      }
    }
    return values;
  }

  static double[][] guise(String kind) {
    return chain(
        600,
        16,
        switch (kind) {
          case "alike" -> (node, step, before) -> step;
          case "levels" -> (node, step, before) -> size(node) + step;
          case "scales" -> (node, step, before) -> size(node) * step;
          case "tails" -> (node, step, before) -> size(node) * Math.exp(step);
          case "walks" -> (node, step, before) -> before + step;
          default -> (node, step, before) -> before + size(node) * Math.exp(step);
        });
  }

  static double correlation(double[][] values, int i, int j) {
    return covariance(values, i, j)
        / Math.sqrt(covariance(values, i, i) * covariance(values, j, j));
  }

  private static double covariance(double[][] values, int i, int j) {
    double mean = Arrays.stream(values).mapToDouble(x -> x[i]).average().orElseThrow();
    return Arrays.stream(values).mapToDouble(x -> (x[i] - mean) * x[j]).average().orElseThrow();
  }

  static double[][] noise(long seed, int samples, int nodes) {
    Random random = new Random(seed);
    double[][] values = new double[samples][nodes];
    for (double[] sample : values) {
      Arrays.setAll(sample, node -> random.nextGaussian());
    }
    return values;
  }

  /** Returns a size from 1 to 1,000 that has nothing to do with a node's place in the chain. */
  static double size(int node) {
    return Math.pow(10, node * 7 % 4);
  }

  static double[][] withGaps(double[][] values, double rate) {
    Random random = new Random(2);
    for (double[] sample : values) {
      Arrays.setAll(sample, node -> random.nextDouble() < rate ? Double.NaN : sample[node]);
    }
    return values;
  }

  static Signals signals(double[][] values) {
    return Signals.of(values, Axis.of("s", values[0].length));
  }

  /** Returns the share of the nodes whose heaviest edge goes to a neighbour in the chain. */
  static double chained(LearnedGraph graph) {
    SparseLaplacian found = graph.factor("s").laplacian();
    return IntStream.range(0, found.size())
        .mapToDouble(
            node ->
                found.edges().stream()
                    .filter(edge -> edge.source() == node || edge.target() == node)
                    .max(Comparator.comparingDouble(Edge::weight))
                    .map(edge -> edge.target() - edge.source() == 1 ? 1 : 0)
                    .orElse(0))
        .average()
        .orElseThrow();
  }
}
