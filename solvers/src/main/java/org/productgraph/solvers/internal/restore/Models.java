package org.productgraph.solvers.internal.restore;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.productgraph.LearnedGraph;
import org.productgraph.Settings;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.plugin.Choice;
import org.productgraph.restore.GapModel;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;
import org.productgraph.solvers.internal.restore.data.Source;
import org.productgraph.solvers.internal.restore.data.WorkScale;
import org.productgraph.solvers.internal.restore.holdout.HiddenReadings;
import org.productgraph.solvers.internal.restore.holdout.ModelRun;
import org.productgraph.solvers.internal.restore.regression.RegressionModel;
import org.productgraph.solvers.internal.restore.smoother.GraphModel;
import org.productgraph.solvers.internal.restore.smoother.SmootherAxes;
import org.productgraph.solvers.internal.restore.smoother.SmootherGraphs;
import org.productgraph.solvers.internal.restore.spectral.SpectralModel;
import org.productgraph.solvers.options.FillScale;

/** Which models take part in a filling, and on which scales, after what the user has given. */
final class Models {
  /** The name that stands for the built-in models. */
  static final String AUTO = "auto";

  private static final List<String> BUILT_IN =
      List.of(GraphModel.NAME, SpectralModel.NAME, RegressionModel.NAME);

  /** Those that can run, in the order in which they were asked for. */
  final List<Choice<GapModel>> usable = new ArrayList<>();

  final List<String> warnings = new ArrayList<>();

  private final RestorerSettings asked;
  private final Settings settings;

  /** The scales to try. The first is the nearest to any other, and is tuned on. */
  private final List<WorkScale> scales;

  /** Only the smoother can run if no readings can be hidden. */
  Models(
      Source source,
      HiddenReadings hidden,
      FillSettings filling,
      RestorerSettings asked,
      Settings settings) {
    this.asked = asked;
    this.settings = settings;
    scales = openScales(source, filling.scale());
    Readings readings = hidden.rest();
    Set<String> requests = new LinkedHashSet<>();
    filling.models().forEach(name -> requests.addAll(name.equals(AUTO) ? BUILT_IN : List.of(name)));
    Set<String> names = new HashSet<>();
    for (String request : requests) {
      Choice<GapModel> choice = settings.solverOptions().registry().choose(GapModel.class, request);
      String name = choice.provider().name();
      Require.that(names.add(name), "The model '%s' is given twice.", name);
      if (name.equals(GraphModel.NAME)) {
        usable.add(new GraphModel(asked).choice());
        continue;
      }
      Optional<String> obstacle = obstacle(choice.provider(), readings, !hidden.isEmpty());
      if (obstacle.isPresent()) {
        Require.that(
            !filling.models().contains(request), "%s Leave out `withModel`.", obstacle.get());
        continue;
      }
      Optional<String> shortage =
          Memory.shortage(choice.provider().bytes(readings), "The " + title(name), "");
      shortage.ifPresentOrElse(warnings::add, () -> usable.add(choice));
    }
    if (usable.isEmpty()) {
      usable.add(new GraphModel(asked).choice());
    }
    String alone =
        usable.size() == 1
            ? "The " + title(usable.get(0).provider().name()) + " filled the gaps alone. "
            : "A model was left out. ";
    warnings.replaceAll(shortage -> alone + shortage);
  }

  private Optional<String> obstacle(GapModel model, Readings readings, boolean testable) {
    String title = title(model.name());
    if (asked.fixesSmoother()) {
      return Optional.of("The " + title + " takes none of the graph smoother's settings.");
    }
    if (!testable) {
      return Optional.of("There are too few readings for the " + title + ".");
    }
    return model.obstacle(readings).map(reason -> "The " + title + " cannot be used. " + reason);
  }

  /** Returns a model's name in a sentence. */
  static String title(String name) {
    return name.equals(GraphModel.NAME) ? "graph smoother" : name + " model";
  }

  /** Returns a model's name in the table of errors and among the shares. */
  static String label(String name) {
    return name.equals(GraphModel.NAME) ? "graphs" : name;
  }

  /** Returns the share 0 for each built-in model, which a result lists even if it is unused. */
  static Map<String, Double> noShares() {
    Map<String, Double> shares = new LinkedHashMap<>();
    BUILT_IN.forEach(name -> shares.put(label(name), 0.0));
    return shares;
  }

  private static List<WorkScale> openScales(Source source, FillScale asked) {
    Optional<WorkScale> given = source.givenScale();
    boolean signed = WorkScale.lowest(source.readings()) < 0;
    if (asked == FillScale.PLAIN || (asked == FillScale.AUTO && (signed || given.isPresent()))) {
      return List.of(given.orElse(WorkScale.PLAIN));
    }
    if (asked == FillScale.AUTO) {
      return List.of(WorkScale.ROOT, WorkScale.PLAIN, WorkScale.LOG);
    }
    Require.that(
        given.isEmpty(),
        "The values are already transformed. Leave out that transform, or `withScale`.");
    Require.that(
        !signed,
        "Some readings are negative, so they have no %s. Leave out `withScale`.",
        asked == FillScale.ROOT ? "square root" : "logarithm");
    return List.of(asked == FillScale.ROOT ? WorkScale.ROOT : WorkScale.LOG);
  }

  boolean chooseScales() {
    return scales.size() > 1;
  }

  /** A weight that the user gave, of the smoother or of a graph, was meant for the plain values. */
  List<WorkScale> scales(GapModel model, boolean comparable) {
    boolean weighted =
        asked.fixesSmoother()
            || settings.axes().stream()
                .anyMatch(axis -> axis.beta().isPresent() || !axis.regularizers().isEmpty());
    boolean plain = !comparable || (weighted && model instanceof GraphModel);
    return plain && chooseScales() ? List.of(WorkScale.PLAIN) : scales;
  }

  /** Returns the graphs that the smoother would learn, for a result that was found without it. */
  LearnedGraph graphsBeside(ModelRun other, Readings readings) {
    List<WorkScale> open = scales(new GraphModel(asked), true);
    ModelRun run = open.contains(other.scale()) ? other : other.on(open.get(0), other.execution());
    Readings scaled = run.prepare(readings).readings();
    SmootherAxes axes = SmootherAxes.withChain(scaled, asked);
    return SmootherGraphs.learn(axes, axes.levels(scaled, false).remove(), run.execution());
  }
}
