package org.productgraph.solvers.internal.choice.distance;

import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;
import org.productgraph.signal.TransformedSignals;

/** Compares nodes at mean 0 and deviation 1, where the distance is 2 (1 - correlation). */
public final class CorrelationDistance extends BuiltIn implements Distance {
  public CorrelationDistance() {
    super("correlation", "each node at mean 0 and deviation 1; streams");
  }

  @Override
  public Signals prepare(Context context) {
    String axis = context.signals().axes().get(context.axis()).name();
    return TransformedSignals.identity(context.signals()).standardized(axis, context.scales());
  }
}
