package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Registry;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.EdgeWeights;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Solver;
import org.productgraph.problem.SolverOptions;
import org.productgraph.problem.Status;
import org.productgraph.problem.Structure;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;

/** A result that claims success has earned it, and a declaration is honoured or refused. */
class StatusTest {
  private static final ProductGraphLearner PGL = ProductGraphLearner.defaults();
  private static final ProductGraphLearner MLE = PGL.withMethod("mle");
  private static final Statistics STATISTICS = Statistics.of(Cases.smooth(1, 60, 20, 8));
  private static final Objective SMOOTHNESS = Objective.smoothness(STATISTICS.distances(0));
  private static final SparseLaplacian NEAREST =
      PGL.withDegree(2).learn(STATISTICS).factor("axis1").laplacian();

  @Test
  void aConstraintWithSeveralDeclarationsIsHonouredInAll() {
    Declared all = new Declared(20, 3, NEAREST);
    Solution direct =
        SolverOptions.defaults()
            .solve(Problem.of(20, List.of(SMOOTHNESS, Objective.frobenius(0.3)), List.of(all)));
    assertThat(direct.convergence().status()).isEqualTo(Status.CONVERGED);
    assertThat(all.isSatisfiedBy(direct.laplacian())).isTrue();
    for (ProductGraphLearner learner :
        List.of(
            PGL,
            PGL.withBeta(0.3).withSolver("projected-gradient"),
            PGL.withComponents("axis1", 3))) {
      LearnedGraph graph = TestRegularizer.of(all).on(learner).learn(STATISTICS);
      assertThat(graph.isConverged()).isTrue();
      assertThat(all.isSatisfiedBy(graph.factor("axis1").laplacian())).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"100, 0", "0, 2"})
  void theLikelihoodRefusesWhatIsDeclaredBesideABarrier(double trace, int count) {
    assertThatThrownBy(
            () -> TestRegularizer.of(new Declared(trace, count, NEAREST)).on(MLE).learn(STATISTICS))
        .hasMessageContaining("'mle' does not support the constraint 'declared'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pgl", "mle"})
  void aConstraintThatWantsMoreThanItDeclaresIsAnError(String method) {
    Constraint star =
        new Constraint() {
          @Override
          public String name() {
            return "star";
          }

          @Override
          public boolean isSatisfiedBy(Laplacian graph) {
            return graph.edges().stream().allMatch(edge -> edge.source() == 0);
          }

          @Override
          public Optional<PairValues> barrier() {
            return Optional.of(PairValues.of(20, (i, j) -> 0));
          }
        };
    assertThatThrownBy(() -> TestRegularizer.of(star).on(PGL.withMethod(method)).learn(STATISTICS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("violates the constraint 'star'");
  }

  @Test
  void aFixedGammaExcusesAMissedCountAndNothingElse() {
    for (ProductGraphLearner learner : List.of(PGL, PGL.withDegree(4))) {
      LearnedGraph missed =
          learner
              .withComponents("axis1", 7)
              .withSolver("cyclic-eigen:gamma=0.001")
              .learn(STATISTICS);
      assertThat(missed.isConverged()).isTrue();
      assertThat(missed.warnings()).anyMatch(warning -> warning.contains("not 7"));
    }
    Constraint never =
        new Constraint() {
          @Override
          public String name() {
            return "never";
          }

          @Override
          public boolean isSatisfiedBy(Laplacian graph) {
            return false;
          }

          @Override
          public OptionalInt components() {
            return OptionalInt.of(3);
          }
        };
    Problem problem =
        Problem.of(
            20,
            List.of(SMOOTHNESS, Objective.frobenius(3)),
            List.of(Constraint.ofTrace(20), never));
    assertThatThrownBy(
            () -> SolverOptions.defaults().withSolver("cyclic-eigen:gamma=1000").solve(problem))
        .hasMessageContaining("violates the constraint 'never'");
  }

  @Test
  void aSolverThatIgnoresAConstraintIsNamed() {
    Solver careless =
        new Solver() {
          @Override
          public String name() {
            return "careless";
          }

          @Override
          public String description() {
            return "always returns a chain";
          }

          @Override
          public List<String> obstacles(Problem problem, SolverOptions options) {
            return List.of();
          }

          @Override
          public Solution solve(Problem problem, Arguments arguments, SolverOptions options) {
            return Solution.of(
                SparseLaplacian.chain(problem.size()), Convergence.direct(Status.CONVERGED));
          }
        };
    assertThatThrownBy(
            () ->
                PGL.withRegistry(Registry.defaults().with(careless))
                    .withSolver("careless")
                    .learn(STATISTICS))
        .hasMessageContaining("solver 'careless' violates the constraint 'trace'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mle", "mle with a degree", "mle with components", "pgl with components"})
  void aRunThatIsCutShortEitherSaysSoOrHasTheFullRunsEdges(String kind) {
    ProductGraphLearner learner =
        switch (kind) {
          case "mle" -> MLE;
          case "mle with a degree" -> MLE.withDegree(3);
          case "mle with components" -> MLE.withComponents("axis1", 2);
          default -> PGL.withComponents("axis1", 3);
        };
    LearnedGraph full = learner.learn(STATISTICS);
    assertThat(learner.withMaxIterations(2).learn(STATISTICS).warnings())
        .anyMatch(warning -> warning.contains("Not converged"));
    for (int limit = 1; limit <= 12; limit++) {
      LearnedGraph cut = learner.withMaxIterations(limit).learn(STATISTICS);
      if (cut.isConverged()) {
        Cases.assertClose(cut.product(), full.product(), 1e-6);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTermThatGivesNaNIsAnErrorWithOrWithoutATrace(boolean traced) {
    Objective gradient =
        new Objective() {
          @Override
          public String name() {
            return "broken";
          }

          @Override
          public double value(EdgeWeights weights) {
            return 0;
          }

          @Override
          public void addGradient(EdgeWeights weights, double[] slopes) {
            Arrays.fill(slopes, Double.NaN);
          }
        };
    Problem sound =
        Problem.of(
            20,
            List.of(SMOOTHNESS, Objective.logDegree(1, 0.1)),
            traced ? List.of(Constraint.ofTrace(20)) : List.of());
    assertThatThrownBy(() -> SolverOptions.defaults().solve(sound.plus(gradient)))
        .hasMessage("The term 'broken' returned NaN as a gradient.");
    Objective cost =
        Objective.edgeCost("cost", PairValues.of(20, (i, j) -> i + j == 1 ? Double.NaN : 0));
    for (String solver : List.of("dual-newton", "projected-gradient")) {
      assertThatThrownBy(() -> SolverOptions.defaults().withSolver(solver).solve(sound.plus(cost)))
          .hasMessageContaining("is NaN");
    }
  }

  @Property(tries = 60, seed = "15", edgeCases = EdgeCasesMode.NONE)
  void newtonSolvesAHingeOnTheDegreesAsTheGeneralSolverDoes(
      @ForAll long seed,
      @ForAll @IntRange(min = 0, max = 2) int sides,
      @ForAll boolean traced,
      @ForAll @IntRange(min = -2, max = 2) int stiffness,
      @ForAll @IntRange(min = -2, max = 1) int squares) {
    SquaredHinge hinge =
        new SquaredHinge(
            sides == 0 ? 0 : 0.9,
            sides == 1 ? Double.POSITIVE_INFINITY : 1.1,
            Math.pow(10, stiffness));
    Problem problem =
        Problem.of(
            30,
            List.of(
                Objective.smoothness(Statistics.of(Cases.smooth(seed, 30, 30)).distances(0)),
                Objective.of(
                    "hinge",
                    Structure.none()
                        .plusSquaredWeights(Math.pow(10, squares))
                        .plusDegreeTerm(hinge))),
            traced ? List.of(Constraint.ofTrace(30)) : List.of());
    assertThat(SolverOptions.defaults().choose(problem).provider().name()).isEqualTo("dual-newton");
    Solution newton = SolverOptions.defaults().solve(problem);
    assertThat(newton.convergence().status()).isEqualTo(Status.CONVERGED);
    Cases.assertClose(
        newton.laplacian(),
        SolverOptions.defaults().withSolver("projected-gradient").solve(problem).laplacian(),
        1e-4);
  }

  @Test
  void aNodeWithoutAnEdgeIsInfinitelyBadUnderLogDegreeUnlessItCanHaveNone() {
    Problem problem = Problem.of(3, List.of(Objective.logDegree(1, 0.5)), List.of());
    SparseLaplacian pair = SparseLaplacian.builder(3).add(0, 1, 1).build();
    assertThat(problem.value(SparseLaplacian.builder(3).build()))
        .isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(problem.value(pair)).isEqualTo(Double.POSITIVE_INFINITY);
    SparseLaplacian toLast = SparseLaplacian.builder(3).add(0, 2, 1).add(1, 2, 1).build();
    assertThat(problem.subjectTo(Constraint.forbidding(toLast)).value(pair)).isEqualTo(1);
  }

  @Property(tries = 25, seed = "16", edgeCases = EdgeCasesMode.NONE)
  void theLikelihoodConvergesOnDuplicateAndConstantNodesAndNamesThem(
      @ForAll long seed,
      @ForAll @IntRange(min = 8, max = 30) int n,
      @ForAll @IntRange(min = 1, max = 5) int width) {
    double[][] samples = Cases.samples(Cases.smooth(seed, 100, n, width));
    for (double[] sample : samples) {
      System.arraycopy(sample, 0, sample, width, width);
      Arrays.fill(sample, 5 * width, 6 * width, 3);
    }
    LearnedGraph graph = MLE.learn(Signals.of(samples, Axis.of("a", n), Axis.of("b", width)));
    assertThat(graph.isConverged()).as("%s", graph.warnings()).isTrue();
    assertThat(graph.warnings())
        .anyMatch(w -> w.contains("duplicates among '0', '1'"))
        .anyMatch(w -> w.contains("is constant") && w.contains("'5'"));
  }

  /** Long chains have the smallest eigenvalues, and so the worst rounding beside a huge weight. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 2e-3})
  void theLikelihoodConvergesOnDuplicatesInALongChain(double difference) {
    Random random = new Random(1);
    double[][] samples = new double[300][70];
    for (double[] sample : samples) {
      sample[0] = random.nextGaussian();
      for (int node = 1; node < 70; node++) {
        sample[node] =
            sample[node - 1]
                + (node % 20 == 1 ? difference : 1) * random.nextGaussian() * (node == 35 ? 10 : 1);
      }
    }
    LearnedGraph graph = MLE.learn(Signals.of(samples, Axis.of("a", 70)));
    assertThat(graph.isConverged()).as("%s", graph.warnings()).isTrue();
    if (difference == 0) {
      assertThat(graph.warnings())
          .singleElement()
          .asString()
          .contains("a ten-thousandth", "'20', '21'");
    } else {
      assertThat(graph.warnings()).as("a fit that does not stall keeps its distances").isEmpty();
    }
  }
}
