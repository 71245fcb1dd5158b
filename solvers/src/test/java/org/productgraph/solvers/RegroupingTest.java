package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
import org.productgraph.metrics.MutualInformation;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;
import org.productgraph.plugin.Registry;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.EdgeWeights;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Solver;
import org.productgraph.problem.SolverOptions;
import org.productgraph.problem.Status;
import org.productgraph.run.Execution;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.graph.cluster.Affinities;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

/** The cycles of a solve for components, and its account of them. */
class RegroupingTest {
  private static final ProductGraphLearner DEFAULTS = ProductGraphLearner.defaults();

  /** Returns a graph whose components are some groups. */
  private static SparseLaplacian cliques(int[] labels) {
    SparseLaplacian.Builder graph = SparseLaplacian.builder(labels.length);
    for (int i = 0; i < labels.length; i++) {
      for (int j = 0; j < i; j++) {
        graph.add(i, j, labels[i] == labels[j] ? 1 : 0);
      }
    }
    return graph.build();
  }

  private static Problem problem(Statistics statistics, double beta, int count) {
    int n = statistics.axes().get(0).size();
    return Problem.of(
        n,
        List.of(Objective.smoothness(statistics.distances(0)), Objective.frobenius(beta)),
        List.of(Constraint.ofTrace(n), Constraint.ofComponents(count)));
  }

  @ParameterizedTest
  @EnumSource(GraphFamily.class)
  void theyRepairAStartWithPlantedMistakes(GraphFamily family) {
    SparseLaplacian truth = family.draw(48, 4, 21);
    Statistics statistics =
        Statistics.of(SignalGenerator.of(List.of(truth, family.draw(15, 22))).draw(100, 23));
    int[] labels = planted(truth);
    SolverOptions planted = SolverOptions.defaults().withWarmStart(cliques(labels));
    Problem problem = problem(statistics, 0.2, 4);
    Solution solution = planted.solve(problem);
    assertThat(solution.convergence().status()).isEqualTo(Status.CONVERGED);
    assertThat(solution.laplacian().components()).isEqualTo(truth.components());
    SparseLaplacian.Builder connected = SparseLaplacian.builder(48);
    cliques(labels).forEachEdge(connected::add);
    SparseLaplacian.chain(48).scaled(1e-3).forEachEdge(connected::add);
    assertThat(planted.withWarmStart(connected.build()).solve(problem).laplacian().components())
        .isEqualTo(truth.components());
    assertThat(planted.withSolver("cyclic-eigen:cycles=0").solve(problem).laplacian().components())
        .isEqualTo(Partition.of(labels));
  }

  @Test
  void theyRepairNearlyEveryPlantedStart() {
    int draws = 40;
    double[] means = new double[4];
    for (int seed = 100; seed < 100 + draws; seed++) {
      GraphFamily family = GraphFamily.values()[seed % 4];
      SparseLaplacian truth = family.draw(48, 4, seed);
      Statistics statistics =
          Statistics.of(SignalGenerator.of(List.of(truth, family.draw(15, seed))).draw(100, seed));
      int[] labels = planted(truth);
      Solution solution =
          SolverOptions.defaults()
              .withWarmStart(cliques(labels))
              .solve(problem(statistics, 0.2, 4));
      Vectors.add(
          means,
          1.0 / draws,
          new double[] {
            MutualInformation.normalized(truth.components(), Partition.of(labels)),
            MutualInformation.normalized(truth.components(), solution.laplacian().components()),
            solution.parameters().get("cut before"),
            solution.parameters().get("cut after")
          });
    }
    System.out.println("Planted starts, NMI and cut before and after: " + Arrays.toString(means));
    assertThat(means[0]).isLessThan(0.75);
    assertThat(means[1]).isGreaterThan(0.97);
  }

