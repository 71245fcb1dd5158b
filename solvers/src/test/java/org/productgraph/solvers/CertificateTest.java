package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.run.InvalidInputException;

/**
 * Over random combinations of settings, every result that claims success is feasible and optimal.
 */
class CertificateTest {
  @Test
  void everySuccessIsFeasibleAndOptimal() {
    int trials = Integer.getInteger("pgl.trials", 300);
    List<String> faults = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (int seed = 0; seed < trials; seed++) {
      Trial trial = new Trial(seed);
      String name = "Seed " + seed + ", " + trial + ": ";
      List<Double> typical = new ArrayList<>();
      try {
        LearnedGraph graph = trial.learn(typical);
        if (graph.isConverged()) {
          check(trial, graph, typical.get(0));
        } else {
          assertThat(graph.warnings()).anyMatch(warning -> warning.contains("Not converged"));
          if (!trial.isCutShort()) {
            failures.add(name + graph.warnings());
          }
        }
      } catch (InvalidInputException e) {
        failures.add(name + e.getMessage());
      } catch (AssertionError e) {
        faults.add(name + e.getMessage());
      }
    }
    assertThat(faults).isEmpty();
    // Giving up on everything would pass the rest.
    assertThat(failures).hasSizeLessThanOrEqualTo(trials / 50);
  }

  private static void check(Trial trial, LearnedGraph graph, double typical) {
    Factor factor = graph.factor("axis1");
    double[][] w =
        OptimalityCheck.adjacency(
            factor.laplacian(), 1 / factor.parameters().getOrDefault("weight factor", 1.0));
    double[][] z = OptimalityCheck.distances(trial.samples, trial.n);
    int[] clusters = OptimalityCheck.components(w);
    if (trial.count > 0) {
      assertThat(Arrays.stream(clusters).distinct()).hasSize(trial.count);
    }
    BiPredicate<Integer, Integer> permitted =
        (i, j) ->
            trial.forbidden.weight(i, j) == 0 && (trial.count == 0 || clusters[i] == clusters[j]);
    if (trial.isLikelihood()) {
      checkLikelihood(trial, graph, w, z, typical, permitted);
    } else {
      checkSmoothness(trial, factor, w, z, typical, permitted);
    }
  }

  private static void checkSmoothness(
      Trial trial,
      Factor factor,
      double[][] w,
      double[][] z,
      double typical,
      BiPredicate<Integer, Integer> permitted) {
    double[] d = OptimalityCheck.degrees(w);
    double trace = trial.method == Trial.Method.FROBENIUS ? trial.n : trial.trace;
    if (trace > 0) {
      assertThat(Arrays.stream(d).sum()).isCloseTo(trace, within(1e-8));
    }
    double beta = factor.parameters().get("beta");
    double evening = factor.parameters().getOrDefault("degree factor", 1.0);
    assertThat(factor.warnings().toString().contains("the problem was altered"))
        .isEqualTo(factor.parameters().containsKey("altered objective"));
    IntToDoubleFunction slope =
        node ->
            switch (trial.method) {
              case FROBENIUS -> 2 * evening * beta * d[node];
              case LOG_DEGREE -> -1 / d[node];
              default -> trial.hinge.slope(d[node]);
            };
    OptimalityCheck.assertStationary(
        w,
        permitted,
        trace > 0,
        (i, j) ->
            new double[] {
              z[i][j],
              typical * trial.cost(i, j),
              3 * trial.cubes(typical) * w[i][j] * w[i][j],
              4 * beta * w[i][j],
              slope.applyAsDouble(i),
              slope.applyAsDouble(j)
            });
  }

  /**
   * A plugin sees distances and weights in a unit of the method's, which its typical distance gives
   * away.
   */
  private static void checkLikelihood(
      Trial trial,
      LearnedGraph graph,
      double[][] w,
      double[][] z,
      double typical,
      BiPredicate<Integer, Integer> permitted) {
    double[] nearest = new double[trial.n];
    Arrays.setAll(
        nearest,
        i ->
            IntStream.range(0, trial.n)
                .filter(j -> j != i)
                .mapToDouble(j -> z[i][j])
                .min()
                .orElseThrow());
    Arrays.sort(nearest);
    double unit = nearest[(trial.n - 1) / 2] / typical;
    double[][] expected =
        OptimalityCheck.expectedDistances(
            w, OptimalityCheck.adjacency(graph.factor("axis2").laplacian(), 1));
    OptimalityCheck.assertStationary(
        w,
        trial.selectsEdges() ? permitted.and((i, j) -> w[i][j] > 0) : permitted,
        false,
        (i, j) ->
            new double[] {
              z[i][j],
              unit * typical * trial.cost(i, j),
              3 * unit * trial.cubes(typical) * Math.pow(unit * w[i][j], 2),
              -expected[i][j]
            });
  }
}
