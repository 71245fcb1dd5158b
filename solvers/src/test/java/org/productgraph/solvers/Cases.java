package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.Edge;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

/** The reference cases, and the small tools that the tests share. */
public final class Cases {
  public static final JsonNode JSON = load();

  private Cases() {}

  private static JsonNode load() {
    try {
      return new ObjectMapper().readTree(Cases.class.getResource("/cases.json").openStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Signals signals() {
    return Signals.of(
        new ObjectMapper().convertValue(JSON.get("signals"), double[][][].class),
        Axis.of("p", 6),
        Axis.of("q", 8));
  }

  public static void assertMatches(LearnedGraph graph, JsonNode weights) {
    assertThat(graph.isConverged()).isTrue();
    for (int m = 0; m < weights.size(); m++) {
      assertClose(
          graph.factors().get(m).laplacian(),
          SparseLaplacian.ofAdjacency(
              new ObjectMapper().convertValue(weights.get(m), double[][].class)),
          1e-5);
    }
  }

  public static void assertClose(Laplacian actual, Laplacian expected, double tolerance) {
    assertThat(
            CommonOps_DDRM.elementMaxAbs(
                CommonOps_DDRM.subtract(actual.toDense(), expected.toDense(), null)))
        .isLessThanOrEqualTo(tolerance);
  }

  public static List<SparseLaplacian> graphs(long seed, int... sizes) {
    return IntStream.range(0, sizes.length)
        .mapToObj(m -> GraphFamily.ERDOS_RENYI.draw(sizes[m], 10 * seed + m))
        .toList();
  }

  public static Signals smooth(long seed, int samples, int... sizes) {
    return changed(
        SignalGenerator.of(graphs(seed, sizes)).draw(samples, seed), (cell, value) -> value);
  }

  public static double[][] samples(Signals signals) {
    return IntStream.range(0, signals.samples()).mapToObj(signals::sample).toArray(double[][]::new);
  }

  public static Signals changed(Signals signals, BiFunction<Integer, Double, Double> change) {
    double[][] samples = samples(signals);
    for (double[] sample : samples) {
      Arrays.setAll(sample, cell -> change.apply(cell, sample[cell]));
    }
    return Signals.of(samples, signals.axes().toArray(new Axis[0]));
  }

  /** The certificate of the Frobenius problem, written out over all pairs. */
  public static double gap(PairValues z, double beta, SparseLaplacian graph) {
    double[] d = graph.degrees();
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < d.length; i++) {
      for (int j = 0; j < i; j++) {
        lowest =
            Math.min(
                lowest, z.get(i, j) + 2 * beta * (d[i] + d[j]) + 4 * beta * graph.weight(i, j));
      }
    }
    double gap = 0;
    double norm = Vectors.dot(d, d);
    for (Edge e : graph.edges()) {
      gap +=
          e.weight()
              * (z.get(e.source(), e.target())
                  + 2 * beta * (d[e.source()] + d[e.target()])
                  + 4 * beta * e.weight()
                  - lowest);
      norm += 2 * e.weight() * e.weight();
    }
    return gap / (beta * norm);
  }
}
