package org.productgraph.solvers.internal.likelihood.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Status;
import org.productgraph.run.Execution;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Minimises a smooth function plus a weighted l1 norm, with some variables kept non-negative.
 *
 * <p>Each step keeps every variable on its side of zero. It solves the Newton system by conjugate
 * gradients on the variables that are free to move, pins those that would cross zero, and solves
 * again; a line search follows. Where variables stand in for each other, pinning some can undo all
 * that the others gain. The step is then sought again, going only as far towards each solution as
 * lowers the quadratic model of the function (Lin and Moré 1999). It stops when no variable's
 * optimality condition is violated by more than the tolerance, relative to that variable's scale.
 */
public final class ProjectedNewton {
  private static final Logger LOG = LoggerFactory.getLogger(ProjectedNewton.class);

  private static final int MOST_PASSES = 8;
  private static final int MOST_PRODUCTS = 60;
  private static final int MOST_HALVINGS = 30;

  /** The smooth function at one point. Only the value is asked for unless the point is accepted. */
  public interface Point {
    /** Returns the value; positive infinity outside the domain. */
    double value();

    /** Returns about how far rounding can move the value, beyond its own last digits. */
    default double rounding() {
      return 0;
    }

    double[] gradient();

    /** Returns positive numbers of about the size of the Hessian's diagonal. */
    double[] curvatures();

    /**
     * May keep some variables at zero for one more step, by zeroing their entries in {@code free}.
     * The one whose slope is steepest for its scale must stay free.
     */
    default void postpone(double[] slopes, double[] free) {}

    /**
     * Returns the Hessian, or a positive semidefinite approximation of it, among some variables.
     */
    ConjugateGradient.Operator hessian(Subset variables);

    /** Returns about the inverse of {@link #hessian}, given the curvatures of its variables. */
    default ConjugateGradient.Operator preconditioner(Subset variables, double[] curvatures) {
      return ConjugateGradient.dividingBy(curvatures);
    }
  }

  /**
   * What is minimised.
   *
   * @param function the smooth part
   * @param penalties each variable's l1 weight; infinity holds it at zero
   * @param scales the size of each variable's gradient that counts as 1
   * @param signed which variables may be negative
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Task(
      Function<double[], Point> function,
      double[] penalties,
      double[] scales,
      IntPredicate signed) {}

  /**
   * Where it ended.
   *
   * @param x the variables
   * @param point the smooth function there
   * @param convergence the diagnostics, whose objective includes the penalties
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Result(double[] x, Point point, Convergence convergence) {}

  private final Task task;
  private double[] x;
  private Point point;

  /** The side of zero that each variable is kept on; 0 for one without a kink there. */
  private final double[] sides;

  /** The gradient with the penalties; 0 where a variable has no reason to leave zero. */
  private final double[] slopes;

  private ProjectedNewton(Task task, double[] start) {
    this.task = task;
    x = start;
    point = task.function().apply(start);
    sides = new double[start.length];
    slopes = new double[start.length];
  }

  /** Minimises from a start inside the domain. */
  public static Result minimise(
      Task task, double[] start, double tolerance, int limit, Execution execution) {
    ProjectedNewton newton = new ProjectedNewton(task, start);
    Require.that(
        Double.isFinite(newton.point.value()),
        "The nodes differ too much in scale for a likelihood in double precision. Use"
            + " `TransformedSignals.standardized` or `TransformedSignals.log`.");
    List<Double> history = new ArrayList<>();
    boolean stalled = false;
    double residual = newton.linearise();
    while (residual > tolerance && history.size() < limit && !stalled) {
      execution.report("Maximising the likelihood", history.size(), 0);
      history.add(residual);
      double before = newton.total(newton.x, newton.point);
      // A system solved as accurately as the residual is small gives quadratic convergence (Dembo
      // et al. 1982). The last step needs no more accuracy than takes it below the tolerance.
      stalled = !newton.step(Math.max(0.2 * tolerance / residual, Math.min(0.2, residual)));
      double next = newton.linearise();
      // Neither the value nor the residual falls: what is left is rounding.
      stalled |=
          next > 0.9 * residual
              && history.size() > 5
              && next > 0.9 * history.get(history.size() - 5)
              && before - newton.total(newton.x, newton.point) < 1e-15;
      residual = next;
      if (LOG.isDebugEnabled()) {
        LOG.debug("  Step {} leaves a gap of {}", history.size(), Text.number(residual));
      }
    }
    Status status =
        residual <= tolerance
            ? Status.CONVERGED
            : stalled ? Status.STALLED : Status.ITERATION_LIMIT;
    return new Result(
        newton.x,
        newton.point,
        new Convergence(
            status, history.size(), newton.total(newton.x, newton.point), residual, history));
  }

  private double total(double[] at, Point smooth) {
    double sum = smooth.value();
    for (int k = 0; k < at.length; k++) {
      sum += at[k] == 0 ? 0 : task.penalties()[k] * Math.abs(at[k]);
    }
    return sum;
  }

