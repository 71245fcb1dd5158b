package org.productgraph.app.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.productgraph.DelegatingLearner;
import org.productgraph.Feature;
import org.productgraph.Learner;
import org.productgraph.ProductGraphLearner;
import org.productgraph.StatisticsLearner;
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
      names = "--distance",
      paramLabel = "NAME",
      description =
          "What makes two nodes alike: values (default), correlation, rank or changes. Per axis.")
  List<String> distance = new ArrayList<>();

  @Option(
      names = "--degree",
      paramLabel = "K",
      description =
          "The mean number of neighbours of a node (default: about 1.5 ln n, for n nodes). Per"
              + " axis.")
  List<String> degree = new ArrayList<>();

  @Option(
      names = "--beta",
      paramLabel = "B",
      description =
          "The weight of the regularizer, in place of a degree; more gives more edges. Per axis.")
  List<String> beta = new ArrayList<>();

  @Option(
      names = "--regularizer",
      paramLabel = "[AXIS=]NAME[:KEY=VALUE,...]",
      description =
          "frobenius (default); log-degree, which gives every node an edge; or a plugin's. May be"
              + " repeated.")
  List<String> regularizers = new ArrayList<>();

  @Option(
      names = "--fix",
      paramLabel = "AXIS=chain|cycle|FILE",
      description = "A graph that is known, not learned.")
  List<String> fix = new ArrayList<>();

  @Option(
      names = "--forbid",
      paramLabel = "AXIS=FILE",
      description = "An edge list of pairs that may not be linked.")
  List<String> forbid = new ArrayList<>();

  @Option(
      names = "--opposites",
      split = ",",
      paramLabel = "AXIS",
      description = "Also link nodes of AXIS that mirror each other. Each edge then has a sign.")
  List<String> opposites = new ArrayList<>();

  @Mixin SolveOptions solve = new SolveOptions();

  public ProductGraphLearner applyTo(
      ProductGraphLearner start, List<Axis> axes, Registry registry, Consumer<String> notes) {
    ProductGraphLearner learner = withSparsity(solve.applyTo(start, axes), axes);
    for (String request : regularizers) {
      learner =
          PerAxis.ofProviders("--regularizer", List.of(request), axes)
              .applyTexts(learner, ProductGraphLearner::withRegularizer);
    }
    learner = withComparisons(learner, axes);
    PerAxis distances = PerAxis.ofProviders("--distance", distance, axes);
    PerAxis fixed = new PerAxis("--fix", fix, axes);
    PerAxis forbidden = new PerAxis("--forbid", forbid, axes);
    ReadOptions reading = ReadOptions.defaults().withRegistry(registry);
    for (Axis axis : axes) {
      Optional<String> graph = fixed.text(axis.name());
      if (graph.isPresent()) {
        for (PerAxis other :
            List.of(
                distances,
                new PerAxis("--degree", degree, axes),
                new PerAxis("--beta", beta, axes),
                new PerAxis("--components", solve.components, axes),
                forbidden)) {
          Require.that(
              other.rank(axis.name()) < 2,
              "Axis '%s' is fixed, so %s does not apply to it.",
              axis.name(),
              other.option());
        }
        learner = learner.withFixed(axis.name(), known(graph.get(), axis, reading, notes));
      }
      Optional<String> pairs = forbidden.text(axis.name());
      if (pairs.isPresent()) {
        learner =
            learner.withForbidden(
                axis.name(), GraphFile.read(Path.of(pairs.get()), axis, reading, notes));
      }
    }
    return learner;
  }

  /** Returns the options among these that a method takes. */
  public GraphOptions restrictedTo(Learner method) {
    Set<Feature> features = method.features();
    boolean hasStatistics =
        method instanceof StatisticsLearner || method instanceof DelegatingLearner;
    GraphOptions kept = new GraphOptions();
    kept.distance = hasStatistics ? distance : List.of();
    kept.degree = features.contains(Feature.DEGREE) ? degree : List.of();
    kept.beta = features.contains(Feature.BETA) ? beta : List.of();
    kept.regularizers = features.contains(Feature.REGULARIZERS) ? regularizers : List.of();
    kept.fix = features.contains(Feature.FIXED) ? fix : List.of();
    kept.forbid = features.contains(Feature.FORBIDDEN) ? forbid : List.of();
    kept.opposites = features.contains(Feature.OPPOSITES) ? opposites : List.of();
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
                "--distance",
                distance,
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
                "--opposites",
                opposites,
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

  private static SparseLaplacian known(
      String graph, Axis axis, ReadOptions reading, Consumer<String> notes) {
    return switch (graph) {
      case "chain" -> SparseLaplacian.chain(axis.size());
      case "cycle" -> SparseLaplacian.cycle(axis.size());
      default -> {
        Require.that(
            Files.exists(Path.of(graph)),
            "--fix takes chain, cycle or a file, and there is no file '%s'.",
            graph);
        yield GraphFile.read(Path.of(graph), axis, reading, notes);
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

  /** Adds what decides how the nodes of the axes that are learned are compared. */
  public ProductGraphLearner withComparisons(ProductGraphLearner start, List<Axis> axes) {
    PerAxis distances = PerAxis.ofProviders("--distance", distance, axes);
    PerAxis fixed = new PerAxis("--fix", fix, axes);
    ProductGraphLearner learner =
        distances.applyTexts(
            start,
            (given, axis, name) ->
                fixed.text(axis).isPresent() ? given : given.withDistance(axis, name));
    for (String name : opposites) {
      String axis = PerAxis.find("--opposites", name, axes);
      Require.that(
          fixed.text(axis).isEmpty(),
          "Axis '%s' is fixed, so --opposites does not apply to it.",
          axis);
      learner = learner.withOpposites(axis);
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
