package org.productgraph.signal;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Choice;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/** A {@link Distance} applied to one axis: the context that it sees, and its checked answer. */
final class Preparation implements Distance.Context {
  private final Choice<Distance> choice;
  private final Signals data;
  private final int axis;
  private final NodeScales scales;
  private final Execution execution;

  /** What the user's own signals threw, which is no fault of the distance. */
  private final Set<Throwable> foreign = ConcurrentHashMap.newKeySet();

  Preparation(
      Choice<Distance> choice, Signals data, int axis, NodeScales scales, Execution execution) {
    this.choice = choice;
    this.data = data;
    this.axis = axis;
    this.scales = scales;
    this.execution = execution;
  }

  @Override
  public Signals signals() {
    return new Signals() {
      @Override
      public List<Axis> axes() {
        return data.axes();
      }

      @Override
      public int samples() {
        return data.samples();
      }

      @Override
      public void read(int sample, double[] into, int offset) {
        try {
          data.read(sample, into, offset);
        } catch (RuntimeException e) {
          foreign.add(e);
          throw e;
        }
      }
    };
  }

  @Override
  public int axis() {
    return axis;
  }

  @Override
  public NodeScales scales() {
    return scales;
  }

  @Override
  public Arguments arguments() {
    return choice.arguments();
  }

  @Override
  public Execution execution() {
    return execution;
  }

  /** Prepares the signals, and gathers the axis's sums from them. */
  AxisSums gather(boolean blocks) {
    Axis compared = data.axes().get(axis);
    try {
      Signals prepared =
          Objects.requireNonNull(choice.provider().prepare(this), "it returned null");
      int index = prepared.axes().indexOf(compared);
      Require.that(index >= 0, "It returned signals without that axis.");
      SamplePass pass = new SamplePass(prepared, execution);
      AxisSums sums = pass.run(List.of(index), blocks).get(0);
      Require.that(
          pass.tally().gaps() < (long) prepared.cells() * prepared.samples(),
          "It left nothing but gaps.");
      return sums.named(choice.toString());
    } catch (RuntimeException | LinkageError e) {
      if (e instanceof CancellationException || foreign.contains(e)) {
        throw e;
      }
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
