package org.productgraph.signal;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.productgraph.signal.GivenMatrix.Kind.CORRELATION;
import static org.productgraph.signal.GivenMatrix.Kind.COVARIANCE;
import static org.productgraph.signal.GivenMatrix.Kind.DISTANCE;
import static org.productgraph.testing.Provoke.refused;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.run.Execution;

class GivenMatrixTest {
  private static final String COVARIANCES = "4 3 -1; 3 9 0; -1 0 1";

  private static double[][] entries(String rows) {
    return Arrays.stream(rows.split("; "))
        .map(row -> Arrays.stream(row.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  private static GivenMatrix matrix(GivenMatrix.Kind kind, String rows) {
    double[][] entries = entries(rows);
    Axis axis = Axis.of("node", List.of("a", "b", "c").subList(0, entries.length));
    return GivenMatrix.of(kind, axis, entries);
  }

  @ParameterizedTest
  @CsvSource({
    "CORRELATION, 1 .5 -.5; .5 1 0; -.5 0 1, correlation, 1, 3",
    "COVARIANCE, " + COVARIANCES + ", values, 7, 7",
    "COVARIANCE, " + COVARIANCES + ", correlation, 1, 3",
    "CORRELATION, 1 .5 -.5; 0 1 0; 0 0 1, correlation, 1, 3",
    "CORRELATION, NaN NaN NaN; .5 NaN NaN; -.5 0 NaN, correlation, 1, 3",
    "CORRELATION, 1 .495 -.5; .505 1 0; NaN 0 1, correlation, 1, 3"
  })
  void theStatisticsGiveTheCorrelationsBack(
      GivenMatrix.Kind kind, String rows, String distance, double ab, double ac) {
    Statistics statistics = matrix(kind, rows).withReadings(40).statistics(distance);
    assertThat(statistics.distance(0)).isEqualTo(distance);
    assertThat(statistics.distances(0).get(0, 1)).isCloseTo(ab, within(1e-14));
    assertThat(statistics.distances(0).get(2, 0)).isCloseTo(ac, within(1e-14));
    assertThat(statistics.scales(0).correlation(0, 1, ab)).isCloseTo(0.5, within(1e-14));
    assertThat(statistics.scales(0).correlation(0, 2, ac)).isCloseTo(-0.5, within(1e-14));
    assertThat(statistics.sharedFibres(0, 1, 2)).isEqualTo(40);
    assertThat(statistics.samples()).isEqualTo(40);
    GivenMatrix.requireReadings(statistics, "This");
    GivenMatrix.requireCorrelations(statistics, "This");
  }

  @Test
  void distancesAreSquaredAndMakeNoNodeConstant() {
    Statistics statistics = matrix(DISTANCE, "0 3; 3 0").statistics();
    assertThat(statistics.distances(0).get(0, 1)).isEqualTo(9);
    assertThat(statistics.samples()).isZero();
    assertThat(statistics.constantNodes(0)).isEmpty();
  }

  @Test
  void aMissingEntrySharesNothingAndAVarianceOfZeroIsConstant() {
    Statistics gappy =
        matrix(CORRELATION, "1 .5 NaN; .5 1 NaN; NaN NaN 1").withReadings(9).statistics();
    assertThat(gappy.distances(0).get(0, 2)).isInfinite();
    assertThat(gappy.sharedFibres(0, 0, 2)).isZero();
    assertThat(gappy.sharedFibres(0, 2, 2)).isZero();
    assertThat(gappy.constantNodes(0)).isEmpty();
    GivenMatrix flat = matrix(COVARIANCE, "4 0 1; 0 0 0; 1 0 1");
    assertThat(flat.statistics().constantNodes(0)).containsExactly(1);
    assertThat(flat.statistics("correlation").constantNodes(0)).containsExactly(1);
  }

  @Test
  void correlationsNeedNotBePositiveDefinite() {
    Statistics statistics = matrix(CORRELATION, "1 1 -1; 1 1 1; -1 1 1").statistics();
    assertThat(statistics.distances(0).get(0, 2)).isEqualTo(4);
  }

  @Test
  void graphsAndReadingsThatHardlyVaryLookLikeNoKind() {
    assertThat(GivenMatrix.kindOf(entries("0 1 0; 1 0 0; 0 0 0"))).isEmpty();
    assertThat(GivenMatrix.kindOf(entries("1000 1001 999; 1002 1003 998; 997 999 1001"))).isEmpty();
    assertThat(GivenMatrix.kindOf(entries("1 1; 1 1"))).isEmpty();
    assertThat(GivenMatrix.kindOf(new double[][] {{1, NaN}})).isEmpty();
    assertThat(GivenMatrix.kindOf(entries(COVARIANCES))).contains(COVARIANCE);
  }

  @TestFactory
  Stream<DynamicTest> aFaultNamesItsEntry() {
    return Stream.of(
        refused("must be square", () -> matrix(CORRELATION, "1 0 0; 0 1 0")),
        refused(
            "row 'b', column 'a' is 0.3, but that in row 'a', column 'b' is 0.5, so the matrix is"
                + " not symmetric",
            () -> matrix(CORRELATION, "1 .5; .3 1")),
        refused("row 'a', column 'b' is 1.01, but", () -> matrix(CORRELATION, "1 1.01; NaN 1")),
        refused("itself is 1. It looks like a covariance", () -> matrix(CORRELATION, COVARIANCES)),
        refused(
            "itself is 0. It looks like a correlation",
            () -> matrix(DISTANCE, "1 .5 0; .5 1 0; 0 0 1")),
        refused(
            "at most 0. It looks like a distance", () -> matrix(COVARIANCE, "0 2 3; 2 0 1; 3 1 0")),
        refused("is 7, but the two variances", () -> matrix(COVARIANCE, "4 7; 7 9")),
        refused("is -4, but a variance", () -> matrix(COVARIANCE, "-4 1; 1 9")),
        refused("lacks the variance", () -> matrix(COVARIANCE, "NaN 1; 1 9")),
        refused("cannot be negative", () -> matrix(DISTANCE, "0 -1; -1 0")),
        refused("Write NaN", () -> matrix(DISTANCE, "0 Infinity; Infinity 0")),
        refused("No two nodes", () -> matrix(CORRELATION, "1 NaN; NaN 1")));
  }

  @TestFactory
  Stream<DynamicTest> whatAMatrixLacksIsRefused() {
    GivenMatrix matrix = matrix(COVARIANCE, COVARIANCES);
    Statistics statistics = matrix.statistics();
    GivenMatrix distances = matrix(DISTANCE, "0 3; 3 0");
    return Stream.of(
        refused("at least 2", () -> matrix.withReadings(1)),
        refused("'rank' needs the readings", () -> matrix.statistics("rank")),
        refused("from a distance matrix", () -> distances.statistics("correlation")),
        refused("This needs to know", () -> GivenMatrix.requireReadings(statistics, "This")),
        refused(
            "This needs correlations",
            () -> GivenMatrix.requireCorrelations(distances.statistics(), "This")),
        refused("do not merge", () -> statistics.merge(statistics)),
        refused("needs the readings", () -> statistics.half(0, true, Execution.defaults())));
  }
}
