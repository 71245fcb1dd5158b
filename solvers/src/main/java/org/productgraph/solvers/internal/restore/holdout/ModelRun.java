package org.productgraph.solvers.internal.restore.holdout;

import java.util.Arrays;
import java.util.List;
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
import org.productgraph.solvers.internal.restore.data.Limits;
import org.productgraph.solvers.internal.restore.data.Source;
import org.productgraph.solvers.internal.restore.data.WorkScale;

/**
 * One model on one scale. Every fill goes through here, so that it gets only values that were
 * prepared from what it may see, and so that a fault names it.
 *
 * @param source the data, for what its series can be
 * @param model with the values of its parameters
 * @param scale that of the work
 * @param roles gives some readings the roles that the model takes them in
 * @param settings those of the learner, which has the seed
 * @param execution the threads that it may use
 */
public record ModelRun(
    Source source,
    Choice<GapModel> model,
    WorkScale scale,
    UnaryOperator<Readings> roles,
    Settings settings,
    Execution execution) {
  public ModelRun on(WorkScale other, Execution threads) {
    return new ModelRun(source, model, other, roles, settings, threads);
  }

  public String name() {
    return model.provider().name();
  }

  /** Fills the real gaps, or smooths all cells. */
  public Fill result(GapModel.Filler filler, Readings readings, int[] cells) {
    return fill(filler, prepare(readings), cells, GapModel.Purpose.RESULT, 0);
  }

  /**
   * Some readings as a model gets them.
   *
   * @param parts the arrays to fill: one, or two for values with a period
   * @param back the way back from their scale
   * @param limits what the estimates may be
   */
  public record Prepared(List<Readings> parts, WorkScale.WayBack back, Limits limits) {
    public Readings readings() {
      return parts.get(0);
    }
  }

  public Prepared prepare(Readings visible) {
    WorkScale.Scaled scaled = scale.fit().apply(roles.apply(visible));
    return new Prepared(
        source.period().parts(scaled.readings()), scaled.back(), source.limits(visible));
  }

  /** Returns a fill on the original scale. Each number of a fit stands for another seed. */
  Fill fill(
      GapModel.Filler filler, Prepared prepared, int[] cells, GapModel.Purpose purpose, int fit) {
    List<Fill> parts =
        prepared.parts().stream().map(part -> checked(filler, part, cells, purpose, fit)).toList();
    double[] values = source.period().join(parts.stream().map(Fill::values).toList());
    Arrays.setAll(values, k -> prepared.back().of(cells[k], values[k]));
    Fill result = Fill.of(prepared.limits().hold(cells, values));
    for (Fill part : parts) {
      result = part.graph().map(result::withGraph).orElse(result);
      result = part.unconverged().map(result::withUnconverged).orElse(result);
    }
    return result;
  }

  private Fill checked(
      GapModel.Filler filler, Readings readings, int[] cells, GapModel.Purpose purpose, int fit) {
    long seed = Seeds.derive(settings.seed(), 1L + fit);
    GapModel.Task task = new GapModel.Task(readings, cells.clone(), purpose, seed, execution);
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
    return fill;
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
