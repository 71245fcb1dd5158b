package org.productgraph.solvers;

import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.productgraph.testing.Provoke.cancelled;
import static org.productgraph.testing.Provoke.cancelledInAHelper;
import static org.productgraph.testing.Provoke.refused;
import static org.productgraph.testing.Provoke.running;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.signal.TransformedSignals;
import org.productgraph.solvers.options.FillModel;
import org.productgraph.solvers.options.FillScale;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

/** Provokes the exceptions that the Javadoc of this module promises. */
class DocumentedExceptionsTest {

  private static final SparseLaplacian CHAIN = SparseLaplacian.chain(4);
  private static final Axis ROW = Axis.of("axis1", 4);
  private static final Axis COLUMN = Axis.of("axis2", 4);
  private static final Signals SIGNALS = SignalGenerator.of(List.of(CHAIN, CHAIN)).draw(30, 1);
  private static final Laplacian PRODUCT = KroneckerSum.of(List.of(CHAIN, CHAIN));
  private static final ProductGraphLearner LEARNER = ProductGraphLearner.defaults();
  private static final SignalRestorer RESTORER = SignalRestorer.defaults();
  private static final Factorizer FACTORIZER = Factorizer.defaults();

  private static Signals allOf(double value) {
    return Signals.of(new double[][] {{value, value, value, value}}, ROW);
  }

  /** Returns the product with one more edge, as a class of the user's could. */
  private static Laplacian withEdge(int first, int second, double weight) {
    Laplacian graph = mock(Laplacian.class, delegatesTo(PRODUCT));
    doAnswer(
            call -> {
              Laplacian.EdgeVisitor visitor = call.getArgument(0);
              PRODUCT.forEachEdge(visitor);
              visitor.visit(first, second, weight);
              return null;
            })
        .when(graph)
        .forEachEdge(any());
    return graph;
  }

  /** The learners are made outside the assertions, which shows that no setter throws. */
  @TestFactory
  Stream<DynamicTest> namesAndSizesAreRefusedOnceTheAxesAreKnown() {
    LearnedGraph smaller = SignalGenerator.of(List.of(SparseLaplacian.chain(3))).truth();
    return Stream.of(
            Map.entry("no learner", LEARNER.withMethod("unknown")),
            Map.entry("no parameter", LEARNER.withMethod("pgl:unknown=1")),
            Map.entry("no distance", LEARNER.withDistance("unknown")),
            Map.entry("no regularizer", LEARNER.withRegularizer("unknown")),
            Map.entry("no solver", LEARNER.withSolver("unknown")),
            Map.entry("no axis", LEARNER.withDegree("unknown", 2)),
            Map.entry("does not take", LEARNER.withMethod("mle").withBeta(1)),
            Map.entry("5 components", LEARNER.withComponents("axis1", 5)),
            Map.entry("no number of components", LEARNER.withGamma("axis1", 1)),
            Map.entry("has 16", LEARNER.withFixed("axis1", PRODUCT)),
            Map.entry("has 16", LEARNER.withForbidden("axis1", PRODUCT)),
            Map.entry("has 3", LEARNER.withWarmStart(smaller)))
        .flatMap(
            row ->
                Stream.of(
                    refused(row.getKey(), () -> row.getValue().settingsFor(SIGNALS.axes())),
                    refused(row.getKey(), () -> row.getValue().statistics(SIGNALS)),
                    refused(row.getKey(), () -> row.getValue().decidedFor(SIGNALS)),
                    refused(row.getKey(), () -> row.getValue().learn(SIGNALS))));
  }

  @TestFactory
  Stream<DynamicTest> learning() {
    Statistics statistics = Statistics.of(SIGNALS);
    return Stream.of(
        refused("infinite", () -> LEARNER.learn(allOf(Double.POSITIVE_INFINITY))),
        refused(
            "infinite", () -> LEARNER.withMethod("auto").learn(allOf(Double.POSITIVE_INFINITY))),
        refused("Every value is a gap", () -> LEARNER.learn(allOf(Double.NaN))),
        refused("same values", () -> LEARNER.learn(allOf(1))),
        refused("must be one of", () -> LEARNER.withMethod("mle:select=unknown").learn(SIGNALS)),
        refused(
            "does not support",
            () -> LEARNER.withSolver("dual-ascent").withRegularizer("log-degree").learn(SIGNALS)),
        refused("signals themselves", () -> LEARNER.withMethod("auto").learn(statistics)),
        refused("its statistics are of", () -> LEARNER.withDistance("rank").learn(statistics)),
        refused("cannot be split", () -> LEARNER.withStability(2).learn(statistics)));
  }

