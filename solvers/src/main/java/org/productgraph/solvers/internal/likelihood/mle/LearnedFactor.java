package org.productgraph.solvers.internal.likelihood.mle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.AxisSettings;
import org.productgraph.Factor;
import org.productgraph.Settings;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.DisjointSets;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.pairs.Neighbours;
import org.productgraph.plugin.Choice;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.EdgeWeights;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Regularizer;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Structure;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.graph.axis.AxisDistances;
import org.productgraph.solvers.internal.graph.axis.AxisRegularizer;
import org.productgraph.solvers.internal.graph.axis.ConvergenceWarning;
import org.productgraph.solvers.internal.graph.cluster.Affinities;
import org.productgraph.solvers.internal.graph.cluster.ConnectedClusters;
import org.productgraph.solvers.internal.graph.cluster.FactorClusters;
import org.productgraph.solvers.internal.graph.convex.Candidates;
import org.productgraph.solvers.internal.graph.learn.DegreeSearch;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;
import org.productgraph.solvers.internal.likelihood.sparse.SparseStart;

/** A factor with one variable for each pair that may be linked. */
final class LearnedFactor implements FactorVariables {
  /** A node this many typical distances from all others has weights that are lost in rounding. */
  private static final double FARTHEST = 1e9;

  final AxisSettings settings;
  final AxisDistances data;

  /** The number of fibres behind each pair's distance. */
  final double[] fibres;

  /** The position of the first weight among the likelihood's variables. */
  final int offset;

  private final Statistics statistics;
  private final int index;
  private final double unit;
  private final DistanceFloor floor;
  private final Problem problem;
  private final List<Objective> terms = new ArrayList<>();

  /** The pairs by the axis's own node numbers, with their costs. */
  private final PairList permitted = new PairList();

  private final EdgeVariables pairs;
  private final int nullity;

  /** The pairs whose distance was raised to the floor. */
  private final PairList duplicates = new PairList();

  LearnedFactor(
      Statistics statistics,
      int index,
      AxisSettings settings,
      AxisDistances data,
      double unit,
      DistanceFloor floor,
      int offset,
      Optional<Partition> clusters) {
    this.floor = floor;
    this.statistics = statistics;
    this.index = index;
    this.settings = settings;
    this.data = data;
    this.unit = unit;
    this.offset = offset;
    problem = problem(clusters);
    int n = problem.size();
    int[] local = new int[n];
    int seen = 0;
    for (int node = 0; node < n; node++) {
      local[node] = seen;
      seen += statistics.sharedFibres(index, node, node) > 0 && !data.isOmitted(node) ? 1 : 0;
    }
    listPairs();
    int[] sources = permitted.sources();
    int[] targets = permitted.targets();
    pairs =
        new EdgeVariables(
            seen,
            Arrays.stream(sources).map(i -> local[i]).toArray(),
            Arrays.stream(targets).map(j -> local[j]).toArray());
    fibres =
        IntStream.range(0, sources.length)
            .mapToDouble(e -> (double) statistics.sharedFibres(index, sources[e], targets[e]))
            .toArray();
    DisjointSets pieces = new DisjointSets(seen);
    IntStream.range(0, sources.length)
        .forEach(e -> pieces.join(pairs.sources()[e], pairs.targets()[e]));
    nullity = pieces.count();
  }

