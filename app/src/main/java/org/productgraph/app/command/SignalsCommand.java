package org.productgraph.app.command;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.options.GraphOptions;
import org.productgraph.app.options.InputOptions;
import org.productgraph.app.options.MethodOptions;
import org.productgraph.app.session.Input;
import org.productgraph.app.session.Output;
import org.productgraph.signal.Axis;
import picocli.CommandLine.Mixin;

/** A command that learns graphs from the signals in its INPUT. */
abstract class SignalsCommand extends PglCommand {
  @Mixin InputOptions input = new InputOptions();
  @Mixin GraphOptions graphs = new GraphOptions();

  /** Reads the input. */
  @Inject Provider<Input> inputs;

  @Override
  List<Path> sources() {
    return input.paths;
  }

  @Override
  final Optional<InputOptions> inputOptions() {
    return Optional.of(input);
  }

  /** Returns the learner that a method and the options for its graphs ask for. */
  final ProductGraphLearner learner(MethodOptions method, List<Axis> axes, Output output) {
    ProductGraphLearner learner =
        graphs.applyTo(method.applyTo(baseLearner), axes, registry, output::warn);
    graphs.doubts(axes).forEach(output::warn);
    return learner;
  }
}
