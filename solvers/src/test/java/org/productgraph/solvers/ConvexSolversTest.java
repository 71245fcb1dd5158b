package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.SolverOptions;
import org.productgraph.problem.Status;
import org.productgraph.signal.Statistics;
import org.productgraph.synthetic.GraphFamily;

class ConvexSolversTest {
  private static final ProductGraphLearner DEFAULTS = ProductGraphLearner.defaults();

  @ParameterizedTest
  @ValueSource(strings = {"dual-newton", "dual-ascent", "projected-gradient"})
  void matchTheReferenceCases(String solver) {
    for (JsonNode reference : Cases.JSON.get("pgl")) {
      Cases.assertMatches(
          DEFAULTS
              .withSolver(solver)
              .withBeta(reference.get("beta").asDouble())
              .learn(Cases.signals()),
          reference.get("weights"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dual-newton", "projected-gradient"})
  void matchTheLogDegreeCase(String solver) {
    JsonNode reference = Cases.JSON.at("/logDegree/0");
    Cases.assertMatches(
        DEFAULTS
            .withSolver(solver)
            .withRegularizer("log-degree")
            .withBeta(reference.get("beta").asDouble())
            .learn(Cases.signals()),
        reference.get("weights"));
  }

  @ParameterizedTest
  @CsvSource({"2,1,1", "3,2,1", "40,1,1", "9,8,7", "400,6,1"})
  void newtonClosesTheGapForAnyBeta(int first, int second, int third) {
    int[] sizes = IntStream.of(first, second, third).filter(size -> size > 1).toArray();
    Statistics statistics = Statistics.of(Cases.smooth(1, 20, sizes));
    for (double beta = 1e-6; beta < 2e4; beta *= 10) {
      LearnedGraph graph = DEFAULTS.withBeta(beta).learn(statistics);
      for (int m = 0; m < sizes.length; m++) {
        Factor factor = graph.factors().get(m);
        assertThat(factor.convergence().status()).isEqualTo(Status.CONVERGED);
        assertThat(factor.laplacian().trace()).isCloseTo(sizes[m], within(1e-9));
        assertThat(Cases.gap(statistics.distances(m), beta, factor.laplacian()))
            .as("beta %s", beta)
            .isLessThan(1e-8);
      }
    }
  }

  @Property(tries = 40, seed = "4")
  void logDegreeMeetsItsOptimalityConditions(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 70) int n,
      @ForAll @IntRange(min = -5, max = 4) int exponent) {
    double beta = Math.pow(10, exponent);
    Statistics statistics = Statistics.of(Cases.smooth(seed, 30, n));
    SparseLaplacian graph =
        DEFAULTS
            .withRegularizer("log-degree")
            .withBeta(beta)
            .learn(statistics)
            .factors()
            .get(0)
            .laplacian();
    double[] d = graph.degrees();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double optimal =
            Math.max(0, (1 / d[i] + 1 / d[j] - statistics.distances(0).get(i, j)) / (4 * beta));
        assertThat(4 * beta * graph.weight(i, j))
            .isCloseTo(4 * beta * optimal, within(1e-7 / Math.min(d[i], d[j])));
      }
    }
  }

  @Property(tries = 25, seed = "5")
  void newtonAndTheGeneralSolverAgreeOnMixedTerms(
      @ForAll long seed, @ForAll boolean traced, @ForAll boolean barrier) {
    Problem problem =
        Problem.of(
            25,
            List.of(
                Objective.smoothness(Statistics.of(Cases.smooth(seed, 30, 25)).distances(0)),
                Objective.frobenius(0.2),
                Objective.edgeCost("bonus", PairValues.of(25, (i, j) -> 3 * Math.sin(i + j) - 1))),
            List.of(Constraint.forbidding(GraphFamily.ERDOS_RENYI.draw(25, seed))));
    problem = traced ? problem.subjectTo(Constraint.ofTrace(25)) : problem;
    problem = barrier ? problem.plus(Objective.logDegree(0.5, 0.1)) : problem;
    Solution newton = SolverOptions.defaults().withSolver("dual-newton").solve(problem);
    Solution general = SolverOptions.defaults().withSolver("projected-gradient").solve(problem);
    assertThat(List.of(newton, general))
        .allMatch(solution -> solution.convergence().status() == Status.CONVERGED);
    Cases.assertClose(newton.laplacian(), general.laplacian(), 1e-5);
    assertThat(problem.constraints())
        .allMatch(constraint -> constraint.isSatisfiedBy(newton.laplacian()));
    assertThat(newton.convergence().objective())
        .isCloseTo(problem.value(newton.laplacian()), within(1e-9));
  }

  @Test
  void theDefaultAscentStepConvergesWhereThePapersDoesNot() {
    Statistics statistics = Statistics.of(Cases.smooth(2, 200, 60));
    ProductGraphLearner learner = DEFAULTS.withBeta(50).withMaxIterations(20_000);
    assertThat(learner.withSolver("dual-ascent").learn(statistics).isConverged()).isTrue();
    LearnedGraph reckless = learner.withSolver("dual-ascent:step=6").learn(statistics);
    assertThat(reckless.isConverged()).isFalse();
    assertThat(reckless.warnings()).anyMatch(warning -> warning.contains("Not converged"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dual-newton", "dual-ascent", "projected-gradient"})
  void anIterationLimitIsReportedWithAnHonestGap(String solver) {
    Statistics statistics = Statistics.of(Cases.smooth(3, 20, 120));
    Factor factor =
        DEFAULTS
            .withSolver(solver)
            .withBeta(0.25)
            .withMaxIterations(1)
            .learn(statistics)
            .factors()
            .get(0);
    assertThat(factor.convergence().status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(factor.convergence().gap())
        .isCloseTo(
            Cases.gap(statistics.distances(0), 0.25, factor.laplacian()), withinPercentage(1e-6));
  }

  @Test
  void whatNoSolverSupportsIsNamed() {
    Constraint planar =
        new Constraint() {
          @Override
          public String name() {
            return "planar";
          }

          @Override
          public boolean isSatisfiedBy(Laplacian graph) {
            return false;
          }
        };
    Problem problem = Problem.of(3, List.of(Objective.frobenius(1)), List.of(planar));
    assertThatThrownBy(() -> SolverOptions.defaults().solve(problem))
        .hasMessage("No solver supports the constraint 'planar'.");
    assertThatThrownBy(
            () ->
                DEFAULTS
                    .withSolver("dual-ascent")
                    .withRegularizer("log-degree")
                    .learn(Cases.signals()))
        .hasMessageContaining("the term 'log-degree'");
  }
}
