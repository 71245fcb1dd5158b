package org.productgraph.io.internal.result;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.SelectionScore;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.Json;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.graph.MatrixMarket;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Status;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

/** Reads a result directory back into the graph that was written, one axis at a time. */
public record StoredResult(Path directory, Json.Fields axis) {
  public static LearnedGraph read(Path directory) {
    Require.that(
        Files.isRegularFile(directory.resolve(Summary.FILE)),
        "%s is not a result directory: it has no %s.",
        directory,
        Summary.FILE);
    Json.Fields summary = Summary.read(directory.resolve(Summary.FILE));
    return Failures.reading(
        directory.toString(),
        () -> {
          List<Json.Fields> axes = summary.list("axes", Json.Fields.class);
          Require.that(!axes.isEmpty(), "This result has tables, but no graph.");
          // Programs could store a graph with a blank method, or with two axes of one name.
          String method = summary.get("method", String.class);
          boolean twins =
              axes.stream().map(axis -> axis.text("name")).distinct().count() < axes.size();
          LearnedGraph graph =
              LearnedGraph.of(
                  method.isBlank() ? "unnamed" : method,
                  axes.stream()
                      .map(
                          axis -> new StoredResult(directory, axis).factor(twins ? "file" : "name"))
                      .toList());
          Map<String, String> settings = new LinkedHashMap<>();
          summary
              .fields("settings")
              .values()
              .forEach((key, value) -> settings.put(key, value.toString()));
          List<String> general = new ArrayList<>(summary.list("warnings", String.class));
          general.removeAll(graph.warnings());
          for (String warning : general) {
            graph =
                graph.isConverged() && "false".equals(summary.values().get("converged"))
                    ? graph.withUnconverged(warning)
                    : graph.withWarning(warning);
          }
          return graph
              .withSettings(settings)
              .withChoices(summary.list("choices", String.class))
              .withSelection(
                  summary.list("selection", Json.Fields.class).stream()
                      .map(
                          score ->
                              new SelectionScore(
                                  (long) score.number("edges"),
                                  score.number("bic"),
                                  "true".equals(score.values().get("chosen"))))
                      .toList());
        });
  }

  private Factor factor(String nameField) {
    List<List<String>> rows = new ArrayList<>();
    List<String> columns = table("nodes.csv", "nodes", (header, row) -> rows.add(row));
    Axis nodes =
        Axis.of(
            axis.get(nameField, String.class),
            rows.stream().map(row -> Labels.restore(row.get(0))).toList());
    Factor factor = withEdges(nodes);
    factor = axis.text("distance").map(factor::withDistance).orElse(factor);
    factor = axis.text("reason").map(factor::withReason).orElse(factor);
    int[] coordinates =
        IntStream.range(0, columns.size())
            .filter(k -> columns.get(k).startsWith("embedding"))
            .toArray();
    if (coordinates.length > 0) {
      factor =
          factor.withEmbedding(
              rows.stream()
                  .map(
                      row ->
                          Arrays.stream(coordinates).mapToDouble(k -> number(row.get(k))).toArray())
                  .toArray(double[][]::new));
    }
    if (columns.contains("cluster")) {
      factor =
          factor.withClusters(
              Partition.of(
                  rows.stream()
                      .mapToInt(row -> (int) number(row.get(columns.indexOf("cluster"))))
                      .toArray()));
    }
    int confidence = columns.indexOf("confidence");
    if (confidence >= 0) {
      factor =
          factor.withConfidence(
              rows.stream().mapToDouble(row -> number(row.get(confidence))).toArray());
    }
    return isSigned() ? factor.withPrecision(precision(nodes.size())) : factor;
  }

  private boolean isSigned() {
    return "precision".equals(axis.values().get("matrix"));
  }

