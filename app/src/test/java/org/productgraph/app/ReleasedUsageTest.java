package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A script that was written for a release must still be understood. */
class ReleasedUsageTest {
  private static List<String> usage(int release) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/release-" + release, "usage.txt"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void everyReleasedCommandOptionAndNameIsStillAccepted(int release) throws IOException {
    List<String> accepted =
        usage(release).stream().filter(line -> !line.contains(UsageListing.REQUIRES)).toList();
    assertThat(accepted).contains("pgl learn --degree VALUE", "pgl-spark --log", "Learner mle");
    assertThat(accepted).isSubsetOf(UsageListing.lines());
  }

  @Test
  void whatTheHelpDoesNotShowIsHeldToo() throws IOException {
    assertThat(Run.ok("plugins --help").out()).doesNotContain("--seed");
    assertThat(usage(2))
        .contains("pgl plugins --seed VALUE", "pgl-spark --stability VALUE", "pgl completion");
    Run.ok("plugins --seed 1 --threads 1 --no-report --out unused --coords a=unused.csv");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void nothingReleasedRequiresMoreThanItDid(int release) throws IOException {
    List<String> released = usage(release);
    SortedSet<String> now = UsageListing.lines();
    assertThat(now)
        .filteredOn(line -> line.contains(UsageListing.REQUIRES))
        .filteredOn(line -> released.contains(line.split(UsageListing.REQUIRES)[0]))
        .isNotEmpty()
        .isSubsetOf(released);
  }
}