  /** Sets the sides and slopes, and returns the residual. */
  private double linearise() {
    double[] gradient = point.gradient();
    double residual = 0;
    for (int k = 0; k < x.length; k++) {
      double penalty = task.penalties()[k];
      double side =
          x[k] != 0 ? Math.signum(x[k]) : task.signed().test(k) && gradient[k] > 0 ? -1 : 1;
      double slope = gradient[k] + side * penalty;
      sides[k] = task.signed().test(k) && penalty == 0 ? 0 : side;
      slopes[k] = x[k] == 0 && side * slope >= 0 ? 0 : slope;
      residual = Math.max(residual, Math.abs(slopes[k]) / task.scales()[k]);
    }
    return residual;
  }

  private boolean step(double accuracy) {
    double[] curvatures = point.curvatures().clone();
    for (int k = 0; k < x.length; k++) {
      if (x[k] == 0 && slopes[k] == 0) {
        curvatures[k] = 0;
      }
    }
    point.postpone(slopes, curvatures);
    if (search(newtonDirection(curvatures, accuracy, 0))
        || search(newtonDirection(curvatures, accuracy, MOST_HALVINGS))) {
      return true;
    }
    double[] downhill = new double[x.length];
    Arrays.setAll(downhill, k -> curvatures[k] == 0 ? 0 : -slopes[k] / curvatures[k]);
    pin(downhill, curvatures);
    return search(downhill);
  }

  /**
   * A step, with the gradient of the quadratic model at its end and the model's value there.
   *
   * @param free the curvatures, with a zero for each variable whose step is settled
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Move(double[] direction, double[] free, double[] gradient, double value) {}

  /**
   * Returns a step that lowers the model, or else zeros.
   *
   * @param halvings how often each correction may be halved
   */
  private double[] newtonDirection(double[] free, double accuracy, int halvings) {
    Move move = new Move(new double[x.length], free, slopes, 0);
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double[] correction = correction(move, accuracy);
      double[] whole = move.direction().clone();
      Vectors.add(whole, 1, correction);
      if (pin(whole, move.free().clone()) == 0) {
        // A solution c of conjugate gradients has c'Hc = -g'c, so the model falls by half of that.
        double value = move.value() + Vectors.dot(move.gradient(), correction) / 2;
        return value < 0 ? whole : new double[x.length];
      }
      move = advance(move, correction, halvings);
    }
    return move.value() < 0 ? move.direction() : new double[x.length];
  }

  /** Adds a correction with its variables stopped at zero, halved until that lowers the model. */
  private Move advance(Move from, double[] correction, int halvings) {
    Subset moving = Subset.ofNonZero(from.free(), from.direction());
    ConjugateGradient.Operator hessian = point.hessian(moving);
    for (int k = 0; ; k++) {
      double[] direction = from.direction().clone();
      double[] free = from.free().clone();
      Vectors.add(direction, Math.scalb(1.0, -k), correction);
      pin(direction, free);
      double[] image = new double[moving.size()];
      hessian.apply(moving.of(direction), image);
      double[] gradient = slopes.clone();
      moving.addTo(gradient, image);
      double value = (Vectors.dot(slopes, direction) + Vectors.dot(gradient, direction)) / 2;
      if (value < from.value() || k == halvings) {
        return new Move(direction, free, gradient, value);
      }
    }
  }

  /** Solves the Newton system for the free variables, given the steps of the others. */
  private double[] correction(Move move, double accuracy) {
    Subset subset = Subset.ofNonZero(move.free());
    double[] residual = Vectors.scale(subset.of(move.gradient()), -1);
    ConjugateGradient.Operator preconditioner =
        point.preconditioner(subset, subset.of(move.free()));
    double share =
        move.value() == 0
            ? 1
            : norm(residual, preconditioner) / norm(subset.of(slopes), preconditioner);
    double[] correction = new double[subset.size()];
    if (share > accuracy) {
      ConjugateGradient.solve(
          point.hessian(subset),
          preconditioner,
          residual,
          correction,
          accuracy / share,
          MOST_PRODUCTS);
    }
    return subset.spread(correction);
  }

  private static double norm(double[] gradient, ConjugateGradient.Operator preconditioner) {
    double[] step = new double[gradient.length];
    preconditioner.apply(gradient, step);
    return Math.sqrt(Vectors.dot(gradient, step));
  }

  /** Stops at zero the variables that would cross it, and returns how many there were. */
  private int pin(double[] direction, double[] free) {
    int pinned = 0;
    for (int k = 0; k < x.length; k++) {
      if (sides[k] * (x[k] + direction[k]) < 0) {
        direction[k] = -x[k];
        free[k] = 0;
        pinned++;
      }
    }
    return pinned;
  }

  private boolean search(double[] direction) {
    double slope = Vectors.dot(slopes, direction);
    double current = total(x, point);
    // Near the optimum, values differ by less than their rounding error.
    double rounding = 1e-12 * (1 + Math.abs(current)) + point.rounding();
    for (int k = 0; k < MOST_HALVINGS && slope < 0; k++) {
      double length = Math.scalb(1.0, -k);
      double[] trial = x.clone();
      Vectors.add(trial, length, direction);
      Point there = task.function().apply(trial);
      if (total(trial, there) <= current + 1e-4 * length * slope + rounding) {
        x = trial;
        point = there;
        return true;
      }
    }
    return false;
  }
}
