package org.productgraph.app.options;

import org.productgraph.ProductGraphLearner;
import picocli.CommandLine.Option;

/** Which method learns the graphs. */
public final class MethodOptions {
  @Option(
      names = "--method",
      paramLabel = "NAME[:KEY=VALUE,...]",
      order = 40,
      description = "The method (default: pgl); 'pgl plugins' lists them.")
  String method = "pgl";

  public ProductGraphLearner applyTo(ProductGraphLearner learner) {
    return learner.withMethod(method);
  }
}
