package org.productgraph.internal.moments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.internal.Vectors;

/**
 * Measures how many of an axis's fibres are worth one independent fibre, by the method of batch
 * means. The fibres are cut into consecutive blocks. If they are independent, the correlation r of
 * two nodes in a block of m fibres scatters with a variance of (1 - r^2)^2 / m. The answer is how
 * many times wider it does scatter, on average over some pairs.
 */
public final class Dependence {
  private static final int BLOCKS = 20;

  /** Each of these nodes is paired with the next, which gives the answer to within a tenth. */
  private static final int NODES = 32;

  /**
   * The variance of one pair's answer for independent fibres: 2 / BLOCKS from the scatter, and 4 /
   * BLOCKS from the carry-over.
   */
  private static final double NOISE = 6.0 / BLOCKS;

  /** With this carry-over all the blocks together are worth one. */
  private static final double MOST_CARRIED = (BLOCKS - 1.0) / (BLOCKS + 1);

  /** Nearer to 1, the scatter of a correlation is that of its rounding. */
  private static final double PERFECT = 1 - 1e-8;

  /** The sums of one pair over one block, each node about its own origin. */
  private static final class Sums {
    double count;
    double x;
    double y;
    double xx;
    double yy;
    double xy;

    void add(double[] first, double[] second, int from, int to) {
      for (int f = from; f < to; f++) {
        double a = first[f];
        double b = second[f];
        if (!Double.isNaN(a + b)) {
          count++;
          x += a;
          y += b;
          xx += a * a;
          yy += b * b;
          xy += a * b;
        }
      }
    }

    /** Returns the sums of the two squares and of the product, about other origins. */
    double[] about(double meanX, double meanY) {
      return new double[] {
        xx - meanX * (2 * x - count * meanX),
        yy - meanY * (2 * y - count * meanY),
        xy - meanX * y - meanY * (x - count * meanX)
      };
    }
  }

  /**
   * One pair's scatter over that of independent fibres, and its correlation from block to block.
   */
  private record Scatter(double width, double carried) {}

  private final int[] nodes;
  private final long fibres;
  private final double[] origins;
  private final Sums[][] sums;
  private long position;

  public Dependence(int size, long fibres) {
    this.fibres = fibres;
    nodes = Vectors.spread(size, NODES);
    origins = Vectors.filled(nodes.length, Double.NaN);
    sums = new Sums[fibres < 2 * BLOCKS ? 0 : nodes.length - 1][BLOCKS];
    for (Sums[] pair : sums) {
      Arrays.setAll(pair, block -> new Sums());
    }
  }

  /** Adds the next fibres. */
  public void add(Fibres more) {
    double[][] readings = more.readings(nodes);
    for (int k = 0; k < nodes.length; k++) {
      subtractOrigin(k, readings[k]);
    }
    for (int block = 0; block < BLOCKS; block++) {
      long from = Math.max(0, block * fibres / BLOCKS - position);
      long to = Math.min(more.count(), (block + 1) * fibres / BLOCKS - position);
      for (int k = 0; k < sums.length && from < to; k++) {
        sums[k][block].add(readings[k], readings[k + 1], (int) from, (int) to);
      }
    }
    position += more.count();
  }

  /** A node's origin is its first reading, so that a large level does not swallow its spread. */
  private void subtractOrigin(int k, double[] readings) {
    for (int f = 0; f < readings.length && Double.isNaN(origins[k]); f++) {
      origins[k] = readings[f];
    }
    double origin = origins[k];
    for (int f = 0; f < readings.length; f++) {
      readings[f] -= origin;
    }
  }

  /** Returns the answer; exactly 1 unless it is three standard errors above that. */
  public double factor() {
    List<Scatter> pairs =
        Arrays.stream(sums)
            .map(Dependence::scatter)
            .filter(pair -> Double.isFinite(pair.width() + pair.carried()))
            .toList();
    double width = pairs.stream().mapToDouble(Scatter::width).average().orElse(1);
    double carried = pairs.stream().mapToDouble(Scatter::carried).average().orElse(0);
    // Blocks that are shorter than the readings' memory depend on each other in their turn.
    double bounded = Math.max(0, Math.min(MOST_CARRIED, carried));
    double factor = width * (1 + bounded) / (1 - bounded);
    return factor > 1 + 3 * Math.sqrt(NOISE / pairs.size()) ? factor : 1;
  }

  /**
   * For standardized readings x and y, a fibre moves r by xy - r (x^2 + y^2) / 2. These pulls add
   * up to zero over all blocks, which costs the scatter one block's worth.
   */
  private static Scatter scatter(Sums[] blocks) {
    double count = Arrays.stream(blocks).mapToDouble(block -> block.count).sum();
    double meanX = Arrays.stream(blocks).mapToDouble(block -> block.x).sum() / count;
    double meanY = Arrays.stream(blocks).mapToDouble(block -> block.y).sum() / count;
    List<double[]> centred = Arrays.stream(blocks).map(block -> block.about(meanX, meanY)).toList();
    double[] all = new double[3];
    centred.forEach(block -> Vectors.add(all, 1, block));
    double scale = Math.sqrt(all[0]) * Math.sqrt(all[1]);
    double r = all[2] / scale;
    if (!(Math.abs(r) < PERFECT) || count < 2 * BLOCKS) {
      return new Scatter(Double.NaN, Double.NaN);
    }
    double[] pulls =
        centred.stream()
            .mapToDouble(
                block -> block[2] / scale - r * (block[0] / all[0] + block[1] / all[1]) / 2)
            .toArray();
    double squares = Vectors.dot(pulls, pulls);
    double lagged = IntStream.range(1, BLOCKS).mapToDouble(b -> pulls[b] * pulls[b - 1]).sum();
    double lost = Arrays.stream(blocks).mapToDouble(b -> Math.pow(b.count / count, 2)).sum();
    double independent = Math.pow(1 - r * r, 2) / count;
    return new Scatter(squares / (1 - lost) / independent, lagged / squares + lost);
  }
}
