package org.productgraph.solvers.internal.restore.smoother;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.productgraph.internal.Vectors;
import org.productgraph.restore.Fill;
import org.productgraph.restore.GapModel;
import org.productgraph.restore.Readings;

/** Chooses the weights on hidden readings. The graphs of each fold are learned only once. */
public final class SmootherTrials {
  /**
   * The factors by which weights are stepped, to find their size and then to settle it, and the
   * share by which a step must lower the error. Smaller gains follow the chance of what was hidden.
   */
  private static final double COARSE = 5;

  private static final double FINE = 2.5;
  private static final double WORTHWHILE = 0.005;

  /** The cells that a search may solve for in all its steps; they take a second or two. */
  private static final int CELLS_IN_SEARCH = 2_000_000;

  /**
   * The most steps of a trial after the first. It starts from the best solution so far, and these
   * show which way the error moves; three times as many fill no better.
   */
  private static final int STEPS = 5;

  private final GapModel.Context context;
  private final SmootherAxes axes;
  private final boolean scaled;
  private final int[] free;
  private final Map<Readings, FittedSmoother> fits = new ConcurrentHashMap<>();

  /** The solutions for the best weights so far, by fold and sample. */
  private Map<Readings, Map<Integer, double[]>> solutions = Map.of();

  private double lowest = Double.POSITIVE_INFINITY;
  private final AtomicInteger trials = new AtomicInteger();

  /** Weights that the user gave are meant for the values as they are. */
  public SmootherTrials(GapModel.Context context, SmootherAxes axes) {
    this(context, axes, !axes.asked().fixesSmoother());
  }

  private SmootherTrials(GapModel.Context context, SmootherAxes axes, boolean scaled) {
    this.context = context;
    this.axes = axes;
    this.scaled = scaled;
    free = Weights.initial(axes).free(axes);
  }

  /**
   * Finds the size of the weights with each series in its own unit, and then tries a common one.
   *
   * @param weakest whether to go on to the weakest weights that do about as well. Filling a gap
   *     needs only their ratios, so to denoise their size must earn its place.
   */
  public SmootherFiller choose(boolean weakest) {
    Weights weights =
        new WeightSearch(Weights.initial(axes), this::errors)
            .refine(free, COARSE, WORTHWHILE, turns(2))
            .best();
    SmootherTrials rival = new SmootherTrials(context, axes, false);
    SmootherTrials best = scaled && rival.errors(List.of(weights))[0] < lowest ? rival : this;
    if (weakest) {
      weights =
          new WeightSearch(weights, best::errors)
              .refine(free, FINE, WORTHWHILE, turns(1))
              .weakest(free, WORTHWHILE);
    }
    return new SmootherFiller(axes, best.scaled, weights);
  }

  /** Returns how many steps a search may take: on large data, only so many for each weight. */
  private int turns(int each) {
    int cells =
        solutions.values().stream().flatMap(x -> x.values().stream()).mapToInt(x -> x.length).sum();
    return each * Math.max(free.length, CELLS_IN_SEARCH / Math.max(1, cells));
  }

  private double[] errors(List<Weights> candidates) {
    List<Trial> tried = candidates.stream().map(Trial::new).toList();
    double[] errors = context.errors(tried);
    int best = Vectors.order(errors)[0];
    if (errors[best] < lowest) {
      lowest = errors[best];
      solutions = tried.get(best).found;
    }
    return errors;
  }

  private final class Trial implements GapModel.Filler {
    private final Weights weights;
    private final Map<Readings, Map<Integer, double[]>> found = new ConcurrentHashMap<>();

    Trial(Weights weights) {
      this.weights = weights;
    }

    @Override
    public Fill fill(GapModel.Task task) {
      task.execution().report("Choosing weights", trials.incrementAndGet(), 0);
      Readings fold = task.readings();
      FittedSmoother fit = fits.get(fold);
      if (fit == null) {
        fit = FittedSmoother.of(axes, fold, scaled, task.execution());
        fits.put(fold, fit);
      }
      Map<Integer, double[]> x = new ConcurrentHashMap<>(solutions.getOrDefault(fold, Map.of()));
      found.put(fold, x);
      return fit.fill(weights, task, x, x.isEmpty() ? Smoother.MAX_ITERATIONS : STEPS);
    }
  }
}
