package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Factor;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.Partition;
import org.productgraph.metrics.MutualInformation;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.signal.TransformedSignals;

/** Clusters of the daily returns of 452 shares, against their ten sectors. */
class SectorsTest {
  private record Shares(Statistics returns, Partition sectors) {
    static Shares of(Set<Integer> chosen, boolean standardized) {
      double[] prices = Run.realArray("stocks", "values");
      double[] sectors = Run.realArray("stocks", "group");
      int days = prices.length / sectors.length;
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
      return new Shares(
          Statistics.of(standardized ? signals.standardized("share") : signals),
          Partition.of(Arrays.stream(shares).map(k -> (int) sectors[k]).toArray()));
    }

    Factor cluster(ProductGraphLearner learner) {
      return learner.withComponents("share", sectors.count()).learn(returns).factor("share");
    }

    double nmi(Factor factor) {
      return MutualInformation.normalized(sectors, factor.clusters());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLikelihoodSplitsOffNoHandfulOfSharesAndDoesAsWellAsPgl(boolean standardized) {
    // Each of these sectors has 29 to 46 shares.
    List<Set<Integer>> choices =
        List.of(
            Set.of(1, 2, 7),
            Set.of(2, 7, 9),
            Set.of(1, 7, 9),
            Set.of(1, 2, 9),
            Set.of(1, 4, 7),
            Set.of(2, 4, 9));
    double[] means = new double[2];
    for (Set<Integer> chosen : choices) {
      Shares shares = Shares.of(chosen, standardized);
      Factor likeliest = shares.cluster(ProductGraphLearner.defaults().withMethod("mle"));
      means[0] += shares.nmi(likeliest) / choices.size();
      means[1] += shares.nmi(shares.cluster(ProductGraphLearner.defaults())) / choices.size();
      assertThat(Arrays.stream(likeliest.clusters().groupSizes()).min().orElseThrow())
          .as("%s", chosen)
          .isGreaterThanOrEqualTo(10);
    }
    System.out.println("Three sectors, NMI of mle and pgl: " + Arrays.toString(means));
    assertThat(means[0]).isGreaterThan(means[1] - 0.05);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cyclingMovesSharesAndLowersTheCut(boolean standardized) {
    Shares shares = Shares.of(Set.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9), standardized);
    Factor start =
        shares.cluster(ProductGraphLearner.defaults().withSolver("cyclic-eigen:cycles=0"));
    Factor cycled = shares.cluster(ProductGraphLearner.defaults());
    double before = cycled.parameters().get("cut before");
    double after = cycled.parameters().get("cut after");
    System.out.printf(
        "Ten sectors: NMI %.3f to %.3f, cut %.3f to %.3f%n",
        shares.nmi(start), shares.nmi(cycled), before, after);
    assertThat(cycled.clusters()).isNotEqualTo(start.clusters());
    assertThat(after).isLessThan(before);
    assertThat(shares.nmi(cycled)).isGreaterThan(0.5);
  }
}
