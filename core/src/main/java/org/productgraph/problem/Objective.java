package org.productgraph.problem;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Require;
import org.productgraph.internal.Vectors;
import org.productgraph.run.InvalidInputException;

/**
 * One term of the cost that a solver minimises, as a convex function of a graph's edge weights. In
 * the formulas here, w_ij is the weight between nodes i and j, d_i is the sum of the weights at
 * node i, and L is the Laplacian. |A|_F^2 is the sum of the squares of a matrix's entries.
 *
 * <p>A value and a gradient are enough for the general solver. A term that is {@linkplain #of made
 * from} a {@link Structure} can also use the much faster Newton solver. {@link GradientCheck} tests
 * a term.
 *
 * @since 0.1.0
 */
public interface Objective {
  /** Returns the name that messages call this term by. */
  String name();

  /** Returns the value; positive infinity outside the term's domain. */
  double value(EdgeWeights weights);

  /** Adds the derivative by the weight of each listed pair to {@code gradient[pair]}. */
  void addGradient(EdgeWeights weights, double[] gradient);

  /** Returns the same function in the form that specialised solvers use, if it has one. */
  default Optional<Structure> structure() {
    return Optional.empty();
  }

  /** Returns the term that a structure describes. */
  static Objective of(String name, Structure structure) {
    return new StructuredObjective(name, structure);
  }

  /**
   * Returns the sum of w_ij z_ij, for the distances z of {@code Statistics}. It is low if the heavy
   * edges join nodes whose readings are alike.
   */
  static Objective smoothness(PairValues distances) {
    return edgeCost("smoothness", distances);
  }

  /** Returns the sum of w_ij c_ij, where c_ij is the cost of a unit of weight between two nodes. */
  static Objective edgeCost(String name, PairValues cost) {
    return of(name, Structure.none().plusEdgeCost(cost));
  }

  /**
   * Returns beta |L|_F^2, which is beta times the sum of d_i^2 plus 2 beta times that of w_ij^2. It
   * spreads the weight over more edges.
   *
   * @throws InvalidInputException unless beta is positive and finite
   */
  static Objective frobenius(double beta) {
    Require.positive("Beta", beta);
    return of("frobenius", Structure.none().plusSquaredDegrees(beta).plusSquaredWeights(2 * beta));
  }

  /**
   * Returns -alpha times the sum of log d_i, plus 2 beta times that of w_ij^2. It needs no
   * constraint on the trace, and isolates no node. See V. Kalofolias, <i>How to Learn a Graph from
   * Smooth Signals</i>, AISTATS 2016.
   *
   * @throws InvalidInputException unless alpha and beta are positive and finite
   */
  static Objective logDegree(double alpha, double beta) {
    Require.positive("Beta", beta);
    return of(
        "log-degree",
        Structure.none()
            .plusDegreeTerm(new LogBarrier(Require.positive("Alpha", alpha)))
            .plusSquaredWeights(2 * beta));
  }

  /**
   * Returns |L - A|_F^2 for a square matrix A, which is copied.
   *
   * @throws InvalidInputException if the matrix is not square, or the sum of its squares is not
   *     finite
   */
  static Objective distanceTo(DMatrixRMaj matrix) {
    Require.that(
        matrix.numRows == matrix.numCols,
        "The matrix must be square, not %d by %d.",
        matrix.numRows,
        matrix.numCols);
    DMatrixRMaj a = matrix.copy();
    double squaredNorm = Vectors.dot(a.data, a.data);
    Require.that(Double.isFinite(squaredNorm), "The matrix must hold finite numbers.");
    PairValues cost =
        PairValues.of(
            a.numRows, (i, j) -> -2 * ((a.get(i, i) + a.get(j, j)) - (a.get(i, j) + a.get(j, i))));
    return of(
        "distance",
        Structure.none()
            .plusEdgeCost(cost)
            .plusSquaredDegrees(1)
            .plusSquaredWeights(2)
            .plusConstant(squaredNorm));
  }
}
