package org.productgraph;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.productgraph.testing.Provoke.cancelled;
import static org.productgraph.testing.Provoke.cancelledInAHelper;
import static org.productgraph.testing.Provoke.fails;
import static org.productgraph.testing.Provoke.refused;
import static org.productgraph.testing.Provoke.running;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.productgraph.cluster.SuggestedClusters;
import org.productgraph.graph.Edge;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.graph.Spectrum;
import org.productgraph.metrics.GraphScore;
import org.productgraph.metrics.MutualInformation;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Choice;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.EdgeWeights;
import org.productgraph.problem.GradientCheck;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solver;
import org.productgraph.problem.SolverOptions;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.NodeScales;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.signal.TransformedSignals;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

/** Provokes the exceptions that the Javadoc of this module promises. */
class DocumentedExceptionsTest {

  private static final Axis NODE = Axis.of("node", 3);
  private static final SparseLaplacian CHAIN = SparseLaplacian.chain(3);
  private static final SparseLaplacian LONG_CHAIN = SparseLaplacian.chain(40_000);
  private static final Execution THREADS = Execution.defaults();
  private static final Execution TWO = THREADS.withThreads(2);
  private static final ProductGraphLearner LEARNER = ProductGraphLearner.defaults();
  private static final Signals SIGNALS = signals(1, 0, 4);

  private static Signals signals(double... sample) {
    return Signals.of(new double[][] {sample}, NODE);
  }

  @TestFactory
  Stream<DynamicTest> aSetterRefusesANumberAtOnce() {
    return Stream.of(
        refused("The degree", () -> LEARNER.withDegree(0)),
        refused("The degree", () -> LEARNER.withDegree("node", Double.NaN)),
        refused("Beta", () -> LEARNER.withBeta(Double.POSITIVE_INFINITY)),
        refused("Beta", () -> LEARNER.withBeta("node", -1)),
        refused("components", () -> LEARNER.withComponents("node", 0)),
        refused("splits", () -> LEARNER.withStability(0)),
        refused("Gamma", () -> LEARNER.withGamma("node", 0)),
        refused("tolerance", () -> LEARNER.withTolerance(0)),
        refused("iteration limit", () -> LEARNER.withMaxIterations(0)),
        refused("threads", () -> THREADS.withThreads(0)));
  }

  @TestFactory
  Stream<DynamicTest> signalsAndStatistics() {
    Statistics plain = Statistics.of(SIGNALS);
    Statistics skipped = Statistics.of(SIGNALS, Map.of(), Set.of("node"), false, THREADS);
    Signals other = Signals.of(new double[1][2], Axis.of("node", 2));
    Statistics hours = Statistics.of(Signals.of(new double[2][2], Axis.of("hour", 2)));
    TransformedSignals logs = TransformedSignals.log(SIGNALS);
    NodeScales ofTwo = NodeScales.of(other, "node", THREADS);
    return Stream.of(
        refused("needs a name", () -> Axis.of(" ", 1)),
        refused("no nodes", () -> Axis.of("node", List.of())),
        refused("two nodes", () -> Axis.of("node", List.of("a", "a"))),
        refused("one sample", () -> Signals.of(new double[0][], NODE)),
        refused("one axis", () -> Signals.of(new double[1][1])),
        refused("Two axes", () -> Signals.of(new double[1][9], NODE, NODE)),
        refused("2 values", () -> signals(1, 2)),
        refused("3 by 2", () -> Signals.of(new double[1][3][3], NODE, Axis.of("hour", 2))),
        refused("infinite", () -> Statistics.of(signals(1, 2, Double.POSITIVE_INFINITY))),
        refused("too large", () -> Statistics.of(signals(1, 2, -1e141))),
        refused(
            "Every value is a gap",
            () -> Statistics.of(signals(Double.NaN, Double.NaN, Double.NaN))),
        refused("too few to split", () -> Statistics.of(SIGNALS, Map.of(), true, THREADS)),
        refused("no axis", () -> Statistics.of(SIGNALS, Map.of(), Set.of("hour"), false, THREADS)),
        refused("merge only", () -> plain.merge(Statistics.of(other))),
        refused("do not merge", () -> plain.merge(plain.preparedFor("node", "correlation"))),
        refused("no axis", () -> plain.preparedFor("hour", "correlation")),
        refused("cannot be split", () -> plain.half(0, true, THREADS)),
        refused("different axes", () -> Statistics.join(List.of(plain, plain), 1)),
        refused("different axes", () -> Statistics.join(List.of(), 1)),
        refused("samples must be at least 1", () -> Statistics.join(List.of(plain), 0)),
        refused("6 readings", () -> Statistics.join(List.of(plain.merge(plain)), 1)),
        refused("same data", () -> Statistics.join(List.of(plain, hours), 1)),
        refused("without the distances", () -> skipped.distances(0)),
        refused("without the distances", () -> skipped.fibres(0)),
        refused("without the distances", () -> skipped.sharedFibres(0, 0, 1)),
        refused("no axis", () -> NodeScales.of(SIGNALS, "hour", THREADS)),
        refused("do not merge", () -> plain.scales(0).merge(ofTwo)),
        refused("logarithm", () -> logs.sample(0)),
        refused("logarithm", () -> logs.standardized("node")),
        refused("no axis", () -> logs.standardized("hour")),
        refused("scales given", () -> logs.standardized("node", ofTwo)));
  }

