package org.productgraph.problem;

import java.util.List;
import java.util.stream.Stream;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Require;
import org.productgraph.run.InvalidInputException;

/**
 * The form of an {@link Objective} that the fast solvers can exploit:
 *
 * <pre>
 * constant + sum c_ij w_ij + a sum w_ij^2 + b sum d_i^2 + sum f(d_i)
 * </pre>
 *
 * <p>Here w_ij is the weight between nodes i and j, d_i is the sum of the weights at node i, and
 * the sums run over the pairs i &lt; j and the nodes i. Such a problem can be solved through one
 * unknown per node, however many pairs there are. Start from {@link #none}; structures are
 * immutable, and each {@code plus} method returns a new one.
 *
 * @since 0.1.0
 */
public final class Structure {
  private static final Structure NONE = new Structure(0, List.of(), 0, new DegreeSum(0, List.of()));

  private final double constant;
  private final List<PairValues> edgeCosts;
  private final double squaredWeights;
  private final DegreeSum degrees;

  private Structure(
      double constant, List<PairValues> edgeCosts, double squaredWeights, DegreeSum degrees) {
    this.constant = constant;
    this.edgeCosts = edgeCosts;
    this.squaredWeights = squaredWeights;
    this.degrees = degrees;
  }

  /** Returns the structure of the zero function. */
  public static Structure none() {
    return NONE;
  }

  /** Adds a constant, which shows in the value alone. */
  public Structure plusConstant(double value) {
    return plus(new Structure(value, List.of(), 0, NONE.degrees));
  }

  /** Adds a cost c_ij for each unit of weight. */
  public Structure plusEdgeCost(PairValues cost) {
    return plus(new Structure(0, List.of(cost), 0, NONE.degrees));
  }

  /**
   * Adds {@code a} times the sum of the squared weights.
   *
   * @throws InvalidInputException if the factor is negative or not finite
   */
  public Structure plusSquaredWeights(double a) {
    return plus(
        new Structure(
            0,
            List.of(),
            Require.nonNegative("The factor of the squared weights", a),
            NONE.degrees));
  }

  /**
   * Adds {@code b} times the sum of the squared degrees.
   *
   * @throws InvalidInputException if the factor is negative or not finite
   */
  public Structure plusSquaredDegrees(double b) {
    return plus(
        new Structure(
            0,
            List.of(),
            0,
            new DegreeSum(Require.nonNegative("The factor of the squared degrees", b), List.of())));
  }

  /** Adds a function f of each degree. */
  public Structure plusDegreeTerm(DegreeTerm term) {
    return plus(new Structure(0, List.of(), 0, new DegreeSum(0, List.of(term))));
  }

  /** Adds another structure. */
  public Structure plus(Structure other) {
    return new Structure(
        constant + other.constant,
        Stream.concat(edgeCosts.stream(), other.edgeCosts.stream()).toList(),
        squaredWeights + other.squaredWeights,
        new DegreeSum(
            degrees.squared() + other.degrees.squared(),
            Stream.concat(degrees.others().stream(), other.degrees.others().stream()).toList()));
  }

  /** Returns the constant. */
  public double constant() {
    return constant;
  }

  /** Returns the costs whose sum is c. */
  public List<PairValues> edgeCosts() {
    return edgeCosts;
  }

  /** Returns a, the factor of the squared weights. */
  public double squaredWeights() {
    return squaredWeights;
  }

  /** Returns b, the factor of the squared degrees. */
  public double squaredDegrees() {
    return degrees.squared();
  }

  /** Returns the functions whose sum is f. */
  public List<DegreeTerm> otherDegreeTerms() {
    return degrees.others();
  }

  /** Returns b d^2 + f(d) as one function. */
  public DegreeTerm degreeTerm() {
    return degrees;
  }
}