  /**
   * Returns the factor that has the stored edges, with any stability and sign that the file has.
   */
  private Factor withEdges(Axis nodes) {
    Map<String, Integer> positions = new HashMap<>();
    nodes.labels().forEach(label -> positions.put(label, positions.size()));
    SparseLaplacian.Builder builder = SparseLaplacian.builder(nodes.size());
    Map<List<Integer>, List<String>> rows = new HashMap<>();
    List<String> columns =
        table(
            "edges.csv",
            "edges",
            (header, row) -> {
              int source = positions.getOrDefault(Labels.restore(row.get(0)), -1);
              int target = positions.getOrDefault(Labels.restore(row.get(1)), -1);
              Require.that(
                  source >= 0 && target >= 0,
                  "The edge from '%s' to '%s' has a node that is not listed.",
                  row.get(0),
                  row.get(1));
              builder.add(
                  source, target, isSigned() ? Math.abs(number(row.get(2))) : number(row.get(2)));
              if (header.size() > 3) {
                rows.put(pair(source, target), row);
              }
            });
    Factor factor = Factor.of(nodes, solution(builder.build()));
    if (columns.contains("stability")) {
      factor = factor.withStability(column(rows, columns.indexOf("stability"), nodes.size()));
    }
    return columns.contains("sign")
        ? factor.withSigns(column(rows, columns.indexOf("sign"), nodes.size()))
        : factor;
  }

  private static PairValues column(Map<List<Integer>, List<String>> rows, int index, int size) {
    return PairValues.of(
        size, (i, j) -> number(Objects.requireNonNull(rows.get(pair(i, j))).get(index)));
  }

  private static List<Integer> pair(int first, int second) {
    return List.of(Math.min(first, second), Math.max(first, second));
  }

  private Solution solution(SparseLaplacian graph) {
    String word = axis.get("status", String.class);
    Status status =
        Arrays.stream(Status.values())
            .filter(s -> Summary.word(s).equals(word))
            .findFirst()
            .orElseThrow(() -> new InvalidInputException("The status '" + word + "' is unknown."));
    List<Double> history =
        axis.list("history", Number.class).stream().map(Number::doubleValue).toList();
    Solution solution =
        Solution.of(
            graph,
            new Convergence(
                status,
                (int) axis.number("iterations"),
                axis.number("objective"),
                axis.number("gap"),
                history));
    Json.Fields parameters = axis.fields("parameters");
    for (String name : parameters.values().keySet()) {
      solution = solution.withParameter(name, parameters.number(name));
    }
    for (String warning : axis.list("warnings", String.class)) {
      solution = solution.withWarning(warning);
    }
    return solution;
  }

  private DMatrixRMaj precision(int size) {
    Path file = file("precision.mtx");
    return Failures.reading(
        file.getFileName().toString(),
        () -> {
          DMatrixRMaj matrix = new DMatrixRMaj(size, size);
          MatrixMarket.read(
              file,
              size,
              (row, column, value) -> {
                matrix.set(row, column, value);
                matrix.set(column, row, value);
              });
          return matrix;
        });
  }

  private Path file(String suffix) {
    String name = axis.text("file").orElseGet(() -> axis.get("name", String.class)) + "." + suffix;
    Require.that(FileNames.isPlain(name), "%s cannot be a file of a result.", Text.quoted(name));
    return directory.resolve(name);
  }

  /**
   * Passes on each row of a file with the header, checks their number against the summary, and
   * returns the header.
   */
  private List<String> table(
      String suffix, String countField, BiConsumer<List<String>, List<String>> rows) {
    Path file = file(suffix);
    return Failures.reading(
        file.getFileName().toString(),
        () -> {
          List<String> header = List.of();
          long count = 0;
          try (CsvReader<CsvRecord> records =
              CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
            for (CsvRecord record : records) {
              if (header.isEmpty()) {
                header = record.getFields();
                Require.that(header.size() >= 3, "The header is damaged.");
              } else {
                rows.accept(header, record.getFields());
                count++;
              }
            }
          } catch (CsvParseException e) {
            throw new IOException(
                "The file is damaged: " + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                e);
          }
          Require.that(
              (double) count == axis.number(countField),
              "It has %,d rows, but the summary lists %,.0f %s. The result was changed or cut"
                  + " short.",
              count,
              axis.number(countField),
              countField);
          return header;
        });
  }

  private static double number(String cell) {
    return Labels.parse(cell)
        .orElseThrow(() -> new InvalidInputException(Text.quoted(cell) + " is not a number."));
  }
}
