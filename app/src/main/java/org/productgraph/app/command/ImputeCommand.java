package org.productgraph.app.command;

import org.productgraph.signal.Signals;
import org.productgraph.solvers.Restoration;
import org.productgraph.solvers.SignalRestorer;
import picocli.CommandLine.Command;

/** {@code pgl impute}. */
@Command(
    name = "impute",
    description =
        "Fill the gaps while learning the graphs, and write both to pgl-result or --out. Readings"
            + " stay as they are.",
    footer = {
      "  pgl impute pm25.csv --axes station,date --fix date=chain --value pm25 --log",
      "  pgl impute signals.npy",
      "  pgl impute signals.npy --paper --alpha 5.1e-4,1e-4 --ridge 1e-6"
    })
public final class ImputeCommand extends RestoreCommand {

  @Override
  Restoration restore(SignalRestorer restorer, Signals signals) {
    return restorer.impute(signals);
  }
}
