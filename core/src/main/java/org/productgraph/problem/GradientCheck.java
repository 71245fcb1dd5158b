package org.productgraph.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.plugin.Arguments;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

/**
 * Checks that an {@link Objective}'s gradient agrees with its value. Call it in the tests of a
 * plugin, since a wrong gradient leads a solver astray.
 *
 * <pre>{@code
 * GradientCheck.verify(new PseudoHuber(), "delta=0.1", Axis.of("node", 6));
 * }</pre>
 *
 * <p>At three random graphs, which are the same in every run, each weight in turn is moved up and
 * down by 1e-5 of itself. The slope of the value must match the gradient to within 1e-5 of the
 * largest slope, plus 1e-9. For n nodes that is about 3 n<sup>2</sup> evaluations on n<sup>2</sup>
 * / 2 pairs each, or O(n<sup>4</sup>) time, so use a handful of nodes. A single node has no pair to
 * check.
 *
 * @since 0.1.0
 */
public final class GradientCheck {
  private static final int POINTS = 3;
  private static final double STEP = 1e-5;
  private static final double TOLERANCE = 1e-5;

  private GradientCheck() {}

  /**
   * Checks the terms that a regularizer gives an axis, at a typical distance and a beta of 1.
   *
   * @param arguments its parameters, as {@code key=value,...}
   * @throws AssertionError if it gives no term, or as {@link #verify(Objective, int)} does
   * @throws InvalidInputException if the regularizer does not accept the arguments, or a term's
   *     costs are for fewer nodes than the axis has
   */
  public static void verify(Regularizer regularizer, String arguments, Axis axis) {
    List<Objective> terms =
        regularizer.terms(new UnitContext(axis, Arguments.parse(regularizer, arguments), 1, 1));
    if (terms.isEmpty()) {
      throw new AssertionError("'" + regularizer.name() + "' has no term for this axis.");
    }
    terms.forEach(term -> verify(term, axis.size()));
  }

  private record UnitContext(Axis axis, Arguments arguments, double typicalDistance, double beta)
      implements Regularizer.Context {}

  /**
   * Checks a term at a few seeded points, on all pairs of this many nodes whose cost is finite. A
   * term that declares a structure must also have that structure's gradient, and its degree terms
   * the curvature of their slopes.
   *
   * @throws AssertionError naming the term and the pair where they disagree
   * @throws InvalidInputException if the size is below 1, or the term's costs are for fewer nodes
   */
  public static void verify(Objective term, int size) {
    List<PairValues> costs = term.structure().map(Structure::edgeCosts).orElse(List.of());
    Require.atLeastOne("The number of nodes", size);
    for (PairValues cost : costs) {
      Require.that(
          cost.size() >= size,
          "'%s' is for %d nodes, so it cannot be checked on %d.",
          term.name(),
          cost.size(),
          size);
    }
    int[] pairs =
        IntStream.range(0, size * size)
            .filter(
                k ->
                    k / size < k % size
                        && costs.stream()
                            .noneMatch(cost -> Double.isInfinite(cost.get(k / size, k % size))))
            .toArray();
    int[] sources = Arrays.stream(pairs).map(k -> k / size).toArray();
    int[] targets = Arrays.stream(pairs).map(k -> k % size).toArray();
    Random random = new Random(size);
    for (int point = 0; point < POINTS; point++) {
      double[] weights = random.doubles(pairs.length, 0.2 / size, 2.0 / size).toArray();
      EdgeWeights at = EdgeWeights.of(size, sources, targets, weights);
      double[] slopes =
          IntStream.range(0, weights.length)
              .mapToDouble(
                  e ->
                      slope(
                          weight -> {
                            double[] moved = weights.clone();
                            moved[e] = weight;
                            return term.value(EdgeWeights.of(size, sources, targets, moved));
                          },
                          weights[e]))
              .toArray();
      compare(term, at, slopes);
      term.structure()
          .ifPresent(
              form -> {
                compare(Objective.of("the structure of " + term.name(), form), at, slopes);
                DegreeTerm degrees = form.degreeTerm();
                expect(
                    degrees.curvature(at.degree(0)),
                    slope(degrees::slope, at.degree(0)),
                    0,
                    "The curvature of '" + term.name() + "'");
              });
    }
  }

  private static double slope(DoubleUnaryOperator function, double x) {
    return (function.applyAsDouble(x * (1 + STEP)) - function.applyAsDouble(x * (1 - STEP)))
        / (2 * STEP * x);
  }

  /** The gradient starts at one, which shows a term that overwrites where it should add. */
  private static void compare(Objective term, EdgeWeights at, double[] slopes) {
    double[] gradient = Vectors.filled(slopes.length, 1);
    term.addGradient(at, gradient);
    double scale = Vectors.largestMagnitude(slopes);
    for (int e = 0; e < slopes.length; e++) {
      expect(
          gradient[e] - 1,
          slopes[e],
          scale,
          Text.format(
              "What '%s' adds to the gradient of pair (%d, %d)",
              term.name(), at.source(e), at.target(e)));
    }
  }

  private static void expect(double given, double measured, double scale, String what) {
    if (!(Math.abs(given - measured) <= 1e-9 + TOLERANCE * Math.max(scale, Math.abs(measured)))) {
      throw new AssertionError(
          what + " is " + given + ", but finite differences give " + measured + ".");
    }
  }
}
