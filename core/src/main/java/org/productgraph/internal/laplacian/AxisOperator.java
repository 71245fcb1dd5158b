package org.productgraph.internal.laplacian;

import org.productgraph.graph.Laplacian;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Shape;

/** One factor's Laplacian applied to every fibre of its axis. */
public final class AxisOperator {
  private final int[] sources;
  private final int[] targets;
  private final double[] weights;
  private final int stride;
  private final int span;

  public AxisOperator(Laplacian graph, Shape shape, int axis) {
    PairList edges = new PairList();
    graph.forEachEdge(edges::add);
    sources = edges.sources();
    targets = edges.targets();
    weights = edges.values();
    stride = shape.stride(axis);
    span = stride * shape.size(axis);
  }

  /** Adds {@code factor} times L x to out. */
  public void addTo(double[] out, double factor, double[] x) {
    for (int block = 0; block < x.length; block += span) {
      for (int e = 0; e < weights.length; e++) {
        int i = block + sources[e] * stride;
        int j = block + targets[e] * stride;
        double weight = factor * weights[e];
        if (stride == 1) {
          double flow = weight * (x[i] - x[j]);
          out[i] += flow;
          out[j] -= flow;
        } else {
          addRun(out, weight, x, i, j);
        }
      }
    }
  }

  private void addRun(double[] out, double weight, double[] x, int i, int j) {
    for (int s = 0; s < stride; s++) {
      double flow = weight * (x[i + s] - x[j + s]);
      out[i + s] += flow;
      out[j + s] -= flow;
    }
  }
}
