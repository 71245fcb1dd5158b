package org.productgraph.restore;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.productgraph.ProductGraphLearner;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Provider;
import org.productgraph.run.Execution;

/**
 * The extension point for ways to fill gaps. {@code pgl-solvers} has {@code graph}, {@code
 * spectral} and {@code regression}.
 *
 * <p>A model is first tuned with nothing to compare on, and is dropped if the {@link Filler} that
 * it then returns is far behind another model's. Otherwise it is tuned on hidden readings, and that
 * filler is given several sets of readings. All else is done for it: the choice between plain
 * values, roots and logarithms, the test on hidden readings, the blend with other models, and the
 * intervals. The readings of that test are missing from everything that the model gets while it is
 * tuned.
 *
 * @since 0.3.0
 */
public interface GapModel extends Provider {
  /** Chooses the model's settings. A model that has none returns its filler at once. */
  Filler tune(Context context);

  /** Returns a sentence on why the model cannot fill readings of this shape, if it cannot. */
  default Optional<String> obstacle(Readings readings) {
    return Optional.empty();
  }

  /** Returns about how many bytes one fill takes, which limits how many run at once. */
  default double bytes(Readings readings) {
    return 0;
  }

  /**
   * What a model is told while it is tuned.
   *
   * @since 0.3.0
   */
  interface Context {
    /** Returns the readings of the first trial. All others have the same dimensions and roles. */
    Readings readings();

    /** Returns the values of the model's parameters. */
    Arguments arguments();

    /** Returns the user's settings for learning graphs. */
    ProductGraphLearner learner();

    /**
     * Tries some candidates side by side on readings that are hidden from them, and returns the
     * error of each. Every call hides the same ones. With nothing to compare on, all errors are 0,
     * and the model should take its most usual settings.
     */
    double[] errors(List<? extends Filler> candidates);
  }

  /**
   * A model with its settings chosen. It is called from several threads at once.
   *
   * @since 0.3.0
   */
  @FunctionalInterface
  interface Filler {
    /** Estimates some cells from the readings. Whatever it fits, it must fit on these alone. */
    Fill fill(Task task);

    /** Returns the numbers that were chosen, under names that no other model would use. */
    default Map<String, Double> weights() {
      return Map.of();
    }

    /** Returns sentences on anything else that was chosen. */
    default List<String> choices() {
      return List.of();
    }
  }

  /**
   * What a fill is for. A model may take less care over the earlier ones.
   *
   * @since 0.3.0
   */
  enum Purpose {
    /** To compare settings. */
    TRIAL,

    /** To measure the error. */
    TEST,

    /** To fill the real gaps. */
    RESULT
  }

  /**
   * One request to a filler.
   *
   * @param readings the values that it may see
   * @param cells the gaps to estimate, in ascending order
   * @param purpose what the estimates are for
   * @param seed for any random numbers
   * @param execution the threads that it may use, and the progress listener
   * @since 0.3.0
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Task(Readings readings, int[] cells, Purpose purpose, long seed, Execution execution) {}
}
