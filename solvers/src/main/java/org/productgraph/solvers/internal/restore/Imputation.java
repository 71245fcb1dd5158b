package org.productgraph.solvers.internal.restore;

import java.util.ArrayList;
import java.util.List;
import org.productgraph.Settings;
import org.productgraph.internal.Require;
import org.productgraph.internal.Seeds;
import org.productgraph.restore.Fill;
import org.productgraph.restore.GapModel;
import org.productgraph.restore.Readings;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.restore.data.EmptyNodes;
import org.productgraph.solvers.internal.restore.data.Gaps;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;
import org.productgraph.solvers.internal.restore.data.Source;
import org.productgraph.solvers.internal.restore.holdout.HiddenReadings;
import org.productgraph.solvers.internal.restore.holdout.Intervals;
import org.productgraph.solvers.internal.restore.holdout.OutageCopies;
import org.productgraph.solvers.internal.restore.holdout.Validation;
import org.productgraph.solvers.internal.restore.smoother.GraphModel;

/** Fills the gaps with a blend of models, and measures how well on readings that it hides. */
public final class Imputation {
  /** The cells of all folds of the test. The spectral model takes some ten seconds for these. */
  private static final int BUDGET = 700_000;

  private final Source source;
  private final Readings readings;
  private final RestorerSettings asked;
  private final FillSettings filling;
  private final Settings settings;
  private final Scales scales;
  private final List<String> warnings = new ArrayList<>();

  public Imputation(Signals signals, RestorerSettings asked, FillSettings filling) {
    Require.that(asked.noise().isEmpty(), "A known noise is for denoising only.");
    List<String> names = signals.axes().stream().map(Axis::name).toList();
    filling.ordered().forEach(axis -> Require.axis(axis, names));
    this.asked = asked;
    this.filling = filling;
    settings = asked.settingsFor(signals.axes());
    source = new Source(signals, settings, filling.ordered());
    readings = source.readings();
    scales = new Scales(source, filling.scale(), asked, settings);
  }

  /** The whole of a filling, from top to bottom. */
  public Restored run() {
    HiddenReadings hidden = hide();
    Models models = new Models(hidden, filling, asked, settings.solverOptions().registry());
    List<Tuning.Tuned> tuned =
        new Tuning(source, hidden.rest(), scales, settings).run(models.usable, warnings);
    List<double[]> tested = tuned.stream().map(model -> test(model, hidden)).toList();
    Blend blend = Blend.best(hidden, tested, k -> !tuned.get(k).dropped());

    int[] gaps = Gaps.of(readings);
    List<Fill> results = fill(tuned, blend, gaps);
    double[] fills = blend.of(results.stream().map(Fill::values).toList());
    List<double[]> bounds = bounds(hidden, blend.of(tested), gaps, fills);

    Account account = new Account(source, filling, scales, tuned, blend);
    return new Restored(
            source.filled(gaps, fills),
            account.graph(results, asked, settings),
            account.weights(),
            account.errors(hidden, tested, warnings),
            account.shares(),
            bounds.stream().map(bound -> source.filled(gaps, bound)).toList())
        .withWarnings(models.warnings)
        .withWarnings(warnings);
  }

  private HiddenReadings hide() {
    OutageCopies copies =
        new OutageCopies(readings, readings, BUDGET, Seeds.random(settings.seed(), 0));
    Require.that(
        filling.interval().isEmpty() || !copies.hidden().isEmpty(),
        "An interval is measured on hidden readings, and there are too few readings to hide any."
            + " Leave out `withInterval`.");
    copies.warning().ifPresent(warnings::add);
    new EmptyNodes(readings).warning().ifPresent(warnings::add);
    return copies.hidden();
  }

  /** Returns a model's fills of the hidden readings. Rough ones do for a model that was dropped. */
  private double[] test(Tuning.Tuned model, HiddenReadings hidden) {
    Validation validation = new Validation(model.run(), hidden);
    if (model.dropped()) {
      return validation.fill(model.filler(), GapModel.Purpose.TRIAL).values();
    }
    Fill fill = validation.fill(model.filler(), GapModel.Purpose.TEST);
    fill.unconverged().ifPresent(warnings::add);
    return fill.values();
  }

  /** A model without a share fills nothing, but the smoother still gives its graphs. */
  private List<Fill> fill(List<Tuning.Tuned> models, Blend blend, int[] gaps) {
    List<Fill> results = new ArrayList<>();
    for (Tuning.Tuned model : models) {
      int[] cells = blend.shares()[results.size()] > 0 ? gaps : new int[0];
      boolean needed = cells.length > 0 || model.run().name().equals(GraphModel.NAME);
      results.add(
          needed ? model.run().result(model.filler(), readings, cells) : Fill.of(new double[0]));
    }
    return results;
  }

  private List<double[]> bounds(
      HiddenReadings hidden, double[] tested, int[] gaps, double[] fills) {
    if (filling.interval().isEmpty()) {
      return List.of();
    }
    Intervals intervals = new Intervals(readings, hidden, filling.interval().getAsDouble());
    intervals.warning().ifPresent(warnings::add);
    return intervals.around(gaps, fills, tested);
  }
}
