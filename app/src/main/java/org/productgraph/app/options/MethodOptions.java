package org.productgraph.app.options;

import org.jspecify.annotations.Nullable;
import org.productgraph.ProductGraphLearner;
import picocli.CommandLine.Option;

/** Which method learns the graphs. */
public final class MethodOptions {
  @Option(
      names = "--method",
      paramLabel = "NAME[:KEY=VALUE,...]",
      description =
          "The method (default: pgl). auto chooses it and the distances from the data, and is the"
              + " one to learn with first. direct finds only the direct links. 'pgl plugins' lists"
              + " them all.")
  String method = "pgl";

  @Option(
      names = "--select",
      paramLabel = "bic|none",
      description = "How mle selects its edges (default: bic).")
  @Nullable String select;

  public String request() {
    return select == null
        ? method
        : method + (method.contains(":") ? "," : ":") + "select=" + select;
  }

  public ProductGraphLearner applyTo(ProductGraphLearner learner) {
    return learner.withMethod(request());
  }
}