  @TestFactory
  Stream<DynamicTest> graphsAndResults() {
    double[] x = {1, 2, 3};
    Factor factor = Factor.fixed(NODE, CHAIN);
    LearnedGraph huge = SignalGenerator.of(List.of(CHAIN, LONG_CHAIN, LONG_CHAIN)).truth();
    return Stream.of(
        refused("number of nodes", () -> SparseLaplacian.builder(0)),
        refused("different nodes", () -> SparseLaplacian.of(3, List.of(new Edge(1, 1, 1)))),
        refused("not negative", () -> SparseLaplacian.builder(3).add(0, 1, -1)),
        refused("square", () -> SparseLaplacian.ofAdjacency(new double[2][3])),
        refused("symmetric", () -> SparseLaplacian.ofAdjacency(new double[][] {{0, 1}, {2, 0}})),
        refused("scale", () -> CHAIN.scaled(0)),
        refused("2 values", () -> CHAIN.multiply(new double[2])),
        refused("2 values", () -> CHAIN.multiply(new double[2], x)),
        refused("2 values", () -> CHAIN.multiply(x, new double[2])),
        refused("own array", () -> CHAIN.multiply(x, x)),
        refused("2 values", () -> CHAIN.quadraticForm(new double[2])),
        refused("eigenpairs", () -> CHAIN.lowestEigenpairs(4)),
        refused("dense matrix", () -> SparseLaplacian.chain(46_341).toDense()),
        refused("sparse matrix", () -> KroneckerSum.of(List.of(LONG_CHAIN, LONG_CHAIN)).toSparse()),
        refused("one axis", () -> KroneckerSum.of(List.of())),
        refused("number of groups", () -> CHAIN.components().indicators(-1)),
        refused("ascending", () -> Spectrum.of(new double[] {1, 0}, new double[2][2], 0)),
        refused("residual", () -> Spectrum.of(new double[1], new double[1][2], -1)),
        refused("its graph has 4", () -> Factor.fixed(NODE, SparseLaplacian.chain(4))),
        refused("not 2", () -> factor.withClusters(Partition.of(0, 1))),
        refused("not 2", () -> factor.withEmbedding(new double[2][1])),
        refused("not 2", () -> factor.withPrecision(new DMatrixRMaj(2, 2))),
        refused("from 0 to 1", () -> factor.withConfidence(new double[] {0, 1, 2})),
        refused("from 0 to 1", () -> factor.withStability(PairValues.of(3, (i, j) -> 2))),
        refused("one factor", () -> LearnedGraph.of("none", List.of())),
        refused("Two axes", () -> LearnedGraph.of("twice", List.of(factor, factor))),
        refused("needs a name", () -> LearnedGraph.of(" ", List.of(factor))),
        refused("no axis", () -> huge.factor("hour")),
        refused("the limit", huge::product),
        refused("the limit", huge::clusters),
        refused("the limit", huge::embedding));
  }

