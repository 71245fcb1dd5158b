package org.productgraph.app;

import java.util.Arrays;
import org.productgraph.app.command.RemoteLearnCommand;
import org.productgraph.app.console.Console;
import picocli.CommandLine;

/** Starts {@code pgl learn} for a table whose statistics are gathered elsewhere. */
public final class RemoteMain {
  private RemoteMain() {}

  /**
   * Runs on the arguments of {@code pgl learn}, with or without that word, and returns the exit
   * status.
   */
  public static int run(RemoteLearnCommand.Source source, String... args) {
    BackgroundStartup.configureFrameworks();
    boolean named = args.length > 0 && args[0].equals("learn");
    return Application.run(
        () -> new CommandLine(new RemoteLearnCommand(source)),
        Console.system(),
        Arrays.copyOfRange(args, named ? 1 : 0, args.length));
  }
}
