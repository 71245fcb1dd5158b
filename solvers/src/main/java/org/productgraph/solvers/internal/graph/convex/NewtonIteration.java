package org.productgraph.solvers.internal.graph.convex;

import java.util.List;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.run.Execution;

/**
 * One semismooth Newton step on a {@link DualPoint}.
 *
 * <p>The gradient is each node's wanted degree less the one it has. The Hessian is the signless
 * Laplacian of the pairs with weight, over q, plus the diagonal D = 1 / f''. Eliminating the
 * trace's multiplier subtracts D 1 1' D / (1' D 1).
 */
final class NewtonIteration {
  private static final int MOST_SEARCH_STEPS = 60;

  /** A step is accepted once the slope along it has fallen to this share. */
  private static final double FLAT = 0.1;

  /** Fewer nodes are not worth handing to another thread. */
  private static final int NODES_PER_TASK = 4096;

  private final DualPoint dual;
  private final Execution execution;
  private final int n;
  private final double[] wanted;
  private final double[] gradient;
  private final double traceGradient;
  private final int[] links;

  /** The nodes that have weight with node i stand in {@code partners} from {@code starts[i]} on. */
  private final int[] starts;

  private final int[] partners;

  /** Steps until the residual is at most {@code goal} or stops falling, recording it each time. */
  static void run(
      DualPoint dual, double goal, int limit, List<Double> history, Execution execution) {
    for (double before = Double.POSITIVE_INFINITY; history.size() < limit; ) {
      Execution.checkInterrupted();
      NewtonIteration iteration = new NewtonIteration(dual, execution);
      double residual = iteration.residual();
      boolean atRoundingLevel = residual < 1e-10 && residual > before / 2;
      if (residual <= goal || atRoundingLevel) {
        return;
      }
      history.add(residual);
      if (!iteration.step(residual)) {
        return;
      }
      before = residual;
    }
  }

  private NewtonIteration(DualPoint dual, Execution execution) {
    this.dual = dual;
    this.execution = execution;
    n = dual.slopes.length;
    wanted = dual.wantedDegrees();
    gradient = wanted.clone();
    traceGradient = dual.trace.isPresent() ? dual.trace.getAsDouble() - Vectors.sum(wanted) : 0;
    int[] active = dual.activePairs();
    links = new int[n];
    collect(active);
    starts = new int[n + 1];
    partners = new int[Math.multiplyExact(2, active.length)];
    listPartners(active);
  }

  private void collect(int[] active) {
    double perSlack = 1 / dual.q;
    for (int e : active) {
      int i = dual.pairs.sources[e];
      int j = dual.pairs.targets[e];
      gradient[i] += dual.slacks[e] * perSlack;
      gradient[j] += dual.slacks[e] * perSlack;
      links[i]++;
      links[j]++;
    }
  }

  private void listPartners(int[] active) {
    for (int i = 0; i < n; i++) {
      starts[i + 1] = starts[i] + links[i];
    }
    int[] next = starts.clone();
    for (int e : active) {
      int i = dual.pairs.sources[e];
      int j = dual.pairs.targets[e];
      partners[next[i]++] = j;
      partners[next[j]++] = i;
    }
  }

  /** Returns the largest error of a degree, relative to the mean or, for other terms, to itself. */
  private double residual() {
    double mean = 0;
    for (int i = 0; i < n; i++) {
      mean += Math.max(Math.abs(wanted[i]), wanted[i] - gradient[i]) / n;
    }
    double worst = Math.abs(traceGradient) / dual.trace.orElse(1);
    for (int i = 0; i < n; i++) {
      double scale =
          dual.quadratic ? Math.max(mean, wanted[i]) : Math.max(wanted[i], DualPoint.FAINT * mean);
      worst = Math.max(worst, gradient[i] == 0 ? 0 : Math.abs(gradient[i]) / scale);
    }
    return worst;
  }

