package org.productgraph.app;

import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.productgraph.Learner;
import org.productgraph.app.command.RemoteLearnCommand;
import org.productgraph.format.ArrayReader;
import org.productgraph.format.FactorWriter;
import org.productgraph.format.TableReader;
import org.productgraph.plugin.Parameter;
import org.productgraph.plugin.Provider;
import org.productgraph.plugin.Registry;
import org.productgraph.problem.Regularizer;
import org.productgraph.problem.Solver;
import org.productgraph.restore.GapModel;
import org.productgraph.signal.Distance;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Lists everything that a script can type, one form a line, whether or not the help shows it.
 * Accepting more only adds lines, except for those with {@link #REQUIRES}.
 */
public final class UsageListing {
  static final String REQUIRES = " requires ";

  private final SortedSet<String> lines = new TreeSet<>();

  private UsageListing() {}

  /** Prints the listing, to be stored with a release. */
  public static void main(String[] args) {
    lines().forEach(System.out::println);
  }

  public static SortedSet<String> lines() {
    UsageListing listing = new UsageListing();
    listing.addCommand(RootCommand.commandLine().getCommandSpec());
    listing.addCommand(new CommandLine(new RemoteLearnCommand(null)).getCommandSpec());
    List.of(
            Learner.class,
            Distance.class,
            GapModel.class,
            Regularizer.class,
            Solver.class,
            TableReader.class,
            ArrayReader.class,
            FactorWriter.class)
        .forEach(listing::addProviders);
    return listing.lines;
  }

  private void addCommand(CommandSpec command) {
    String name = command.qualifiedName();
    lines.add(name);
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      lines.add(name + " ARGUMENT");
      if (parameter.required()) {
        lines.add(name + REQUIRES + "ARGUMENT");
      }
    }
    for (OptionSpec option : command.options()) {
      for (String spelling : option.names()) {
        addOption(name + " " + spelling, option);
      }
      if (option.required()) {
        lines.add(name + REQUIRES + option.longestName());
      }
    }
    // A command is typed by the name that it was added under, which need not be its own.
    command.subcommands().keySet().forEach(typed -> lines.add(name + " " + typed));
    command.subcommands().values().forEach(sub -> addCommand(sub.getCommandSpec()));
  }

  private void addOption(String start, OptionSpec option) {
    if (option.arity().min() == 0) {
      lines.add(start);
    }
    if (option.arity().max() > 0) {
      lines.add(start + " VALUE");
    }
    if (!option.splitRegex().isEmpty()) {
      lines.add(start + " VALUE,VALUE");
    }
    if (option.isMultiValue()) {
      lines.add(start + " VALUE, repeated");
    }
    if (option.completionCandidates() != null) {
      for (String value : option.completionCandidates()) {
        lines.add(start + " " + value.toLowerCase(Locale.ROOT));
      }
    }
  }

  private void addProviders(Class<? extends Provider> type) {
    for (Provider provider : Registry.defaults().all(type)) {
      String name = type.getSimpleName() + " " + provider.name();
      lines.add(name);
      for (Parameter parameter : provider.parameters()) {
        lines.add(name + ":" + parameter.name());
        if (parameter.isRequired()) {
          lines.add(name + REQUIRES + parameter.name());
        }
      }
    }
  }
}
