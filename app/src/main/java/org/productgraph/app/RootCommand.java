package org.productgraph.app;

import java.util.List;
import java.util.concurrent.Callable;
import org.productgraph.app.command.CompareCommand;
import org.productgraph.app.command.DemoCommand;
import org.productgraph.app.command.DenoiseCommand;
import org.productgraph.app.command.EvaluateCommand;
import org.productgraph.app.command.FactorizeCommand;
import org.productgraph.app.command.GenerateCommand;
import org.productgraph.app.command.ImputeCommand;
import org.productgraph.app.command.InspectCommand;
import org.productgraph.app.command.LearnCommand;
import org.productgraph.app.command.PglCommand;
import org.productgraph.app.command.PluginsCommand;
import org.productgraph.app.command.ReproduceCommand;
import org.productgraph.io.internal.result.Summary;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command {@code pgl} itself, which only lists the others. */
@Command(
    name = "pgl",
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description = "Learns one sparse graph per axis from data with several axes.",
    footer = {
      "",
      "Start with 'pgl demo', or 'pgl inspect FILE'. 'pgl COMMAND --help' shows options and"
          + " examples.",
      "Exit status: 0 done, 2 bad usage or input, 3 written but not converged, 1 a bug."
    })
final class RootCommand implements Callable<Integer> {
  private static final List<Class<? extends PglCommand>> COMMANDS =
      List.of(
          DemoCommand.class,
          InspectCommand.class,
          LearnCommand.class,
          ImputeCommand.class,
          DenoiseCommand.class,
          FactorizeCommand.class,
          GenerateCommand.class,
          EvaluateCommand.class,
          CompareCommand.class,
          ReproduceCommand.class,
          PluginsCommand.class);

  @CommandLine.Spec private CommandLine.Model.CommandSpec spec;

  /** Builds the parser. Setting up a command takes time, so one that is named is set up alone. */
  static CommandLine commandLine(String... args) {
    CommandLine root = new CommandLine(new RootCommand());
    List<Class<? extends PglCommand>> named =
        COMMANDS.stream()
            .filter(
                type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(root::addSubcommand);
    if (named.isEmpty()) {
      root.addSubcommand(new CommandLine.HelpCommand());
      CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
      completion.getCommandSpec().usageMessage().hidden(true);
      root.addSubcommand("completion", completion);
    }
    return root;
  }

  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return 2;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"pgl " + Summary.version()};
    }
  }
}
