package org.productgraph.solvers.internal.choice.distance;

import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;

/** Compares the normal scores of each node's ranks, which no outlier or skew can sway. */
public final class RankDistance extends BuiltIn implements Distance {
  public RankDistance() {
    super(
        "rank",
        "the normal scores of each node's ranks; holds 8 bytes per value",
        Baselines.PARAMETER,
        Trends.PARAMETER);
  }

  @Override
  public Signals prepare(Context context) {
    NodeSeries series = NodeSeries.readAll(context);
    series.forEach(context.execution(), (node, values) -> Ranks.toNormalScores(values, 0));
    return Trends.asAsked(context, series.toSignals());
  }
}
