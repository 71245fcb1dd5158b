package org.productgraph.solvers.internal.restore.smoother;

import java.util.List;
import org.productgraph.internal.Vectors;
import org.productgraph.solvers.internal.restore.data.Readings;
import org.productgraph.solvers.internal.restore.data.WorkScale;
import org.productgraph.solvers.internal.restore.holdout.HiddenReadings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes the smoother's choices on hidden readings, one after another: the scale of the work,
 * whether each node gets its own, and the weights that were not given.
 */
public final class SmootherTuning {
  /** The factors by which weights are stepped, first to find their size and then to settle it. */
  private static final double COARSE = 10;

  private static final double FINE = 2.5;

  /**
   * The shares by which these steps must lower the error. On nine sets of real data, taking smaller
   * gains filled no better, and made the weights follow the chance of what was hidden.
   */
  private static final double COARSE_GAIN = 0.015;

  private static final double FINE_GAIN = 0.003;

  /** The cells that a search may solve for in all its steps; they take a second or two. */
  private static final int CELLS_IN_SEARCH = 2_000_000;

  private static final Logger LOG = LoggerFactory.getLogger(SmootherTuning.class);

  private final HiddenReadings hidden;
  private final int[] free;
  private SmootherTrials trials;
  private WeightSearch search;

  public SmootherTuning(Readings readings, HiddenReadings hidden, Weights start, int[] free) {
    this.hidden = hidden;
    this.free = free;
    trials = new SmootherTrials(readings, hidden.forChoosing(), false);
    search = new WeightSearch(start, trials::scores).refine(free, COARSE, COARSE_GAIN, turns(2));
    if (free.length > 0 && !readings.asked.isPaper() && readings.learned.length > 0) {
      consider(readings, true);
    }
  }

  /** Finds rough weights on the best of some scales. */
  public static SmootherTuning of(
      Readings readings, HiddenReadings hidden, List<WorkScale> scales) {
    Weights start = Weights.initial(readings);
    // The middle scale is the nearest to any other, so its weights give the others a fair trial.
    WorkScale middle = scales.get(scales.size() / 2);
    SmootherTuning tuning =
        new SmootherTuning(readings.on(middle), hidden, start, start.free(readings));
    for (WorkScale scale : scales) {
      if (!scale.equals(middle)) {
        tuning.consider(readings.on(scale), tuning.trials.scaled);
      }
    }
    return tuning;
  }

  /** Returns how many steps a search may take: on large data, only so many for each weight. */
  private int turns(int each) {
    return each * Math.max(free.length, CELLS_IN_SEARCH / trials.cells());
  }

  private void consider(Readings readings, boolean scaled) {
    SmootherTrials rival = new SmootherTrials(readings, hidden.forChoosing(), scaled);
    WeightSearch from = new WeightSearch(search.best(), rival::scores);
    LOG.debug(
        "The smoother scores {} on {}{}, against {} so far",
        from.lowest(),
        readings.scale().phrase(),
        scaled ? " with each node's own unit" : "",
        search.lowest());
    if (from.lowest() < search.lowest()) {
      trials = rival;
      search = from;
    }
  }

  /** Returns the {@code Errors.score} so far. */
  public double score() {
    return search.lowest();
  }

  /** Settles the weights that fill the hidden readings best. */
  public TunedSmoother best() {
    return tuned(search.refine(free, FINE, FINE_GAIN, turns(1)).best());
  }

  /** Filling a gap needs only the ratios of the weights, so their size must earn its place. */
  public TunedSmoother weakest() {
    return tuned(search.refine(free, FINE, FINE_GAIN, turns(1)).weakest(free, 0.005));
  }

  private TunedSmoother tuned(Weights weights) {
    LOG.debug(
        "The smoother scores {} with {}", search.lowest(), weights.describe(trials.readings.axes));
    SmootherTrials rest = new SmootherTrials(trials.readings, hidden.rest(), trials.scaled);
    String warning =
        "Some graphs learned without the hidden readings did not converge, so the weights and the"
            + " stated error may be off.";
    return new TunedSmoother(
        trials.readings,
        trials.scaled,
        weights,
        Vectors.joined(trials.fills(weights), rest.fills(weights)),
        trials.isConverged() && rest.isConverged() ? List.of() : List.of(warning));
  }
}
