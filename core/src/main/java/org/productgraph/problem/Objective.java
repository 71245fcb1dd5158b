package org.productgraph.problem;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Require;
import org.productgraph.internal.Vectors;

/**
 * One term of a factor's cost, as a convex function of its edge weights.
 *
 * <p>A value and a gradient are enough for the general solver. A term that is {@linkplain #of made
 * from} a {@link Structure} keeps the much faster Newton solver.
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

  /** Returns tr(L G), the sum of w_ij z_ij, for the distances z of {@code Statistics}. */
  static Objective smoothness(PairValues distances) {
    return edgeCost("smoothness", distances);
  }

  /** Returns the sum of w_ij c_ij. */
  static Objective edgeCost(String name, PairValues cost) {
    return of(name, Structure.none().plusEdgeCost(cost));
  }

  /**
   * Returns beta |L|_F^2, which is beta times the sum of d_i^2 plus 2 beta times that of w_ij^2.
   */
  static Objective frobenius(double beta) {
    Require.positive("Beta", beta);
    return of("frobenius", Structure.none().plusSquaredDegrees(beta).plusSquaredWeights(2 * beta));
  }

  /**
   * Returns -alpha times the sum of log d_i, plus 2 beta times that of w_ij^2 (Kalofolias 2016). It
   * needs no trace constraint, and isolates no node.
   */
  static Objective logDegree(double alpha, double beta) {
    Require.positive("Beta", beta);
    return of(
        "log-degree",
        Structure.none()
            .plusDegreeTerm(new LogBarrier(Require.positive("Alpha", alpha)))
            .plusSquaredWeights(2 * beta));
  }

  /** Returns |L - A|_F^2 for a square matrix A, which is copied. */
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
