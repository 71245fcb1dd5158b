package org.productgraph.solvers.internal.likelihood.newton;

import java.util.Arrays;
import org.productgraph.internal.linalg.ConjugateGradient;

/**
 * Some of an optimiser's variables.
 *
 * @param positions where they are among all, ascending
 * @param total the number of all variables
 */
@SuppressWarnings("ArrayRecordComponent")
public record Subset(int[] positions, int total) {
  static Subset ofNonZero(double[] values) {
    return ofNonZero(values, values);
  }

  /** Returns the variables at which either array is not zero. */
  static Subset ofNonZero(double[] first, double[] second) {
    int[] positions = new int[first.length];
    int size = 0;
    for (int k = 0; k < first.length; k++) {
      if (first[k] != 0 || second[k] != 0) {
        positions[size++] = k;
      }
    }
    return new Subset(Arrays.copyOf(positions, size), first.length);
  }

  public int size() {
    return positions.length;
  }

  /** Returns the entries of these variables. */
  public double[] of(double[] all) {
    double[] some = new double[positions.length];
    for (int k = 0; k < some.length; k++) {
      some[k] = all[positions[k]];
    }
    return some;
  }

  /** Returns these variables' entries among zeros for the others. */
  public double[] spread(double[] some) {
    double[] all = new double[total];
    addTo(all, some);
    return all;
  }

  void addTo(double[] all, double[] some) {
    for (int k = 0; k < some.length; k++) {
      all[positions[k]] += some[k];
    }
  }

  /** Returns each variable's place among these, or -1. */
  public int[] places() {
    int[] places = new int[total];
    Arrays.fill(places, -1);
    for (int k = 0; k < positions.length; k++) {
      places[positions[k]] = k;
    }
    return places;
  }

  /** Returns the part of an operator on all variables that acts among these. */
  public ConjugateGradient.Operator restrict(ConjugateGradient.Operator whole) {
    return (some, out) -> {
      double[] image = new double[total];
      whole.apply(spread(some), image);
      System.arraycopy(of(image), 0, out, 0, out.length);
    };
  }
}
