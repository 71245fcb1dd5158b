package org.productgraph.app.options;

import org.jspecify.annotations.Nullable;
import org.productgraph.signal.GivenMatrix;
import picocli.CommandLine.Option;

/** What the input is, if it is not readings. */
public final class GivenOptions {
  @Option(
      names = "--given",
      paramLabel = "correlation|covariance|distance",
      description =
          "INPUT is a square matrix between the nodes of one axis, not readings. The axis is called"
              + " node, unless --axes names it.")
  public GivenMatrix.@Nullable Kind kind;

  @Option(
      names = "--readings",
      paramLabel = "N",
      description = "How many readings the matrix rests on, which direct and mle need.")
  public @Nullable Long readings;
}
