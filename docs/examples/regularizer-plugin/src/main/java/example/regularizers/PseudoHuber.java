package example.regularizers;

import java.util.List;
import org.productgraph.plugin.Parameter;
import org.productgraph.problem.EdgeWeights;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Regularizer;

/**
 * Evens out light edges and spares heavy ones. With only a value and a gradient, it goes to the
 * general solver.
 */
public final class PseudoHuber implements Regularizer {
  @Override
  public String name() {
    return "pseudo-huber";
  }

  @Override
  public String description() {
    return "a penalty that is quadratic for light edges and linear for heavy ones";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.withDefault("weight", "the strength of the penalty", "1"),
        Parameter.withDefault("delta", "the edge weight at which it turns linear", "0.1"));
  }

  @Override
  public List<Objective> terms(Context context) {
    double scale = context.arguments().positive("weight") * context.typicalDistance();
    return List.of(new Term(name(), scale, context.arguments().positive("delta")));
  }

  /** The sum over the edges of scale delta (sqrt(w^2 + delta^2) - delta). */
  private record Term(String name, double scale, double delta) implements Objective {
    @Override
    public double value(EdgeWeights weights) {
      double sum = 0;
      for (int e = 0; e < weights.count(); e++) {
        sum += Math.hypot(weights.weight(e), delta) - delta;
      }
      return scale * delta * sum;
    }

    @Override
    public void addGradient(EdgeWeights weights, double[] gradient) {
      for (int e = 0; e < weights.count(); e++) {
        gradient[e] += scale * delta * weights.weight(e) / Math.hypot(weights.weight(e), delta);
      }
    }
  }
}
