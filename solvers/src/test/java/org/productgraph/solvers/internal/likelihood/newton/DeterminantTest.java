package org.productgraph.solvers.internal.likelihood.newton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;

class DeterminantTest {
  private static final Execution TWO = Execution.defaults().withThreads(2);

  /** A path through each run of nodes, and other pairs within the runs at random. */
  private static EdgeVariables pairs(int size, int run, double density, Random random) {
    PairList pairs = new PairList();
    for (int j = 0; j < size; j++) {
      for (int i = j / run * run; i < j; i++) {
        if (i == j - 1 || random.nextDouble() < density) {
          pairs.add(i, j, 0);
        }
      }
    }
    return new EdgeVariables(size, pairs.sources(), pairs.targets());
  }

  private static Determinant byEigenvalues(
      List<EdgeVariables> pairs, List<double[]> weights, int nullity) {
    List<DMatrixRMaj> matrices =
        IntStream.range(0, pairs.size())
            .mapToObj(
                m ->
                    EdgeVariables.symmetric(
                        pairs.get(m).laplacian(weights.get(m)), pairs.get(m).size()))
            .toList();
    return new LogDeterminant(
        Eigenbasis.ofAll(matrices, TWO), pairs.stream().mapToInt(axis -> nullity).toArray());
  }

  private static Determinant grounded(EdgeVariables pairs, double[] weights, int nullity) {
    return new GroundedLaplacian(pairs.laplacian(weights), pairs.size(), nullity, TWO);
  }

  private static double[] distances(Determinant at, int axis, EdgeVariables pairs) {
    double[] distances = new double[pairs.count()];
    pairs.distances(at.covariance(axis), 1, distances);
    return distances;
  }

  @ParameterizedTest
  @CsvSource({"2,2", "23,23", "24,12", "25,24", "49,7", "170,170"})
  void groundingGivesWhatTheEigenvaluesGive(int size, int run) {
    Random random = new Random(size);
    EdgeVariables pairs = pairs(size, run, 0.1, random);
    double[] weights = random.doubles(pairs.count(), -4, 4).map(Math::exp).toArray();
    int components = (size + run - 1) / run;
    Determinant expected = byEigenvalues(List.of(pairs), List.of(weights), components);
    Determinant found = grounded(pairs, weights, components);
    assertThat(found.mean()).isCloseTo(expected.mean(), within(1e-11));
    assertThat(distances(found, 0, pairs))
        .containsExactly(distances(expected, 0, pairs), within(1e-8));
  }

  @Test
  void aLostBridgeIsOutsideTheDomain() {
    Random random = new Random(1);
    EdgeVariables path = pairs(60, 60, 0, random);
    for (int bridge = 0; bridge < path.count(); bridge++) {
      double[] weights = random.doubles(path.count(), 0.1, 1).toArray();
      weights[bridge] = 0;
      assertThat(grounded(path, weights, 1).mean()).isEqualTo(Double.NEGATIVE_INFINITY);
    }
  }

  @Test
  void aFarNodeLeavesTheOtherDistancesAccurate() {
    EdgeVariables path = pairs(30, 30, 0, new Random(1));
    for (int far : new int[] {0, path.count() - 1}) {
      double[] weights = new Random(2).doubles(path.count(), 0.1, 1).toArray();
      weights[far] = 1e-9;
      double[] distances = distances(grounded(path, weights, 1), 0, path);
      for (int e = 0; e < weights.length; e++) {
        // In a tree each edge's resistance is one over its weight.
        assertThat(distances[e] * weights[e]).isCloseTo(1, within(1e-12));
      }
    }
  }

  private static LogDeterminant ofMatrix(double knee, double[][] matrix) {
    return new LogDeterminant(
        List.of(new Eigenbasis(new DMatrixRMaj(matrix), TWO)), new int[1], knee);
  }

  @Test
  void belowTheKneeTheLogarithmIsItsParabola() {
    LogDeterminant at = ofMatrix(1, new double[][] {{-1, 0}, {0, 4}});
    // Around 1, log x is (x - 1) - (x - 1)^2 / 2, whose slope is 2 - x.
    assertThat(at.mean()).isCloseTo((-4 + Math.log(4)) / 2, within(1e-12));
    assertThat(at.covariance(0)[0][0]).isCloseTo(3, within(1e-12));
    double[][] fall = at.response().apply(List.<double[][]>of(new double[][] {{1}, {1, 1}})).get(0);
    assertThat(new double[] {fall[0][0], fall[1][0], fall[1][1]})
        .containsExactly(new double[] {1, (3 - 0.25) / 5, 1.0 / 16}, within(1e-12));
  }

  @Test
  void withOneAxisTheInversesAreExact() {
    LogDeterminant at = ofMatrix(0, new double[][] {{2, -1}, {-1, 4}});
    List<double[][]> change = List.<double[][]>of(new double[][] {{1}, {2, 3}});
    double[][] back = at.inverseResponse().apply(at.response().apply(change)).get(0);
    assertThat(new double[] {back[0][0], back[1][0], back[1][1]})
        .containsExactly(new double[] {1, 2, 3}, within(1e-12));
    assertThat(at.inverseCurvatureRoot(0)[1][0]).isCloseTo(-1, within(1e-12));
  }

  /** The densities lead to sparse products, to one of each kind, and to dense ones. */
  @ParameterizedTest
  @CsvSource({"1,0.02", "1,0.15", "1,1", "2,0.02", "2,0.15", "2,1", "3,0.02"})
  void theResponseMatchesFiniteDifferences(int axes, double density) {
    Random random = new Random(axes);
    List<EdgeVariables> pairs =
        Stream.of(161, 37, 5).limit(axes).map(size -> pairs(size, size, density, random)).toList();
    List<double[]> weights =
        pairs.stream().map(axis -> random.doubles(axis.count(), 0.1, 1).toArray()).toList();
    List<double[]> changes =
        pairs.stream().map(axis -> random.doubles(axis.count(), -1, 1).toArray()).toList();
    DoubleFunction<Determinant> along =
        step -> {
          List<double[]> moved = weights.stream().map(double[]::clone).toList();
          IntStream.range(0, axes).forEach(m -> Vectors.add(moved.get(m), step, changes.get(m)));
          return axes == 1
              ? grounded(pairs.get(0), moved.get(0), 1)
              : byEigenvalues(pairs, moved, 1);
        };
    List<double[]> falls = along.apply(0).response(pairs).apply(changes);
    double step = 1e-5;
    for (int m = 0; m < axes; m++) {
      double[] expected = distances(along.apply(-step), m, pairs.get(m));
      Vectors.add(expected, -1, distances(along.apply(step), m, pairs.get(m)));
      Vectors.scale(expected, 0.5 / step);
      assertThat(falls.get(m))
          .containsExactly(expected, within(1e-5 * Vectors.largestMagnitude(expected)));
    }
  }
}
