package org.productgraph.solvers.internal.restore.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Vectors;
import org.productgraph.restore.Readings;

/**
 * How much more alike the neighbours along a dimension are than any two of its nodes.
 *
 * @param size the number of nodes
 * @param near the mean absolute difference of neighbours, or infinity if none were read together
 * @param correlation about that of neighbours; 0 if they are no more alike than others
 * @param growth the squared difference at four steps over that at one, without the nodes' sizes
 */
record Adjacency(int size, double near, double correlation, double growth) {
  /** Fewer nodes fall into a smooth order by chance. */
  private static final int FEWEST_NODES = 8;

  /** Half of the fewest nodes, so that even these have pairs so far apart. */
  private static final int FAR = 4;

  /** Differences are taken in only as many fibres as have this many cells. */
  private static final int MOST_CELLS = 1_000_000;

  /** From this correlation on, a neighbour is a better guess than the mean is. */
  private static final double STRONG = 0.5;

  /**
   * An autoregression of 0.5 has a growth of 1.9, and nodes that are merely sorted by size or
   * listed in groups have about 1.
   */
  private static final double CLEAR_GROWTH = 1.4;

  static Adjacency of(Readings readings, int dimension) {
    int size = readings.size(dimension);
    List<double[]> fibres = new ArrayList<>();
    for (int fibre : Vectors.spread(readings.fibres(dimension), Math.max(2, MOST_CELLS / size))) {
      double[] copy = new double[size];
      Arrays.setAll(copy, node -> readings.get(readings.cell(dimension, fibre, node)));
      fibres.add(copy);
    }
    int step =
        IntStream.rangeClosed(1, FAR)
            .filter(lag -> difference(fibres, node -> node + lag) >= 0)
            .findFirst()
            .orElse(1);
    double near = difference(fibres, node -> node + step);
    double correlation = correlation(fibres, step);
    if (fibres.size() > 1) {
      standardiseNodes(fibres);
    }
    double first = difference(fibres, node -> node + step);
    double far = difference(fibres, node -> node + FAR * step);
    return new Adjacency(
        size,
        near >= 0 ? near : Double.POSITIVE_INFINITY,
        Math.max(correlation, correlation(fibres, step)),
        first > 0 && far > 0 ? Math.pow(far / first, 2) : 1);
  }

  private static double correlation(List<double[]> fibres, int step) {
    int size = fibres.get(0).length;
    Random random = Seeds.random(0, 0);
    double any =
        difference(fibres, node -> (node + 1 + random.nextInt(Math.max(1, size - 1))) % size);
    double near = difference(fibres, node -> node + step);
    return any > 0 && near >= 0 ? 1 - Math.pow(near / any, 2) : 0;
  }

  /** Returns the mean absolute difference from each node's partner, or -1 if there is no pair. */
  private static double difference(List<double[]> fibres, IntUnaryOperator partner) {
    double sum = 0;
    long count = 0;
    for (double[] fibre : fibres) {
      for (int node = 0; node < fibre.length; node++) {
        int other = partner.applyAsInt(node);
        if (other < fibre.length && !Double.isNaN(fibre[node] - fibre[other])) {
          sum += Math.abs(fibre[node] - fibre[other]);
          count++;
        }
      }
    }
    return count > 0 ? sum / count : -1;
  }

  /** Takes out each node's level and, if there are enough fibres to measure it, its spread. */
  private static void standardiseNodes(List<double[]> fibres) {
    double[] readings = new double[fibres.size()];
    for (int node = 0; node < fibres.get(0).length; node++) {
      int own = node;
      Arrays.setAll(readings, fibre -> fibres.get(fibre)[own]);
      DoubleSummaryStatistics level =
          Arrays.stream(readings).filter(Double::isFinite).summaryStatistics();
      double spread =
          Arrays.stream(readings)
              .filter(Double::isFinite)
              .map(x -> Math.abs(x - level.getAverage()))
              .average()
              .orElse(0);
      double unit = fibres.size() >= FEWEST_NODES && spread > 0 ? spread : 1;
      for (double[] fibre : fibres) {
        fibre[node] = level.getCount() > 1 ? (fibre[node] - level.getAverage()) / unit : Double.NaN;
      }
    }
  }

  /**
   * Returns whether time runs on from each node of a dimension into the next. The end of a node is
   * then about one ordinary step from the start of the next, and far nearer to that than to the
   * start of the node before.
   */
  static boolean continues(Readings readings, int time, int dimension) {
    int step = readings.stride(time);
    int toEnd = (readings.size(time) - 1) * step;
    int stride = readings.stride(dimension);
    double steps = 0;
    double forwards = 0;
    double backwards = 0;
    BitSet nodes = new BitSet();
    for (int fibre = 0; fibre < readings.fibres(time); fibre++) {
      int start = readings.cell(time, fibre, 0);
      if (readings.node(start, dimension) > 0) {
        double within = Math.abs(readings.get(start + step) - readings.get(start));
        double next = Math.abs(readings.get(start) - readings.get(start - stride + toEnd));
        double before = Math.abs(readings.get(start - stride) - readings.get(start + toEnd));
        if (!Double.isNaN(within + next + before)) {
          steps += within;
          forwards += next;
          backwards += before;
          nodes.set(readings.node(start, dimension));
        }
      }
    }
    int needed = Math.max(FAR, Math.min(FEWEST_NODES, readings.size(dimension) / 2));
    return nodes.cardinality() >= needed && forwards < 1.5 * steps && forwards < backwards / 2;
  }

  /** Returns whether the correlation is strong, or three standard errors from none. */
  boolean suggestsOrder() {
    return size >= FEWEST_NODES && correlation > Math.min(STRONG, 3 / Math.sqrt(size));
  }

  /** Returns whether nodes also grow steadily less alike with their distance, as times do. */
  boolean showsOrder() {
    return suggestsOrder() && correlation > STRONG && growth > CLEAR_GROWTH;
  }
}
