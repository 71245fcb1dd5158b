package org.productgraph.solvers.internal.restore.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.restore.Fill;
import org.productgraph.restore.GapModel;
import org.productgraph.restore.Readings;

/** Fills a gap from the other series at the same step, by {@link ChainedRegressions}. */
public final class RegressionModel extends BuiltIn implements GapModel {
  public static final String NAME = "regression";

  /** The error is flat near the best ridge, so powers of ten are fine enough. */
  private static final double[] RIDGES = {1e-1, 1e-2, 1, 1e-3, 1e-4};

  /** All pairs of series are compared in every fit, which beyond this takes minutes in all. */
  private static final int MOST_SERIES = 2000;

  /** The arrays of one fit that are as long as the data. */
  private static final int ARRAYS = 10;

  public RegressionModel() {
    super(NAME, "regresses each series on the most similar others at the same step");
  }

  @Override
  public Optional<String> obstacle(Readings readings) {
    int count = readings.size(readings.series());
    return count > 1 && count <= MOST_SERIES
        ? Optional.empty()
        : Optional.of(
            Text.format("It takes 2 to %,d series, and there are %,d.", MOST_SERIES, count));
  }

  @Override
  public double bytes(Readings readings) {
    double pairs = Math.pow(readings.size(readings.series()), 2) / 2;
    return Double.BYTES * ((double) ARRAYS * readings.cells() + pairs);
  }

  @Override
  public Filler tune(Context context) {
    Readings readings = context.readings();
    int most = readings.size(readings.series());
    List<Regression> ways =
        IntStream.range(0, readings.dimensions().size())
            .filter(
                d -> d == readings.series() || (readings.size(d) > 1 && readings.size(d) < most))
            .mapToObj(d -> new Regression(d, RIDGES[0]))
            .toList();
    int series = ways.size() == 1 ? readings.series() : best(ways, context).series();
    return best(
        Arrays.stream(RIDGES).mapToObj(ridge -> new Regression(series, ridge)).toList(), context);
  }

  private static Regression best(List<Regression> candidates, Context context) {
    return candidates.get(Vectors.order(context.errors(candidates))[0]);
  }

  private record Regression(int series, double ridge) implements Filler {
    @Override
    public Fill fill(Task task) {
      Readings readings = task.readings().withRoles(series, task.readings().ordered());
      IntToDoubleFunction filled = new ChainedRegressions(readings, ridge, task.execution()).run();
      return Fill.of(Arrays.stream(task.cells()).mapToDouble(filled).toArray());
    }

    @Override
    public Map<String, Double> weights() {
      return Map.of("regression ridge", ridge);
    }
  }
}
