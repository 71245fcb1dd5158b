package org.productgraph.solvers.internal.choice.distance;

import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.signal.Distance;
import org.productgraph.signal.NodeScales;
import org.productgraph.signal.Signals;
import org.productgraph.signal.TransformedSignals;

/** Compares nodes at mean 0 and deviation 1, where the distance is 2 (1 - correlation). */
public final class CorrelationDistance extends BuiltIn implements Distance {
  public CorrelationDistance() {
    super(
        CORRELATION,
        "each node at mean 0 and deviation 1; streams",
        Baselines.PARAMETER,
        Trends.PARAMETER);
  }

  @Override
  public Signals prepare(Context context) {
    String axis = context.signals().axes().get(context.axis()).name();
    Signals signals = Baselines.asAsked(context);
    NodeScales scales =
        Baselines.areRemoved(context)
            ? NodeScales.of(signals, axis, context.execution())
            : context.scales();
    return Trends.asAsked(context, TransformedSignals.identity(signals).standardized(axis, scales));
  }
}
