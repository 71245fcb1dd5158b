package org.productgraph;

import org.productgraph.internal.Mirrored;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;

/** The distance of an axis whose opposite nodes count as related. */
record MirroredDistance(Distance distance) implements Distance, Mirrored {
  @Override
  public String name() {
    return distance.name();
  }

  @Override
  public String description() {
    return distance.description();
  }

  @Override
  public Signals prepare(Context context) {
    return distance.prepare(context);
  }
}
