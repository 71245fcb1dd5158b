package org.productgraph.solvers.internal.restore.holdout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Vectors;
import org.productgraph.solvers.internal.restore.data.Readings;

/**
 * Readings hidden in a few folds, to measure how well they are filled in from the rest.
 *
 * <p>Cells are numbered through all samples. An array of fills holds those of one fold after
 * another, on the original scale.
 */
public final class HiddenReadings {
  /** One reading in this many is hidden in each fold. */
  public static final int PARTS = 10;

  /** With fewer, a fold would hide one or none. */
  public static final int FEWEST_READINGS = 2 * PARTS;

  /** Single readings are hidden in only as many samples as have this many cells. */
  public static final int MOST_CELLS = 100_000;

  private static final int MOST_FOLDS = 5;

  /** The mean of this many independent errors is good to about 2%. */
  public static final int ENOUGH_HIDDEN = 4000;

  /** Every choice is tried on as many folds as have this many cells together. */
  private static final int CELLS_FOR_CHOOSING = 130_000;

  /** Enough runs to give a standard error to within a tenth. */
  private static final int RUNS = 50;

  /**
   * The cells of one fold, in ascending order.
   *
   * @param hidden those that the models do not see
   * @param scored those of them whose fills are compared with the readings
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Fold(int[] hidden, int[] scored) {}

  private final Readings readings;
  private final int cells;
  private final List<Fold> folds;
  private final double[] truth;

  public HiddenReadings(Readings readings, List<Fold> folds) {
    this.readings = readings;
    cells = readings.shape.cells();
    this.folds = folds.stream().filter(fold -> fold.scored().length > 0).toList();
    truth =
        folds.stream()
            .flatMapToInt(fold -> Arrays.stream(fold.scored()))
            .mapToDouble(cell -> readings.raw()[cell / cells][cell % cells])
            .toArray();
  }

  /**
   * Returns the first folds, on which choices are made; the others serve only to measure errors.
   */
  public HiddenReadings forChoosing() {
    return new HiddenReadings(readings, folds.subList(0, choosingFolds()));
  }

  /** Returns the folds after those {@linkplain #forChoosing for choosing}; there may be none. */
  public HiddenReadings rest() {
    return new HiddenReadings(readings, folds.subList(choosingFolds(), folds()));
  }

  private int choosingFolds() {
    int affordable = CELLS_FOR_CHOOSING / cells / readings.raw().length;
    return Math.min(folds(), Math.max(1, affordable));
  }

  /** Hides readings one by one, at random. */
  public static HiddenReadings singly(Readings readings) {
    Random random = Seeds.random(readings.settings.seed(), 0);
    double[][] raw = readings.raw();
    int cells = readings.shape.cells();
    List<Integer> samples = new ArrayList<>(IntStream.range(0, raw.length).boxed().toList());
    Collections.shuffle(samples, random);
    List<Integer> used = samples.subList(0, Math.min(raw.length, Math.max(1, MOST_CELLS / cells)));
    long count =
        used.stream().flatMapToDouble(t -> Arrays.stream(raw[t])).filter(Double::isFinite).count();
    if (count < FEWEST_READINGS) {
      return new HiddenReadings(readings, List.of());
    }
    List<BitSet> folds =
        Stream.generate(BitSet::new)
            .limit(Math.min(MOST_FOLDS, 1 + (long) ENOUGH_HIDDEN * PARTS / count))
            .toList();
    for (int t : used) {
      for (int cell = 0; cell < cells; cell++) {
        int part = random.nextInt(PARTS);
        if (part < folds.size() && !Double.isNaN(raw[t][cell])) {
          folds.get(part).set(t * cells + cell);
        }
      }
    }
    return new HiddenReadings(
        readings,
        folds.stream().map(f -> f.stream().toArray()).map(all -> new Fold(all, all)).toList());
  }

  public boolean isEmpty() {
    return folds.isEmpty();
  }

  public int folds() {
    return folds.size();
  }

  /** Returns the cells that a fold scores. They must not be changed. */
  public int[] cells(int fold) {
    return folds.get(fold).scored();
  }

  /** Returns where the fills of a fold start. */
  public int start(int fold) {
    return folds.stream().limit(fold).mapToInt(earlier -> earlier.scored().length).sum();
  }

  public int count() {
    return truth.length;
  }

  /** Returns the reading that a fill stands for. */
  public double truth(int position) {
    return truth[position];
  }

  /** Returns some samples without a fold's readings. Those that lose none are not copied. */
  public double[][] masked(double[][] samples, int fold) {
    double[][] masked = samples.clone();
    for (int cell : folds.get(fold).hidden()) {
      int t = cell / cells;
      if (masked[t] == samples[t]) {
        masked[t] = samples[t].clone();
      }
      masked[t][cell % cells] = Double.NaN;
    }
    return masked;
  }

  /** Returns the fills that a function of the cell, made anew for each fold, gives. */
  public double[] fills(IntFunction<IntToDoubleFunction> ofFold) {
    double[] fills = new double[count()];
    int position = 0;
    for (int fold = 0; fold < folds(); fold++) {
      IntToDoubleFunction fill = ofFold.apply(fold);
      for (int cell : cells(fold)) {
        fills[position++] = fill.applyAsDouble(cell);
      }
    }
    return fills;
  }

  public Errors errors(double[] fills) {
    Errors errors = new Errors();
    for (int k = 0; k < truth.length; k++) {
      errors.add(fills[k] - truth[k]);
    }
    return errors;
  }

  /**
   * Returns whether some fills lower the {@link Errors#score} of others by more than so many
   * standard errors of that gain. These are taken from runs of hidden readings, since neighbours'
   * errors are alike.
   */
  public boolean areClearlyBetter(double[] fills, double[] others, double standardErrors) {
    Errors before = errors(others);
    double[] gains = new double[RUNS];
    for (int k = 0; k < truth.length; k++) {
      gains[(int) ((long) k * RUNS / truth.length)] +=
          before.loss(others[k] - truth[k]) - before.loss(fills[k] - truth[k]);
    }
    double total = Vectors.sum(gains);
    double variance = Vectors.dot(gains, gains) - total * total / RUNS;
    return total > standardErrors * Math.sqrt(Math.max(0, variance));
  }
}
