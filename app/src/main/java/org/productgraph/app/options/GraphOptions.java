package org.productgraph.app.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.productgraph.Feature;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.io.GraphFile;
import org.productgraph.io.internal.table.NodeSpacing;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Registry;
import org.productgraph.signal.Axis;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What graphs to learn. */
public final class GraphOptions {
  @Option(
      names = "--degree",
      paramLabel = "K",
      order = 41,
      description =
          "The mean number of neighbours (default: about 1.5 ln n). Per axis: one value for all, a"
              + " list in axis order, or AXIS=VALUE.")
  List<String> degree = new ArrayList<>();

  @Option(
      names = "--beta",
      paramLabel = "B",
      order = 42,
      description = "The paper's sparsity parameter, in place of a degree. Per axis.")
  List<String> beta = new ArrayList<>();

  @Option(
      names = "--regularizer",
      paramLabel = "[AXIS=]NAME[:KEY=VALUE,...]",
      order = 45,
      description = "frobenius (default), log-degree, or a plugin's. May be repeated.")
  List<String> regularizers = new ArrayList<>();

  @Option(
      names = "--fix",
      paramLabel = "AXIS=chain|cycle|FILE",
      order = 46,
      description = "A graph that is known, not learned.")
  List<String> fix = new ArrayList<>();

  @Option(
      names = "--forbid",
      paramLabel = "AXIS=FILE",
      order = 47,
      description = "An edge list of pairs that may not be linked.")
  List<String> forbid = new ArrayList<>();

  @Mixin SolveOptions solve = new SolveOptions();

  public ProductGraphLearner applyTo(
      ProductGraphLearner start, List<Axis> axes, Registry registry) {
    ProductGraphLearner learner =
        withRegularizers(withSparsity(solve.applyTo(start, axes), axes), axes);
    PerAxis fixed = new PerAxis("--fix", fix, axes);
    PerAxis forbidden = new PerAxis("--forbid", forbid, axes);
    ReadOptions reading = ReadOptions.defaults().withRegistry(registry);
    for (Axis axis : axes) {
      Optional<String> graph = fixed.text(axis.name());
      if (graph.isPresent()) {
        for (Map.Entry<String, List<String>> other :
            List.of(
                Map.entry("--degree", degree),
                Map.entry("--beta", beta),
                Map.entry("--components", solve.components),
                Map.entry("--forbid", forbid))) {
          Require.that(
              new PerAxis(other.getKey(), other.getValue(), axes).rank(axis.name()) < 2,
              "Axis '%s' is fixed, so %s does not apply to it.",
              axis.name(),
              other.getKey());
        }
        learner = learner.withFixed(axis.name(), known(graph.get(), axis, reading));
      }
      Optional<String> pairs = forbidden.text(axis.name());
      if (pairs.isPresent()) {
        learner =
            learner.withForbidden(axis.name(), GraphFile.read(Path.of(pairs.get()), axis, reading));
      }
    }
    return learner;
  }

  /** Returns the options among these that a method with some features takes. */
  public GraphOptions restrictedTo(Set<Feature> features) {
    GraphOptions kept = new GraphOptions();
    kept.degree = features.contains(Feature.DEGREE) ? degree : List.of();
    kept.beta = features.contains(Feature.BETA) ? beta : List.of();
    kept.regularizers = features.contains(Feature.REGULARIZERS) ? regularizers : List.of();
    kept.fix = features.contains(Feature.FIXED) ? fix : List.of();
    kept.forbid = features.contains(Feature.FORBIDDEN) ? forbid : List.of();
    kept.solve.components = features.contains(Feature.COMPONENTS) ? solve.components : List.of();
    kept.solve.gamma = features.contains(Feature.GAMMA) ? solve.gamma : List.of();
    kept.solve.solver = features.contains(Feature.SOLVER) ? solve.solver : null;
    kept.solve.tolerance = solve.tolerance;
    kept.solve.maxIterations = solve.maxIterations;
    return kept;
  }

  /** Returns the names of the options that were given and that not every method takes. */
  public List<String> given() {
    Map<String, List<String>> options =
        new TreeMap<>(
            Map.of(
                "--degree",
                degree,
                "--beta",
                beta,
                "--regularizer",
                regularizers,
                "--fix",
                fix,
                "--forbid",
                forbid,
                "--components",
                solve.components,
                "--gamma",
                solve.gamma,
                "--solver",
                Stream.ofNullable(solve.solver).toList()));
    return options.entrySet().stream()
        .filter(option -> !option.getValue().isEmpty())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static SparseLaplacian known(String graph, Axis axis, ReadOptions reading) {
    return switch (graph) {
      case "chain" -> SparseLaplacian.chain(axis.size());
      case "cycle" -> SparseLaplacian.cycle(axis.size());
      default -> {
        Require.that(
            Files.exists(Path.of(graph)),
            "--fix takes chain, cycle or a file, and there is no file '%s'.",
            graph);
        yield GraphFile.read(Path.of(graph), axis, reading);
      }
    };
  }

  private ProductGraphLearner withSparsity(ProductGraphLearner start, List<Axis> axes) {
    PerAxis degrees = new PerAxis("--degree", degree, axes);
    PerAxis betas = new PerAxis("--beta", beta, axes);
    ProductGraphLearner learner = start;
    for (Axis axis : axes) {
      String name = axis.name();
      if (degrees.rank(name) > betas.rank(name)) {
        learner = learner.withDegree(name, degrees.number(name).orElseThrow());
      } else if (betas.rank(name) > 0) {
        Require.that(
            betas.rank(name) > degrees.rank(name),
            "--degree and --beta both set the sparsity of axis '%s'. Give one of them.",
            name);
        learner = learner.withBeta(name, betas.number(name).orElseThrow());
      }
    }
    return learner;
  }

  private ProductGraphLearner withRegularizers(ProductGraphLearner start, List<Axis> axes) {
    ProductGraphLearner learner = start;
    for (String request : regularizers) {
      if (!request.contains(":")) {
        learner =
            new PerAxis("--regularizer", List.of(request), axes)
                .applyTexts(learner, ProductGraphLearner::withRegularizer);
      } else if (request.matches("[^:]*=.*")) {
        String[] parts = request.split("=", 2);
        learner = learner.withRegularizer(PerAxis.find("--regularizer", parts[0], axes), parts[1]);
      } else {
        learner = learner.withRegularizer(request);
      }
    }
    return learner;
  }

  /** Returns warnings on chains and cycles whose nodes may not be evenly spaced neighbours. */
  public List<String> doubts(List<Axis> axes) {
    PerAxis fixed = new PerAxis("--fix", fix, axes);
    return axes.stream()
        .filter(
            axis -> fixed.text(axis.name()).filter(Set.of("chain", "cycle")::contains).isPresent())
        .flatMap(axis -> NodeSpacing.doubt(axis).stream())
        .toList();
  }
}
