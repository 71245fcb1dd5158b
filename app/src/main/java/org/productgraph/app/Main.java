package org.productgraph.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.Supplier;
import org.productgraph.app.command.PglCommand;
import org.productgraph.app.console.Console;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;

/** Starts the command line, and turns every way it can end into an exit status. */
public final class Main {
  private static final int BUG = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    HeadStart.begin(args);
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    System.exit(run(new Console(out, err, Boolean.getBoolean("pgl.terminal")), args));
  }

  static int run(Console console, String... args) {
    // Guice and picocli each take a tenth of a second to start, so they start side by side.
    Supplier<Injector> injector =
        HeadStart.inBackground(() -> Guice.createInjector(new AppModule(console)));
    CommandLine line =
        RootCommand.commandLine(new InjectingFactory(injector), args)
            .setOut(console.out())
            .setErr(console.err())
            .setParameterExceptionHandler((e, given) -> refuse(console, usageMessage(e)))
            .setExecutionExceptionHandler((e, command, parsed) -> fail(console, e));
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      return refuse(
          console,
          Text.format(
              "This job needs more than the %s of memory that Java may use. Allow more, as in"
                  + " JAVA_OPTS=-Xmx16g.",
              Text.bytes((double) Runtime.getRuntime().maxMemory())));
    }
  }

  private static String usageMessage(CommandLine.ParameterException e) {
    String message = String.valueOf(e.getMessage()).replaceFirst("\\.?$", ".");
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      char[] typed = unmatched.getUnmatched().get(0).toCharArray();
      Comparator<String> sharedStart =
          Comparator.comparingInt(name -> Arrays.mismatch(typed, name.toCharArray()));
      message += " Did you mean " + Collections.max(unmatched.getSuggestions(), sharedStart) + "?";
    }
    return message + " See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
  }

  private static int fail(Console console, Exception e) {
    if (e instanceof InvalidInputException) {
      LoggerFactory.getLogger(Main.class).debug("The input was refused", e);
      return refuse(console, String.valueOf(e.getMessage()));
    }
    if (e.getCause() instanceof OutOfMemoryError exhausted) {
      throw exhausted;
    }
    console.error("this is a bug in pgl or in a plugin. Please report it with the lines below.");
    e.printStackTrace(console.err());
    return BUG;
  }

  private static int refuse(Console console, String message) {
    console.error(message);
    return BAD_INPUT;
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
