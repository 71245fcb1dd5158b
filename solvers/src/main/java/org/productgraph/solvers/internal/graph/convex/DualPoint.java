package org.productgraph.solvers.internal.graph.convex;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Vectors;
import org.productgraph.problem.DegreeTerm;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Structure;

/**
 * A point of the dual of: minimise sum c w + q/2 sum w^2 + sum f(d), optionally at a fixed trace.
 *
 * <p>Node i has a slope x_i and wants the degree at which f' equals it; the trace has the
 * multiplier mu. A pair's slack is c_ij + x_i + x_j + 2 mu and its weight max(0, -slack / q). The
 * point is optimal when every node has the degree it wants and those add up to the trace.
 *
 * <p>Slacks are updated by each step, not recomputed. Where c is far above q w, recomputing would
 * round the weights away, whereas the error of an update is a harmless last digit of c.
 *
 * <p>Where f is straight, as a hinge is, a slope does not determine a degree and the dual has a
 * kink. Such an f gets the further term rho (d - anchor)^2. Moving each anchor to its node's degree
 * after every solve makes that term vanish: the proximal point method (Rockafellar 1976).
 */
final class DualPoint {
  /** Weights below this share of the degrees around them are the rounding error of a tie. */
  private static final double NEGLIGIBLE = 1e-11;

  /** A node whose degree is below this share of the mean is lost in its neighbours' rounding. */
  static final double FAINT = 1e-4;

  /**
   * Rho as a share of q. Each move of the anchors then leaves about this much, per neighbour, of
   * the error.
   */
  private static final double ANCHORING = 0.01;

  /** The function f + rho d^2. */
  final DegreeTerm term;

  final boolean quadratic;
  double q;
  final OptionalDouble trace;

  /** False for nodes that no pair can link; they take no part. */
  final boolean[] linkable;

  final double[] slopes;
  Candidates pairs;
  double[] slacks;
  private double mu;
  private final double rho;
  private double[] anchors;

  DualPoint(Problem problem, Candidates pairs, Optional<Laplacian> warmStart) {
    Structure declared = problem.declaredStructure();
    rho = isCurvedEverywhere(declared) ? 0 : ANCHORING * 2 * declared.squaredWeights();
    Structure form = declared.plusSquaredDegrees(rho);
    anchors = new double[pairs.size];
    term = form.degreeTerm();
    quadratic = form.otherDegreeTerms().isEmpty();
    q = 2 * form.squaredWeights();
    trace = problem.trace();
    this.pairs = pairs;
    int n = pairs.size;
    linkable = new boolean[n];
    slopes = new double[n];
    double[] cheapest = pairs.cheapest();
    double[] known = warmStart.map(Laplacian::degrees).orElse(null);
    // Without a trace, a node starts as if it were half of its cheapest pair: c + q d + 2 f'(d) =
    // 0.
    DegreeTerm halfPair = form.plusSquaredDegrees(q / 4).degreeTerm();
    for (int i = 0; i < n; i++) {
      linkable[i] = Double.isFinite(cheapest[i]);
      if (known != null && linkable[i] && Double.isFinite(term.slope(known[i]))) {
        slopes[i] = term.slope(known[i]);
      } else if (linkable[i]) {
        slopes[i] =
            term.slope(
                trace.isPresent()
                    ? trace.getAsDouble() / n
                    : Math.max(0, halfPair.degreeAt(-cheapest[i] / 2)));
      }
    }
    slacks = freshSlacks();
    fitTrace();
  }

  /** Only a square, or a barrier that never straightens, is taken to be. */
  private static boolean isCurvedEverywhere(Structure form) {
    DegreeTerm term = form.degreeTerm();
    return form.squaredDegrees() > 0
        || (Double.isInfinite(term.slope(0))
            && IntStream.rangeClosed(-40, 40)
                .allMatch(power -> term.curvature(Math.scalb(1.0, power)) > 0));
  }

  /**
   * Moves the anchors to the degrees, and returns the largest move relative to the largest degree.
   */
  double moveAnchors() {
    if (rho == 0) {
      return 0;
    }
    double[] moves = anchors;
    anchors = wantedDegrees();
    Vectors.add(moves, -1, anchors);
    return Vectors.largestMagnitude(moves)
        / Math.max(Vectors.largestMagnitude(anchors), Double.MIN_NORMAL);
  }

  /** Returns the degree that a node wants at a slope. */
  double degreeAt(int node, double slope) {
    return linkable[node] ? term.degreeAt(slope + 2 * rho * anchors[node]) : 0;
  }

  /** Continues with more candidates. */
  void extend(PairList more) {
    if (more.count() > 0) {
      pairs = pairs.plus(more);
      slacks = freshSlacks();
    }
  }

  /** Returns a_i, such that a pair gets weight if its cost is below a_i + a_j. */
  double[] allowances() {
    return Arrays.stream(slopes).map(slope -> -slope - mu).toArray();
  }

