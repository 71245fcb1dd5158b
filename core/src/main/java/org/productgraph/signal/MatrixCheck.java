package org.productgraph.signal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.moments.Moments;
import org.productgraph.signal.GivenMatrix.Kind;

/** Reads a square array as a symmetric matrix, and finds what keeps it from being of some kind. */
final class MatrixCheck {
  /**
   * What printing can do to an entry, as a share of its scale: one unit in the second decimal of a
   * correlation, or in the third digit of any number, is at most 0.01. The rest is a margin.
   */
  static final double PRINTED = 0.011;

  /** What arithmetic can do: about a hundred roundings in single precision, of 1e-7 each. */
  static final double COMPUTED = 1e-5;

  private final Axis axis;
  private final double[][] entries;
  private final double rounding;
  private final boolean lowerFilled;
  private final boolean upperFilled;

  /** The median size of the entries next to the diagonal, which is the scale of distances. */
  private final double typical;

  MatrixCheck(Axis axis, double[][] entries, double rounding) {
    this.axis = axis;
    this.entries = entries;
    this.rounding = rounding;
    lowerFilled = nodes().anyMatch(i -> isFilled(entries[i], 0, i));
    upperFilled = nodes().anyMatch(i -> isFilled(entries[i], i + 1, entries.length));
    typical =
        Vectors.positiveMedian(
            nodes().skip(1).mapToDouble(i -> get(i, i - 1)).filter(Double::isFinite).toArray());
  }

  private IntStream nodes() {
    return IntStream.range(0, entries.length);
  }

  /** The triangle that was left out is either missing or zero. */
  private static boolean isFilled(double[] row, int from, int to) {
    return Arrays.stream(row, from, to).anyMatch(entry -> Math.abs(entry) > 0);
  }

  /** Returns the entry of a node with a lower one or with itself; NaN if it is missing. */
  double get(int node, int lower) {
    double below = entries[node][lower];
    double above = entries[lower][node];
    if (lowerFilled != upperFilled) {
      return lowerFilled ? below : above;
    }
    if (Double.isNaN(below) || Double.isNaN(above)) {
      return Double.isNaN(below) ? above : below;
    }
    return (below + above) / 2;
  }

  /**
   * Returns the first kind that fits; correlations go before the covariances that they also are. A
   * matrix whose pairs are all alike, such as one of ones, fits by accident and has no kind.
   */
  Optional<Kind> kind() {
    if (pairs().distinct().limit(2).count() < 2) {
      return Optional.empty();
    }
    return Arrays.stream(Kind.values())
        .filter(kind -> fault(kind).isEmpty())
        .findFirst()
        .filter(kind -> kind != Kind.DISTANCE || !isMostlyZero());
  }

  /** The weights of a graph would pass for distances, but few distances are zero. */
  private boolean isMostlyZero() {
    return 2 * pairs().filter(entry -> entry == 0).count() > pairs().count();
  }

  /** Returns the entries of all pairs that have one. */
  private DoubleStream pairs() {
    return nodes()
        .boxed()
        .flatMapToDouble(i -> IntStream.range(0, i).mapToDouble(j -> get(i, j)))
        .filter(entry -> !Double.isNaN(entry));
  }

  /** Returns a sentence on the first entry that does not fit a kind. */
  Optional<String> fault(Kind kind) {
    for (int node = 0; node < entries.length; node++) {
      Optional<String> rule = diagonalRule(kind, entries[node][node]);
      if (rule.isPresent()) {
        return Optional.of(describe(node, node) + ", but " + rule.get() + ".");
      }
    }
    for (int node = 0; node < entries.length; node++) {
      for (int lower = 0; lower < node; lower++) {
        if (Double.isNaN(get(node, lower))) {
          continue;
        }
        Optional<String> rule = pairRule(kind, node, lower);
        if (rule.isPresent()) {
          return Optional.of(describe(node, lower) + ", but " + rule.get() + ".");
        }
      }
    }
    return broken(pairs().findAny().isEmpty(), "No two nodes have an entry.");
  }

  /** Returns the rule that an entry of the diagonal breaks. A missing one breaks none. */
  private Optional<String> diagonalRule(Kind kind, double entry) {
    return switch (kind) {
      case CORRELATION ->
          broken(Math.abs(entry - 1) > rounding, "a node's correlation with itself is 1");
      case COVARIANCE ->
          broken(entry < 0 || entry > Moments.LARGEST, "a variance lies between 0 and 1e140");
      case DISTANCE ->
          broken(Math.abs(entry) > rounding * typical, "a node's distance from itself is 0");
    };
  }

  /** Returns the rule that the entry of two nodes breaks. */
  private Optional<String> pairRule(Kind kind, int node, int lower) {
    double entry = get(node, lower);
    double scale =
        switch (kind) {
          case CORRELATION -> 1;
          case COVARIANCE -> Math.sqrt(entries[node][node] * entries[lower][lower]);
          case DISTANCE -> Math.max(typical, Math.abs(entry));
        };
    double skew = Math.abs(entries[node][lower] - entries[lower][node]);
    if (lowerFilled && upperFilled && skew > rounding * scale) {
      return Optional.of(
          Text.format(
              "that in %s is %s, so the matrix is not symmetric",
              place(lower, node), Text.exact(entries[lower][node])));
    }
    return switch (kind) {
      case CORRELATION ->
          broken(Math.abs(entry) > 1 + COMPUTED, "a correlation lies between -1 and 1");
      case COVARIANCE ->
          Math.abs(entry) > (1 + rounding) * scale
              ? Optional.of("the two variances allow a size of at most " + Text.number(scale))
              : broken(Double.isNaN(scale), "the diagonal lacks the variance of one of the two");
      case DISTANCE ->
          broken(
              entry < -COMPUTED * typical || entry > Moments.LARGEST,
              entry < 0
                  ? "a distance cannot be negative"
                  : "a distance is at most 1e140. Write NaN for a pair that cannot be linked");
    };
  }

  private static Optional<String> broken(boolean isBroken, String rule) {
    return isBroken ? Optional.of(rule) : Optional.empty();
  }

  private String describe(int node, int lower) {
    boolean below = lowerFilled && !Double.isNaN(entries[node][lower]);
    int row = below ? node : lower;
    int column = below ? lower : node;
    return "The entry in " + place(row, column) + " is " + Text.exact(entries[row][column]);
  }

  private String place(int row, int column) {
    return Text.format(
        "row %s, column %s", Text.quoted(axis.label(row)), Text.quoted(axis.label(column)));
  }
}
