package org.productgraph.internal.pairs;

import java.util.Arrays;
import org.productgraph.internal.Parallel;
import org.productgraph.run.Execution;

/** The screen that computes every value. */
public record ExactScreen(PairSweep values) implements Screen {
  @Override
  public double[] lowQuantiles(int[] sample, int rank, double[] shifts, Execution execution) {
    LowestValues[] parts = new LowestValues[Parallel.workers(execution)];
    Arrays.setAll(parts, worker -> new LowestValues(values.size(), rank));
    values.sweep(
        sample,
        execution,
        (worker, node, from, to, row) -> {
          for (int other = from; other < to; other++) {
            if (other != node) {
              parts[worker].offer(other, row[other - from] - (shifts[node] + shifts[other]));
            }
          }
        });
    Arrays.stream(parts).skip(1).forEach(parts[0]::absorb);
    return parts[0].lasts();
  }

  @Override
  public void findBelow(double[] shifts, double[] limits, Execution execution, Hits hits) {
    values.sweep(execution, filter(shifts, limits, true, hits));
  }

  @Override
  public void findBelow(
      int[] nodes, double[] shifts, double[] limits, Execution execution, Hits hits) {
    values.sweep(nodes, execution, filter(shifts, limits, false, hits));
  }

  /** Passes on the pairs within the limit of the row's node, or of either node. */
  public static PairSweep.Visitor filter(
      double[] shifts, double[] limits, boolean either, Hits hits) {
    return (worker, node, from, to, row) -> {
      for (int other = from; other < to; other++) {
        double shifted = row[other - from] - (shifts[node] + shifts[other]);
        if ((shifted <= limits[node] || (either && shifted <= limits[other])) && other != node) {
          hits.found(node, other, row[other - from]);
        }
      }
    };
  }
}
