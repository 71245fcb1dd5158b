package org.productgraph.signal;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.productgraph.internal.Mirrored;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Choice;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/**
 * A {@link Distance} applied to one axis: the context that it sees, and its checked answer.
 *
 * @param foreign what the user's own signals threw, which is no fault of the distance
 */
record Preparation(
    Choice<Distance> choice,
    Signals data,
    int axis,
    NodeScales scales,
    Execution execution,
    Set<Throwable> foreign)
    implements Distance.Context {
  Preparation(
      Choice<Distance> choice, Signals data, int axis, NodeScales scales, Execution execution) {
    this(choice, data, axis, scales, execution, ConcurrentHashMap.newKeySet());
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
  public Arguments arguments() {
    return choice.arguments();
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
      if (choice.provider() instanceof Mirrored && (blocks || pass.tally().gaps() > 0)) {
        SamplePass doubled = new SamplePass(new DoubledSignals(prepared, index), execution);
        sums = sums.mirroredBy(doubled.run(List.of(1), blocks).get(0));
      }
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
