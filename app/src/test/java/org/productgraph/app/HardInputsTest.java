package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.productgraph.Factor;
import org.productgraph.graph.Edge;
import org.productgraph.graph.PairValues;
import org.productgraph.io.DataFile;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.SolverOptions;

/** Small invented files whose graphs are easy to get wrong. */
class HardInputsTest {
  private static final Path INPUTS = Path.of("src/test/resources/hard");

  @TempDir Path out;

  @Test
  void farGroupsGiveTheGraphOfDistancesComputedDirectly() {
    Path file = INPUTS.resolve("far_groups.npy");
    Run.ok("learn %s --dims t,s --sample t --out %s", file, out);
    Factor found = ResultDirectory.read(out).factor("s");
    try (DataFile data =
        DataFile.open(file, ReadOptions.defaults().withDims("t", "s").withSample("t"))) {
      List<double[]> samples = IntStream.range(0, 60).mapToObj(data.signals()::sample).toList();
      PairValues direct =
          PairValues.of(
              24, (i, j) -> samples.stream().mapToDouble(x -> Math.pow(x[i] - x[j], 2)).sum() / 60);
      Problem problem =
          Problem.of(
              24,
              List.of(
                  Objective.smoothness(direct),
                  Objective.frobenius(found.parameters().get("beta"))),
              List.of(Constraint.ofTrace(24)));
      assertThat(found.laplacian().toDense().data)
          .containsExactly(
              SolverOptions.defaults().solve(problem).laplacian().toDense().data, within(1e-8));
    }
  }

  @Test
  void theLikelihoodNamesTheDuplicateAndTheConstantNode() {
    assertThat(Run.ok("learn %s --method mle --out %s", INPUTS.resolve("dupconst.npy"), out).err())
        .contains("duplicates among '0', '1'")
        .containsPattern("is constant.*'5'");
  }

  @Test
  void oneSharedReadingDoesNotCloseAChain() {
    Run run =
        Run.ok(
            "learn %s --across s --axes s --sample date --out %s",
            INPUTS.resolve("one_overlap.csv"), out);
    assertThat(run.err()).contains("'s00' and 's11' share 1");
    Stream<Edge> edges = ResultDirectory.read(out).factor("s").laplacian().edges().stream();
    assertThat(edges.sorted(Comparator.comparingDouble(edge -> -edge.weight())).limit(11))
        .hasSize(11)
        .allMatch(edge -> edge.target() - edge.source() == 1);
  }
}
