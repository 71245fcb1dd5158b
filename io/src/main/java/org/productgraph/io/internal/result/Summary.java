package org.productgraph.io.internal.result;

import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.Json;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Status;

/** The file {@code summary.json}: what a result is, and which files belong to it. */
public final class Summary {
  public static final String FILE = "summary.json";
  private static final int FORMAT = 1;

  private Summary() {}

  /** Returns the version of the library. */
  public static String version() {
    // A named module has its version in its descriptor, and a jar on the class path in its
    // manifest.
    return Optional.ofNullable(Summary.class.getModule().getDescriptor())
        .flatMap(ModuleDescriptor::rawVersion)
        .or(() -> Optional.ofNullable(Summary.class.getPackage().getImplementationVersion()))
        .orElse("development");
  }

  /** Returns the fields that every summary starts with. */
  public static Map<String, Object> start() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("format", FORMAT);
    fields.put("version", version());
    return fields;
  }

  /** Returns the fields that describe a graph. */
  public static Map<String, Object> of(LearnedGraph graph, List<String> stems) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("method", graph.method());
    fields.put("settings", graph.settings());
    fields.put("converged", graph.isConverged());
    fields.put("warnings", graph.warnings());
    if (!graph.choices().isEmpty()) {
      fields.put("choices", graph.choices());
    }
    fields.put(
        "axes",
        IntStream.range(0, stems.size())
            .mapToObj(m -> axis(graph.factors().get(m), stems.get(m)))
            .toList());
    if (!graph.selection().isEmpty()) {
      fields.put(
          "selection",
          graph.selection().stream()
              .map(
                  score ->
                      new TreeMap<>(
                          Map.of(
                              "edges",
                              score.edges(),
                              "bic",
                              score.bic(),
                              "chosen",
                              score.chosen())))
              .toList());
    }
    return fields;
  }

  private static Map<String, Object> axis(Factor factor, String stem) {
    Convergence convergence = factor.convergence();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", factor.axis().name());
    fields.put("file", stem);
    fields.put("matrix", factor.precision().isPresent() ? "precision" : "laplacian");
    factor.distance().ifPresent(distance -> fields.put("distance", distance));
    factor.reason().ifPresent(reason -> fields.put("reason", reason));
    fields.put("nodes", factor.axis().size());
    fields.put("edges", factor.laplacian().edgeCount());
    fields.put("components", factor.laplacian().components().count());
    fields.put("status", word(convergence.status()));
    fields.put("iterations", convergence.iterations());
    fields.put("objective", convergence.objective());
    fields.put("gap", convergence.gap());
    fields.put("beta", factor.parameters().getOrDefault("beta", Double.NaN));
    fields.put("parameters", factor.parameters());
    fields.put("warnings", factor.warnings());
    fields.put("history", convergence.history());
    return fields;
  }

  /** Returns a status as files and messages spell it. */
  public static String word(Status status) {
    return status.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Reads a summary, refusing any format but the known one. */
  public static Json.Fields read(Path file) {
    return Failures.reading(
        file.toString(),
        () -> {
          Json.Fields summary = Json.read(file);
          Object format = summary.values().get("format");
          Require.that(
              format != null && summary.values().containsKey("version"),
              "This is not the summary of a pgl result.");
          Require.that(
              Objects.equals(format, FORMAT),
              "The result has format %s, from pgl %s; this pgl %s knows format %d. Use a newer"
                  + " pgl.",
              format,
              summary.values().get("version"),
              version(),
              FORMAT);
          summary
              .list("files", String.class)
              .forEach(
                  name ->
                      Require.that(
                          FileNames.isPlain(name),
                          "It lists the file %s, which cannot belong to a result.",
                          Text.quoted(name)));
          return summary;
        });
  }
}
