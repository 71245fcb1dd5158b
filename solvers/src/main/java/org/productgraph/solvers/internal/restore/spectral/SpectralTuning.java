package org.productgraph.solvers.internal.restore.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.restore.data.Dimensions;
import org.productgraph.solvers.internal.restore.data.Ordering;
import org.productgraph.solvers.internal.restore.data.Readings;
import org.productgraph.solvers.internal.restore.data.WorkScale;
import org.productgraph.solvers.internal.restore.holdout.HiddenReadings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Chooses the spectral model's scale, and how it takes the dimensions, on hidden readings. */
public final class SpectralTuning {
  /** The model's name in a table of errors. */
  public static final String NAME = "spectral";

  /** The result averages this many fits, which lowered the error on real data by about 1%. */
  private static final int FITS = 2;

  /** The arrays as long as the data that are held beside those of the fits. */
  private static final int OTHER_ARRAYS = 8;

  /** Long-lived arrays can fill only the old generation, by default two thirds of the heap. */
  private static final double HEAP_PER_BYTE = 1.5;

  /** The middle scale is never far from the best, so another must win by more than chance. */
  private static final double STANDARD_ERRORS_TO_WIN = 2;

  private static final Logger LOG = LoggerFactory.getLogger(SpectralTuning.class);

  /** One way to run the model. */
  public record Variant(WorkScale scale, Dimensions dimensions) {}

  private final Readings readings;
  private final double readingShare;
  private final Ordering ordering;
  private final List<WorkScale> scales;
  private Variant chosen;
  private boolean converged = true;

  public SpectralTuning(Readings readings, Ordering ordering, List<WorkScale> scales, int gaps) {
    this.readings = readings;
    readingShare = 1 - (double) gaps / ordering.dimensions().shape().cells();
    this.ordering = ordering;
    this.scales = scales;
    chosen = new Variant(scales.get(0), ordering.dimensions());
  }

  public Variant chosen() {
    return chosen;
  }

  /** Returns whether the solves of the final fits reached their tolerance. */
  public boolean isConverged() {
    return converged;
  }

  private SpectralModel model(Variant variant) {
    return new SpectralModel(variant.dimensions(), readingShare);
  }

  /** Returns the bytes that this many fits at once need, with all else that is held meanwhile. */
  public double bytes(int fits) {
    double each =
        ordering.candidates().stream()
            .mapToDouble(dimensions -> new SpectralModel(dimensions, readingShare).bytes())
            .max()
            .orElseThrow();
    double others = (double) OTHER_ARRAYS * Double.BYTES * ordering.dimensions().shape().cells();
    return HEAP_PER_BYTE * (fits * each + others);
  }

  /** Makes the choices, and returns the fills of the hidden readings that they give. */
  public double[] tune(HiddenReadings hidden) {
    if (scales.size() > 1 || !ordering.rivals().isEmpty()) {
      chosen = choose(hidden.forChoosing());
    }
    return tryOn(hidden, List.of(chosen), model(chosen).rounds())[0];
  }

  private Variant choose(HiddenReadings choosing) {
    WorkScale middle = scales.get(scales.size() / 2);
    List<Variant> layouts =
        ordering.candidates().stream().map(d -> new Variant(middle, d)).toList();
    double[][] tried = tryOn(choosing, layouts, SpectralModel.TRIAL_ROUNDS);
    double[] scores = Arrays.stream(tried).mapToDouble(f -> choosing.errors(f).score()).toArray();
    int layout = Vectors.order(scores)[0];
    Variant best = layouts.get(layout);
    double[] fills = tried[layout];
    List<Variant> others =
        scales.stream()
            .filter(scale -> !scale.equals(middle))
            .map(scale -> new Variant(scale, layouts.get(layout).dimensions()))
            .toList();
    tried = tryOn(choosing, others, SpectralModel.TRIAL_ROUNDS);
    for (int k = 0; k < tried.length; k++) {
      if (choosing.areClearlyBetter(tried[k], fills, STANDARD_ERRORS_TO_WIN)) {
        best = others.get(k);
        fills = tried[k];
      }
    }
    return best;
  }

  /** Returns each variant's fills of some hidden readings. */
  private double[][] tryOn(HiddenReadings hidden, List<Variant> variants, int rounds) {
    int folds = hidden.folds();
    double[][] fills = new double[variants.size()][hidden.count()];
    forEach(
        "Trying the spectral model",
        variants.size() * folds,
        rounds,
        (task, execution, afterRound) -> {
          int fold = task % folds;
          Variant variant = variants.get(task / folds);
          Readings scaled = readings.on(variant.scale());
          double[] values = Vectors.joined(hidden.masked(scaled.values(), fold));
          double[] filled =
              model(variant)
                  .fill(values, rounds, seed(FITS + fold), execution, afterRound)
                  .values();
          int position = hidden.start(fold);
          for (int cell : hidden.cells(fold)) {
            fills[task / folds][position++] =
                scaled.original(cell % scaled.shape.cells(), filled[cell]);
          }
        });
    return fills;
  }

  /** Returns the fills of the real gaps. */
  public double[] fill(int[] gaps) {
    Readings scaled = readings.on(chosen.scale());
    double[] values = Vectors.joined(scaled.values());
    double[][] fills = new double[FITS][];
    boolean[] solved = new boolean[FITS];
    int rounds = model(chosen).rounds();
    forEach(
        "Fitting the spectral model",
        FITS,
        rounds,
        (task, execution, afterRound) -> {
          SpectralModel.Fill fill =
              model(chosen).fill(values, rounds, seed(task), execution, afterRound);
          fills[task] = Arrays.stream(gaps).mapToDouble(cell -> fill.values()[cell]).toArray();
          solved[task] = fill.converged();
        });
    double[] mean = new double[gaps.length];
    for (int task = 0; task < FITS; task++) {
      Vectors.add(mean, 1.0 / FITS, fills[task]);
      converged &= solved[task];
    }
    Arrays.setAll(mean, k -> scaled.original(gaps[k] % scaled.shape.cells(), mean[k]));
    return mean;
  }

  private long seed(int fit) {
    return Seeds.derive(readings.settings.seed(), 1L + fit);
  }

  private interface Fit {
    void run(int task, Execution execution, Runnable afterRound);
  }

  /**
   * Runs as many fits side by side as the threads and the memory allow. Threads that are left over,
   * as in the last turn, work inside the fits.
   */
  private void forEach(String name, int count, int rounds, Fit fit) {
    LOG.debug("{}: {} of {} rounds", name, Text.count(count, "fit"), rounds);
    Execution execution = readings.execution();
    int threads = Parallel.workers(execution);
    int atOnce = threads;
    while (atOnce > 1 && bytes(atOnce) > Memory.budget()) {
      atOnce--;
    }
    AtomicLong progress = new AtomicLong();
    long total = (long) count * rounds;
    for (int done = 0; done < count; done += atOnce) {
      int first = done;
      int together = Math.min(atOnce, count - done);
      Execution inner = Execution.defaults().withThreads(threads / together);
      Parallel.forEach(
          together,
          execution,
          (worker, k) ->
              fit.run(
                  first + k,
                  inner,
                  () -> {
                    long finished = progress.incrementAndGet();
                    if (worker == 0) {
                      execution.report(name, finished, total);
                    }
                  }));
    }
  }
}
