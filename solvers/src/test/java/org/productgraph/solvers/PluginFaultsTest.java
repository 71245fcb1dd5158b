package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.plugin.Registry;
import org.productgraph.problem.EdgeWeights;
import org.productgraph.problem.GradientCheck;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Regularizer;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Statistics;

class PluginFaultsTest {
  /** The sum of the cubes of the weights, with one of the faults that a plugin can have. */
  private record Cubes(String fault) implements Regularizer, Objective {
    @Override
    public String name() {
      return "cubes";
    }

    @Override
    public String description() {
      return "a test plugin";
    }

    @Override
    public List<Objective> terms(Context context) {
      return switch (fault) {
        case "terms throws" -> throw new IllegalStateException("boom");
        case "null" -> null;
        case "NaN cost" ->
            List.of(
                Objective.edgeCost(
                    "cost", PairValues.of(context.axis().size(), (i, j) -> Double.NaN)));
        case "wrong size" -> List.of(Objective.edgeCost("cost", PairValues.of(99, (i, j) -> 1)));
        default -> List.of(this);
      };
    }

    @Override
    public double value(EdgeWeights weights) {
      return fault.equals("NaN value")
          ? Double.NaN
          : IntStream.range(0, weights.count())
              .mapToDouble(e -> Math.pow(weights.weight(e), 3))
              .sum();
    }

    @Override
    public void addGradient(EdgeWeights weights, double[] gradient) {
      for (int e = 0; e < weights.count() + (fault.equals("gradient throws") ? 1 : 0); e++) {
        gradient[e] +=
            (fault.equals("NaN gradient") ? Double.NaN : fault.equals("wrong gradient") ? 2 : 3)
                * Math.pow(weights.weight(e), 2);
      }
    }
  }

  private static ProductGraphLearner learner(String fault, String method) {
    return ProductGraphLearner.defaults()
        .withMethod(method)
        .withRegistry(Registry.defaults().with(new Cubes(fault)))
        .withRegularizer("cubes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "terms throws",
        "null",
        "NaN cost",
        "wrong size",
        "NaN value",
        "NaN gradient",
        "gradient throws"
      })
  void aFaultIsAnErrorThatNamesThePlugin(String fault) {
    for (String method : List.of("pgl", "mle")) {
      assertThatThrownBy(() -> learner(fault, method).learn(Cases.signals()))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("regularizer 'cubes'");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pgl", "mle"})
  void aSoundTermWorksAloneAndWithComponents(String method) {
    ProductGraphLearner learner = learner("", method);
    LearnedGraph graph = learner.learn(Cases.signals());
    assertThat(graph.isConverged()).isTrue();
    assertThat(graph.product().toDense().data)
        .isNotEqualTo(
            ProductGraphLearner.defaults()
                .withMethod(method)
                .learn(Cases.signals())
                .product()
                .toDense()
                .data);
    assertThat(
            learner
                .withComponents("q", 2)
                .learn(Cases.signals())
                .factor("q")
                .laplacian()
                .components()
                .count())
        .isEqualTo(2);
  }

  /**
   * The term sees weights in the unit in which the axes' typical distances have a geometric mean of
   * 1.
   */
  @Test
  void aRegularizedLikelihoodMeetsItsOptimalityConditions() {
    Statistics statistics = Statistics.of(Cases.signals());
    double unit =
        Math.sqrt(medianNearest(statistics.distances(0)) * medianNearest(statistics.distances(1)));
    LearnedGraph graph = learner("", "mle:select=none").learn(statistics);
    for (int axis = 0; axis < 2; axis++) {
      SparseLaplacian found = graph.factors().get(axis).laplacian();
      MleTest.assertOptimal(
          graph, statistics, axis, (i, j) -> unit * 3 * Math.pow(unit * found.weight(i, j), 2));
    }
  }

  private static double medianNearest(PairValues distances) {
    int n = distances.size();
    double[] nearest = new double[n];
    Arrays.setAll(
        nearest,
        i ->
            IntStream.range(0, n)
                .filter(j -> j != i)
                .mapToDouble(j -> distances.get(i, j))
                .min()
                .orElseThrow());
    Arrays.sort(nearest);
    return nearest[(n - 1) / 2];
  }

  @Test
  void theGradientCheckTellsRightFromWrong() {
    GradientCheck.verify(new Cubes(""), "", Axis.of("a", 6));
    GradientCheck.verify(Objective.logDegree(1, 0.3), 6);
    assertThatThrownBy(() -> GradientCheck.verify(new Cubes("wrong gradient"), "", Axis.of("a", 6)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("'cubes' adds to the gradient of pair (0, 1)");
  }
}
