package org.productgraph.solvers.internal.restore.holdout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.productgraph.internal.Vectors;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.data.Gaps;
import org.productgraph.solvers.internal.restore.data.Period;

/**
 * Readings hidden in a few folds, to measure how well they are filled in from the rest. An array of
 * fills holds those of one fold after another.
 */
public final class HiddenReadings {
  /** One reading in this many is hidden in each fold. */
  static final int PARTS = 10;

  /** With fewer, a fold would hide one or none. */
  static final int FEWEST_READINGS = 2 * PARTS;

  /** The mean of this many independent errors is good to about 2%. */
  private static final int ENOUGH_HIDDEN = 4000;

  /** Settings are compared on only as many samples as have this many cells. */
  private static final int CELLS_COMPARED = 100_000;

  /**
   * The cells of one fold, in ascending order.
   *
   * @param hidden those that the models do not see
   * @param scored those of them whose fills are compared with the readings
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Fold(int[] hidden, int[] scored) {}

  private final Readings readings;
  private final Period period;
  private final List<Fold> folds;
  private final double[] truth;

  HiddenReadings(Readings readings, Period period, List<Fold> folds) {
    this.period = period;
    this.readings = readings;
    this.folds = folds.stream().filter(fold -> fold.scored().length > 0).toList();
    truth =
        folds.stream()
            .flatMapToInt(fold -> Arrays.stream(fold.scored()))
            .mapToDouble(readings::get)
            .toArray();
  }

  /** Hides readings one by one, at random, in no more folds than are enough. */
  public static HiddenReadings singly(
      Readings readings, Period period, int mostFolds, Random random) {
    int count = readings.cells() - Gaps.count(readings);
    int needed = count < FEWEST_READINGS ? 0 : 1 + ENOUGH_HIDDEN * PARTS / count;
    List<BitSet> folds = Stream.generate(BitSet::new).limit(Math.min(mostFolds, needed)).toList();
    for (int cell = 0; cell < readings.cells(); cell++) {
      int part = random.nextInt(PARTS);
      if (part < folds.size() && !Double.isNaN(readings.get(cell))) {
        folds.get(part).set(cell);
      }
    }
    return new HiddenReadings(
        readings,
        period,
        folds.stream().map(f -> f.stream().toArray()).map(all -> new Fold(all, all)).toList());
  }

  /** Returns these folds with only a spread of the samples scored, if there are many. */
  public HiddenReadings thinned() {
    int cells = readings.stride(0);
    List<Fold> thinned = new ArrayList<>();
    for (Fold fold : folds) {
      int[] samples = Arrays.stream(fold.scored()).map(cell -> cell / cells).distinct().toArray();
      BitSet kept = new BitSet();
      for (int k : Vectors.spread(samples.length, Math.max(1, CELLS_COMPARED / cells))) {
        kept.set(samples[k]);
      }
      int[] scored = Arrays.stream(fold.scored()).filter(cell -> kept.get(cell / cells)).toArray();
      thinned.add(new Fold(fold.hidden(), scored));
    }
    return new HiddenReadings(readings, period, thinned);
  }

  /** Returns the rest with nothing more to hide, on which no choice can be made. */
  public HiddenReadings none() {
    return new HiddenReadings(rest(), period, List.of());
  }

  public boolean isEmpty() {
    return folds.isEmpty();
  }

  int folds() {
    return folds.size();
  }

  /** Returns the cells that a fold scores. */
  int[] cells(int fold) {
    return folds.get(fold).scored().clone();
  }

  int count() {
    return truth.length;
  }

  public Period period() {
    return period;
  }

  /** Returns by how much the reading that a fill stands for exceeds it. */
  double error(int position, double fill) {
    return period.difference(truth[position], fill);
  }

  /** Returns the readings that a fold leaves in view. */
  Readings visible(int fold) {
    return without(List.of(folds.get(fold)));
  }

  /** Returns the readings that no fold hides. */
  public Readings rest() {
    return without(folds);
  }

  private Readings without(List<Fold> some) {
    BitSet hidden = new BitSet();
    some.forEach(fold -> Arrays.stream(fold.hidden()).forEach(hidden::set));
    return readings.withValues(cell -> hidden.get(cell) ? Double.NaN : readings.get(cell));
  }

  public Errors errors(double[] fills) {
    Errors errors = new Errors();
    for (int k = 0; k < truth.length; k++) {
      errors.add(error(k, fills[k]));
    }
    return errors;
  }
}
