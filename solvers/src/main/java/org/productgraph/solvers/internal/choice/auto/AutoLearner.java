package org.productgraph.solvers.internal.choice.auto;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.productgraph.AxisSettings;
import org.productgraph.DelegatingLearner;
import org.productgraph.Feature;
import org.productgraph.ProductGraphLearner;
import org.productgraph.Settings;
import org.productgraph.internal.Text;
import org.productgraph.internal.moments.GivenMoments;
import org.productgraph.plugin.Choice;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.choice.auto.DistanceChoice.Use;
import org.productgraph.solvers.internal.graph.axis.AxisRegularizer;

/**
 * Chooses a distance for each axis by a {@link DistanceTrial}, and then the estimator: {@code mle}
 * for data that looks like its model, and otherwise {@code pgl} with {@code log-degree}, which
 * links every node. What the user has set stays as it is.
 */
public final class AutoLearner extends BuiltIn implements DelegatingLearner {
  /** The time of a likelihood grows as n^3, and passes a few seconds here. */
  private static final int MOST_LIKELIHOOD_NODES = 200;

  /** With fewer fibres per node of the axis, a likelihood finds fewer true edges than pgl does. */
  private static final int FIBRES_PER_NODE = 5;

  private static final String RULES = ":constant=omit,overlap=discount";

  public AutoLearner() {
    super("auto", "chooses the distance and the estimator from the data, and says why");
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public Decision decide(Signals signals, Settings settings) {
    List<AxisSettings> learned = learned(settings);
    ProductGraphLearner learner = settings.asked();
    Map<String, String> reasons = new LinkedHashMap<>();
    List<String> calls = new ArrayList<>();
    boolean fitsModel = !learned.isEmpty();
    for (AxisSettings axis : learned) {
      String name = axis.axis().name();
      Use use = axis.linksOpposites() ? Use.CORRELATIONS : Use.VALUES;
      DistanceChoice choice = DistanceChoice.of(signals, axis, use, settings);
      fitsModel &= choice.fitsModel();
      reasons.put(name, choice.reason());
      if (axis.distance().map(Choice::toString).filter(choice.distance()::equals).isEmpty()) {
        learner = learner.withDistance(name, choice.distance());
        calls.add(Text.format("`withDistance(\"%s\", \"%s\")`", name, choice.distance()));
      }
    }
    Optional<String> obstacle =
        fitsModel
            ? obstacleToLikelihood(signals, learned, settings)
            : Optional.of(
                "mle needs independent samples, light tails, and nodes of one level and scale");
    return withEstimator(new Decision(learner, reasons, calls), obstacle, settings);
  }

  /** Whoever has the readings should give them, so that a distance can be chosen. */
  @Override
  public Decision decide(Statistics statistics, Settings settings) {
    if (!statistics.hasDistances(0) || !(statistics.distances(0) instanceof GivenMoments)) {
      return DelegatingLearner.super.decide(statistics, settings);
    }
    return withEstimator(
        new Decision(settings.asked(), Map.of(), List.of()),
        Optional.of("only the readings could show that mle suits the data"),
        settings);
  }

  private static List<AxisSettings> learned(Settings settings) {
    return settings.axes().stream().filter(axis -> axis.fixed().isEmpty()).toList();
  }

  /**
   * Completes a decision.
   *
   * @param distances has the calls that repeat it as its choices
   * @param obstacle what speaks against mle
   */
  private static Decision withEstimator(
      Decision distances, Optional<String> obstacle, Settings settings) {
    List<AxisSettings> learned = learned(settings);
    ProductGraphLearner learner = distances.learner();
    List<String> calls = new ArrayList<>(distances.choices());
    String method = (obstacle.isEmpty() ? "mle" : "pgl") + RULES;
    if (learned.stream().anyMatch(axis -> axis.components().isPresent()) && !isTuned(settings)) {
      method += ",start=best";
    }
    for (AxisSettings axis : learned) {
      if (obstacle.isPresent() && axis.beta().isEmpty() && !setsSparsity(axis)) {
        learner = learner.withRegularizer(axis.axis().name(), "log-degree");
        calls.add(Text.format("`withRegularizer(\"%s\", \"log-degree\")`", axis.axis().name()));
      }
    }
    calls.add(0, Text.format("`withMethod(\"%s\")`", method));
    return new Decision(
        learner.withMethod(method),
        distances.reasons(),
        List.of(
            obstacle
                .map(why -> "The estimator is pgl, because " + why + ".")
                .orElse("The estimator is mle, which finds the edges best on data like this."),
            "To repeat these choices, use " + String.join(" ", calls)));
  }

  private static Optional<String> obstacleToLikelihood(
      Signals signals, List<AxisSettings> learned, Settings settings) {
    if (isTuned(settings) || learned.stream().anyMatch(axis -> axis.beta().isPresent())) {
      return Optional.of("a beta, gamma, regularizer or solver was given");
    }
    if (signals.axes().stream().anyMatch(axis -> axis.size() > MOST_LIKELIHOOD_NODES)) {
      return Optional.of("mle is slow on more than " + MOST_LIKELIHOOD_NODES + " nodes");
    }
    double values = (double) signals.cells() * signals.samples();
    return learned.stream()
        .map(AxisSettings::axis)
        .filter(axis -> values / axis.size() < FIBRES_PER_NODE * axis.size())
        .findFirst()
        .map(axis -> Text.format("axis '%s' has too few readings for mle", axis.name()));
  }

  /** Returns whether the user has had a say in the problem or in how it is solved. */
  private static boolean isTuned(Settings settings) {
    return settings.solverOptions().solver().isPresent()
        || learned(settings).stream()
            .anyMatch(axis -> axis.gamma().isPresent() || !axis.regularizers().isEmpty());
  }

  private static boolean setsSparsity(AxisSettings axis) {
    return axis.regularizers().stream()
        .anyMatch(choice -> new AxisRegularizer(choice, axis.axis(), 1).controlsSparsity());
  }
}
