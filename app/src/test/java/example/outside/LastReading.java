package example.outside;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.productgraph.plugin.Parameter;
import org.productgraph.restore.Fill;
import org.productgraph.restore.GapModel;
import org.productgraph.restore.Readings;

/** A model for gaps that carries each series' last reading forward, drawn towards a constant. */
public final class LastReading implements GapModel {
  @Override
  public String name() {
    return "last";
  }

  @Override
  public String description() {
    return "repeats the last reading";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.withDefault("rest", "the value that a fill is drawn towards", "0"));
  }

  @Override
  public Optional<String> obstacle(Readings readings) {
    return readings.time() == Readings.NONE ? Optional.of("It needs time.") : Optional.empty();
  }

  @Override
  public Filler tune(Context context) {
    double rest = context.arguments().number("rest");
    Fading slow = new Fading(0.99, rest);
    Fading fast = new Fading(0.1, rest);
    double[] errors = context.errors(List.of(fast, slow));
    return errors[0] < errors[1] ? fast : slow;
  }

  private record Fading(double kept, double rest) implements Filler {
    @Override
    public Fill fill(Task task) {
      return Fill.of(
          Arrays.stream(task.cells())
              .mapToDouble(cell -> valueOf(cell, task.readings()))
              .toArray());
    }

    private double valueOf(int cell, Readings readings) {
      if (!Double.isNaN(readings.get(cell))) {
        return readings.get(cell);
      }
      if (readings.node(cell, readings.time()) == 0) {
        return rest;
      }
      return rest + kept * (valueOf(cell - readings.stride(readings.time()), readings) - rest);
    }

    @Override
    public Map<String, Double> weights() {
      return Map.of("last kept", kept);
    }
  }
}
