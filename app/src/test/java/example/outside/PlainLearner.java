package example.outside;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.productgraph.AxisSettings;
import org.productgraph.Factor;
import org.productgraph.Feature;
import org.productgraph.LearnedGraph;
import org.productgraph.Settings;
import org.productgraph.StatisticsLearner;
import org.productgraph.graph.PairValues;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.signal.Statistics;

/** The paper's estimator, posed with distances of its own class, which no fast path knows. */
public final class PlainLearner implements StatisticsLearner {
  @Override
  public String name() {
    return "plain";
  }

  @Override
  public String description() {
    return "smoothness and the Frobenius term at a given beta";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.BETA, Feature.SOLVER);
  }

  @Override
  public LearnedGraph learn(Statistics statistics, Settings settings) {
    List<Factor> factors = new ArrayList<>();
    for (AxisSettings axis : settings.axes()) {
      int size = axis.axis().size();
      PairValues distances = PairValues.of(size, statistics.distances(factors.size())::get);
      Problem problem =
          Problem.of(
              size,
              List.of(Objective.smoothness(distances), Objective.frobenius(axis.beta().orElse(1))),
              List.of(Constraint.ofTrace(size)));
      factors.add(Factor.of(axis.axis(), settings.solverOptions().solve(problem)));
    }
    return LearnedGraph.of(name(), factors);
  }
}
