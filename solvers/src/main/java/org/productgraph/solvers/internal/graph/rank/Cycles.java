package org.productgraph.solvers.internal.graph.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.laplacian.Frobenius;
import org.productgraph.internal.linalg.LowestEigenpairs;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.SolverOptions;
import org.productgraph.problem.Status;
import org.productgraph.problem.Structure;
import org.productgraph.solvers.internal.graph.axis.SolveLog;
import org.productgraph.solvers.internal.graph.cluster.Affinities;
import org.productgraph.solvers.internal.graph.cluster.ConnectedClusters;
import org.productgraph.solvers.internal.graph.cluster.NormalisedCut;
import org.productgraph.solvers.internal.graph.convex.Candidates;

/**
 * One run of {@link CyclicEigen}. Its history is the paper's error: |L - L_before|^2 /
 * |L_before|^2.
 */
final class Cycles {
  private static final int MAX_CYCLES = 1000;
  private static final int MOST_ADAPTIVE_CYCLES = 200;

  private static final double MOST_EVENING = 1000;

  /** The error at which a fixed gamma has settled. */
  private static final double SETTLED = 1e-10;

  private final Problem relaxed;
  private final int count;
  private final SolverOptions inner;
  private final List<Double> history = new ArrayList<>();
  private final SolveLog log = new SolveLog();

  /** What the cycles that move nodes did, for the result's parameters. */
  private final Map<String, Double> regrouping = new TreeMap<>();

  private Solution current;
  private Optional<Partition> clusters = Optional.empty();

  /** V, one vector per row. */
  private double[][] vectors;

  Cycles(Problem relaxed, int count, SolverOptions inner) {
    this.relaxed = relaxed;
    this.count = count;
    this.inner = inner;
    current = inner.solve(relaxed);
    vectors = new double[0][];
  }

  /**
   * Starts from a spectral clustering of the warm start, or else of the {@link Affinities}, and
   * lets up to this many cycles move nodes. The affinities judge the moves, whatever the start.
   */
  void startFromClusters(int cycles) {
    PairValues costs = Candidates.totalCostOf(relaxed);
    SparseLaplacian graph =
        inner.warmStart().map(SparseLaplacian::copyOf).orElseGet(this::affinities);
    Partition start = ConnectedClusters.of(graph, count, costs, inner.seed(), inner.execution());
    if (cycles == 0) {
      aimAt(start);
      return;
    }
    SparseLaplacian judge = inner.warmStart().isPresent() ? affinities() : graph;
    log.add(current);
    Partition improved =
        new Regrouping(relaxed, current.laplacian(), judge, inner, log).improve(start, cycles);
    regrouping.put("cut before", new NormalisedCut(judge, start).value());
    regrouping.put("cut after", new NormalisedCut(judge, improved).value());
    aimAt(improved);
  }

  private SparseLaplacian affinities() {
    return Affinities.of(
        PairCosts.of(relaxed, current.laplacian().trace()), count, inner.seed(), inner.execution());
  }

  private void aimAt(Partition groups) {
    clusters = Optional.of(groups);
    vectors = groups.indicators(count);
  }

  /** The paper's scheme, which does not guarantee the count. */
  Solution atFixed(double gamma) {
    int limit = inner.maxIterations().orElse(MAX_CYCLES);
    double settled = inner.tolerance().orElse(SETTLED);
    double error = Double.POSITIVE_INFINITY;
    while (history.size() < limit && (error > settled || history.size() < 2)) {
      if (vectors.length == 0 || !history.isEmpty()) {
        updateVectors();
      }
      error = cycle(relaxed, gamma);
    }
    Solution solution = finish(error <= settled, gamma);
    int found = solution.laplacian().components().count();
    if (found == count) {
      return solution;
    }
    return solution.withWarning(
        Text.format(
            "At this gamma the graph has %s, not %d. Leave gamma out to get exactly %d.",
            Text.count(found, "component"), count, count));
  }

