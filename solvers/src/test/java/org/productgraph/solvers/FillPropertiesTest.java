package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.Factor;
import org.productgraph.ProductGraphLearner;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.plugin.Registry;
import org.productgraph.restore.Fill;
import org.productgraph.restore.GapModel;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.TransformedSignals;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;
import org.productgraph.solvers.internal.restore.smoother.GraphModel;
import org.productgraph.solvers.options.FillScale;
import org.productgraph.solvers.options.SuspectPolicy;
import org.productgraph.synthetic.GraphFamily;

/** What must hold of a filling whatever the model and the options. */
class FillPropertiesTest {
  private static final int SERIES = 6;
  private static final int TIMES = 80;
  private static final GappySeries DATA =
      GappySeries.drifting(SERIES, TIMES, 2).mapped((cell, x) -> Math.exp(x / 3)).withOutages(4);

  /** Passes everything on to a built-in model, and keeps what that makes of the hidden readings. */
  private static final class Watcher implements GapModel {
    private final GapModel model;
    private final Map<Long, Task> tasks = new ConcurrentHashMap<>();
    private final Map<Long, double[]> fills = new ConcurrentHashMap<>();

    Watcher(GapModel model) {
      this.model = model;
    }

    @Override
    public String name() {
      return "watcher";
    }

    @Override
    public String description() {
      return "watches";
    }

    @Override
    public Filler tune(Context context) {
      Filler filler = model.tune(context);
      return task -> {
        Fill fill = filler.fill(task);
        if (task.purpose() == Purpose.TEST) {
          tasks.put(task.seed(), task);
          fills.put(task.seed(), fill.values());
        }
        return fill;
      };
    }
  }

  private static Watcher watch(String model, String option, double[] values) {
    RestorerSettings plain = RestorerSettings.DEFAULTS;
    Watcher watcher =
        new Watcher(
            switch (option) {
              case "paper" -> new GraphModel(plain.withPaperRounds(3));
              case "alpha" -> new GraphModel(plain.withAlphas(Map.of("s", 0.1)).withRidge(0.01));
              default -> Registry.defaults().choose(GapModel.class, model).provider();
            });
    ProductGraphLearner learner =
        ProductGraphLearner.defaults().withRegistry(Registry.defaults().with(watcher));
    learner =
        switch (option) {
          case "fix" -> learner.withFixed("s", GraphFamily.GRID.draw(SERIES, 1));
          case "auto" -> learner.withMethod("auto");
          case "distance" -> learner.withDistance("correlation");
          default -> learner;
        };
    Signals signals = new GappySeries(SERIES, TIMES, values, values).signals();
    signals =
        switch (option) {
          case "standardize" -> TransformedSignals.identity(signals).standardized("s");
          case "all transforms" ->
              TransformedSignals.log1p(signals).standardized("s").standardized("t");
          default -> signals;
        };
    FillScale scale =
        Map.of("root", FillScale.ROOT, "log", FillScale.LOG).getOrDefault(option, FillScale.AUTO);
    SignalRestorer.defaults()
        .withLearner(learner)
        .withModels("watcher")
        // A value that is changed enough would otherwise be ignored as a glitch, and not hidden.
        .withSuspects(SuspectPolicy.USE)
        .withScale(scale)
        .impute(signals);
    return watcher;
  }

  @ParameterizedTest
  @CsvSource({
    "graph, none",
    "graph, standardize",
    "graph, paper",
    "graph, alpha",
    "graph, fix",
    "graph, auto",
    "graph, distance",
    "spectral, none",
    "spectral, standardize",
    "spectral, root",
    "regression, none",
    "regression, log",
    "regression, all transforms"
  })
  void changingAHiddenValueChangesNoFillOfIt(String model, String option) {
    Watcher before = watch(model, option, DATA.seen());
    long fold = Collections.max(before.tasks.keySet());
    int[] cells = before.tasks.get(fold).cells();
    double[] changed = DATA.seen().clone();
    // The first is then the highest reading and the last the lowest, which the scales go by.
    changed[cells[0]] = 5;
    changed[cells[cells.length - 1]] = 0.01;
    Watcher after = watch(model, option, changed);
    assertThat(after.tasks.get(fold).cells()).containsExactly(cells);
    assertThat(
            Arrays.equals(
                after.tasks.get(fold).readings().values(),
                before.tasks.get(fold).readings().values()))
        .isTrue();
    assertThat(after.fills.get(fold)).containsExactly(before.fills.get(fold));
  }

