package org.productgraph.solvers.internal.likelihood.mle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.productgraph.AxisSettings;
import org.productgraph.Settings;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Text;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.SolverOptions;
import org.productgraph.run.Execution;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.graph.axis.AxisDistances;
import org.productgraph.solvers.internal.likelihood.newton.ProjectedNewton;
import org.productgraph.solvers.internal.likelihood.newton.Subset;

/**
 * Minus twice the log likelihood per cell, as a function of all the factors' variables. A pair's
 * gradient is (z - r) / n, where r is the distance that the model expects.
 */
final class Likelihood {
  private static final double TOLERANCE = 1e-8;
  private static final int MAX_ITERATIONS = 300;

  /** The doubles held per entry of a factor's dense matrix, the optimiser's vectors included. */
  private static final int COPIES = 32;

  final List<FactorVariables> factors;

  /** The number of readings. */
  final double readings;

  private final double unit;
  private final Settings settings;
  private final double[] costs;
  private final boolean complete;

  private Likelihood(
      List<FactorVariables> factors,
      double readings,
      double unit,
      Settings settings,
      boolean complete) {
    this.unit = unit;
    this.factors = factors;
    this.readings = readings;
    this.settings = settings;
    this.complete = complete || learned().stream().anyMatch(LearnedFactor::needsCompleteStart);
    costs =
        factors.stream()
            .flatMapToDouble(
                factor -> Arrays.stream(factor.costs()).map(cost -> cost / factor.pairs().size()))
            .toArray();
  }

  /** Returns the likelihood of the product of some axes, given by their positions. */
  static Likelihood of(
      Statistics statistics, List<Integer> group, Settings settings, DistanceFloor floor) {
    List<AxisSettings> axes = group.stream().map(settings.axes()::get).toList();
    double cells = axes.stream().mapToDouble(axis -> axis.axis().size()).reduce(1, (a, b) -> a * b);
    Memory.require(
        8
            * (6 * cells
                + COPIES
                    * axes.stream().mapToDouble(axis -> Math.pow(axis.axis().size(), 2)).sum()),
        "The likelihood of "
            + Text.sizes(axes.stream().mapToInt(axis -> axis.axis().size()).toArray())
            + " nodes",
        "The method pgl needs far less.");
    KeptReadings kept = new KeptReadings(statistics, group, settings);
    List<AxisDistances> data =
        group.stream()
            .map(
                m ->
                    new AxisDistances(
                        statistics, m, settings.axes().get(m), kept.rules(m), settings.execution()))
            .toList();
    double unit =
        Math.exp(
            data.stream()
                .filter(AxisDistances::hasPairs)
                .mapToDouble(axis -> Math.log(axis.typicalDistance()))
                .average()
                .orElse(0));
    boolean fitScale =
        settings.method().arguments().oneOf("scale", "fitted", "given").equals("fitted");
    List<FactorVariables> factors = new ArrayList<>();
    int offset = 0;
    for (int k = 0; k < axes.size(); k++) {
      int m = group.get(k);
      if (axes.get(k).fixed().isPresent()) {
        factors.add(new FixedFactor(axes.get(k), kept.distances(m), unit, offset, fitScale));
      } else {
        data.get(k).requireVariation();
        if (settings.checksData()) {
          data.get(k).requireFewTies();
        }
        factors.add(
            new LearnedFactor(
                statistics, m, axes.get(k), data.get(k), unit, floor, offset, Optional.empty()));
      }
      offset += factors.get(k).count();
    }
    return new Likelihood(factors, kept.readings(), unit, settings, false);
  }

  /** Returns the likelihood with each axis cut into the clusters that were asked of it. */
  Likelihood clustered(double[] x) {
    List<FactorVariables> cut = new ArrayList<>();
    int offset = 0;
    for (FactorVariables factor : factors) {
      FactorVariables inClusters = factor.clustered(x, offset, settings);
      cut.add(inClusters);
      offset += inClusters.count();
    }
    return new Likelihood(cut, readings, unit, settings, complete);
  }

  /** Returns whether fits start from complete graphs, which is slower and keeps any symmetry. */
  boolean startsComplete() {
    return complete;
  }

  Likelihood startingComplete() {
    return new Likelihood(factors, readings, unit, settings, true);
  }

  List<LearnedFactor> learned() {
    return factors.stream()
        .filter(LearnedFactor.class::isInstance)
        .map(LearnedFactor.class::cast)
        .toList();
  }

  /** Returns what turns the objective into that for weights in the data's own units. */
  double offset() {
    return Math.log(unit)
        * (1
            - factors.stream()
                .mapToDouble(factor -> (double) factor.nullity() / factor.pairs().size())
                .reduce(1, (a, b) -> a * b));
  }

  int count() {
    return costs.length;
  }

  double[] start() {
    double[] x = new double[count()];
    factors.forEach(factor -> factor.start(x, 1.0 / factors.size(), complete));
    return x;
  }

  /** The variables at the end of a fit, and how it went. */
  @SuppressWarnings("ArrayRecordComponent")
  record Estimate(double[] x, Convergence convergence) {}

  /**
   * Fits from a start.
   *
   * @param permitted the variables that are not held at zero
   * @param progress is told of each step
   */
  Estimate fit(double[] start, BitSet permitted, Execution progress) {
    SolverOptions options = settings.solverOptions();
    Subset subset = new Subset(permitted.stream().toArray(), count());
    double[] scales = subset.of(costs);
    Support support = new Support(factors, subset, scales, complete, settings.execution());
    ProjectedNewton.Result result =
        ProjectedNewton.minimise(
            new ProjectedNewton.Task(
                support::at, new double[subset.size()], scales, variable -> false),
            subset.of(start),
            options.tolerance().orElse(TOLERANCE),
            options.maxIterations().orElse(MAX_ITERATIONS),
            progress);
    return new Estimate(subset.spread(result.x()), result.convergence());
  }

  Execution execution() {
    return settings.execution();
  }
}