  /** Returns the regularizers and constraints, without the data. */
  private Problem problem(Optional<Partition> clusters) {
    Axis axis = settings.axis();
    Problem extra =
        Problem.of(
            axis.size(),
            List.of(),
            Stream.concat(
                    settings.forbidden().map(Constraint::forbidding).stream(),
                    clusters.map(ConnectedClusters::separating).stream())
                .toList());
    for (Choice<Regularizer> choice : settings.regularizers()) {
      AxisRegularizer regularizer =
          new AxisRegularizer(choice, axis, data.typicalDistance() / unit);
      Require.that(
          !regularizer.controlsSparsity(),
          "The method 'mle' has no beta, so it does not take the regularizer '%s'. It sets sparsity"
              + " by `the parameter select` or `withDegree`.",
          choice.provider().name());
      extra = regularizer.addTo(extra);
    }
    for (Constraint constraint : extra.constraints()) {
      Require.that(
          constraint.barrier().isPresent()
              && constraint.trace().isEmpty()
              && constraint.components().isEmpty(),
          "The method 'mle' does not support the constraint '%s'. It takes only those that forbid"
              + " pairs and declare nothing else.",
          constraint.name());
    }
    extra.objectives().stream().filter(term -> term.structure().isEmpty()).forEach(terms::add);
    Structure form = extra.declaredStructure();
    if (form.squaredWeights() > 0
        || form.squaredDegrees() > 0
        || !form.otherDegreeTerms().isEmpty()) {
      Structure curved =
          Structure.none()
              .plusSquaredWeights(form.squaredWeights())
              .plusSquaredDegrees(form.squaredDegrees());
      terms.add(
          Objective.of(
              "regularizers",
              form.otherDegreeTerms().stream()
                  .reduce(curved, Structure::plusDegreeTerm, Structure::plus)));
    }
    return extra;
  }

  private void listPairs() {
    Axis axis = settings.axis();
    Neighbours nearest = data.distances().neighbours();
    PairValues extra = Candidates.totalCostOf(problem);
    double least = floor.share * data.typicalDistance();
    for (int j = 0; j < axis.size(); j++) {
      Execution.checkInterrupted();
      Require.that(
          nearest.count(j) == 0 || nearest.value(j, 0) < FARTHEST * data.typicalDistance(),
          "Node '%s' of axis '%s' is on a far larger scale than the others, beyond what a"
              + " likelihood can weigh. Use `TransformedSignals.standardized(\"%s\")` or"
              + " `TransformedSignals.log`.",
          axis.label(j),
          axis.name(),
          axis.name());
      for (int i = 0; i < j; i++) {
        double distance = data.distances().get(i, j);
        double cost = Math.max(least, distance) / unit + extra.get(i, j);
        if (!(cost > 0)) {
          throw new InvalidInputException(
              Text.format(
                  "The regularizers give '%s' and '%s' a negative cost in all, so the likelihood"
                      + " has no maximum.",
                  axis.label(i), axis.label(j)));
        }
        if (cost < Double.POSITIVE_INFINITY) {
          permitted.add(i, j, cost);
          if (distance < least) {
            duplicates.add(i, j, distance);
          }
        }
      }
    }
  }

  /** Returns the positions of this factor's variables that are edges in x. */
  int[] edges(double[] x) {
    IntStream.Builder edges = IntStream.builder();
    int end = offset + count();
    for (int k = offset; k < end; k++) {
      if (x[k] > 0) {
        edges.add(k);
      }
    }
    return edges.build().toArray();
  }

  @Override
  public FactorVariables clustered(double[] x, int moved, Settings all) {
    data.components().ifPresent(data::requireDistinct);
    Optional<Partition> clusters =
        data.components().isPresent()
            ? Optional.of(data.naming(() -> clustersOf(x, all)))
            : Optional.empty();
    return new LearnedFactor(statistics, index, settings, data, unit, floor, moved, clusters);
  }

  private Partition clustersOf(double[] x, Settings all) {
    int count = data.components().orElseThrow();
    PairValues extra = Candidates.totalCostOf(problem);
    PairValues costs =
        PairValues.of(
            problem.size(), (i, j) -> data.distances().get(i, j) / unit + extra.get(i, j));
    Optional<Partition> found =
        settings.clusters().filter(clusters -> ConnectedClusters.canConnect(clusters, costs));
    if (found.isPresent()) {
      return found.get();
    }
    SparseLaplacian neighbours = Affinities.of(costs, count, all.seed(), all.execution());
    return ConnectedClusters.of(
        Affinities.joinedWith(neighbours, graph(x, 1)), count, costs, all.seed(), all.execution());
  }

