package org.productgraph.app.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.productgraph.app.session.Scores;
import org.productgraph.internal.Vectors;

/**
 * Mean scores of two factors and their product, by method. A name such as "gl@0.4" is one setting
 * of "gl".
 */
final class MeanScores {
  private final Map<String, List<double[]>> runs = new LinkedHashMap<>();

  void add(String method, Scores scores, ToDoubleFunction<Scores.Score> measure) {
    double[] values = scores.scores().stream().mapToDouble(measure).toArray();
    runs.computeIfAbsent(method, name -> new ArrayList<>())
        .add(values.length == 1 ? new double[] {Double.NaN, Double.NaN, values[0]} : values);
  }

  /** Returns each method's means at the setting with the best mean for the product. */
  Map<String, double[]> bestOfEach() {
    Map<String, double[]> best = new LinkedHashMap<>();
    runs.forEach(
        (name, values) -> {
          double[] mean = new double[3];
          values.forEach(run -> Vectors.add(mean, 1.0 / values.size(), run));
          best.merge(
              name.replaceFirst("@.*", ""),
              mean,
              (first, second) -> second[2] > first[2] ? second : first);
        });
    return best;
  }
}
