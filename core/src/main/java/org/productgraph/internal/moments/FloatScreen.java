package org.productgraph.internal.moments;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.kernel.FloatKernel;
import org.productgraph.internal.pairs.ExactScreen;
import org.productgraph.internal.pairs.LowestValues;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.internal.pairs.Screen;
import org.productgraph.run.Execution;

/**
 * Rules pairs out in single precision, by the bound of {@link FloatFibres}, and computes the rest
 * exactly. The values that it reports never come from single precision.
 */
final class FloatScreen implements Screen {
  private static final int WIDTH = FloatKernel.WIDTH;
  private static final int ROWS = DistanceBand.ROWS;
  private static final int COLUMNS = DistanceBand.COLUMNS;

  /**
   * A direct sum takes as long as about 20 pairs take in the double-precision kernel, which
   * therefore gets the whole of a block where more remain than this.
   */
  private static final int MOST_DIRECT = ROWS * COLUMNS / 20;

  private final StoredFibres exact;
  private final FloatFibres floats;
  private final FloatKernel kernel;
  private final int[] all;
  private final float[][] panels;

  FloatScreen(StoredFibres exact, FloatFibres floats, FloatKernel kernel) {
    this.exact = exact;
    this.floats = floats;
    this.kernel = kernel;
    all = IntStream.range(0, exact.size()).toArray();
    panels = panels(all);
  }

  private float[][] panels(int[] nodes) {
    float[][] packed = new float[(nodes.length + WIDTH - 1) / WIDTH][];
    Arrays.setAll(packed, p -> floats.panel(nodes, p * WIDTH));
    return packed;
  }

  /** Returns the floors of each panel of some nodes. Without limits, they set none themselves. */
  private FloatKernel.Floors[] floors(int[] nodes, double[] shifts, double @Nullable [] limits) {
    FloatKernel.Floors[] floors = new FloatKernel.Floors[(nodes.length + WIDTH - 1) / WIDTH];
    Arrays.setAll(floors, p -> new FloatKernel.Floors(unreachable(), unreachable()));
    for (int k = 0; k < nodes.length; k++) {
      int node = nodes[k];
      floors[k / WIDTH].asPartner()[k % WIDTH] = floats.term(node, shifts[node], 0);
      if (limits != null) {
        floors[k / WIDTH].own()[k % WIDTH] = floats.term(node, shifts[node], limits[node]);
      }
    }
    return floors;
  }

  /** No comparison with NaN holds, whatever is added to it. */
  private static float[] unreachable() {
    float[] terms = new float[WIDTH];
    Arrays.fill(terms, Float.NaN);
    return terms;
  }

  @Override
  public double[] lowQuantiles(int[] sample, int rank, double[] shifts, Execution execution) {
    float[][] columns = panels(sample);
    FloatKernel.Floors[] columnFloors = floors(sample, shifts, null);
    LowestValues lowest = new LowestValues(all.length, rank);
    FloatKernel.Floors[] rowFloors = floors(all, shifts, lowest.lasts());
    Parallel.forEach(
        (all.length + ROWS - 1) / ROWS,
        execution,
        (worker, band) -> {
          Tile tile = new Tile();
          int end = Math.min(panels.length, (band + 1) * ROWS / WIDTH);
          for (int q = 0; q < columns.length; q++) {
            for (int p = band * ROWS / WIDTH; p < end; p++) {
              int count = tile.compute(panels[p], rowFloors[p], columns[q], columnFloors[q]);
              for (int k = 0; k < count; k++) {
                int node = p * WIDTH + tile.row(k);
                int other = sample[q * WIDTH + tile.column(k)];
                double distance = floats.distance(node, other, tile.product(k));
                if (other != node
                    && lowest.offer(node, distance - (shifts[node] + shifts[other]))) {
                  rowFloors[p].own()[tile.row(k)] =
                      floats.term(node, shifts[node], lowest.last(node));
                }
              }
            }
          }
        });
    return lowest.lasts();
  }

  @Override
  public void findBelow(double[] shifts, double[] limits, Execution execution, Hits hits) {
    find(all, true, shifts, limits, execution, hits);
  }

  @Override
  public void findBelow(
      int[] nodes, double[] shifts, double[] limits, Execution execution, Hits hits) {
    find(nodes, false, shifts, limits, execution, hits);
  }

  private void find(
      int[] nodes,
      boolean lower,
      double[] shifts,
      double[] limits,
      Execution execution,
      Hits hits) {
    FloatKernel.Floors[] columnFloors = floors(all, shifts, lower ? limits : null);
    PairSweep.Visitor filter = ExactScreen.filter(shifts, limits, lower, hits);
    exact.forEachBand(
        nodes,
        lower,
        execution,
        band -> {
          Candidates candidates =
              new Candidates(band.nodes, floors(band.nodes, shifts, limits), lower);
          for (int from = 0; from < band.end; from += COLUMNS) {
            if (candidates.gather(from, Math.min(band.end, from + COLUMNS), columnFloors)) {
              candidates.report(hits);
            } else {
              band.visitBlock(from, filter);
            }
          }
        });
  }

  /** The products of two panels, and those among them that reach a floor. */
  private final class Tile {
    private final float[] products = new float[WIDTH * WIDTH];
    private final int[] positions = new int[products.length];

    /** Returns how many reach a floor. */
    int compute(
        float[] rows,
        FloatKernel.Floors rowFloors,
        float[] columns,
        FloatKernel.Floors columnFloors) {
      kernel.multiply(rows, columns, floats.fibres(), products);
      return kernel.reaching(products, rowFloors, columnFloors, positions);
    }

    int row(int k) {
      return positions[k] / WIDTH;
    }

    int column(int k) {
      return positions[k] % WIDTH;
    }

    float product(int k) {
      return products[positions[k]];
    }
  }

  /** The pairs of some rows that single precision cannot rule out, one block at a time. */
  private final class Candidates {
    private final int[] nodes;
    private final float[][] rows;
    private final FloatKernel.Floors[] rowFloors;
    private final boolean lower;
    private final Tile tile = new Tile();
    private final int[] firsts = new int[MOST_DIRECT + WIDTH * WIDTH];
    private final int[] seconds = new int[firsts.length];
    private int count;

    Candidates(int[] nodes, FloatKernel.Floors[] rowFloors, boolean lower) {
      this.nodes = nodes;
      this.rowFloors = rowFloors;
      this.lower = lower;
      rows =
          lower
              ? Arrays.copyOfRange(panels, nodes[0] / WIDTH, nodes[0] / WIDTH + rowFloors.length)
              : panels(nodes);
    }

    /** Finds those with the nodes in [from, to), and returns whether they are few. */
    boolean gather(int from, int to, FloatKernel.Floors[] columnFloors) {
      count = 0;
      for (int q = from / WIDTH; q * WIDTH < to; q++) {
        for (int p = 0; p < rows.length && count <= MOST_DIRECT; p++) {
          gatherTile(p, q, columnFloors[q]);
        }
      }
      return count <= MOST_DIRECT;
    }

    private void gatherTile(int p, int q, FloatKernel.Floors columnFloors) {
      int reaching = tile.compute(rows[p], rowFloors[p], panels[q], columnFloors);
      for (int k = 0; k < reaching; k++) {
        int node = nodes[p * WIDTH + tile.row(k)];
        int other = q * WIDTH + tile.column(k);
        if (lower ? other < node : other != node) {
          firsts[count] = node;
          seconds[count++] = other;
        }
      }
    }

    void report(Hits hits) {
      exact.report(firsts, seconds, count, hits);
    }
  }
}