  /** Raises gamma while clusters are linked, and the quadratic terms while one is in pieces. */
  Solution untilExact() {
    Structure form = relaxed.declaredStructure();
    double gamma = firstGamma(form);
    // Against a barrier on its degree, no finite gamma leaves a node alone.
    Problem problem =
        clusters
            .filter(groups -> singles(groups) > 0)
            .map(groups -> relaxed.subjectTo(ConnectedClusters.separating(groups)))
            .orElse(relaxed);
    Stiffening stiffening = Stiffening.NONE;
    if (vectors.length == 0) {
      updateVectors();
    }
    for (int exact = 0; exact < 2 && history.size() < MOST_ADAPTIVE_CYCLES; ) {
      cycle(stiffening.applyTo(problem), gamma);
      log.add(current);
      SparseLaplacian graph = current.laplacian();
      Partition components = graph.components();
      Partition pieces =
          clusters
              .map(groups -> ConnectedClusters.within(graph, groups).components())
              .orElse(components);
      exact = pieces.count() == count && components.count() == count ? exact + 1 : 0;
      if (exact > 0) {
        aimAt(components);
      } else if (!current.convergence().status().isSuccess()) {
        break;
      } else if (pieces.count() > count) {
        Require.that(
            form.squaredWeights() > 0,
            "The graph falls into %d pieces, not %d, and its regularizer has no quadratic term to"
                + " raise. Raise its beta.",
            pieces.count(),
            count);
        if (stiffening.canEven(relaxed, MOST_EVENING) && hasStrays(pieces)) {
          stiffening = stiffening.evener();
          gamma *= 1.5;
        } else {
          stiffening = stiffening.denser();
          gamma *= 2;
        }
      } else {
        gamma *= 4;
        if (clusters.isEmpty()) {
          updateVectors();
        }
      }
    }
    boolean reached = current.laplacian().components().count() == count;
    Require.that(
        reached || !current.convergence().status().isSuccess(),
        "%s could not be reached in %d cycles; the graph has %d.",
        Text.count(count, "component"),
        history.size(),
        current.laplacian().components().count());
    Solution solution = log.judge(finish(reached, gamma));
    return reached ? stiffening.account(solution, relaxed, List.of()) : solution;
  }

  private boolean hasStrays(Partition pieces) {
    return singles(pieces) > clusters.map(Cycles::singles).orElse(0L);
  }

  private static long singles(Partition groups) {
    return Arrays.stream(groups.groupSizes()).filter(size -> size == 1).count();
  }

  /**
   * Between clusters of n / K nodes, |V_i - V_j|^2 is 2 K / n; this gamma then costs a node's whole
   * weight.
   */
  private double firstGamma(Structure form) {
    double degree = Math.max(current.laplacian().trace() / relaxed.size(), Double.MIN_NORMAL);
    double scale = 2 * form.squaredWeights() * degree + Math.abs(form.degreeTerm().slope(degree));
    return (scale > 0 && Double.isFinite(scale) ? scale : 1) * relaxed.size() / (2 * count);
  }

  private double cycle(Problem problem, double gamma) {
    inner.execution().report("Separating components", history.size(), 0);
    double[][] points = Vectors.transpose(vectors);
    PairValues apart =
        PairValues.nonNegative(
            points.length, (i, j) -> gamma * Vectors.squaredDistance(points[i], points[j]));
    SparseLaplacian before = current.laplacian();
    current =
        inner.withWarmStart(before).solve(problem.plus(Objective.edgeCost("rank penalty", apart)));
    history.add(Frobenius.relativeChange(before, current.laplacian()));
    return history.get(history.size() - 1);
  }

  /** The null space is known by traversal; the rest starts from the last vectors. */
  private void updateVectors() {
    SparseLaplacian graph = current.laplacian();
    Partition components = graph.components();
    double[][] nullSpace = largestIndicators(components);
    double norm = 2 * Vectors.largestMagnitude(graph.degrees());
    vectors =
        LowestEigenpairs.of(
                graph::multiply,
                norm,
                nullSpace,
                count,
                vectors,
                new LowestEigenpairs.Effort(1e-9, 5000),
                inner.execution())
            .vectors();
  }

  private double[][] largestIndicators(Partition components) {
    int[] sizes = components.groupSizes();
    int[] order = Vectors.order(Arrays.stream(sizes).mapToDouble(size -> -size).toArray());
    double[][] indicators = new double[Math.min(count, sizes.length)][components.size()];
    for (int k = 0; k < indicators.length; k++) {
      int group = order[k];
      Arrays.setAll(
          indicators[k], node -> components.label(node) == group ? 1 / Math.sqrt(sizes[group]) : 0);
    }
    return indicators;
  }

  private Solution finish(boolean settled, double gamma) {
    Convergence last = current.convergence();
    Status status = last.status().isSuccess() && !settled ? Status.ITERATION_LIMIT : last.status();
    double gap = settled ? last.gap() : Math.max(last.gap(), history.get(history.size() - 1));
    Solution solution =
        current.withConvergence(
            new Convergence(status, history.size(), last.objective(), gap, history));
    for (Map.Entry<String, Double> entry : regrouping.entrySet()) {
      solution = solution.withParameter(entry.getKey(), entry.getValue());
    }
    return solution.withParameter("gamma", gamma);
  }
}
