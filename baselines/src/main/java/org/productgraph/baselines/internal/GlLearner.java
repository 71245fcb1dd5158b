package org.productgraph.baselines.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.productgraph.AxisSettings;
import org.productgraph.Factor;
import org.productgraph.Feature;
import org.productgraph.LearnedGraph;
import org.productgraph.Learner;
import org.productgraph.ProductGraphLearner;
import org.productgraph.Settings;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.graph.cluster.FactorClusters;

/**
 * Graph learning (Dong, Thanou, Frossard and Vandergheynst 2016): the problem of pgl on all cells
 * at once.
 */
public final class GlLearner extends BuiltIn implements Learner {
  public GlLearner() {
    super("gl", "one smooth graph on all cells, ignoring the product structure");
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(Feature.DEGREE, Feature.BETA, Feature.COMPONENTS, Feature.SOLVER);
  }

  @Override
  public LearnedGraph learn(Signals signals, Settings settings) {
    WholeProduct whole = WholeProduct.of(signals, settings, 1);
    OptionalDouble beta = whole.common(AxisSettings::beta, "`withBeta`");
    ProductGraphLearner learner =
        beta.isPresent()
            ? settings.delegate().withBeta(beta.getAsDouble())
            : settings.delegate().withDegree(whole.degree());
    Factor factor = learner.learn(whole.signals()).factors().get(0);
    return LearnedGraph.of(
        name(), List.of(FactorClusters.ifAsked(factor, whole.components(), settings)));
  }
}
