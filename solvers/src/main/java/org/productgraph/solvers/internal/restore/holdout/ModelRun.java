package org.productgraph.solvers.internal.restore.holdout;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.productgraph.Settings;
import org.productgraph.internal.Require;
import org.productgraph.internal.Seeds;
import org.productgraph.plugin.Choice;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.restore.Fill;
import org.productgraph.restore.GapModel;
import org.productgraph.restore.Readings;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.solvers.internal.restore.data.WorkScale;

/**
 * One model on one scale. Every fill goes through here, so that it gets only values that were
 * prepared from what it may see, and so that a fault names it.
 *
 * @param model with the values of its parameters
 * @param scale that of the work
 * @param roles gives some readings the roles that the model takes them in
 * @param settings those of the learner, which has the seed
 * @param execution the threads that it may use
 */
public record ModelRun(
    Choice<GapModel> model,
    WorkScale scale,
    UnaryOperator<Readings> roles,
    Settings settings,
    Execution execution) {
  public ModelRun on(WorkScale other, Execution threads) {
    return new ModelRun(model, other, roles, settings, threads);
  }

  public String name() {
    return model.provider().name();
  }

  /** Fills the real gaps, or smooths all cells. */
  public Fill result(GapModel.Filler filler, Readings readings, int[] cells) {
    return fill(filler, prepare(readings), cells, GapModel.Purpose.RESULT, 0);
  }

  public WorkScale.Scaled prepare(Readings visible) {
    return scale.apply(roles.apply(visible));
  }

  /** Returns a fill on the original scale. Each number of a fit stands for another seed. */
  Fill fill(
      GapModel.Filler filler,
      WorkScale.Scaled scaled,
      int[] cells,
      GapModel.Purpose purpose,
      int fit) {
    long seed = Seeds.derive(settings.seed(), 1L + fit);
    GapModel.Task task =
        new GapModel.Task(scaled.readings(), cells.clone(), purpose, seed, execution);
    Fill fill = ask(model, unused -> filler.fill(task));
    double[] values = fill.values();
    Require.that(
        values.length == cells.length,
        "The model '%s' gave %,d values for %,d cells.",
        name(),
        values.length,
        cells.length);
    Require.that(
        Arrays.stream(values).allMatch(Double::isFinite),
        "The model '%s' gave a fill that is no finite number.",
        name());
    Arrays.setAll(values, k -> scaled.back().of(cells[k], values[k]));
    Fill result = fill.graph().map(Fill.of(values)::withGraph).orElse(Fill.of(values));
    return fill.unconverged().map(result::withUnconverged).orElse(result);
  }

  /** Makes a call to a model, or to something of its own, so that a plugin's fault names it. */
  public static <T> T ask(Choice<GapModel> model, Function<GapModel, T> call) {
    try {
      return Objects.requireNonNull(call.apply(model.provider()), "it returned null");
    } catch (InvalidInputException | CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      if (model.provider() instanceof BuiltIn) {
        throw e;
      }
      throw new InvalidInputException(
          "The model '" + model.provider().name() + "' failed: " + e, e);
    }
  }
}
