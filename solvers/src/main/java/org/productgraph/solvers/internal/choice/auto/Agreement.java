package org.productgraph.solvers.internal.choice.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.pairs.Neighbours;
import org.productgraph.run.Execution;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.choice.distance.NodeSeries;
import org.productgraph.solvers.internal.graph.axis.AxisDistances;

/**
 * How far two halves of the data agree on each node's neighbours. That judges distances fairly as
 * long as they are free of levels, on which halves always agree.
 *
 * @param opposites whether nodes that mirror each other count as neighbours
 */
record Agreement(boolean opposites, Execution execution) {
  /** Consecutive blocks keep readings that are close in time in the same half. */
  private static final int BLOCKS = 10;

  /** With fewer blocks, the halves can be dealt in just one way or are of unlike sizes. */
  static final int FEWEST_BLOCKS = 4;

  private static final int SPLITS = 6;

  /** About the degree of a graph. On a short axis a third of the nodes stand in. */
  private static final int NEIGHBOURS = 5;

  /** Returns the share of the nodes' neighbours that both halves have, from 0 to 1. */
  double ofDealtHalves(NodeSeries series) {
    List<Statistics> blocks = blocks(series, BLOCKS);
    if (blocks.size() < 2) {
      return 0;
    }
    Random random = Seeds.random(0, 0);
    int middle = blocks.size() / 2;
    double sum = 0;
    for (int split = 0; split < SPLITS; split++) {
      Collections.shuffle(blocks, random);
      sum +=
          shared(
              nearest(blocks.subList(0, middle)), nearest(blocks.subList(middle, blocks.size())));
    }
    return sum / SPLITS;
  }

  /**
   * Returns the neighbours in the first half of the readings and in the second, if they have any.
   * Dealt halves share the accidents of a slow drift, and these do not.
   */
  List<Neighbours> consecutiveHalves(NodeSeries series) {
    return blocks(series, 2).stream().map(half -> nearest(List.of(half))).toList();
  }

  /**
   * Returns the share of the neighbours in each of some {@link #consecutiveHalves} that the
   * opposite one of some others has too. From a single split, it is a rougher figure than that of
   * dealt ones.
   */
  static double across(List<Neighbours> one, List<Neighbours> other) {
    if (one.size() < 2 || other.size() < 2) {
      return 0;
    }
    return (shared(one.get(0), other.get(1)) + shared(one.get(1), other.get(0))) / 2;
  }

  /**
   * Returns the most that neighbours drawn at random reach: three standard errors above their mean.
   * Most neighbours are mutual, so only half of them count as draws.
   */
  static double byChance(int nodes) {
    double mean = neighbours(nodes) / (nodes - 1.0);
    double draws = nodes * neighbours(nodes) / 2.0;
    return mean + 3 * Math.sqrt(mean * (1 - mean) / draws);
  }

  private static int neighbours(int nodes) {
    return Math.max(1, Math.min(NEIGHBOURS, nodes / 3));
  }

  /** A block holds whole samples if there are enough, so that no run is in both halves. */
  private List<Statistics> blocks(NodeSeries series, int most) {
    int fibres = series.dimensions().cells();
    int samples = series.dimensions().size(0);
    int units = samples >= FEWEST_BLOCKS ? samples : fibres;
    int count = Math.min(most, units);
    List<Statistics> blocks = new ArrayList<>();
    for (long block = 0; block < count; block++) {
      int from = (int) (block * units / count) * (fibres / units);
      int to = (int) ((block + 1) * units / count) * (fibres / units);
      series.toSignals(from, to).ifPresent(part -> blocks.add(Statistics.of(part, execution)));
    }
    return blocks;
  }

  /**
   * Some nodes are near to all. So a partner counts at its distance less half its mean distance
   * from twice as many of its own nearest, which is in effect what {@code log-degree} does.
   */
  private Neighbours nearest(List<Statistics> half) {
    PairValues signed =
        half.stream().reduce(Statistics::merge).orElseThrow().standardizedDistances(0);
    int n = signed.size();
    int few = neighbours(n);
    double[][] distances = new double[n][n];
    Neighbours plain = new Neighbours(n, 2 * few);
    for (int node = 0; node < n; node++) {
      for (int other = 0; other < node; other++) {
        double z = signed.get(node, other);
        distances[node][other] = opposites ? AxisDistances.unsigned(z) : z;
        distances[other][node] = distances[node][other];
        plain.offer(node, other, distances[node][other]);
        plain.offer(other, node, distances[node][other]);
      }
    }
    Neighbours nearest = new Neighbours(n, few);
    for (int other = 0; other < n; other++) {
      double reach = plain.mean(other, 2 * few);
      for (int node = 0; node < n; node++) {
        if (node != other) {
          nearest.offer(node, other, distances[other][node] - reach / 2);
        }
      }
    }
    return nearest;
  }

  private static double shared(Neighbours first, Neighbours second) {
    double both = 0;
    double listed = 0;
    for (int node = 0; node < first.size(); node++) {
      listed += Math.max(first.count(node), second.count(node));
      for (int a = 0; a < first.count(node); a++) {
        for (int b = 0; b < second.count(node); b++) {
          both += first.node(node, a) == second.node(node, b) ? 1 : 0;
        }
      }
    }
    return listed == 0 ? 0 : both / listed;
  }
}
