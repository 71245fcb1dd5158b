package org.productgraph.app;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.function.Supplier;
import org.productgraph.app.command.PglCommand;
import org.productgraph.app.console.Console;
import picocli.CommandLine;

/** Starts the command line. */
public final class Main {

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    BackgroundStartup.begin(args);
    System.exit(run(Console.system(), args));
  }

  static int run(Console console, String... args) {
    // Guice and picocli each take a tenth of a second to start, so they start side by side.
    Supplier<Injector> injector =
        BackgroundStartup.inBackground(() -> Guice.createInjector(new AppModule(console)));
    return ExitStatus.of(
        RootCommand.commandLine(new InjectingFactory(injector), args), console, args);
  }

  /** Guice makes the commands; picocli makes its own helpers. */
  private record InjectingFactory(Supplier<Injector> injector) implements CommandLine.IFactory {
    @Override
    public <K> K create(Class<K> type) throws Exception {
      return PglCommand.class.isAssignableFrom(type)
          ? injector.get().getInstance(type)
          : CommandLine.defaultFactory().create(type);
    }
  }
}
