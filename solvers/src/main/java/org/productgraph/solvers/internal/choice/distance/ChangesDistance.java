package org.productgraph.solvers.internal.choice.distance;

import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;

/**
 * Compares what is new in each reading. Series that drift correlate by accident, however long they
 * are (Yule 1926); their changes do not.
 */
public final class ChangesDistance extends BuiltIn implements Distance {
  public ChangesDistance() {
    super(
        "changes",
        "rank of the changes, for series that drift; holds 8 bytes per value",
        Baselines.PARAMETER,
        Trends.PARAMETER);
  }

  @Override
  public String usableReadings() {
    return "readings whose change is known";
  }

  @Override
  public Signals prepare(Context context) {
    NodeSeries series = NodeSeries.readAll(context);
    Changes.toNormalScores(series, context.execution());
    return Trends.asAsked(context, series.toSignals());
  }
}