  /** Takes the step, and returns whether it moved. */
  private boolean step(double residual) {
    if (dual.trace.isPresent() && partners.length == 0) {
      dual.fitTrace();
      return true;
    }
    // Everything is multiplied by q, which makes the signless Laplacian's entries ones.
    double[] diagonal = scaledCurvatures();
    double coupling = dual.trace.isPresent() ? 1 / Vectors.sum(diagonal) : 0;
    double[] rhs = new double[n];
    double[] jacobi = new double[n];
    for (int i = 0; i < n; i++) {
      rhs[i] = -dual.q * (gradient[i] + diagonal[i] * coupling * traceGradient);
      jacobi[i] = diagonal[i] + links[i];
    }
    double[] direction = new double[n];
    double accuracy = Math.max(1e-10, Math.min(dual.quadratic ? 3e-2 : 1e-2, residual / 10));
    ConjugateGradient.solve(
        (x, out) -> hessian(diagonal, coupling, x, out),
        ConjugateGradient.dividingBy(jacobi),
        rhs,
        direction,
        accuracy,
        200 + 2 * n);
    double muDirection = coupling * (Vectors.dot(diagonal, direction) - dual.q * traceGradient);
    double length = stepLength(direction, muDirection);
    dual.move(direction, muDirection, length);
    return length > 0;
  }

  /** Returns q D, raised for a node without weight so that it steps just past its tightest pair. */
  private double[] scaledCurvatures() {
    double[] diagonal = new double[n];
    int[] tightest = null;
    for (int i = 0; i < n; i++) {
      if (dual.linkable[i]) {
        double curvature = dual.term.curvature(wanted[i]);
        diagonal[i] = curvature > 0 ? Math.max(1e-12 * links[i], dual.q / curvature) : 1e6;
        if (!dual.quadratic && links[i] == 0 && gradient[i] > 0) {
          tightest = tightest == null ? dual.tightestPairs() : tightest;
          double push = dual.q * gradient[i];
          diagonal[i] = Math.max(diagonal[i], push / (dual.slacks[tightest[i]] + push));
        }
      }
    }
    return diagonal;
  }

  private void hessian(double[] diagonal, double coupling, double[] x, double[] out) {
    double mean = coupling * Vectors.dot(diagonal, x);
    Parallel.forEachRun(
        n,
        NODES_PER_TASK,
        execution,
        (worker, first, end) -> {
          for (int i = first; i < end; i++) {
            double sum = diagonal[i] * (x[i] - mean);
            for (int k = starts[i]; k < starts[i + 1]; k++) {
              sum += x[i] + x[partners[k]];
            }
            out[i] = sum;
          }
        });
  }

  /** Searches on the dual's slope, which stays accurate where differences of its value do not. */
  private double stepLength(double[] direction, double muDirection) {
    double initial = Vectors.dot(gradient, direction) + traceGradient * muDirection;
    if (!(initial < 0)) {
      return 0;
    }
    double low = 0;
    double lowSlope = initial;
    double high = 1;
    double highSlope = slopeAt(1, direction, muDirection);
    if (highSlope <= -1e-3 * initial) {
      return 1;
    }
    for (int k = 0; k < MOST_SEARCH_STEPS; k++) {
      double share = Double.isFinite(highSlope) ? lowSlope / (lowSlope - highSlope) : 0.5;
      double step = low + (high - low) * Math.max(k < 2 ? 0.02 : 0.2, Math.min(0.8, share));
      double slope = slopeAt(step, direction, muDirection);
      if (Math.abs(slope) <= -FLAT * initial) {
        return step;
      }
      if (slope < 0) {
        low = step;
        lowSlope = slope;
      } else {
        high = step;
        highSlope = slope;
      }
    }
    return low;
  }

  private double slopeAt(double step, double[] direction, double muDirection) {
    double[] excess = new double[n];
    for (int i = 0; i < n; i++) {
      excess[i] = dual.degreeAt(i, dual.slopes[i] + step * (direction[i] - muDirection));
    }
    double total = Vectors.sum(excess);
    if (!Double.isFinite(total)) {
      return Double.POSITIVE_INFINITY;
    }
    subtractDegrees(step, direction, excess);
    return Vectors.dot(excess, direction) + muDirection * (dual.trace.orElse(total) - total);
  }

  private void subtractDegrees(double step, double[] direction, double[] excess) {
    int[] from = dual.pairs.sources;
    int[] to = dual.pairs.targets;
    double[] slacks = dual.slacks;
    double perSlack = 1 / dual.q;
    for (int e = 0; e < slacks.length; e++) {
      double slack = slacks[e] + step * (direction[from[e]] + direction[to[e]]);
      // This is min(0, slack), without a branch that would be guessed wrongly every other time.
      double negative = (slack - Math.abs(slack)) / 2;
      excess[from[e]] += negative * perSlack;
      excess[to[e]] += negative * perSlack;
    }
  }
}
