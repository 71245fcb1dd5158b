package org.productgraph.app.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.productgraph.io.internal.table.NodeSpacing;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.SignalRestorer;
import org.productgraph.solvers.options.SuspectPolicy;
import picocli.CommandLine.Option;

/** What is known of the sensors that made the values. */
public final class SensorOptions {
  @Option(
      names = "--period",
      paramLabel = "P",
      description = "The values are angles, or otherwise repeat after P, such as 360.")
  public @Nullable Double period;

  @Option(
      names = "--suspects",
      paramLabel = "use|ignore",
      description =
          "Whether glitches and stuck runs count as readings (default: use in learn, else ignore).")
  public @Nullable SuspectPolicy suspects;

  /** Returns a restorer with these options, which knows the axes whose labels are times. */
  public SignalRestorer restorer(List<Axis> axes, SuspectPolicy usual) {
    SignalRestorer restorer =
        SignalRestorer.defaults().withSuspects(suspects == null ? usual : suspects);
    for (Axis axis : axes) {
      if (NodeSpacing.isTime(axis)) {
        restorer = restorer.withOrdered(axis.name());
      }
    }
    return period == null ? restorer : restorer.withPeriod(period);
  }
}
