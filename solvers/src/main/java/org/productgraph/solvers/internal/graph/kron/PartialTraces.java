package org.productgraph.solvers.internal.graph.kron;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.productgraph.graph.CellOrder;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;

/**
 * What one pass over a graph's edges says about each factor. An axis's partial trace, divided by
 * the number of its fibres, is the Laplacian of the mean weights along the axis plus a diagonal
 * excess: each node's mean degree in all other directions.
 */
public final class PartialTraces {
  private final Laplacian graph;
  private final int[] sizes;
  private final int[] strides;

  /** All sums are in this unit, a power of two, so that no square overflows. */
  final double unit;

  final List<SparseLaplacian> means = new ArrayList<>();
  final double[][] excess;

  /** For each edge of {@link #means}, the number of fibres that have it. */
  private final List<SparseLaplacian> counts = new ArrayList<>();

  public PartialTraces(Laplacian graph, int[] sizes, CellOrder order, boolean rescale) {
    this.graph = graph;
    this.sizes = sizes;
    strides = Arrays.stream(order.strides(sizes)).mapToInt(Math::toIntExact).toArray();
    unit = rescale ? Math.scalb(1.0, Math.getExponent(graph.trace() / graph.size())) : 1;
    excess = Arrays.stream(sizes).mapToObj(double[]::new).toArray(double[][]::new);
    List<Map<Long, double[]>> sums =
        Stream.<Map<Long, double[]>>generate(HashMap::new).limit(sizes.length).toList();
    graph.forEachEdge((u, v, weight) -> add(u, v, weight / unit, sums));
    for (int m = 0; m < sizes.length; m++) {
      int n = sizes[m];
      double fibres = fibres(m);
      SparseLaplacian.Builder mean = SparseLaplacian.builder(n);
      SparseLaplacian.Builder count = SparseLaplacian.builder(n);
      sums.get(m)
          .forEach(
              (pair, sum) -> {
                mean.add((int) (pair / n), (int) (pair % n), sum[0] / fibres);
                count.add((int) (pair / n), (int) (pair % n), sum[1]);
              });
      means.add(mean.build());
      counts.add(count.build());
      Vectors.scale(excess[m], 1 / fibres);
    }
  }

  private void add(int u, int v, double weight, List<Map<Long, double[]>> sums) {
    int along = direction(u, v);
    for (int m = 0; m < sizes.length; m++) {
      if (m == along) {
        double[] sum =
            sums.get(m)
                .computeIfAbsent((long) node(u, m) * sizes[m] + node(v, m), pair -> new double[2]);
        sum[0] += weight;
        sum[1]++;
      } else {
        excess[m][node(u, m)] += weight;
        excess[m][node(v, m)] += weight;
      }
    }
  }

  double fibres(int axis) {
    return (double) graph.size() / sizes[axis];
  }

  private int node(int cell, int axis) {
    return cell / strides[axis] % sizes[axis];
  }

  /** Returns the one axis on which two cells differ, or -1 if there are several. */
  private int direction(int u, int v) {
    int along = -1;
    for (int m = 0; m < sizes.length; m++) {
      if (node(u, m) != node(v, m)) {
        if (along >= 0) {
          return -1;
        }
        along = m;
      }
    }
    return along;
  }

  /** Returns the residual of the mean weights, which needs no solve and is near the best. */
  public double residualOfMeans() {
    return residual(means.stream().map(mean -> mean.scaled(unit)).toList());
  }

  /** Returns the relative residual, summed entry by entry so that a small one is not lost. */
  public double residual(List<SparseLaplacian> factors) {
    double[] degrees = graph.degrees();
    double scale = 1 / Vectors.largestMagnitude(degrees);
    double[] sums = new double[2];
    graph.forEachEdge(
        (u, v, weight) -> {
          int m = direction(u, v);
          sums[0] +=
              2
                  * Math.pow(
                      scale
                          * (weight - (m < 0 ? 0 : factors.get(m).weight(node(u, m), node(v, m)))),
                      2);
          sums[1] += 2 * Math.pow(scale * weight, 2);
        });
    for (int m = 0; m < sizes.length; m++) {
      double fibres = fibres(m);
      SparseLaplacian present = counts.get(m);
      factors
          .get(m)
          .forEachEdge(
              (i, j, weight) ->
                  sums[0] += 2 * (fibres - present.weight(i, j)) * Math.pow(scale * weight, 2));
    }
    double[][] parts = factors.stream().map(Laplacian::degrees).toArray(double[][]::new);
    for (int cell = 0; cell < degrees.length; cell++) {
      double fitted = 0;
      for (int m = 0; m < sizes.length; m++) {
        fitted += parts[m][node(cell, m)];
      }
      sums[0] += Math.pow(scale * (degrees[cell] - fitted), 2);
      sums[1] += Math.pow(scale * degrees[cell], 2);
    }
    return Math.sqrt(sums[0] / sums[1]);
  }
}