  @TestFactory
  Stream<DynamicTest> restoring() {
    return Stream.of(
        refused("probability", () -> RESTORER.withInterval(1)),
        refused("Alpha", () -> RESTORER.withAlpha("axis1", -1)),
        refused("ridge", () -> RESTORER.withRidge(Double.NaN)),
        refused("noise", () -> RESTORER.withNoise(0)),
        refused("rounds", () -> RESTORER.withPaperFormulation(0)),
        refused("no axis", () -> RESTORER.withOrdered("unknown").impute(SIGNALS)),
        refused("no axis", () -> RESTORER.withAlpha("unknown", 1).denoise(SIGNALS)),
        refused("infinite", () -> RESTORER.impute(allOf(Double.POSITIVE_INFINITY))),
        refused("Every value is a gap", () -> RESTORER.denoise(allOf(Double.NaN))),
        refused("denoising only", () -> RESTORER.withNoise(1).impute(SIGNALS)),
        refused(
            "takes none",
            () -> RESTORER.withModel(FillModel.SPECTRAL).withRidge(1).impute(SIGNALS)),
        refused("too few readings", () -> RESTORER.withModel(FillModel.SPECTRAL).impute(allOf(1))),
        refused("negative", () -> RESTORER.withScale(FillScale.LOG).impute(SIGNALS)),
        refused(
            "already transformed",
            () -> RESTORER.withScale(FillScale.ROOT).impute(TransformedSignals.log(allOf(1)))),
        refused("filling gaps only", () -> RESTORER.withInterval(0.9).denoise(SIGNALS)),
        refused(
            "all of them are given",
            () ->
                RESTORER
                    .withNoise(1)
                    .withRidge(1)
                    .withAlpha("axis1", 1)
                    .withAlpha("axis2", 1)
                    .denoise(SIGNALS)));
  }

  @TestFactory
  Stream<DynamicTest> factorizing() {
    Laplacian inPieces = KroneckerSum.of(List.of(GraphFamily.GRID.draw(4, 2, 1), CHAIN));
    return Stream.of(
        refused("components", () -> FACTORIZER.withComponents("axis1", 0)),
        refused("Gamma", () -> FACTORIZER.withGamma("axis1", 0)),
        refused("Two axes", () -> FACTORIZER.factorize(PRODUCT, ROW, ROW)),
        refused("one axis", () -> FACTORIZER.factorize(PRODUCT)),
        refused("not negative", () -> FACTORIZER.factorize(withEdge(5, 0, -1), ROW, COLUMN)),
        refused(
            "not negative", () -> FACTORIZER.factorize(withEdge(5, 0, Double.NaN), ROW, COLUMN)),
        refused("different nodes", () -> FACTORIZER.factorize(withEdge(16, 0, 1), ROW, COLUMN)),
        refused("do not multiply", () -> FACTORIZER.factorize(PRODUCT, ROW)),
        refused("no edge", () -> FACTORIZER.factorize(SparseLaplacian.builder(4).build(), ROW)),
        refused(
            "no axis",
            () -> FACTORIZER.withComponents("unknown", 2).factorize(PRODUCT, ROW, COLUMN)),
        refused(
            "no number of components",
            () -> FACTORIZER.withGamma("axis1", 1).factorize(PRODUCT, ROW, COLUMN)),
        refused(
            "5 components",
            () -> FACTORIZER.withComponents("axis1", 5).factorize(PRODUCT, ROW, COLUMN)),
        refused(
            "2 pieces",
            () -> FACTORIZER.withComponents("axis1", 1).factorize(inPieces, ROW, COLUMN)));
  }

  @TestFactory
  Stream<DynamicTest> anInterruptCancels() {
    Statistics statistics = Statistics.of(SIGNALS);
    return Stream.of(
        cancelled("learn", () -> LEARNER.learn(SIGNALS)),
        cancelled("pgl from statistics", () -> LEARNER.learn(statistics)),
        cancelled("mle from statistics", () -> LEARNER.withMethod("mle").learn(statistics)),
        cancelled("statistics", () -> LEARNER.statistics(SIGNALS)),
        cancelled("decidedFor", () -> LEARNER.withMethod("auto").decidedFor(SIGNALS)),
        cancelled("impute", () -> RESTORER.impute(SIGNALS)),
        cancelled("denoise", () -> RESTORER.denoise(SIGNALS)),
        cancelled("factorize", () -> FACTORIZER.factorize(PRODUCT, ROW, COLUMN)));
  }

  @TestFactory
  Stream<DynamicTest> anInterruptReachesTheHelpers() {
    ProductGraphLearner learner = LEARNER.withExecution(Execution.defaults().withThreads(2));
    Axis nodes = Axis.of("node", 100);
    return Stream.of(
        cancelledInAHelper("pgl", step -> learner.learn(running(step, nodes))),
        cancelledInAHelper("mle", step -> learner.withMethod("mle").learn(running(step, nodes))),
        cancelledInAHelper("auto", step -> learner.withMethod("auto").learn(running(step, nodes))),
        cancelledInAHelper("statistics", step -> learner.statistics(running(step, nodes))),
        cancelledInAHelper("impute", step -> restorerThatRuns(step, learner).impute(SIGNALS)),
        cancelledInAHelper("denoise", step -> restorerThatRuns(step, learner).denoise(SIGNALS)));
  }

  /** A restorer copies its signals at once, so the step is in what a distance makes of them. */
  private static SignalRestorer restorerThatRuns(Runnable step, ProductGraphLearner learner) {
    Distance distance = mock(Distance.class, CALLS_REAL_METHODS);
    when(distance.name()).thenReturn("slow");
    when(distance.description()).thenReturn("runs a step");
    when(distance.prepare(any())).thenReturn(running(step, ROW));
    return RESTORER.withLearner(
        learner.withRegistry(Registry.defaults().with(distance)).withDistance(ROW.name(), "slow"));
  }
}
