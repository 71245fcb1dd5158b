package org.productgraph.solvers.internal.restore;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.plugin.Choice;
import org.productgraph.plugin.Registry;
import org.productgraph.restore.GapModel;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;
import org.productgraph.solvers.internal.restore.holdout.HiddenReadings;
import org.productgraph.solvers.internal.restore.holdout.ModelRun;
import org.productgraph.solvers.internal.restore.regression.RegressionModel;
import org.productgraph.solvers.internal.restore.smoother.GraphModel;
import org.productgraph.solvers.internal.restore.spectral.SpectralModel;

/** Which models take part in a filling, after what the user has given. */
final class Models {
  /** The name that stands for the built-in models. */
  static final String AUTO = "auto";

  private static final List<String> BUILT_IN =
      List.of(GraphModel.NAME, SpectralModel.NAME, RegressionModel.NAME);

  /** Those that can run, in the order in which they were asked for. */
  final List<Choice<GapModel>> usable = new ArrayList<>();

  final List<String> warnings = new ArrayList<>();

  private final RestorerSettings asked;

  /** Only the smoother can run if no readings can be hidden. */
  Models(HiddenReadings hidden, FillSettings filling, RestorerSettings asked, Registry registry) {
    this.asked = asked;
    Readings readings = hidden.rest();
    Set<String> requests = new LinkedHashSet<>();
    filling.models().forEach(name -> requests.addAll(name.equals(AUTO) ? BUILT_IN : List.of(name)));
    Set<String> names = new HashSet<>();
    for (String request : requests) {
      Choice<GapModel> choice = registry.choose(GapModel.class, request);
      String name = choice.provider().name();
      Require.that(names.add(name), "The model '%s' is given twice.", name);
      if (name.equals(GraphModel.NAME)) {
        usable.add(new GraphModel(asked).choice());
        continue;
      }
      Optional<String> obstacle = obstacle(choice, readings, !hidden.isEmpty());
      if (obstacle.isPresent()) {
        Require.that(
            !filling.models().contains(request), "%s Leave out `withModel`.", obstacle.get());
        continue;
      }
      double bytes = ModelRun.ask(choice, model -> model.bytes(readings));
      Memory.shortage(bytes, "The " + title(name), "")
          .ifPresentOrElse(warnings::add, () -> usable.add(choice));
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

  private Optional<String> obstacle(Choice<GapModel> choice, Readings readings, boolean testable) {
    String title = title(choice.provider().name());
    if (asked.fixesSmoother()) {
      return Optional.of("The " + title + " takes none of the graph smoother's settings.");
    }
    if (!testable) {
      return Optional.of("There are too few readings for the " + title + ".");
    }
    return ModelRun.ask(choice, model -> model.obstacle(readings))
        .map(reason -> "The " + title + " cannot be used. " + reason);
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
}
