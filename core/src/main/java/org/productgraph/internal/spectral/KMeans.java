package org.productgraph.internal.spectral;

import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.productgraph.graph.Partition;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;

/**
 * Lloyd's k-means, the best of several starts. The first start is the farthest-point one, which
 * does not depend on the order of the points; the others are greedy k-means++ (Arthur and
 * Vassilvitskii 2007).
 */
@SuppressWarnings("ArrayRecordComponent")
public record KMeans(double[][] points, int count) {
  private static final int RANDOM_STARTS = 9;
  private static final int MAX_ITERATIONS = 300;

  /**
   * Divides points, one per row, into {@code count} groups; into fewer only if fewer are distinct.
   */
  public static Partition of(double[][] points, int count, long seed, Execution execution) {
    KMeans means = new KMeans(points, count);
    int[][] labels = new int[1 + RANDOM_STARTS][points.length];
    double[] costs = new double[labels.length];
    Parallel.forEach(
        labels.length,
        execution,
        (worker, k) ->
            costs[k] =
                means.improve(means.start(k == 0 ? null : Seeds.random(seed, k)), labels[k]));
    int best = 0;
    for (int k = 1; k < costs.length; k++) {
      best = costs[k] < costs[best] * (1 - 1e-9) ? k : best;
    }
    return Partition.of(labels[best]);
  }

  private double[][] start(@Nullable Random random) {
    double[][] centres = new double[count][];
    double[] nearest = Vectors.filled(points.length, Double.POSITIVE_INFINITY);
    double[] mean = new double[points[0].length];
    Arrays.stream(points).forEach(point -> Vectors.add(mean, 1.0 / points.length, point));
    for (int k = 0; k < count; k++) {
      int chosen;
      if (random == null) {
        chosen = farthest(k == 0 ? closer(nearest, mean) : nearest);
      } else if (k == 0) {
        chosen = random.nextInt(points.length);
      } else {
        chosen = bestOfDraws(nearest, random);
      }
      centres[k] = points[chosen].clone();
      nearest = closer(nearest, centres[k]);
    }
    return centres;
  }

  private double[] closer(double[] nearest, double[] centre) {
    double[] updated = new double[nearest.length];
    Arrays.setAll(updated, i -> Math.min(nearest[i], Vectors.squaredDistance(points[i], centre)));
    return updated;
  }

  private static int farthest(double[] distances) {
    int farthest = 0;
    for (int i = 1; i < distances.length; i++) {
      farthest = distances[i] > distances[farthest] ? i : farthest;
    }
    return farthest;
  }

  private int bestOfDraws(double[] nearest, Random random) {
    double total = Vectors.sum(nearest);
    int best = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int draw = 0; draw < 2 + Math.log(count); draw++) {
      int point = 0;
      double rest = random.nextDouble() * total - nearest[0];
      while (rest > 0 && point < nearest.length - 1) {
        point++;
        rest -= nearest[point];
      }
      double cost = Vectors.sum(closer(nearest, points[point]));
      if (cost < lowest) {
        best = point;
        lowest = cost;
      }
    }
    return best;
  }

  /** Runs Lloyd's iteration, fills in the labels and returns the sum of squared distances. */
  private double improve(double[][] centres, int[] labels) {
    double[] distances = new double[points.length];
    assign(centres, labels, distances);
    boolean changed = true;
    for (int iteration = 0; changed && iteration < MAX_ITERATIONS; iteration++) {
      Execution.checkInterrupted();
      int[] sizes = new int[count];
      Arrays.stream(centres).forEach(centre -> Arrays.fill(centre, 0));
      for (int i = 0; i < points.length; i++) {
        Vectors.add(centres[labels[i]], 1, points[i]);
        sizes[labels[i]]++;
      }
      for (int k = 0; k < count; k++) {
        centres[k] =
            sizes[k] > 0
                ? Vectors.scale(centres[k], 1.0 / sizes[k])
                : points[farthest(distances)].clone();
      }
      changed = assign(centres, labels, distances);
    }
    return Vectors.sum(distances);
  }

  private boolean assign(double[][] centres, int[] labels, double[] distances) {
    boolean changed = false;
    for (int i = 0; i < points.length; i++) {
      int before = labels[i];
      distances[i] = Vectors.squaredDistance(points[i], centres[before]);
      for (int k = 0; k < count; k++) {
        double distance = Vectors.squaredDistance(points[i], centres[k]);
        if (distance < distances[i]) {
          distances[i] = distance;
          labels[i] = k;
        }
      }
      changed |= labels[i] != before;
    }
    return changed;
  }
}
