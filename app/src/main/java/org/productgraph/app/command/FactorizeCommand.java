package org.productgraph.app.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.productgraph.app.options.FileOptions;
import org.productgraph.app.options.SolveOptions;
import org.productgraph.app.session.Output;
import org.productgraph.graph.CellOrder;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.io.GraphFile;
import org.productgraph.io.internal.FileHash;
import org.productgraph.problem.SolverOptions;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.Factorization;
import org.productgraph.solvers.Factorizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pgl factorize}. */
@Command(
    name = "factorize",
    description =
        "Find the Cartesian product nearest to a graph, and write its factors to pgl-result or"
            + " --out.",
    footer = {
      "  pgl factorize edges.csv --sizes 6,8",
      "  pgl factorize laplacian.mtx --sizes 100,50,20 --order last-fastest",
      "  pgl factorize graph.mat --variable L --sizes 20,15 --components 4,3 --trace fixed"
    })
public final class FactorizeCommand extends PglCommand {
  @Parameters(
      paramLabel = "GRAPH",
      description =
          "An edge list, a Matrix Market file, or a matrix in .mat or .npy; adjacency or"
              + " Laplacian.")
  Path path;

  @Option(
      names = "--sizes",
      required = true,
      split = ",",
      paramLabel = "N",
      description = "The number of nodes of each factor.")
  int[] sizes = {};

  @Option(
      names = "--trace",
      paramLabel = "free|fixed",
      description =
          "fixed gives each factor a trace equal to its size, as the paper does (default: free).")
  String trace = "free";

  @Option(
      names = "--order",
      paramLabel = "first-fastest|last-fastest",
      description = "Whether node (p, q) is p + P q (the default) or p Q + q.")
  String order = "first-fastest";

  @Mixin FileOptions file = new FileOptions();
  @Mixin SolveOptions solve = new SolveOptions();

  @Override
  List<Path> sources() {
    return List.of(path);
  }

  @Override
  public int run() {
    Require.that(
        List.of("free", "fixed").contains(trace), "--trace is free or fixed, not '%s'.", trace);
    Require.that(
        List.of("first-fastest", "last-fastest").contains(order),
        "--order is first-fastest or last-fastest, not '%s'.",
        order);
    Require.that(sizes.length >= 2, "--sizes needs two or more sizes, as in --sizes 6,8.");
    List<Axis> axes =
        IntStream.range(0, sizes.length)
            .mapToObj(m -> Axis.of("axis" + (m + 1), sizes[m]))
            .toList();
    Factorizer ordered =
        Factorizer.defaults()
            .withOrder(
                order.startsWith("first") ? CellOrder.FIRST_FASTEST : CellOrder.LAST_FASTEST);
    SolverOptions options =
        SolverOptions.defaults()
            .withRegistry(registry)
            .withExecution(execution)
            .withSeed(common.seed);
    Factorizer factorizer =
        solve.applyTo(trace.equals("fixed") ? ordered.withFixedTrace() : ordered, options, axes);
    try (Output output = outputs.get()) {
      output.expect(axes);
      SparseLaplacian graph =
          output
              .stopwatch()
              .time(
                  "read",
                  () ->
                      GraphFile.read(
                          path,
                          new Shape(sizes).cells(),
                          file.toReadOptions(registry),
                          output::warn));
      String read = Text.format("Read %s: %s, as %s", path, graph, Text.sizes(sizes));
      console.info(read);
      Factorization product =
          output
              .stopwatch()
              .time("solve", () -> factorizer.factorize(graph, axes.toArray(new Axis[0])));
      Map<String, Object> fields =
          new TreeMap<>(
              Map.of("file", path.toString(), "nodes", graph.size(), "edges", graph.edgeCount()));
      if (Files.isRegularFile(path)) {
        fields.put("sha256", FileHash.sha256(path));
      }
      output.addInput(path, read + ".", fields);
      output.addGraph(product.graph());
      output.directory().describe("residual", product.residual());
      output.show("Relative residual: " + Text.number(product.residual()));
      return output.publish();
    }
  }
}
