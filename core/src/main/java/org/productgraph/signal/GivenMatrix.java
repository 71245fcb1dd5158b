package org.productgraph.signal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.productgraph.internal.Extremes;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.moments.GivenMoments;
import org.productgraph.internal.moments.NodeSums;
import org.productgraph.run.InvalidInputException;

/**
 * The correlations, covariances or distances between the nodes of one axis, for learning a graph
 * without the readings.
 *
 * <pre>{@code
 * GivenMatrix matrix = GivenMatrix.of(Kind.CORRELATION, Axis.of("share", names), correlations);
 * Statistics statistics = matrix.withReadings(250).statistics();
 * LearnedGraph graph = ProductGraphLearner.defaults().withMethod("mle").learn(statistics);
 * }</pre>
 *
 * <p>A matrix is immutable. For n nodes, it and its statistics each take O(n<sup>2</sup>) time and
 * about 4 n<sup>2</sup> bytes.
 *
 * @since 0.3.0
 */
public final class GivenMatrix {
  /**
   * What the entries are.
   *
   * @since 0.3.0
   */
  public enum Kind {
    /** Correlations r. They give the distance {@code correlation}, which is 2 - 2 r. */
    CORRELATION("correlation"),
    /**
     * Covariances C. They give the distance {@code values}, which is C<sub>ii</sub> +
     * C<sub>jj</sub> - 2 C<sub>ij</sub> for nodes of mean 0, or else {@code correlation}.
     */
    COVARIANCE(Distance.VALUES),
    /** Plain distances. Their squares are the distance {@code given}. */
    DISTANCE("given");

    private final String distance;

    Kind(String distance) {
      this.distance = distance;
    }

    /** Returns the name in lower case. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Kind kind;
  private final Axis axis;

  /** The lower triangle, with the diagonal. */
  private final double[][] entries;

  /** This is 0 if the number is unknown. */
  private final long readings;

  private GivenMatrix(Kind kind, Axis axis, double[][] entries, long readings) {
    this.kind = kind;
    this.axis = axis;
    this.entries = entries;
    this.readings = readings;
  }

  /**
   * Checks and copies a matrix, which need not be positive definite. NaN marks a pair that cannot
   * be linked. One triangle may be NaN or zero throughout, and the diagonal of correlations or
   * distances may be NaN. Mirrored entries may differ by about a hundredth, as printed ones do.
   *
   * @throws InvalidInputException unless there is a row and a column for each node, the matrix is
   *     symmetric, two nodes have an entry, and all entries are possible for this kind
   */
  public static GivenMatrix of(Kind kind, Axis axis, double[][] entries) {
    Require.that(
        entries.length == axis.size() && isSquare(entries),
        "The matrix must be square, with a row and a column for each node of %s.",
        axis);
    MatrixCheck check = new MatrixCheck(axis, entries, MatrixCheck.PRINTED);
    Optional<String> fault = check.fault(kind);
    if (fault.isPresent()) {
      throw new InvalidInputException(
          Text.format(
              "This is not a %s matrix. %s%s",
              kind, fault.get(), kindOf(entries).map(GivenMatrix::suggestion).orElse("")));
    }
    double[][] lower = new double[axis.size()][];
    Arrays.setAll(
        lower, i -> IntStream.rangeClosed(0, i).mapToDouble(j -> check.get(i, j)).toArray());
    return new GivenMatrix(kind, axis, lower, 0);
  }

  private static String suggestion(Kind kind) {
    return Text.format(" It looks like a %s matrix: use `GivenMatrix.of(%s)`.", kind, kind.name());
  }

  private static boolean isSquare(double[][] entries) {
    return entries.length > 0
        && Arrays.stream(entries).allMatch(row -> row.length == entries.length);
  }

  /**
   * Returns the kind of matrix that some numbers look like, if any. It allows less rounding than
   * {@link #of of} does, so that readings which hardly vary do not pass for covariances.
   */
  public static Optional<Kind> kindOf(double[][] entries) {
    return isSquare(entries)
        ? new MatrixCheck(Axis.of("node", entries.length), entries, MatrixCheck.COMPUTED).kind()
        : Optional.empty();
  }

  /**
   * Returns a copy that knows how many readings of each node the matrix rests on. A method that
   * weighs evidence needs that, as {@code mle} does, and so do the checks on the data.
   *
   * @throws InvalidInputException if the number is below 2
   */
  public GivenMatrix withReadings(long count) {
    Require.that(count >= 2, "`withReadings` must be at least 2, not %d.", count);
    return new GivenMatrix(kind, axis, entries, count);
  }