  /** Returns the fills, then the bounds, then the stated error. */
  private static double[] outcome(Restoration filled, IntUnaryOperator place) {
    Restoration.Interval bounds = filled.interval().orElseThrow();
    DoubleStream values =
        Stream.of(filled.signals(), bounds.lower(), bounds.upper())
            .map(signals -> signals.sample(0))
            .flatMapToDouble(
                x -> IntStream.range(0, x.length).mapToDouble(k -> x[place.applyAsInt(k)]));
    return DoubleStream.concat(values, DoubleStream.of(filled.validation().get(0).mae())).toArray();
  }

  @ParameterizedTest
  @CsvSource({"0 2 1", "1 0 2", "2 1 0"})
  void theOrderOfTheAxesDoesNotMatter(String order) {
    List<Axis> axes = List.of(Axis.of("s", SERIES), Axis.of("day", 5), Axis.of("slot", 16));
    int[] moved = Arrays.stream(order.split(" ")).mapToInt(Integer::parseInt).toArray();
    List<Axis> others = Arrays.stream(moved).mapToObj(axes::get).toList();
    Shape shape = Shape.of(axes, Axis::size);
    Shape other = Shape.of(others, Axis::size);
    IntUnaryOperator place =
        cell ->
            IntStream.range(0, 3)
                .map(m -> shape.coordinate(cell, moved[m]) * other.stride(m))
                .sum();
    double[] rearranged = new double[shape.cells()];
    IntStream.range(0, shape.cells())
        .forEach(cell -> rearranged[place.applyAsInt(cell)] = DATA.seen()[cell]);

    SignalRestorer restorer = SignalRestorer.defaults().withInterval(0.8);
    Restoration first =
        restorer.impute(Signals.of(new double[][] {DATA.seen()}, axes.toArray(new Axis[0])));
    Restoration second =
        restorer.impute(Signals.of(new double[][] {rearranged}, others.toArray(new Axis[0])));
    assertThat(outcome(second, place)).containsExactly(outcome(first, cell -> cell));
    assertThat(second.graph().factors()).map(Factor::axis).isEqualTo(others);
  }

  @ParameterizedTest
  @CsvSource({"graph, 1e-7", "spectral, 3e9", "regression, 1e-7", "auto, 0.3048"})
  void aChangeOfUnitsDoesNotMatter(String model, double factor) {
    SignalRestorer restorer = SignalRestorer.defaults().withModels(model).withInterval(0.8);
    double[] expected = outcome(restorer.impute(DATA.signals()), cell -> cell);
    Restoration converted = restorer.impute(Cases.changed(DATA.signals(), (cell, x) -> factor * x));
    assertThat(Vectors.scale(outcome(converted, cell -> cell), 1 / factor))
        .containsExactly(expected, within(1e-4));
  }

  @Test
  void norDoesAChangeOfTheirZeroOnThePlainScale() {
    SignalRestorer restorer = SignalRestorer.defaults().withScale(FillScale.PLAIN);
    double[] expected = restorer.impute(DATA.signals()).signals().sample(0);
    Signals kelvin = Cases.changed(DATA.signals(), (cell, x) -> x + 273.15);
    assertThat(
            Arrays.stream(restorer.impute(kelvin).signals().sample(0))
                .map(x -> x - 273.15)
                .toArray())
        .containsExactly(expected, within(1e-4));
  }
}
