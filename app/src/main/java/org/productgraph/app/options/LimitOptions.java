package org.productgraph.app.options;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Require;
import org.productgraph.io.internal.Labels;
import org.productgraph.solvers.SignalRestorer;
import picocli.CommandLine.Option;

/** What an estimate may be. */
public final class LimitOptions {
  @Option(
      names = "--range",
      paramLabel = "LOW,HIGH",
      description =
          "The limits of the estimates and their bounds. An empty one is left to the data, and -inf"
              + " or inf is none.")
  @Nullable String range;

  @Option(
      names = "--rising",
      description = "No series falls, as running totals do not (default: seen in each series).")
  boolean rising;

  @Option(names = "--no-rising", description = "Any series may fall, even if it never has.")
  boolean notRising;

  public SignalRestorer applyTo(SignalRestorer restorer) {
    Require.that(!(rising && notRising), "Give --rising or --no-rising, not both.");
    SignalRestorer limited = rising || notRising ? restorer.withRising(rising) : restorer;
    if (range == null) {
      return limited;
    }
    String[] ends = range.split(",", -1);
    Require.that(
        ends.length == 2, "--range takes LOW,HIGH, such as 0,100 or ,100, not '%s'.", range);
    limited = ends[0].isBlank() ? limited : limited.withFloor(number(ends[0]));
    return ends[1].isBlank() ? limited : limited.withCeiling(number(ends[1]));
  }

  private static double number(String text) {
    OptionalDouble number = Labels.parse(text.strip());
    Require.that(number.isPresent(), "--range takes numbers, not '%s'.", text);
    return number.getAsDouble();
  }
}
