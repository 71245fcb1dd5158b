package org.productgraph.app;

import com.google.inject.ProvisionException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import org.productgraph.app.console.Console;
import org.productgraph.app.console.Keywords;
import org.productgraph.app.console.Remedies;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;

/** Runs a command, and turns every way it can end into a status and at most one message. */
final class ExitStatus {
  private static final int BUG = 1;
  private static final int BAD_INPUT = 2;

  private ExitStatus() {}

  static int of(CommandLine line, Console console, String... args) {
    line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(28);
    line.setOut(console.out()).setErr(console.err());
    line.setParameterExceptionHandler(
        (e, given) -> refuse(console, Keywords.inUsageMessage(usageMessage(e))));
    line.setExecutionExceptionHandler((e, command, parsed) -> fail(console, e));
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

  private static int fail(Console console, Throwable e) {
    // Guice wraps what goes wrong while it builds a collaborator, such as a file that cannot be
    // read.
    if (e instanceof ProvisionException && e.getCause() != null) {
      return fail(console, e.getCause());
    }
    if (e instanceof OutOfMemoryError exhausted) {
      throw exhausted;
    }
    if (e instanceof InvalidInputException) {
      LoggerFactory.getLogger(ExitStatus.class).debug("The input was refused", e);
      return refuse(console, Remedies.asOptions(String.valueOf(e.getMessage())));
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
}