  int activeCount() {
    int active = 0;
    for (double slack : slacks) {
      active += isActive(slack);
    }
    return active;
  }

  /** Returns the positions of the pairs that have weight. */
  int[] activePairs() {
    int[] active = new int[activeCount()];
    for (int e = 0, k = 0; k < active.length; e++) {
      active[k] = e;
      k += isActive(slacks[e]);
    }
    return active;
  }

  /**
   * Returns 1 for a negative slack, and otherwise 0. About half of them are, so a branch would be
   * guessed wrongly every other time.
   */
  private static int isActive(double slack) {
    return (int) (Double.doubleToLongBits(slack + 0.0) >>> (Long.SIZE - 1));
  }

  /**
   * Returns how many times more curved the degree terms are than the squared weights, typically.
   */
  double stiffness() {
    return Vectors.positiveMedian(
        Arrays.stream(wantedDegrees()).map(d -> d > 0 ? term.curvature(d) / q : 0).toArray());
  }

  private double[] freshSlacks() {
    double[] fresh = new double[pairs.count()];
    for (int e = 0; e < fresh.length; e++) {
      fresh[e] = (pairs.costs[e] + 2 * mu) + (slopes[pairs.sources[e]] + slopes[pairs.targets[e]]);
    }
    return fresh;
  }

  /** Sets mu so that the weights have the required trace. */
  void fitTrace() {
    if (trace.isEmpty()) {
      return;
    }
    double lowest = Arrays.stream(slacks).min().orElseThrow();
    double[] heights = new double[slacks.length];
    for (int e = 0; e < heights.length; e++) {
      heights[e] = lowest - slacks[e];
    }
    double level = Simplex.level(heights, q * trace.getAsDouble() / 2);
    for (int e = 0; e < heights.length; e++) {
      slacks[e] = level - heights[e];
    }
    mu += (level - lowest) / 2;
  }

  /** Moves each x_i + mu by {@code step * direction[i]}, and mu by {@code step * muDirection}. */
  void move(double[] direction, double muDirection, double step) {
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] += linkable[i] ? step * (direction[i] - muDirection) : 0;
    }
    for (int e = 0; e < slacks.length; e++) {
      slacks[e] += step * (direction[pairs.sources[e]] + direction[pairs.targets[e]]);
    }
    mu += step * muDirection;
  }

  double[] wantedDegrees() {
    double[] wanted = new double[slopes.length];
    for (int i = 0; i < wanted.length; i++) {
      wanted[i] = degreeAt(i, slopes[i]);
    }
    return wanted;
  }

  /** Returns the primal weights, with exactly the required trace. */
  double[] weights() {
    if (activeCount() == 0) {
      fitTrace();
    }
    double[] wanted = wantedDegrees();
    double mean = Math.abs(Vectors.sum(wanted)) / wanted.length;
    double[] weights = new double[slacks.length];
    for (int e = 0; e < weights.length; e++) {
      double around =
          quadratic ? mean : Math.min(wanted[pairs.sources[e]], wanted[pairs.targets[e]]);
      weights[e] = -slacks[e] / q > NEGLIGIBLE * around ? -slacks[e] / q : 0;
    }
    if (!quadratic) {
      restoreFaintNodes(weights, wanted, FAINT * mean);
    }
    return trace.isEmpty()
        ? weights
        : Vectors.scale(weights, trace.getAsDouble() / (2 * Vectors.sum(weights)));
  }

  /**
   * A faint or unlinked node's slope gives its degree precisely, so its weights are set from that.
   */
  private void restoreFaintNodes(double[] weights, double[] wanted, double faint) {
    double[] degrees = pairs.degrees(weights);
    for (int e = 0; e < weights.length; e++) {
      int node =
          wanted[pairs.sources[e]] < wanted[pairs.targets[e]] ? pairs.sources[e] : pairs.targets[e];
      if (weights[e] > 0 && wanted[node] < faint) {
        weights[e] *= wanted[node] / degrees[node];
      }
    }
    int[] unlinked =
        IntStream.range(0, wanted.length).filter(i -> linkable[i] && degrees[i] == 0).toArray();
    if (unlinked.length > 0 && !Double.isFinite(term.slope(0))) {
      int[] tightest = tightestPairs();
      for (int node : unlinked) {
        weights[tightest[node]] = wanted[node];
      }
    }
  }

  /** Returns, for each linkable node, its pair of lowest slack. */
  int[] tightestPairs() {
    int[] tightest = new int[slopes.length];
    double[] lowest = Vectors.filled(slopes.length, Double.POSITIVE_INFINITY);
    for (int e = 0; e < slacks.length; e++) {
      for (int end = 0; end < 2; end++) {
        int node = end == 0 ? pairs.sources[e] : pairs.targets[e];
        if (slacks[e] < lowest[node]) {
          lowest[node] = slacks[e];
          tightest[node] = e;
        }
      }
    }
    return tightest;
  }
}