  @TestFactory
  Stream<DynamicTest> syntheticDataAndScores() {
    SignalGenerator generator = SignalGenerator.of(List.of(CHAIN));
    return Stream.of(
        refused("0 nodes", () -> GraphFamily.GRID.draw(0, 1)),
        refused("4 components", () -> GraphFamily.GRID.draw(3, 4, 1)),
        refused("one factor", () -> SignalGenerator.of(List.of())),
        refused("noise", () -> generator.withNoise(-1)),
        refused("missing rate", () -> generator.withMissingRate(1)),
        refused("samples", () -> generator.draw(0, 1)),
        refused(
            "the limit",
            () -> SignalGenerator.of(List.of(CHAIN, LONG_CHAIN, LONG_CHAIN)).draw(1, 1)),
        refused("3 nodes", () -> GraphScore.of(CHAIN, LONG_CHAIN)),
        refused("3 nodes", () -> GraphScore.ofProduct(List.of(CHAIN), List.of(LONG_CHAIN))),
        refused("has 0", () -> GraphScore.ofProduct(List.of(CHAIN), List.of())),
        refused("one factor", () -> GraphScore.ofProduct(List.of(), List.of())),
        refused(
            "partitions", () -> MutualInformation.normalized(Partition.of(0), Partition.of(0, 1))));
  }

  @TestFactory
  Stream<DynamicTest> problems() {
    Objective ofThree = Objective.smoothness(Statistics.of(SIGNALS).distances(0));
    Problem problem = Problem.of(3, List.of(ofThree), List.of(Constraint.ofTrace(3)));
    Solver solver = mock(Solver.class);
    when(solver.obstacles(any(), any())).thenReturn(List.of("anything"));
    Choice<Solver> unable = new Choice<>(solver, Arguments.of(solver, Map.of()));
    Objective undefined = Objective.edgeCost("undefined", PairValues.of(3, (i, j) -> Double.NaN));
    return Stream.of(
        refused("is for 3 nodes", () -> Problem.of(4, List.of(ofThree), List.of())),
        refused("different traces", () -> problem.subjectTo(Constraint.ofTrace(4))),
        refused("the problem has 3", () -> problem.value(LONG_CHAIN)),
        refused(
            "warm start", () -> SolverOptions.defaults().withWarmStart(LONG_CHAIN).solve(problem)),
        refused(
            "warm start",
            () -> SolverOptions.defaults().withWarmStart(LONG_CHAIN).solve(problem, unable)),
        refused("does not support anything", () -> SolverOptions.defaults().solve(problem, unable)),
        refused("same length", () -> EdgeWeights.of(3, new int[1], new int[1], new double[2])),
        refused("(0, 3)", () -> EdgeWeights.of(3, new int[] {0}, new int[] {3}, new double[1])),
        refused("number of nodes", () -> EdgeWeights.of(-1, new int[0], new int[0], new double[0])),
        refused("number of nodes", () -> GradientCheck.verify(ofThree, 0)),
        refused("is for 3 nodes", () -> GradientCheck.verify(ofThree, 4)),
        fails(
            AssertionError.class, "finite differences", () -> GradientCheck.verify(undefined, 3)));
  }

  @TestFactory
  Stream<DynamicTest> anInterruptCancels() {
    return Stream.of(
        cancelled("statistics", () -> Statistics.of(SIGNALS)),
        cancelled("scales", () -> NodeScales.of(SIGNALS, "node", THREADS)),
        cancelled("standardized", () -> TransformedSignals.identity(SIGNALS).standardized("node")),
        cancelledInAHelper(
            "statistics", step -> Statistics.of(running(step, Axis.of("node", 100)), TWO)),
        cancelledInAHelper(
            "scales", step -> NodeScales.of(running(step, Axis.of("node", 100)), "node", TWO)),
        cancelled("few eigenpairs", () -> CHAIN.lowestEigenpairs(2)),
        cancelled("eigenpairs of a large graph", () -> LONG_CHAIN.lowestEigenpairs(2)),
        cancelled("clusters", () -> SuggestedClusters.of(CHAIN)),
        cancelled("draw", () -> SignalGenerator.of(List.of(CHAIN)).draw(1, 1)));
  }
}
