package org.productgraph.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Seeds;
import org.productgraph.problem.EdgeWeights;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Regularizer;
import org.productgraph.problem.Structure;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.synthetic.SignalGenerator;

/**
 * One random combination of method, regularizer, constraint, gaps and scale, for the first of two
 * axes.
 */
final class Trial {
  enum Method {
    FROBENIUS,
    LOG_DEGREE,
    HINGE,
    MLE,
    MLE_BIC
  }

  enum Term {
    NONE,
    COST,
    BONUS,
    CUBES
  }

  final int n;
  final Method method;
  final Term term;
  final double[][] samples;

  /** The square of the data's scale: the unit of its distances. */
  final double unit;

  final SparseLaplacian forbidden;

  /** The number of components, or 0. */
  final int count;

  /** The trace that a plugin asks for, or 0. */
  final double trace;

  final SquaredHinge hinge;
  private final int width;
  private final double gaps;
  private final double apart;
  private final boolean byPlugin;
  private final double beta;
  private final int degree;
  private final int limit;

  Trial(long seed) {
    Random random = Seeds.random(seed, 0);
    n = 6 + random.nextInt(15);
    width = 1 + random.nextInt(4);
    method = Method.values()[random.nextInt(Method.values().length)];
    term = Term.values()[random.nextInt(Term.values().length)];
    double scale = Math.pow(10, random.nextInt(17) - 8);
    unit = scale * scale;
    gaps = random.nextBoolean() ? 0 : 0.3 * random.nextDouble();
    apart = !isLikelihood() && random.nextInt(5) == 0 ? 1e6 : 0;
    double offset = random.nextBoolean() ? 0 : 1e4;
    samples =
        Cases.samples(
            SignalGenerator.of(Cases.graphs(seed, n, width)).withMissingRate(gaps).draw(80, seed));
    for (double[] sample : samples) {
      Arrays.setAll(
          sample, cell -> scale * (sample[cell] + offset + (cell / width < n / 2 ? 0 : apart)));
    }
    forbidden =
        random.nextBoolean() ? SparseLaplacian.builder(n).build() : SparseLaplacian.cycle(n);
    count = random.nextInt(3) == 0 ? 1 + random.nextInt(3) : 0;
    trace =
        method == Method.HINGE || (method == Method.LOG_DEGREE && random.nextInt(4) == 0)
            ? 0.5 * n
            : 0;
    hinge = new SquaredHinge(0.4, 0.6, unit * Math.pow(10, random.nextInt(3) - 1));
    byPlugin = !isLikelihood() && random.nextBoolean();
    double relative = Math.pow(10, 3 * random.nextDouble() - 2);
    beta =
        isLikelihood() || random.nextBoolean()
            ? 0
            : relative * unit * (method == Method.LOG_DEGREE ? unit : 1);
    degree = beta > 0 || random.nextBoolean() ? 0 : 2 + random.nextInt(3);
    limit = random.nextInt(6) == 0 ? 1 + random.nextInt(8) : 0;
  }

  boolean isLikelihood() {
    return method == Method.MLE || method == Method.MLE_BIC;
  }

  boolean isCutShort() {
    return limit > 0;
  }

  /** Whether the likelihood is held at zero on the pairs that it has not selected. */
  boolean selectsEdges() {
    return method == Method.MLE_BIC || (method == Method.MLE && degree > 0);
  }

  /** A pair's cost in the plugin's term, in typical distances. */
  double cost(int i, int j) {
    return switch (term) {
      case COST -> (i + j) % 3;
      case BONUS -> (i + j) % 3 == 0 ? -0.05 : 0.2;
      default -> 0;
    };
  }

  LearnedGraph learn(List<Double> typicalDistances) {
    Declared declared =
        new Declared(
            trace, byPlugin ? count : 0, byPlugin ? forbidden : SparseLaplacian.builder(n).build());
    TestRegularizer plugin =
        new TestRegularizer(
            context -> {
              typicalDistances.add(context.typicalDistance());
              return terms(context);
            },
            List.of(declared),
            method == Method.HINGE);
    ProductGraphLearner learner = plugin.on(ProductGraphLearner.defaults());
    learner =
        switch (method) {
          case LOG_DEGREE -> learner.withRegularizer("log-degree");
          case MLE -> learner.withMethod("mle:select=none");
          case MLE_BIC -> learner.withMethod("mle");
          default -> learner;
        };
    if (!byPlugin) {
      learner = learner.withForbidden("axis1", forbidden);
      learner = count > 0 ? learner.withComponents("axis1", count) : learner;
    }
    learner = beta > 0 ? learner.withBeta("axis1", beta) : learner;
    learner = degree > 0 ? learner.withDegree("axis1", degree) : learner;
    learner = limit > 0 ? learner.withMaxIterations(limit) : learner;
    return learner.learn(Signals.of(samples, Axis.of("axis1", n), Axis.of("axis2", width)));
  }

  private List<Objective> terms(Regularizer.Context context) {
    double typical = context.typicalDistance();
    List<Objective> terms = new ArrayList<>();
    terms.add(Objective.edgeCost("cost", PairValues.of(n, (i, j) -> typical * cost(i, j))));
    if (term == Term.CUBES) {
      terms.add(new Cubes(cubes(typical)));
    }
    if (method == Method.HINGE) {
      terms.add(
          Objective.of(
              "hinge",
              Structure.none().plusSquaredWeights(2 * context.beta()).plusDegreeTerm(hinge)));
    }
    return terms;
  }

  /**
   * The factor of the cubes. Without a trace, log-degree's weights are in the inverse of the unit.
   */
  double cubes(double typical) {
    if (term != Term.CUBES) {
      return 0;
    }
    return method == Method.LOG_DEGREE && trace == 0 ? Math.pow(typical, 3) : typical;
  }

  private record Cubes(double factor) implements Objective {
    @Override
    public String name() {
      return "cubes";
    }

    @Override
    public double value(EdgeWeights weights) {
      return factor
          * IntStream.range(0, weights.count())
              .mapToDouble(e -> Math.pow(weights.weight(e), 3))
              .sum();
    }

    @Override
    public void addGradient(EdgeWeights weights, double[] gradient) {
      for (int e = 0; e < weights.count(); e++) {
        gradient[e] += 3 * factor * Math.pow(weights.weight(e), 2);
      }
    }
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s with %s on %d x %d nodes, unit %.0e, gaps %.2f, apart %.0e, %d forbidden, %d"
            + " components%s, trace %s, beta %.3g, degree %d, limit %d",
        method,
        term,
        n,
        width,
        unit,
        gaps,
        apart,
        forbidden.edgeCount(),
        count,
        byPlugin ? " by plugin" : "",
        trace,
        beta,
        degree,
        limit);
  }
}
