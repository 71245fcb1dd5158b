package org.productgraph.solvers.internal.likelihood.direct;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.productgraph.AxisSettings;
import org.productgraph.DelegatingLearner;
import org.productgraph.Factor;
import org.productgraph.Feature;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.Settings;
import org.productgraph.StatisticsLearner;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.checks.ClusterFinder;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.signal.Axis;
import org.productgraph.signal.GivenMatrix;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.choice.auto.DistanceChoice;
import org.productgraph.solvers.internal.choice.auto.DistanceChoice.Use;

/**
 * Links the nodes that are related other than through the rest, as many as the data supports. Each
 * axis is a {@link DirectAxis} of its own. From signals it first chooses the distances, as {@code
 * auto} does.
 */
public final class DirectLearner extends BuiltIn
    implements StatisticsLearner, DelegatingLearner, ClusterFinder.Client {
  /** Time grows as n^3, and is from five minutes to a quarter of an hour here. */
  private static final int MOST_NODES = 5000;

  /** What a fit holds for each entry of an n by n matrix, the optimiser's vectors included. */
  private static final double BYTES = 256;

  public DirectLearner() {
    super(
        "direct",
        "only the direct links, as many as the data supports; a weight is a partial correlation",
        Parameter.optional(
            "smallest",
            "the least partial correlation worth an edge; by default 0.1, or less for an edge that"
                + " holds related nodes together"));
  }

  @Override
  public boolean takesStart(Arguments arguments) {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.DEGREE,
        Feature.COMPONENTS,
        Feature.REGULARIZERS,
        Feature.FIXED,
        Feature.FORBIDDEN,
        Feature.OPPOSITES);
  }

  @Override
  public boolean readsFixedAxes() {
    return false;
  }

  @Override
  public LearnedGraph learn(Signals signals, Settings settings) {
    return settings.asked().learn(signals);
  }

  @Override
  public Decision decide(Signals signals, Settings settings) {
    ProductGraphLearner learner = settings.asked();
    Map<String, String> reasons = new LinkedHashMap<>();
    for (AxisSettings axis : checkedAxes(settings)) {
      DistanceChoice choice = DistanceChoice.of(signals, axis, Use.TESTS, settings);
      reasons.put(axis.axis().name(), choice.reason());
      learner = learner.withDistance(axis.axis().name(), choice.distance());
    }
    return new Decision(learner, reasons, List.of());
  }

  @Override
  public LearnedGraph learn(Statistics statistics, Settings settings) {
    GivenMatrix.requireCorrelations(statistics, "The method 'direct'");
    GivenMatrix.requireReadings(statistics, "The method 'direct'");
    checkedAxes(settings);
    List<Factor> factors = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (int m = 0; m < settings.axes().size(); m++) {
      AxisSettings axis = settings.axes().get(m);
      factors.add(
          axis.fixed().isPresent()
              ? Factor.fixed(axis.axis(), axis.fixed().get())
              : new DirectAxis(statistics, m, settings).learn(notes::add));
    }
    return LearnedGraph.of(name(), factors).withChoices(notes);
  }

  /** Returns the axes to learn, after refusing what cannot be done. */
  private static List<AxisSettings> checkedAxes(Settings settings) {
    Thresholds.smallest(settings);
    List<AxisSettings> learned =
        settings.axes().stream().filter(axis -> axis.fixed().isEmpty()).toList();
    String remedy =
        "Use `withMethod(\"auto\")`, which links the nodes that are most alike, or give the axis a"
            + " graph with `withFixed`.";
    for (AxisSettings asked : learned) {
      Axis axis = asked.axis();
      Require.that(
          axis.size() <= MOST_NODES,
          "Axis '%s' has %,d nodes, and the method 'direct' takes up to %,d. %s",
          axis.name(),
          axis.size(),
          MOST_NODES,
          remedy);
      Memory.require(
          BYTES * axis.size() * axis.size(),
          Text.format(
              "Finding the direct links of the %,d nodes of axis '%s'", axis.size(), axis.name()),
          remedy);
    }
    return learned;
  }
}
