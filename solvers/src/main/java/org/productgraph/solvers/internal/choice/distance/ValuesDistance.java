package org.productgraph.solvers.internal.choice.distance;

import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;

/** The paper's distance: the mean squared difference of the values as they are. */
public final class ValuesDistance extends BuiltIn implements Distance {
  public ValuesDistance() {
    super(VALUES, "the values as they are (the default)");
  }

  @Override
  public Signals prepare(Context context) {
    return context.signals();
  }
}
