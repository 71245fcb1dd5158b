package org.productgraph.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.Edge;
import org.productgraph.graph.Partition;
import org.productgraph.run.InvalidInputException;

/**
 * A learned graph, with its edges and clusters as DataFrames.
 *
 * @since 0.1.0
 */
public final class SparkGraph {
  private final SparkSession spark;
  private final LearnedGraph graph;

  SparkGraph(SparkSession spark, LearnedGraph graph) {
    this.spark = spark;
    this.graph = graph;
  }

  /** Returns the graphs with their warnings and settings, as learning on one machine does. */
  public LearnedGraph graph() {
    return graph;
  }

  /**
   * Returns the edges of an axis: {@code source} and {@code target} by label, and {@code weight}.
   * An axis with opposites also has {@code sign}.
   *
   * @throws InvalidInputException if there is no such axis
   */
  public Dataset<Row> edges(String axis) {
    Factor factor = graph.factor(axis);
    List<Row> rows = new ArrayList<>();
    for (Edge edge : factor.laplacian().edges()) {
      List<Object> row = new ArrayList<>();
      row.add(factor.axis().label(edge.source()));
      row.add(factor.axis().label(edge.target()));
      row.add(edge.weight());
      factor.signs().ifPresent(signs -> row.add((int) signs.get(edge.source(), edge.target())));
      rows.add(RowFactory.create(row.toArray()));
    }
    String sign = factor.signs().isPresent() ? ", sign INT" : "";
    return spark.createDataFrame(
        rows, StructType.fromDDL("source STRING, target STRING, weight DOUBLE" + sign));
  }

  /**
   * Returns the nodes of an axis: {@code id}, {@code degree} and {@code cluster}.
   *
   * @throws InvalidInputException if there is no such axis
   */
  public Dataset<Row> clusters(String axis) {
    Factor factor = graph.factor(axis);
    double[] degrees = factor.laplacian().degrees();
    Partition clusters = factor.clusters();
    List<Row> rows =
        IntStream.range(0, degrees.length)
            .mapToObj(
                node ->
                    RowFactory.create(
                        factor.axis().label(node), degrees[node], clusters.label(node)))
            .toList();
    return spark.createDataFrame(rows, StructType.fromDDL("id STRING, degree DOUBLE, cluster INT"));
  }
}
