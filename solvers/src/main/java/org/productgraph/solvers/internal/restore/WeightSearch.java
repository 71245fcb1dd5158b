package org.productgraph.solvers.internal.restore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Minimises an error over some weights by steps in their logarithms, one at a time and all
 * together.
 */
final class WeightSearch {
  private static final double LOWEST = 1e-6;
  private static final double HIGHEST = 1e3;

  /** A step must lower the error by this share. */
  private static final double WORTHWHILE = 2e-4;

  private final ToDoubleFunction<Weights> error;
  private Weights best;
  private double lowest;

  WeightSearch(Weights start, ToDoubleFunction<Weights> error) {
    this.error = error;
    best = start;
    lowest = error.applyAsDouble(start);
  }

  Weights best() {
    return best;
  }

  double lowest() {
    return lowest;
  }

  /** Steps by this factor until no step helps. */
  WeightSearch refine(int[] free, double factor) {
    List<int[]> moves = new ArrayList<>(Arrays.stream(free).mapToObj(k -> new int[] {k}).toList());
    if (free.length > 1) {
      moves.add(free);
    }
    for (int turn = 0, idle = 0; idle < moves.size(); turn++) {
      int[] move = moves.get(turn % moves.size());
      boolean moved = walk(move, factor) || walk(move, 1 / factor);
      // A move that has just run to its end is itself idle.
      idle = moved ? 1 : idle + 1;
    }
    return this;
  }

  /** Returns the best weights scaled down as far as costs at most this share of the error. */
  Weights weakest(int[] free, double allowed) {
    Weights weakest = best;
    for (int k = 0; k < 16 && free.length > 0; k++) {
      double[] values = weakest.values().clone();
      Arrays.stream(free).forEach(position -> values[position] /= 2);
      if (error.applyAsDouble(new Weights(values)) > lowest * (1 + allowed)) {
        break;
      }
      weakest = new Weights(values);
    }
    return weakest;
  }

  private boolean walk(int[] move, double factor) {
    for (boolean moved = false; ; moved = true) {
      double[] values = best.values().clone();
      for (int k : move) {
        values[k] = Math.max(LOWEST, Math.min(HIGHEST, values[k] * factor));
      }
      Weights trial = new Weights(values);
      double value = Arrays.equals(values, best.values()) ? lowest : error.applyAsDouble(trial);
      if (!(value < lowest * (1 - WORTHWHILE))) {
        return moved;
      }
      best = trial;
      lowest = value;
    }
  }
}
