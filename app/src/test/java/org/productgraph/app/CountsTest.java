package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Counts;
import org.productgraph.signal.Signals;

/** Independent taxa, counted in samples of unlike depths. */
class CountsTest {
  private static final String LEARN = "learn %s --out %s --across s --axes s --sample site ";

  private final Random random = new Random(1);

  @TempDir Path folder;

  private Path table(IntToDoubleFunction depths) throws IOException {
    StringBuilder text = new StringBuilder("site");
    for (int taxon = 0; taxon < 30; taxon++) {
      text.append(",t").append(taxon);
    }
    for (int site = 0; site < 200; site++) {
      text.append("\nsite").append(1000 + site);
      double depth = depths.applyAsDouble(site);
      for (int taxon = 0; taxon < 30; taxon++) {
        text.append(',').append(poisson(depth * (2 + taxon % 7)));
      }
    }
    return Files.writeString(folder.resolve("taxa.csv"), text);
  }

  private int poisson(double mean) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  @Test
  void totalsAreNoticedAndCanBeRemoved() throws IOException {
    Path table = table(site -> Math.exp(random.nextGaussian()));
    Path out = folder.resolve("out");
    assertThat(Run.of("inspect %s", table).out().strip()).endsWith("--counts sample");
    assertThat(Run.of(LEARN + "--method auto", table, out).err())
        .contains("Totals drive this graph", "--counts sample");
    for (String name : new String[] {"sample", "site"}) {
      Run run = Run.of(LEARN + "--method direct --counts " + name, table, out);
      assertThat(run.err()).isEmpty();
      assertThat(Files.readAllLines(out.resolve("s.edges.csv"))).hasSizeLessThanOrEqualTo(1 + 5);
      assertThat(out.resolve("summary.json")).content().contains("\"counts\": \"" + name);
    }
    Run.of(LEARN + "--counts day", table, out).assertRefused("'sample' or an axis ('s')");
    Run.of(LEARN + "--counts sample --log1p", table, out).assertRefused("takes logarithms itself");
  }

  @Test
  void totalsThatAreEqualOrFollowASeasonAreNoDepths() throws IOException {
    assertThat(Run.of("inspect %s", table(site -> 3)).out()).doesNotContain("--counts");
    assertThat(Run.of("inspect %s", table(site -> Math.exp(Math.sin(site / 8.0)))).out())
        .doesNotContain("--counts");
  }

  @Test
  void countsAreScaledToTheMedianTotal() {
    double gap = Double.NaN;
    double[][] rows = {{1, 3}, {4, 4}, {16, gap}, {0, 0}};
    double[] expected = {2, 6, 4, 4, 8, gap, gap, gap};
    Signals samples = Counts.perSample(Signals.of(rows, Axis.of("gene", 2)));
    Signals cells =
        Counts.perNode(
            Signals.of(new double[][][] {rows}, Axis.of("cell", 4), Axis.of("gene", 2)), "cell");
    for (int k = 0; k < expected.length; k++) {
      assertThat(samples.sample(k / 2)[k % 2]).isCloseTo(Math.log1p(expected[k]), within(1e-15));
      assertThat(cells.sample(0)[k]).isCloseTo(Math.log1p(expected[k]), within(1e-15));
    }
  }
}
