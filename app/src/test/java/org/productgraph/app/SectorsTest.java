package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.Partition;
import org.productgraph.io.DataFile;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.metrics.MutualInformation;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.signal.TransformedSignals;

/** Clusters of the daily returns of shares from three sectors, each of 29 to 74 shares. */
class SectorsTest {
  private static double[] array(String variable) {
    try (DataFile data =
        DataFile.open(
            Run.data("real/stocks.npz"),
            ReadOptions.defaults().withReaderArgument("variable", variable))) {
      return data.signals().sample(0);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLikelihoodSplitsOffNoHandfulOfSharesAndDoesAsWellAsPgl(boolean standardized) {
    double[] prices = array("values");
    double[] sectors = array("group");
    int days = prices.length / sectors.length;
    double[] means = new double[2];
    List<Set<Integer>> choices =
        List.of(
            Set.of(1, 2, 7),
            Set.of(2, 7, 9),
            Set.of(1, 7, 9),
            Set.of(1, 2, 9),
            Set.of(1, 4, 7),
            Set.of(2, 4, 9));
    for (Set<Integer> chosen : choices) {
      int[] shares =
          IntStream.range(0, sectors.length)
              .filter(k -> chosen.contains((int) sectors[k]))
              .toArray();
      double[][] returns = new double[days - 1][shares.length];
      for (int day = 1; day < days; day++) {
        for (int k = 0; k < shares.length; k++) {
          returns[day - 1][k] =
              Math.log(prices[shares[k] * days + day] / prices[shares[k] * days + day - 1]);
        }
      }
      TransformedSignals signals =
          TransformedSignals.identity(Signals.of(returns, Axis.of("share", shares.length)));
      Statistics statistics = Statistics.of(standardized ? signals.standardized("share") : signals);
      Partition truth = Partition.of(Arrays.stream(shares).map(k -> (int) sectors[k]).toArray());
      ProductGraphLearner learner = ProductGraphLearner.defaults().withComponents("share", 3);
      Partition likeliest = learner.withMethod("mle").learn(statistics).clusters();
      means[0] += MutualInformation.normalized(truth, likeliest) / choices.size();
      means[1] +=
          MutualInformation.normalized(truth, learner.learn(statistics).clusters())
              / choices.size();
      assertThat(Arrays.stream(likeliest.groupSizes()).min().orElseThrow())
          .as("%s", chosen)
          .isGreaterThanOrEqualTo(10);
    }
    assertThat(means[0]).isGreaterThan(means[1] - 0.05);
  }
}