  /** Returns the four true clusters with every seventh node in a wrong one. */
  private static int[] planted(SparseLaplacian truth) {
    int[] labels = truth.components().labels();
    for (int node = 2; node < labels.length; node += 7) {
      labels[node] = (labels[node] + 1 + node % 3) % 4;
    }
    return labels;
  }

  /** The criterion, written out from its definition. */
  private static double normalisedCut(SparseLaplacian graph, Partition clusters) {
    double sum = 0;
    for (int k = 0; k < clusters.count(); k++) {
      int cluster = k;
      double[] member =
          IntStream.range(0, graph.size())
              .mapToDouble(node -> clusters.label(node) == cluster ? 1 : 0)
              .toArray();
      sum += graph.quadraticForm(member) / Vectors.dot(member, graph.degrees());
    }
    return sum;
  }

  @Test
  void theyMoveNodesButNeverRaiseTheNormalisedCut() {
    int improved = 0;
    for (int seed = 0; seed < 30; seed++) {
      int count = 2 + seed % 4;
      Statistics statistics =
          Statistics.of(
              SignalGenerator.of(
                      List.of(
                          GraphFamily.ERDOS_RENYI.draw(50, count, seed), SparseLaplacian.chain(8)))
                  .draw(2 + seed, seed));
      ProductGraphLearner learner =
          DEFAULTS
              .withComponents("axis1", count)
              .withRegularizer(seed % 3 == 0 ? "log-degree" : "frobenius");
      Factor start = learner.withSolver("cyclic-eigen:cycles=0").learn(statistics).factor("axis1");
      Factor cycled = learner.learn(statistics).factor("axis1");
      SparseLaplacian neighbours =
          Affinities.of(statistics.distances(0), count, 0, Execution.defaults());
      double before = normalisedCut(neighbours, start.clusters());
      double after = normalisedCut(neighbours, cycled.clusters());
      assertThat(after).isLessThanOrEqualTo(before);
      assertThat(cycled.parameters().get("cut before")).isCloseTo(before, within(1e-9));
      assertThat(cycled.parameters().get("cut after")).isCloseTo(after, within(1e-9));
      improved += after < before ? 1 : 0;
    }
    assertThat(improved).isGreaterThanOrEqualTo(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pgl", "mle"})
  void anEdgeCostSteersTheClustersHoweverItIsDeclared(String method) {
    Signals signals = Cases.smooth(1, 40, 30, 6);
    PairValues.Formula apart = (i, j) -> i % 3 == j % 3 ? 0 : 50;
    Function<PairValues, Factor> learn =
        cost ->
            TestRegularizer.of(Objective.edgeCost("cost", cost))
                .on(DEFAULTS.withMethod(method).withComponents("axis1", 3))
                .learn(signals)
                .factor("axis1");
    Factor plain = learn.apply(PairValues.of(30, apart));
    assertThat(plain.clusters())
        .isEqualTo(Partition.of(IntStream.range(0, 30).map(i -> i % 3).toArray()));
    Cases.assertClose(
        plain.laplacian(), learn.apply(PairValues.nonNegative(30, apart)).laplacian(), 1e-7);
    if (method.equals("pgl")) {
      Objective declared = Objective.edgeCost("cost", PairValues.of(30, apart));
      Objective hidden =
          new Objective() {
            @Override
            public String name() {
              return "hidden";
            }

            @Override
            public double value(EdgeWeights weights) {
              return declared.value(weights);
            }

            @Override
            public void addGradient(EdgeWeights weights, double[] gradient) {
              declared.addGradient(weights, gradient);
            }
          };
      assertThat(
              TestRegularizer.of(hidden)
                  .on(DEFAULTS.withComponents("axis1", 3))
                  .learn(signals)
                  .factor("axis1")
                  .clusters())
          .isEqualTo(plain.clusters());
      assertThat(learn.apply(PairValues.of(30, (i, j) -> apart.at(i, j) - 50)).clusters())
          .isEqualTo(plain.clusters());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"beta", "degree", "default"})
  void anAlteredProblemIsToldFromTheOneAsked(String sparsity) {
    Statistics statistics =
        Statistics.of(
            Cases.changed(Cases.smooth(2, 40, 30), (node, value) -> node == 4 ? 3 * value : value));
    ProductGraphLearner learner =
        switch (sparsity) {
          case "beta" -> DEFAULTS.withBeta(0.01);
          case "degree" -> DEFAULTS.withDegree(5);
          default -> DEFAULTS;
        };
    LearnedGraph graph = learner.withComponents("axis1", 2).learn(statistics);
    Factor factor = graph.factor("axis1");
    double beta = factor.parameters().get("beta");
    double[] degrees = factor.laplacian().degrees();
    double evening =
        (factor.parameters().get("degree factor") - 1) * beta * Vectors.dot(degrees, degrees);
    assertThat(factor.convergence().objective())
        .isCloseTo(
            problem(statistics, sparsity.equals("beta") ? 0.01 : beta, 2).value(factor.laplacian()),
            within(1e-8));
    assertThat(factor.parameters().get("altered objective"))
        .isCloseTo(
            problem(statistics, beta, 2).value(factor.laplacian()) + evening,
            withinPercentage(1e-8));
    assertThat(factor.warnings())
        .singleElement()
        .asString()
        .contains("the problem was altered", "its gap belong to the altered problem");
    assertThat(graph.settings())
        .containsEntry("axis1.solver", "cyclic-eigen")
        .containsEntry("axis1.inner-solver", "dual-newton");
  }

  /** Its name starts like the outer solver's, and so does the name of one of its parameters. */
  private record Mine(List<String> seen) implements Solver {
    @Override
    public String name() {
      return "cyclic-eigen-2";
    }

    @Override
    public String description() {
      return "notes its arguments";
    }

    @Override
    public List<Parameter> parameters() {
      return Stream.of("a", "b", "gamma")
          .map(name -> Parameter.optional(name, "any text"))
          .toList();
    }

    @Override
    public List<String> obstacles(Problem problem, SolverOptions options) {
      return problem.components().isPresent() ? List.of("components") : List.of();
    }

    @Override
    public Solution solve(Problem problem, Arguments arguments, SolverOptions options) {
      seen.add(arguments.toString());
      return options.withSolver("dual-newton").solve(problem);
    }
  }

  @Test
  void anInnerSolverGetsAllItsParameters() {
    Mine mine = new Mine(new ArrayList<>());
    ProductGraphLearner learner =
        DEFAULTS
            .withRegistry(Registry.defaults().with(mine))
            .withSolver("cyclic-eigen-2:a=1,b=5%2C,gamma=7")
            .withComponents("axis1", 2);
    assertThat(learner.learn(Cases.smooth(1, 20, 12)).clusters().count()).isEqualTo(2);
    assertThat(
            learner
                .withGamma("axis1", 3)
                .learn(Cases.smooth(1, 20, 12))
                .factor("axis1")
                .parameters())
        .containsEntry("gamma", 3.0);
    assertThat(mine.seen()).isNotEmpty().containsOnly("a=1,b=5%2C,gamma=7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pgl", "mle"})
  void theSeedChoosesAmongClusteringsOfDataThatHasNone(String method) {
    Random random = new Random(1);
    Statistics noise =
        Statistics.of(
            Cases.changed(Cases.smooth(1, 30, 80), (node, value) -> random.nextGaussian()));
    ProductGraphLearner learner = DEFAULTS.withMethod(method).withComponents("axis1", 16);
    List<Partition> found =
        IntStream.range(0, 5)
            .mapToObj(seed -> learner.withSeed(seed).learn(noise).clusters())
            .toList();
    assertThat(Set.copyOf(found)).hasSizeGreaterThan(1);
    assertThat(learner.withSeed(3).learn(noise).clusters()).isEqualTo(found.get(3));
  }
}
