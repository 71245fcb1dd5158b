package example.regularizers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.productgraph.graph.PairValues;
import org.productgraph.plugin.Parameter;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Regularizer;

/** Makes long edges dearer. A cost per edge keeps the Newton solver. */
public final class Geographic implements Regularizer {
  @Override
  public String name() {
    return "geographic";
  }

  @Override
  public String description() {
    return "a cost per edge that grows with the distance between its ends";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.required("file", "a CSV file with a header and rows of label,x,y"),
        Parameter.withDefault(
            "range", "the length that costs as much as a typical difference", "1"));
  }

  @Override
  public List<Objective> terms(Context context) {
    Map<String, double[]> places = read(Path.of(context.arguments().text("file")));
    double[][] at =
        context.axis().labels().stream()
            .map(label -> place(places, label))
            .toArray(double[][]::new);
    double price = context.typicalDistance() / context.arguments().positive("range");
    PairValues cost =
        PairValues.nonNegative(
            at.length, (i, j) -> price * Math.hypot(at[i][0] - at[j][0], at[i][1] - at[j][1]));
    return List.of(Objective.edgeCost(name(), cost));
  }

  private static double[] place(Map<String, double[]> places, String label) {
    if (!places.containsKey(label)) {
      throw new IllegalArgumentException(
          "the file has no '" + label + "'. For one axis, write AXIS=geographic:file=FILE.");
    }
    return places.get(label);
  }

  private static Map<String, double[]> read(Path file) {
    try {
      Map<String, double[]> places = new HashMap<>();
      Files.readAllLines(file).stream()
          .skip(1)
          .filter(line -> !line.isBlank())
          .map(line -> line.split(","))
          .forEach(
              row ->
                  places.put(
                      row[0].strip(),
                      new double[] {Double.parseDouble(row[1]), Double.parseDouble(row[2])}));
      return places;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
