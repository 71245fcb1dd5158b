package org.productgraph.solvers.internal.restore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.productgraph.LearnedGraph;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.internal.Vectors;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.internal.restore.data.EmptyNodes;
import org.productgraph.solvers.internal.restore.data.Ordering;
import org.productgraph.solvers.internal.restore.data.Readings;
import org.productgraph.solvers.internal.restore.data.WorkScale;
import org.productgraph.solvers.internal.restore.holdout.Errors;
import org.productgraph.solvers.internal.restore.holdout.HiddenReadings;
import org.productgraph.solvers.internal.restore.holdout.Intervals;
import org.productgraph.solvers.internal.restore.holdout.OutageCopies;
import org.productgraph.solvers.internal.restore.holdout.SimpleFills;
import org.productgraph.solvers.internal.restore.smoother.FittedSmoother;
import org.productgraph.solvers.internal.restore.smoother.SmootherTuning;
import org.productgraph.solvers.internal.restore.smoother.TunedSmoother;
import org.productgraph.solvers.internal.restore.spectral.SpectralTuning;
import org.productgraph.solvers.options.FillModel;

/** Fills the gaps with the models that were asked for, and says what was chosen on the way. */
public final class Imputation {
  private final Readings readings;
  private final FillSettings asked;
  private final List<WorkScale> scales;
  private final int[] gaps;
  private final Ordering ordering;
  private final EmptyNodes empty;
  private final HiddenReadings hidden;
  private final SpectralTuning spectral;
  private final List<String> warnings = new ArrayList<>();

  public Imputation(Readings readings, FillSettings asked) {
    Require.that(readings.asked.noise().isEmpty(), "A known noise is for denoising only.");
    Require.that(
        asked.model() != FillModel.SPECTRAL || !readings.asked.fixesSmoother(),
        "The spectral model takes none of the graph smoother's settings. Leave out either these or"
            + " `withModel`.");
    List<String> names = readings.axes.stream().map(Axis::name).toList();
    asked.ordered().forEach(axis -> Require.axis(axis, names));
    this.readings = readings;
    this.asked = asked;
    scales = ScaleChoice.forSpectral(readings, asked.scale());
    double[] values = Vectors.joined(readings.values());
    gaps = IntStream.range(0, values.length).filter(cell -> Double.isNaN(values[cell])).toArray();
    ordering = Ordering.of(readings, asked.ordered(), values);
    empty = new EmptyNodes(values, ordering.dimensions());
    OutageCopies copies = new OutageCopies(readings, values, ordering.dimensions(), empty);
    copies.warning().ifPresent(warnings::add);
    hidden = copies.hidden();
    spectral = new SpectralTuning(readings, ordering, scales, gaps.length);
  }

  public Restored run() {
    Optional<Intervals> intervals =
        asked.interval().stream()
            .mapToObj(p -> new Intervals(readings, ordering.dimensions(), hidden, p))
            .findFirst();
    boolean usesSpectral = usesSpectral();
    boolean usesGraphs = !usesSpectral || asked.model() == FillModel.AUTO;
    Optional<TunedSmoother> tuned = usesGraphs ? Optional.of(tuneSmoother()) : Optional.empty();
    double[] ofSpectral = usesSpectral ? spectral.tune(hidden) : new double[0];
    TunedSmoother smoother = tuned.orElseGet(this::smootherForItsGraphs);
    Blend blend = new Blend(usesSpectral ? 1 : 0);
    if (usesGraphs && usesSpectral) {
      blend = Blend.best(hidden, smoother.hiddenFills(), ofSpectral);
    }
    double[] hiddenFills = blend.of(smoother.hiddenFills(), ofSpectral);

    Filled filled = fill(smoother, blend);

    tuned.ifPresent(used -> warnings.addAll(used.warnings()));
    empty.warning().ifPresent(warnings::add);
    intervals.flatMap(Intervals::warning).ifPresent(warnings::add);
    List<String> choices = new ArrayList<>(filled.graph().choices());
    Choices words = new Choices(readings, asked, ordering);
    choices.addAll(words.ofOrder(smoother.readings(), usesSpectral ? spectral.chosen() : null));
    if (scales.size() > 1) {
      choices.add(
          Choices.ofScales(
              usesGraphs ? smoother.readings().scale() : null,
              usesSpectral ? spectral.chosen().scale() : null));
    }
    return new Restored(
            readings.filled(gaps, filled.fills()),
            filled.graph().withChoices(choices),
            usesGraphs ? smoother.describe() : Map.of(),
            errors(smoother.hiddenFills(), ofSpectral, hiddenFills),
            blend.describe(),
            intervals
                .map(i -> i.around(gaps, filled.fills(), hiddenFills, empty))
                .orElse(List.of()))
        .withWarnings(warnings);
  }

