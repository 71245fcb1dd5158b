package org.productgraph.solvers.internal.choice.distance;

import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;

/** The paper's distance: the mean squared difference of the values as they are. */
public final class ValuesDistance implements Distance {
  @Override
  public String name() {
    return VALUES;
  }

  @Override
  public String description() {
    return "the values as they are (the default)";
  }

  @Override
  public Signals prepare(Context context) {
    return context.signals();
  }
}
