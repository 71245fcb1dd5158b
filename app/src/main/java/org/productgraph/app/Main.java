package org.productgraph.app;

import org.productgraph.app.console.Console;

/** Starts the command line. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    BackgroundStartup.begin(args);
    System.exit(run(Console.system(), args));
  }

  static int run(Console console, String... args) {
    return Application.run(() -> RootCommand.commandLine(args), console, args);
  }
}
