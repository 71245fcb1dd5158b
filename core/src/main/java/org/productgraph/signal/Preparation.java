package org.productgraph.signal;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Choice;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/** A {@link Distance} applied to one axis: the context that it sees, and its checked answer. */
record Preparation(
    Choice<Distance> choice, Signals signals, int axis, NodeScales scales, Execution execution)
    implements Distance.Context {
  @Override
  public Arguments arguments() {
    return choice.arguments();
  }

  /** Prepares the signals, and gathers the axis's sums from them. */
  AxisSums gather(boolean blocks) {
    Axis compared = signals.axes().get(axis);
    try {
      Signals prepared =
          Objects.requireNonNull(choice.provider().prepare(this), "it returned null");
      int index = prepared.axes().indexOf(compared);
      Require.that(index >= 0, "It returned signals without that axis.");
      return new SamplePass(prepared, execution)
          .run(List.of(index), blocks)
          .get(0)
          .named(choice.toString());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new InvalidInputException(
          Text.format(
              "The distance '%s' fails on axis '%s'. %s",
              choice.provider().name(),
              compared.name(),
              e instanceof InvalidInputException ? e.getMessage() : e),
          e);
    }
  }
}
