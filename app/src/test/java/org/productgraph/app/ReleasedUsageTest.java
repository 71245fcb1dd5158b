package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;

/** A script that was written for a release must still be understood. */
class ReleasedUsageTest {
  private static final Path RELEASED = Path.of("src/test/resources/release-1/usage.txt");

  @Test
  void everyReleasedCommandOptionAndNameIsStillAccepted() throws Exception {
    List<String> accepted =
        Files.readAllLines(RELEASED).stream()
            .filter(line -> !line.contains(UsageListing.REQUIRES))
            .toList();
    assertThat(accepted).contains("pgl learn --degree VALUE", "pgl-spark --log", "Learner mle");
    assertThat(accepted).isSubsetOf(UsageListing.lines());
  }

  @Test
  void nothingReleasedRequiresMoreThanItDid() throws Exception {
    List<String> released = Files.readAllLines(RELEASED);
    SortedSet<String> now = UsageListing.lines();
    assertThat(now)
        .filteredOn(line -> line.contains(UsageListing.REQUIRES))
        .filteredOn(line -> released.contains(line.split(UsageListing.REQUIRES)[0]))
        .isNotEmpty()
        .isSubsetOf(released);
  }
}