  /**
   * Returns statistics of the one axis, which can be neither merged nor split. Their samples and
   * fibres are the readings. If that number is unknown, they have 0 samples and 1 fibre. A pair
   * without an entry shares no fibre. The scales of a matrix of distances have no readings.
   */
  public Statistics statistics() {
    return statistics(kind.distance);
  }

  /**
   * Returns the {@linkplain #statistics() statistics} of a {@link Distance}, by its name.
   *
   * @throws InvalidInputException unless this {@link Kind} of matrix gives that distance
   */
  public Statistics statistics(String distance) {
    boolean standardized = kind != Kind.DISTANCE && distance.equals(Kind.CORRELATION.distance);
    Require.that(
        standardized || distance.equals(kind.distance),
        "The distance '%s' needs the readings, and cannot be had from a %s matrix. Leave out"
            + " `withDistance`.",
        distance,
        kind);
    double[] variances = new double[axis.size()];
    Arrays.setAll(variances, node -> standardized && variance(node) > 0 ? 1 : variance(node));
    GivenMoments moments = new GivenMoments(distances(variances), readings, kind != Kind.DISTANCE);
    long[] counts = new long[axis.size()];
    Arrays.setAll(counts, node -> moments.correlates() ? moments.shared(node, node) : 0);
    NodeScales scales = new NodeScales(NodeSums.ofMeanZero(counts, variances));
    return new Statistics(
        List.of(axis),
        List.of(new AxisSums(moments, scales, distance, null)),
        new Tally(readings, 0, new Extremes(), "plain", false));
  }

  private double variance(int node) {
    return kind == Kind.COVARIANCE ? entries[node][node] : 1;
  }

  /** Returns the mean squared differences of the nodes, once they are scaled to these variances. */
  private double[][] distances(double[] variances) {
    double[][] distances = new double[axis.size()][];
    for (int i = 0; i < distances.length; i++) {
      distances[i] = new double[i + 1];
      Arrays.fill(distances[i], Double.POSITIVE_INFINITY);
      for (int j = 0; j < i; j++) {
        if (!Double.isNaN(entries[i][j])) {
          distances[i][j] = distance(i, j, Math.sqrt(variances[i]), Math.sqrt(variances[j]));
          distances[i][i] = 0;
          distances[j][j] = 0;
        }
      }
    }
    return distances;
  }

  /** For deviations s and t this is s^2 + t^2 - 2 r s t, in a form that is never negative. */
  private double distance(int i, int j, double s, double t) {
    double entry = entries[i][j];
    if (kind == Kind.DISTANCE) {
      return entry * entry;
    }
    double r = entry == 0 ? 0 : entry / Math.sqrt(variance(i) * variance(j));
    return (s - t) * (s - t) + 2 * s * t * (1 - Math.max(-1, Math.min(1, r)));
  }

  /**
   * Refuses the statistics of a matrix whose number of readings is unknown. All others pass.
   *
   * @param subject what needs the number, as the start of a sentence, such as "The method 'mle'"
   * @throws InvalidInputException if it is unknown for any axis
   */
  public static void requireReadings(Statistics statistics, String subject) {
    Require.that(
        givenAxes(statistics).stream().allMatch(GivenMoments::knowsReadings),
        "%s needs to know how many readings the matrix rests on. Give that with `withReadings`.",
        subject);
  }

  /**
   * Refuses the statistics of a matrix of distances, which hold no correlations. All others pass.
   *
   * @param subject what needs correlations, as the start of a sentence
   * @throws InvalidInputException if any axis has only distances
   */
  public static void requireCorrelations(Statistics statistics, String subject) {
    Require.that(
        givenAxes(statistics).stream().allMatch(GivenMoments::correlates),
        "%s needs correlations, which a distance matrix does not hold. Give the correlations, the"
            + " covariances or the readings.",
        subject);
  }

  private static List<GivenMoments> givenAxes(Statistics statistics) {
    return IntStream.range(0, statistics.axes().size())
        .filter(statistics::hasDistances)
        .mapToObj(statistics::distances)
        .filter(GivenMoments.class::isInstance)
        .map(GivenMoments.class::cast)
        .toList();
  }
}
