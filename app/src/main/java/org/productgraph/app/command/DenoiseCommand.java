package org.productgraph.app.command;

import org.jspecify.annotations.Nullable;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.Restoration;
import org.productgraph.solvers.SignalRestorer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pgl denoise}. */
@Command(
    name = "denoise",
    description =
        "Remove noise while learning the graphs, and write both to pgl-result or --out. Any gaps"
            + " are filled.",
    footer = {
      "  pgl denoise signals.npy",
      "  pgl denoise sensors.csv --axes sensor,time --fix time=chain --alpha time=2"
    })
public final class DenoiseCommand extends RestoreCommand {
  @Option(
      names = "--noise",
      paramLabel = "SIGMA",
      description = "The noise's standard deviation (default: estimated).")
  @Nullable Double noise;

  @Override
  Restoration restore(SignalRestorer restorer, Signals signals) {
    return (noise == null ? restorer : restorer.withNoise(noise)).denoise(signals);
  }
}
