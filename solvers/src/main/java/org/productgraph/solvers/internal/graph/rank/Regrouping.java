package org.productgraph.solvers.internal.graph.rank;

import java.util.Arrays;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.laplacian.Subgraph;
import org.productgraph.internal.linalg.Eigenpairs;
import org.productgraph.internal.linalg.LowestEigenpairs;
import org.productgraph.internal.spectral.SpectralClustering;
import org.productgraph.problem.EdgeWeights;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.SolverOptions;
import org.productgraph.solvers.internal.graph.axis.SolveLog;
import org.productgraph.solvers.internal.graph.cluster.ConnectedClusters;
import org.productgraph.solvers.internal.graph.cluster.NormalisedCut;
import org.productgraph.solvers.internal.graph.convex.Candidates;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The cycles that move nodes between clusters.
 *
 * <p>Each solves for a graph under a penalty too mild to part the clusters, so a misplaced node
 * keeps its edges to the cluster where it belongs. That graph's lowest eigenvectors then put the
 * node nearer to that cluster, and it moves there if this lowers the {@link NormalisedCut}. The
 * objective itself cannot judge the moves: it is lowest when outlying nodes are split off alone.
 */
final class Regrouping {
  private static final Logger LOG = LoggerFactory.getLogger(Regrouping.class);

  /**
   * With degrees this even, edges follow how nodes vary together and not their variances. On the
   * paper's model with a sixth of the nodes misplaced, 4 and 16 repaired more starts than 1 or 64.
   */
  private static final double DEGREE_FACTOR = 16;

  /**
   * The penalty between clusters, as a share of the cost that takes a typical edge's weight to
   * zero. From 0.1 to 0.5 did about equally well on the paper's model, share returns and gene
   * expression.
   */
  private static final double PENALTY = 0.25;

  /** A graph in too many pieces is made denser up to this factor, beyond which it says little. */
  private static final double MOST_BETA_FACTOR = 1000;

  private final Problem relaxed;
  private final SparseLaplacian affinities;
  private final SolverOptions inner;
  private final SolveLog log;
  private Stiffening stiffening = new Stiffening(DEGREE_FACTOR, 1);
  private SparseLaplacian graph;

  /**
   * Prepares the cycles.
   *
   * @param relaxed the problem without its number of components
   * @param unconstrained its solution
   * @param affinities the graph on which the cut is measured
   */
  Regrouping(
      Problem relaxed,
      SparseLaplacian unconstrained,
      SparseLaplacian affinities,
      SolverOptions inner,
      SolveLog log) {
    this.relaxed = relaxed;
    this.affinities = affinities;
    this.inner = inner;
    this.log = log;
    graph = unconstrained;
  }

  /**
   * Cycles until no node moves, at most this often, and returns a partition whose cut is no higher.
   */
  Partition improve(Partition start, int cycles) {
    PairValues costs = Candidates.totalCostOf(relaxed);
    Partition clusters = start;
    for (int cycle = 0; cycle < cycles; cycle++) {
      inner.execution().report("Moving nodes between clusters", cycle, 0);
      NormalisedCut cut = new NormalisedCut(affinities, clusters);
      if (cut.value() == 0) {
        break;
      }
      int moves = cut.accept(propose(clusters));
      if (moves == 0) {
        // A node that varies far more than the others has edges too arbitrary for the eigenvectors
        // to place it.
        moves = cut.accept(cut.mostLinked());
      }
      LOG.debug(
          "Cycle {} moves {} nodes, to a normalised cut of {}", cycle + 1, moves, cut.value());
      Partition moved = Partition.of(cut.labels());
      if (moves == 0 || !ConnectedClusters.canConnect(moved, costs)) {
        break;
      }
      clusters = moved;
    }
    return clusters;
  }

  /** Returns the cluster that the eigenvectors of the next graph give each node. */
  private int[] propose(Partition clusters) {
    while (true) {
      solve(clusters);
      int[] linked = Subgraph.linkedNodes(graph);
      if (linked.length == 0) {
        return clusters.labels();
      }
      SparseLaplacian core = Subgraph.induced(graph, linked);
      int count = (int) Arrays.stream(linked).map(clusters::label).distinct().count();
      if (core.components().count() <= count) {
        Eigenpairs lowest =
            SpectralClustering.lowest(
                core, count, LowestEigenpairs.Effort.ROUGH, inner.execution());
        return nearestClusters(clusters, linked, SpectralClustering.directions(lowest));
      }
      if (stiffening.betaFactor() > MOST_BETA_FACTOR
          || !(relaxed.declaredStructure().squaredWeights() > 0)) {
        return clusters.labels();
      }
      stiffening = stiffening.denser();
    }
  }

  /**
   * With V the clusters' indicators, |V_i - V_j|^2 is one constant between clusters and 0 inside.
   */
  private void solve(Partition clusters) {
    Problem problem = stiffening.applyTo(relaxed);
    double penalty = PENALTY * costOfTypicalEdge(problem);
    PairValues apart =
        PairValues.nonNegative(
            clusters.size(), (i, j) -> clusters.label(i) == clusters.label(j) ? 0 : penalty);
    graph =
        log.add(
                inner
                    .withWarmStart(graph)
                    .solve(problem.plus(Objective.edgeCost("rank penalty", apart))))
            .laplacian();
  }

  /**
   * Under a w^2 a cost of 2 a w takes a weight to zero. Terms that hide their form give the sizes
   * of their slopes instead.
   */
  private double costOfTypicalEdge(Problem problem) {
    EdgeWeights edges = EdgeWeights.of(graph);
    double[] slopes = new double[edges.count()];
    for (Objective term : problem.objectives()) {
      if (term.structure().isEmpty()) {
        term.addGradient(edges, slopes);
      }
    }
    double spread =
        edges.count() == 0
            ? 0
            : Arrays.stream(slopes).max().orElseThrow() - Arrays.stream(slopes).min().orElseThrow();
    double declared =
        problem.declaredStructure().squaredWeights() * graph.trace() / Math.max(1, edges.count());
    return declared > 0 ? declared : spread / 2;
  }

  /** Gives each linked node the cluster whose mean direction is nearest to its own. */
  private static int[] nearestClusters(Partition clusters, int[] linked, double[][] directions) {
    double[][] centres = new double[clusters.count()][directions[0].length];
    for (int k = 0; k < linked.length; k++) {
      Vectors.add(centres[clusters.label(linked[k])], 1, directions[k]);
    }
    for (double[] centre : centres) {
      Vectors.scale(
          centre, 1 / Math.max(Math.sqrt(Vectors.dot(centre, centre)), Double.MIN_NORMAL));
    }
    int[] nearest = clusters.labels();
    for (int k = 0; k < linked.length; k++) {
      double best = Math.max(0, Vectors.dot(directions[k], centres[nearest[linked[k]]]));
      for (int cluster = 0; cluster < centres.length; cluster++) {
        double cosine = Vectors.dot(directions[k], centres[cluster]);
        if (cosine > best) {
          best = cosine;
          nearest[linked[k]] = cluster;
        }
      }
    }
    return nearest;
  }
}
