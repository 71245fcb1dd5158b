package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Factor;
import org.productgraph.io.ResultDirectory;

/** What the tutorial shows holds for its kind of table, and not only for the default seed. */
class TutorialTableTest {
  private static final String LEARN =
      "learn %s --axes station,time:hour --sample time:date --out %s";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void levelsHideTheRegionsFromTheDefaultButNotFromAuto(int seed) {
    Run.ok("demo --no-report --seed " + seed + " --out %s", folder);
    Path table = folder.resolve("air.csv");
    Path out = folder.resolve("out");

    assertThat(Run.ok(LEARN, table, out).err()).contains("Levels and scales decide this graph");
    assertThat(shareInsideRegions(ResultDirectory.read(out).factor("station"))).isLessThan(0.6);

    assertThat(Run.ok(LEARN + " --method auto", table, out).err()).isEmpty();
    assertThat(shareInsideRegions(ResultDirectory.read(out).factor("station"))).isGreaterThan(0.9);

    Run.ok(LEARN + " --method auto --components station=auto", table, out);
    Factor clustered = ResultDirectory.read(out).factor("station");
    assertThat(clustered.laplacian().components().count()).isEqualTo(3);
    assertThat(shareInsideRegions(clustered)).isEqualTo(1);
  }

  private static double shareInsideRegions(Factor stations) {
    long inside =
        stations.laplacian().edges().stream()
            .filter(edge -> region(stations, edge.source()).equals(region(stations, edge.target())))
            .count();
    return (double) inside / stations.laplacian().edgeCount();
  }

  private static String region(Factor stations, int node) {
    return stations.axis().label(node).split("-")[0];
  }
}
