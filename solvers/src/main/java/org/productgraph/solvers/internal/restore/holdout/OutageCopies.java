package org.productgraph.solvers.internal.restore.holdout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.productgraph.internal.Text;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.data.Period;

/**
 * Hides readings under copies of the real outages. A lost day says more of another lost day than
 * any number of single readings do.
 */
public final class OutageCopies {
  /** The share of the readings that a fold hides. */
  private static final double SHARE = 0.1;

  /** Models are tuned without what any fold hides, which with more would be too much. */
  private static final int MOST_FOLDS = 4;

  /** The mean error over this many outages is good to about a sixth. */
  private static final int ENOUGH_COPIES = 40;

  /** The 5% quantile of this many errors rests on fifty of them. */
  private static final int ENOUGH_READINGS = 1000;

  /** More hidden readings would add to the work, and hardly to the accuracy of their mean error. */
  private static final int MOST_HIDDEN = 50_000;

  /** The stated error is put in doubt if this share of the gaps has no copy half as long. */
  private static final double UNMATCHED_SHARE = 0.2;

  private final Outages outages;
  private final Random random;
  private final HiddenReadings hidden;
  private final List<Outages.Outage> waiting = new ArrayList<>();

  /** The sum of the readings that each copy has hidden, and that of their squares. */
  private double copied;

  private double copiedSquares;
  private int longestCopy;

  /**
   * Hides some readings under copies of the real gaps. It hides single ones instead where there are
   * no outages, or no room for their copies.
   *
   * @param budget the cells that the folds may have together, if there is more than one
   */
  public OutageCopies(int[] gaps, Readings readings, Period period, int budget, Random random) {
    // Folds run side by side, so they come in pairs.
    int mostFolds = Math.max(1, Math.min(MOST_FOLDS, budget / readings.cells() / 2 * 2));
    this.random = random;
    outages = new Outages(gaps, readings);
    double planned = planned();
    List<HiddenReadings.Fold> folds = new ArrayList<>();
    while (planned > 0 && folds.size() < mostFolds && (folds.size() % 2 == 1 || !isEnough())) {
      folds.add(fold(planned, readings.cells()));
    }
    HiddenReadings copies = new HiddenReadings(readings, period, folds);
    hidden = copies.isEmpty() ? HiddenReadings.singly(readings, period, mostFolds, random) : copies;
  }

  public HiddenReadings hidden() {
    return hidden;
  }

  /** Returns a warning if many gaps lie in outages that are too long to be copied. */
  public Optional<String> warning() {
    double gaps = outages.all.stream().mapToDouble(outages::gaps).sum();
    double unmatched =
        outages.all.stream()
            .filter(o -> o.length() > 2 * longestCopy)
            .mapToDouble(outages::gaps)
            .sum();
    return hidden.isEmpty() || unmatched <= UNMATCHED_SHARE * gaps
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "%.0f%% of the gaps lie in outages over twice as long as any that could be hidden,"
                    + " so the stated error and any interval are probably too small for them.",
                100 * unmatched / gaps));
  }

  /**
   * Returns how many readings a fold hides: a share of all if every series has gaps. If only some
   * have, it is that share of theirs, or what one copy of every outage covers if that is more.
   */
  private double planned() {
    double readings = 0;
    double gaps = 0;
    double crowding = 0;
    for (int series = 0; series < outages.series(); series++) {
      double missing = outages.gaps(series, 0, outages.positions());
      readings += outages.readings(series);
      gaps += missing;
      crowding += missing * missing / Math.max(1, missing + outages.readings(series));
    }
    if (gaps == 0 || readings < HiddenReadings.FEWEST_READINGS) {
      return 0;
    }
    double copies = Math.max(1, SHARE * gaps / crowding);
    double covered = gaps * readings / (gaps + readings);
    return Math.min(Math.min(SHARE * readings, MOST_HIDDEN), copies * covered);
  }

  /** The errors under one copy are much alike, so each copy counts as one, weighted by its size. */
  private boolean isEnough() {
    return copied >= ENOUGH_READINGS && copied * copied >= ENOUGH_COPIES * copiedSquares;
  }

  /** Gives up short of the plan once the copies tried would have covered all cells. */
  private HiddenReadings.Fold fold(double planned, int cells) {
    CopyPlacing placing = new CopyPlacing(outages, random);
    long tried = 0;
    int count = 0;
    while (count < planned && tried < cells) {
      Outages.Outage outage = next();
      int size = placing.copy(outage);
      count += size;
      copied += size;
      copiedSquares += (double) size * size;
      tried += Math.max(1, outages.gaps(outage));
    }
    longestCopy = Math.max(longestCopy, placing.longest());
    return placing.fold();
  }

  /** No outage gets a second turn before all have had one, so that the folds have the true mix. */
  private Outages.Outage next() {
    if (waiting.isEmpty()) {
      waiting.addAll(outages.all);
      Collections.shuffle(waiting, random);
    }
    return waiting.remove(waiting.size() - 1);
  }
}
