package org.productgraph.solvers.internal.graph.cluster;

import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;

/** The parameter by which a method offers Leiden's clusters when their number is given. */
public final class StartParameter {
  public static final Parameter START =
      Parameter.optional(
          "start",
          "for a given number of components: 'best' tries Leiden's clusters too; or 'spectral'");

  private StartParameter() {}

  public static boolean isBest(Arguments arguments) {
    return arguments.has("start") && arguments.oneOf("start", "spectral", "best").equals("best");
  }
}
