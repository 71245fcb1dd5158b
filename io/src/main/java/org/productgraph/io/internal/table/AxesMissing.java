package org.productgraph.io.internal.table;

import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;

/** The refusal of a table for which no axes were named. */
public final class AxesMissing extends InvalidInputException {
  private static final long serialVersionUID = 1;

  AxesMissing(Header header) {
    super(
        "Say which columns get a graph with `withAxes`, and which tell repeats apart with"
            + " `withSample`. The columns are "
            + Text.quoted(header.names(), 20)
            + ".");
  }
}
