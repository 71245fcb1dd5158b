package org.productgraph.internal.moments;

import java.util.Arrays;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Shape;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.run.Execution;

/**
 * A run of fibres along one axis, inside samples stored end to end. NaN is a gap.
 *
 * @param values the samples
 * @param shape the shape of one sample
 * @param axis the axis that the fibres run along
 * @param first the number of the first fibre
 * @param count the number of fibres
 * @param gappy whether a gap may be among them
 */
@SuppressWarnings("ArrayRecordComponent")
public record Fibres(double[] values, Shape shape, int axis, int first, int count, boolean gappy) {
  private static final int PROBES = 5;

  /** Fibres packed at once: a panel's share of them fits the first-level cache. */
  private static final int RUN = 128;

  /** Returns some of these fibres. */
  public Fibres slice(int offset, int length) {
    return new Fibres(values, shape, axis, first + offset, length, gappy);
  }

  /** Returns a node's value in one of these fibres. */
  double get(int node, int fibre) {
    return values[shape.fibreStart(axis, first + fibre) + node * shape.stride(axis)];
  }

  /** Returns the values of some nodes, a row each. */
  double[][] readings(int[] nodes) {
    double[][] readings = new double[nodes.length][count];
    for (int f = 0; f < count; f++) {
      int start = shape.fibreStart(axis, first + f);
      for (int k = 0; k < nodes.length; k++) {
        readings[k][f] = values[start + nodes[k] * shape.stride(axis)];
      }
    }
    return readings;
  }

  /** Copies the values of some nodes, as they are, to {@code into[node]} from an offset on. */
  void copyNodes(int[] nodes, double[][] into, int offset) {
    int[] starts = new int[count];
    Arrays.setAll(starts, f -> shape.fibreStart(axis, first + f));
    for (int node : nodes) {
      int shift = node * shape.stride(axis);
      for (int f = 0; f < count; f++) {
        into[node][offset + f] = values[starts[f] + shift];
      }
    }
  }

  /**
   * Copies the fibres to the columns of a matrix, from {@code column} on, each less a value typical
   * of it. That leaves differences between nodes as they are and keeps a large offset from
   * swallowing them. Gaps stay NaN.
   */
  void packCentred(Panels into, int column, Execution execution) {
    Parallel.forEachRun(
        count,
        RUN * Math.max(1, 512 / into.size()),
        execution,
        (worker, first, end) -> {
          for (int from = first; from < end; from += RUN) {
            packRun(from, Math.min(RUN, end - from), into, column);
          }
        });
  }

  private void packRun(int offset, int length, Panels into, int column) {
    int stride = shape.stride(axis);
    int[] starts = new int[length];
    double[] centres = slice(offset, length).centres();
    for (int f = 0; f < length; f++) {
      starts[f] = shape.fibreStart(axis, first + offset + f);
      if (stride == 1) {
        packFibre(starts[f], centres[f], into, (column + offset + f) * Kernel.WIDTH);
      }
    }
    if (stride > 1) {
      for (int node = 0; node < into.size(); node++) {
        int at = (column + offset) * Kernel.WIDTH + node % Kernel.WIDTH;
        packNode(starts, centres, node * stride, into.panel(node / Kernel.WIDTH), at);
      }
    }
  }

  /** Along the last axis a fibre's values are neighbours. */
  private void packFibre(int start, double centre, Panels into, int at) {
    int whole = into.size() / Kernel.WIDTH;
    for (int p = 0; p < whole; p++) {
      packRows(start + p * Kernel.WIDTH, Kernel.WIDTH, centre, into.panel(p), at);
    }
    if (whole < into.count()) {
      packRows(start + whole * Kernel.WIDTH, into.rows(whole), centre, into.panel(whole), at);
    }
  }

  private void packRows(int from, int rows, double centre, double[] panel, int at) {
    for (int r = 0; r < rows; r++) {
      panel[at + r] = values[from + r] - centre;
    }
  }

  /** Along any other, a node's values are. */
  private void packNode(int[] starts, double[] centres, int shift, double[] panel, int at) {
    for (int f = 0; f < starts.length; f++) {
      panel[at + f * Kernel.WIDTH] = values[starts[f] + shift] - centres[f];
    }
  }

  /** Returns a value that is typical of each fibre. */
  double[] centres() {
    double[] probes = new double[PROBES];
    int[] parts = new int[PROBES + 1];
    for (int part = 0; part <= PROBES; part++) {
      parts[part] = (int) ((long) shape.size(axis) * part / PROBES);
    }
    double[] centres = new double[count];
    for (int f = 0; f < count; f++) {
      centres[f] = centre(shape.fibreStart(axis, first + f), shape.stride(axis), parts, probes);
    }
    return centres;
  }

  /**
   * The median of a few readings spread along the fibre. A mean would carry one huge node into all.
   */
  private double centre(int start, int stride, int[] parts, double[] probes) {
    int found = 0;
    for (int part = 0; part < PROBES; part++) {
      for (int node = parts[part]; node < parts[part + 1]; node++) {
        double value = values[start + node * stride];
        if (!Double.isNaN(value)) {
          int at = found++;
          for (; at > 0 && probes[at - 1] > value; at--) {
            probes[at] = probes[at - 1];
          }
          probes[at] = value;
          break;
        }
      }
    }
    if (found == 0) {
      return 0;
    }
    double lower = probes[(found - 1) / 2];
    double upper = probes[found / 2];
    return Math.abs(lower) < Math.abs(upper) ? lower : upper;
  }
}
