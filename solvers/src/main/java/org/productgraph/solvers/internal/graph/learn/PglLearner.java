package org.productgraph.solvers.internal.graph.learn;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.productgraph.AxisSettings;
import org.productgraph.Factor;
import org.productgraph.Feature;
import org.productgraph.LearnedGraph;
import org.productgraph.Settings;
import org.productgraph.StatisticsLearner;
import org.productgraph.internal.checks.ClusterFinder;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.graph.axis.AxisDistances;
import org.productgraph.solvers.internal.graph.axis.DataRules;
import org.productgraph.solvers.internal.graph.cluster.StartParameter;

/**
 * Product graph learning (Kadambari and Chepuri 2021): for each axis, minimise the sum of w_ij z_ij
 * plus the regularizers. The axes do not interact, so each is solved alone.
 */
public final class PglLearner extends BuiltIn implements StatisticsLearner, ClusterFinder.Client {
  public PglLearner() {
    super(
        "pgl",
        "sparse graphs on which the signals are smooth (the default)",
        DataRules.CONSTANT,
        DataRules.OVERLAP,
        StartParameter.START);
  }

  @Override
  public boolean takesStart(Arguments arguments) {
    return StartParameter.isBest(arguments);
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public boolean readsFixedAxes() {
    return false;
  }

  @Override
  public LearnedGraph learn(Statistics statistics, Settings settings) {
    DataRules rules = DataRules.of(settings.method().arguments());
    List<Factor> factors = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    Map<String, String> resolved = new LinkedHashMap<>();
    for (int m = 0; m < settings.axes().size(); m++) {
      AxisSettings axis = settings.axes().get(m);
      if (axis.fixed().isPresent()) {
        factors.add(Factor.fixed(axis.axis(), axis.fixed().get()));
      } else {
        AxisDistances data = new AxisDistances(statistics, m, axis, rules, settings.execution());
        if (settings.checksData()) {
          data.requireFewTies();
        }
        AxisLearner learner = new AxisLearner(data, axis, settings.solverOptions());
        factors.add(learner.learn().withDistance(data.name()));
        resolved.putAll(learner.resolvedSettings());
        notes.addAll(learner.notes());
      }
    }
    return LearnedGraph.of(name(), factors).withSettings(resolved).withChoices(notes);
  }
}
