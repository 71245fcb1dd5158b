package org.productgraph.app.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.productgraph.app.options.CommonOptions;
import org.productgraph.app.session.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command: the common options, and a session for as long as it runs. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    footerHeading = "%nExamples:%n")
public abstract class PglCommand implements Callable<Integer> {
  private final Session.Factory sessions;

  @Mixin CommonOptions common = new CommonOptions();

  PglCommand(Session.Factory sessions) {
    this.sessions = sessions;
  }

  /** Does the command's job, and returns the exit status. */
  abstract int run(Session session);

  @Override
  public final Integer call() throws IOException {
    try (Session session = sessions.open(getClass().getAnnotation(Command.class).name(), common)) {
      return run(session);
    }
  }
}
