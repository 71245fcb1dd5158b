package org.productgraph.app;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.IOException;
import java.net.URLClassLoader;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.productgraph.app.command.PglCommand;
import org.productgraph.app.console.Console;
import org.productgraph.app.console.LogSetup;
import org.productgraph.app.session.Invocation;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;

/** Parses a command line, has Guice give the command its collaborators, and runs it. */
final class Application {
  private final Console console;
  private final CompletableFuture<Invocation> invocation = new CompletableFuture<>();
  private final Supplier<Injector> injector;

  private Application(Console console) {
    this.console = console;
    // Guice and picocli each take a tenth of a second to start, so they start side by side.
    AppModule module = new AppModule(console, invocation::join);
    injector = BackgroundStartup.inBackground(() -> Guice.createInjector(module));
  }

  /** Runs the command that the arguments name, and returns the exit status. */
  static int run(Supplier<CommandLine> parser, Console console, String... args) {
    Application application = new Application(console);
    CommandLine line = GroupedHelp.installedIn(parser.get());
    return ExitStatus.of(line.setExecutionStrategy(application::execute), console, args);
  }

  private int execute(CommandLine.ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    List<CommandLine> path = parsed.asCommandLineList();
    CommandLine last = path.get(path.size() - 1);
    if (!(last.getCommand() instanceof PglCommand command)) {
      return new CommandLine.RunLast().execute(parsed);
    }
    try {
      return execute(command);
    } catch (IOException | RuntimeException e) {
      throw new CommandLine.ExecutionException(last, "The command failed.", e);
    }
  }

  private int execute(PglCommand command) throws IOException {
    Invocation run = command.invocation();
    invocation.complete(run);
    console.setQuiet(run.options().quiet);
    // Under spark-submit the logging is Spark's own, and Logback is absent.
    if (run.options().verbose
        && LoggerFactory.getILoggerFactory().getClass().getName().contains("logback")) {
      LogSetup.beVerbose();
    }
    URLClassLoader plugins = injector.get().getInstance(URLClassLoader.class);
    try (plugins) {
      injector.get().injectMembers(command);
      return command.run();
    } finally {
      console.endProgress();
    }
  }
}
