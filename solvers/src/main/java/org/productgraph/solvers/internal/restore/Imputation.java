package org.productgraph.solvers.internal.restore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.productgraph.Settings;
import org.productgraph.internal.Require;
import org.productgraph.internal.Seeds;
import org.productgraph.restore.Fill;
import org.productgraph.restore.GapModel;
import org.productgraph.restore.Readings;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.restore.data.Limits;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;
import org.productgraph.solvers.internal.restore.data.Source;
import org.productgraph.solvers.internal.restore.data.Unread;
import org.productgraph.solvers.internal.restore.holdout.ExpectedErrors;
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
  private final Unread unread;

  /** The cells to fill, and those of them that hidden readings are to stand for. */
  private final int[] gaps;

  private final int[] outages;
  private final List<String> warnings = new ArrayList<>();

  public Imputation(Source source, RestorerSettings asked, FillSettings filling) {
    Require.that(asked.noise().isEmpty(), "A known noise is for denoising only.");
    this.source = source;
    this.asked = asked;
    this.filling = filling;
    settings = source.settings();
    readings = source.readings();
    scales = new Scales(source, filling.scale(), asked, settings);
    unread = source.unread();
    gaps = Arrays.stream(source.gaps()).filter(cell -> !isKept(cell)).toArray();
    outages = Arrays.stream(gaps).filter(cell -> !unread.isGuessed(cell)).toArray();
  }

  private boolean isKept(int gap) {
    return filling.keepsEmpty() && unread.contains(gap);
  }

  /** The whole of a filling, from top to bottom. */
  public Restored run() {
    Limits limits = source.limits(readings);
    HiddenReadings hidden = hide();
    Models models = new Models(hidden, filling, asked, settings.solverOptions().registry());
    List<Tuning.Tuned> tuned =
        new Tuning(source, outages, hidden.rest(), scales, settings).run(models.usable, warnings);
    List<double[]> tested = tuned.stream().map(model -> test(model, hidden)).toList();
    Blend blend = Blend.best(hidden, tested, k -> !tuned.get(k).dropped());

    List<Fill> results = fill(tuned, blend);
    double[] fills = limits.hold(gaps, blend.of(results.stream().map(Fill::values).toList()));
    Optional<ExpectedErrors> expected =
        hidden.isEmpty()
            ? Optional.empty()
            : Optional.of(new ExpectedErrors(readings, hidden, blend.of(tested), gaps, fills));

    Account account = new Account(source, filling, scales, tuned, blend);
    return new Restored(
            source.filled(gaps, fills),
            account.graph(results, asked, settings),
            account.weights(),
            account.errors(hidden, tested, warnings),
            expected.map(errors -> errors.bySeries(unread)).orElse(List.of()),
            account.shares(),
            expected.map(errors -> bounds(hidden, errors, fills)).orElse(List.of()))
        .withLimits(limits)
        .withWarnings(models.warnings)
        .withWarnings(warnings)
        .withWarnings(filling.keepsEmpty() ? List.of() : unread.warnings());
  }

  private HiddenReadings hide() {
    OutageCopies copies =
        new OutageCopies(
            outages, readings, source.period(), BUDGET, Seeds.random(settings.seed(), 0));
    Require.that(
        filling.interval().isEmpty() || !copies.hidden().isEmpty(),
        "An interval is measured on hidden readings, and there are too few readings to hide any."
            + " Leave out `withInterval`.");
    copies.warning().ifPresent(warnings::add);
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
  private List<Fill> fill(List<Tuning.Tuned> models, Blend blend) {
    List<Fill> results = new ArrayList<>();
    for (Tuning.Tuned model : models) {
      int[] cells = blend.shares()[results.size()] > 0 ? gaps : new int[0];
      boolean needed = cells.length > 0 || model.run().name().equals(GraphModel.NAME);
      results.add(
          needed ? model.run().result(model.filler(), readings, cells) : Fill.of(new double[0]));
    }
    return results;
  }

  private List<Signals> bounds(HiddenReadings hidden, ExpectedErrors expected, double[] fills) {
    if (filling.interval().isEmpty()) {
      return List.of();
    }
    Intervals intervals = new Intervals(source, hidden, filling.interval().getAsDouble());
    intervals.warning().ifPresent(warnings::add);
    return intervals.around(gaps, fills, expected, unread).stream()
        .map(bound -> source.filled(gaps, bound))
        .toList();
  }
}
