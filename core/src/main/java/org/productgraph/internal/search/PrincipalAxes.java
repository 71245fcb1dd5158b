package org.productgraph.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.kernel.Multiplier;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.internal.kernel.Products;
import org.productgraph.internal.linalg.DenseEigen;
import org.productgraph.internal.linalg.Eigenpairs;
import org.productgraph.run.Execution;

/**
 * A centre and an orthogonal basis in which the first coordinates hold most of the distances. Any
 * such basis keeps all distances, so an unlucky sample can cost time but never a pair.
 */
final class PrincipalAxes {
  /** With this many nodes, the leading axes hold all but a few percent of what the best would. */
  private static final int SAMPLED = 4096;

  /**
   * Of n nodes, at most n / 64 fibres are rotated together. In double precision, that costs a
   * sixteenth of the product of all pairs in single precision.
   */
  private static final int NODES_PER_FIBRE = 64;

  /** The axes of a run of fibres, one in each row. */
  private record Part(int first, Panels axes) {}

  private final double[] centre;
  private final Multiplier multiplier;
  private final List<Part> parts = new ArrayList<>();

  /** The place of each axis among those of all parts, where the widest comes first. */
  private final int[] ranks;

  private final int leading;
  private double defect;

  PrincipalAxes(double[][] readings, int fibres, Execution execution) {
    // At random, because evenly spaced nodes could all belong to one group of many.
    double[][] sample =
        Seeds.random(0, 0)
            .ints(Math.min(SAMPLED, readings.length), 0, readings.length)
            .mapToObj(node -> readings[node])
            .toArray(double[][]::new);
    centre = IntStream.range(0, fibres).mapToDouble(f -> median(sample, f)).toArray();
    double[][] directions = Arrays.stream(sample).map(this::direction).toArray(double[][]::new);

    int longest = Math.max(1, readings.length / NODES_PER_FIBRE);
    int count = (fibres + longest - 1) / longest;
    multiplier = Kernels.forProducts((double) readings.length * fibres * fibres / count);
    double[] widths = new double[fibres];
    for (int part = 0; part < count; part++) {
      int first = (int) ((long) fibres * part / count);
      int length = (int) ((long) fibres * (part + 1) / count) - first;
      Eigenpairs eigen = DenseEigen.of(moments(directions, first, length, execution), count);
      System.arraycopy(eigen.values(), 0, widths, first, length);
      Panels axes = Panels.ofColumns(Vectors.transpose(eigen.vectors()));
      parts.add(new Part(first, axes));
      defect = Math.max(defect, defect(axes, execution));
    }
    int[] order = Vectors.order(Vectors.scale(widths.clone(), -1));
    ranks = new int[fibres];
    for (int rank = 0; rank < fibres; rank++) {
      ranks[order[rank]] = rank;
    }
    leading = holdingHalf(widths, order);
  }

  private static int holdingHalf(double[] widths, int[] order) {
    int count = 0;
    for (double rest = Vectors.sum(widths) / 2; rest > 0 && count < order.length; count++) {
      rest -= widths[order[count]];
    }
    return count;
  }

  private static double median(double[][] sample, int fibre) {
    double[] values = new double[sample.length];
    Arrays.setAll(values, k -> sample[k][fibre]);
    return Vectors.select(values, values.length / 2);
  }

  /** Each node counts by its direction alone, so that a huge one does not take an axis. */
  private double[] direction(double[] node) {
    double[] centred = Arrays.copyOf(node, centre.length);
    Vectors.add(centred, -1, centre);
    double length = Math.sqrt(Vectors.dot(centred, centred));
    return Vectors.scale(centred, length > 0 ? 1 / length : 0);
  }

  private DMatrixRMaj moments(double[][] directions, int first, int length, Execution execution) {
    Panels packed = new Panels(length, directions.length);
    for (int k = 0; k < directions.length; k++) {
      packed.setColumn(k, directions[k], first);
    }
    double[][] lower = square(packed, execution);
    DMatrixRMaj moments = new DMatrixRMaj(length, length);
    for (int i = 0; i < length; i++) {
      for (int j = 0; j <= i; j++) {
        moments.set(i, j, lower[i][j]);
        moments.set(j, i, lower[i][j]);
      }
    }
    return moments;
  }

  /** Returns the lower triangle of A A'. */
  private double[][] square(Panels matrix, Execution execution) {
    double[][] lower = Products.lowerTriangle(matrix.size());
    new Products(multiplier, execution).addLower(matrix, matrix, matrix.capacity(), lower);
    return lower;
  }

  /** Returns at least the norm of Q Q' - I. */
  private double defect(Panels axes, Execution execution) {
    double[][] lower = square(axes, execution);
    double squares = 0;
    for (int i = 0; i < axes.size(); i++) {
      lower[i][i] -= 1;
      for (int j = 0; j <= i; j++) {
        squares += 2 * lower[i][j] * lower[i][j];
      }
    }
    return Math.sqrt(squares);
  }

  /** Returns the greatest share by which the basis, as it was computed, lengthens a square. */
  double defect() {
    return defect;
  }

  /** Returns how many of the first coordinates hold half of a typical square. */
  int leading() {
    return leading;
  }

  /** Returns the square of a node's distance from the centre. */
  double square(double[] node) {
    return Vectors.squaredDistance(centre, node);
  }

  /** Returns the coordinates of some nodes, times a scale. It works on the calling thread. */
  float[][] rotate(double[][] nodes, double scale) {
    float[][] coordinates = new float[nodes.length][centre.length];
    Products products = new Products(multiplier, Execution.defaults().withThreads(1));
    for (Part part : parts) {
      Panels centred = new Panels(nodes.length, part.axes().size());
      centred.setRows(nodes, centre, part.first());
      double[][] rotated = products.multiply(centred, part.axes());
      for (int r = 0; r < nodes.length; r++) {
        place(rotated[r], part, scale, coordinates[r]);
      }
    }
    return coordinates;
  }

  private void place(double[] rotated, Part part, double scale, float[] node) {
    for (int k = 0; k < part.axes().size(); k++) {
      node[ranks[part.first() + k]] = (float) (scale * rotated[k]);
    }
  }
}
