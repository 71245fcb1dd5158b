package org.productgraph.app.command;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.console.Console;
import org.productgraph.app.options.CommonOptions;
import org.productgraph.app.options.InputOptions;
import org.productgraph.app.session.Invocation;
import org.productgraph.app.session.Output;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command. picocli fills in its options; then Guice gives it its collaborators, and it runs. */
@Command(
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    footerHeading = "%nExamples:%n")
public abstract class PglCommand {
  @Mixin CommonOptions common = new CommonOptions();

  @Inject Console console;
  @Inject Registry registry;
  @Inject Execution execution;

  /** A learner with this run's plugins, threads and seed. */
  @Inject ProductGraphLearner baseLearner;

  /** Opens the result's directory, which a command that only prints never does. */
  @Inject Provider<Output> outputs;

  PglCommand() {}

  /** Does the command's job, and returns the exit status. */
  public abstract int run();

  /** Returns whether the command prints its answer, and writes no result. */
  public boolean onlyPrints() {
    return false;
  }

  /** Returns what the options say about this run. */
  public final Invocation invocation() {
    return new Invocation(
        getClass().getAnnotation(Command.class).name(), common, out(), sources(), inputOptions());
  }

  /** Returns where the result goes. */
  final Path out() {
    return common.out != null ? common.out : Path.of(defaultOut());
  }

  String defaultOut() {
    return "pgl-result";
  }

  /** Returns the files that the result must not replace. */
  List<Path> sources() {
    return List.of();
  }

  Optional<InputOptions> inputOptions() {
    return Optional.empty();
  }
}
