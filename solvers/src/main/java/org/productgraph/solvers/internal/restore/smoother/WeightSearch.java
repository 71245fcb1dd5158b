package org.productgraph.solvers.internal.restore.smoother;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.productgraph.internal.Vectors;

/**
 * Minimises an error over some weights by steps in their logarithms, one at a time and all
 * together. It asks for two errors at once, so that a single sample can keep two cores busy.
 */
public final class WeightSearch {

  /** Beyond these the readings, or the graphs, no longer count, and solves only get slower. */
  private static final double LOWEST = 1e-6;

  private static final double HIGHEST = 1e3;

  private final Function<List<Weights>, double[]> errors;
  private Weights best;
  private double lowest;

  public WeightSearch(Weights start, Function<List<Weights>, double[]> errors) {
    this.errors = errors;
    best = start;
    lowest = errors.apply(List.of(start))[0];
  }

  public Weights best() {
    return best;
  }

  /**
   * Steps by a factor, each weight in its turn, until no step lowers the error by a worthwhile
   * share. A weight that ran ahead of the others would reach ratios at which solves are slow.
   */
  public WeightSearch refine(int[] free, double factor, double worthwhile, int mostTurns) {
    List<int[]> moves = new ArrayList<>(Arrays.stream(free).mapToObj(k -> new int[] {k}).toList());
    if (free.length > 1) {
      moves.add(free);
    }
    for (int turn = 0, idle = 0; idle < moves.size() && turn < mostTurns; turn++) {
      boolean moved = step(moves.get(turn % moves.size()), factor, worthwhile);
      idle = moved ? 0 : idle + 1;
    }
    return this;
  }

  /** Returns the best weights scaled down as far as costs at most this share of the error. */
  Weights weakest(int[] free, double allowed) {
    Weights weakest = best;
    for (int k = 0; k < 16 && free.length > 0; k++) {
      double[] values = weakest.values().clone();
      Arrays.stream(free).forEach(position -> values[position] /= 2);
      if (errors.apply(List.of(new Weights(values)))[0] > lowest * (1 + allowed)) {
        break;
      }
      weakest = new Weights(values);
    }
    return weakest;
  }

  /** Takes the better of a step up and a step down, and returns whether either was worthwhile. */
  private boolean step(int[] move, double factor, double worthwhile) {
    List<Weights> trials =
        Stream.of(moved(move, factor), moved(move, 1 / factor))
            .filter(trial -> !Arrays.equals(trial.values(), best.values()))
            .toList();
    double[] found = errors.apply(trials);
    int better = Vectors.order(found)[0];
    if (found[better] < lowest * (1 - worthwhile)) {
      best = trials.get(better);
      lowest = found[better];
      return true;
    }
    return false;
  }

  private Weights moved(int[] move, double factor) {
    double[] values = best.values().clone();
    for (int k : move) {
      values[k] = Math.max(LOWEST, Math.min(HIGHEST, values[k] * factor));
    }
    return new Weights(values);
  }
}