  @Override
  public EdgeVariables pairs() {
    return pairs;
  }

  @Override
  public int count() {
    return pairs.count();
  }

  @Override
  public int nullity() {
    return nullity;
  }

  @Override
  public double[] costs() {
    return permitted.values();
  }

  @Override
  public void start(double[] x, double share, boolean complete) {
    double[] weights = complete ? completeStart() : SparseStart.weights(pairs, costs());
    System.arraycopy(Vectors.scale(weights, share), 0, x, offset, weights.length);
  }

  /**
   * A regularizer need not be finite unless every pair has weight. Duplicates share their edges
   * evenly at the optimum, and the likelihood is all but flat between even and uneven shares.
   */
  boolean needsCompleteStart() {
    return isRegularized() || duplicates.count() > 1;
  }

  private double[] completeStart() {
    double each = (double) (pairs.size() - nullity) / count();
    return Arrays.stream(costs()).map(cost -> each / cost).toArray();
  }

  @Override
  public WeightMap weights() {
    return new WeightMap(
        pairs, IntStream.range(offset, offset + count()).toArray(), Vectors.filled(count(), 1));
  }

  @Override
  public boolean isRegularized() {
    return !terms.isEmpty();
  }

  @Override
  public double regularize(double[] x, double factor, double[] gradient) {
    EdgeWeights weights =
        EdgeWeights.of(
            problem.size(),
            permitted.sources(),
            permitted.targets(),
            Arrays.copyOfRange(x, offset, offset + count()));
    double value = terms.stream().mapToDouble(term -> term.value(weights)).sum();
    if (Double.isFinite(value)) {
      double[] own = new double[count()];
      terms.forEach(term -> term.addGradient(weights, own));
      for (int e = 0; e < own.length; e++) {
        gradient[offset + e] += factor * own[e];
      }
    }
    return factor * value;
  }

  private SparseLaplacian graph(double[] x, double scale) {
    SparseLaplacian.Builder graph = SparseLaplacian.builder(problem.size());
    for (int e = 0; e < count(); e++) {
      graph.add(permitted.sources()[e], permitted.targets()[e], scale * x[offset + e]);
    }
    return graph.build();
  }

  @Override
  public Factor factor(double[] x, Convergence convergence, Settings all) {
    Solution solution = data.explainData(Solution.of(graph(x, 1 / unit), convergence));
    if (duplicates.count() > 0) {
      solution = solution.withWarning(duplicatesWarning());
    }
    if (convergence.status().isSuccess()) {
      AxisRegularizer.requireSatisfied(
          problem.constraints(), solution.laplacian(), settings.axis());
    }
    if (settings.degree().isPresent()) {
      solution =
          new DegreeSearch(data.nodes(), settings.degree().getAsDouble())
              .explain(solution, "the estimate has no more edges, or needs them to stay connected");
    }
    Factor factor = Factor.of(settings.axis(), ConvergenceWarning.addTo(solution));
    return FactorClusters.ifAsked(factor, data.components(), all);
  }

  /** Returns whether some pair is closer than a floor. */
  boolean reaches(DistanceFloor other) {
    Neighbours nearest = data.distances().neighbours();
    return IntStream.range(0, nearest.size())
        .anyMatch(
            node ->
                nearest.count(node) > 0
                    && nearest.value(node, 0) < other.share * data.typicalDistance());
  }

  private String duplicatesWarning() {
    Set<Integer> nodes = new TreeSet<>();
    duplicates.forEach((i, j, distance) -> nodes.addAll(List.of(i, j)));
    return Text.format(
        "%s of nodes had the same values, or nearly, which would give a boundless weight; the"
            + " distance was raised to %s of the typical one. Remove the duplicates among %s.",
        Text.count(duplicates.count(), "pair"), floor.words, data.subject(List.copyOf(nodes)));
  }
}