  private boolean usesSpectral() {
    if (asked.model() == FillModel.GRAPH || readings.asked.fixesSmoother()) {
      return false;
    }
    if (hidden.isEmpty()) {
      Require.that(
          asked.model() == FillModel.AUTO,
          "There are too few readings for the spectral model. Leave out `withModel`.");
      return false;
    }
    Optional<String> shortage = Memory.shortage(spectral.bytes(1), "The spectral model", "");
    shortage.ifPresent(text -> warnings.add("The graph smoother filled the gaps alone. " + text));
    return shortage.isEmpty();
  }

  private Readings chained() {
    return ordering.chain() < 0 ? readings : readings.withChain(ordering.chain());
  }

  private TunedSmoother tuneSmoother() {
    List<WorkScale> open = ScaleChoice.forSmoother(readings, asked.scale(), scales);
    if (hidden.isEmpty()) {
      return TunedSmoother.untuned((ordering.doubtful() ? readings : chained()).on(open.get(0)));
    }
    SmootherTuning tuning = SmootherTuning.of(chained(), hidden, open);
    if (ordering.doubtful() && ordering.chain() >= 0) {
      SmootherTuning unordered = SmootherTuning.of(readings, hidden, open);
      tuning = unordered.score() < tuning.score() ? unordered : tuning;
    }
    return tuning.best();
  }

  /** The spectral model has no graphs, so they are learned as the smoother would on its scale. */
  private TunedSmoother smootherForItsGraphs() {
    SpectralTuning.Variant chosen = spectral.chosen();
    WorkScale scale =
        ScaleChoice.forSmoother(readings, asked.scale(), List.of(chosen.scale())).get(0);
    return TunedSmoother.untuned((chosen.dimensions().time() < 0 ? readings : chained()).on(scale));
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Filled(double[] fills, LearnedGraph graph) {}

  private Filled fill(TunedSmoother smoother, Blend blend) {
    Filled smoothed =
        blend.spectral() < 1 ? smooth(smoother) : new Filled(new double[0], smoother.graph());
    if (blend.spectral() == 0 || gaps.length == 0) {
      return smoothed;
    }
    double[] fills = blend.of(smoothed.fills(), spectral.fill(gaps));
    return new Filled(
        fills,
        spectral.isConverged()
            ? smoothed.graph()
            : smoothed
                .graph()
                .withUnconverged(
                    "Not converged: the spectral model's solve for the gaps ran out of iterations."
                        + " Try `withModel(GRAPH)`."));
  }

  private Filled smooth(TunedSmoother smoother) {
    FittedSmoother.Estimate estimate = smoother.estimate();
    int cells = readings.shape.cells();
    double[][] values = estimate.values();
    return new Filled(
        Arrays.stream(gaps)
            .mapToDouble(
                gap -> smoother.readings().original(gap % cells, values[gap / cells][gap % cells]))
            .toArray(),
        estimate.graph());
  }

  /** Takes the fills of the hidden readings, of which a model that was not used has none. */
  private Map<String, Errors> errors(double[] ofGraphs, double[] ofSpectral, double[] ofResult) {
    Map<String, Errors> errors = new LinkedHashMap<>();
    if (hidden.isEmpty()) {
      return errors;
    }
    Errors result = hidden.errors(ofResult);
    if (ofGraphs.length > 0 && ofSpectral.length > 0) {
      errors.put(Blend.NAME, result);
    }
    if (ofGraphs.length > 0) {
      errors.put(TunedSmoother.NAME, hidden.errors(ofGraphs));
    }
    if (ofSpectral.length > 0) {
      errors.put(SpectralTuning.NAME, hidden.errors(ofSpectral));
    }
    Map<String, Errors> simple = SimpleFills.errors(readings, hidden, ordering.dimensions().time());
    // The graph smoother cannot follow time along the samples, which are dimension 0.
    String remedy =
        ordering.dimensions().time() == 0
            ? " The samples seem to be steps of time, so try making them an axis."
            : "";
    simple.forEach(
        (method, rival) -> {
          if (rival.rmse() < result.rmse() && rival.mae() < result.mae()) {
            warnings.add("On hidden readings " + method + " did better than the result." + remedy);
          }
        });
    errors.putAll(simple);
    return errors;
  }
}
