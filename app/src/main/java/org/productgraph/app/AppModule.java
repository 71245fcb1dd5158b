package org.productgraph.app;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.console.Console;
import org.productgraph.app.options.InputOptions;
import org.productgraph.app.session.Input;
import org.productgraph.app.session.Invocation;
import org.productgraph.app.session.MatrixInput;
import org.productgraph.app.session.Output;
import org.productgraph.app.session.PluginPath;
import org.productgraph.app.session.Stopwatch;
import org.productgraph.io.ResultDirectory;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;

/**
 * Builds the collaborators of one run. All but the console depend on the options, so they are made
 * when a command first asks for them.
 */
final class AppModule extends AbstractModule {
  private final Console console;
  private final Supplier<Invocation> invocation;

  /** The invocation is not asked for before the command line has been parsed. */
  AppModule(Console console, Supplier<Invocation> invocation) {
    this.console = console;
    this.invocation = invocation;
  }

  @Override
  protected void configure() {
    binder().requireExplicitBindings();
    bind(Console.class).toInstance(console);
    bind(Stopwatch.class).in(Singleton.class);
    bind(Output.class).in(Singleton.class);
    bind(Input.class).in(Singleton.class);
    bind(MatrixInput.class).in(Singleton.class);
  }

  @Provides
  Invocation invocation() {
    return invocation.get();
  }

  @Provides
  InputOptions inputOptions(Invocation run) {
    return run.input().orElseThrow();
  }

  /** {@link Application} closes it when the command ends. */
  @Provides
  @Singleton
  @SuppressWarnings("CloseableProvides")
  URLClassLoader plugins(Invocation run) {
    return PluginPath.ofInstallation().loader(run.options().plugins);
  }

  @Provides
  @Singleton
  Registry registry(URLClassLoader plugins) {
    return Registry.of(plugins);
  }

  @Provides
  @Singleton
  Execution execution(Invocation run) {
    return Execution.defaults().withThreads(run.options().threads).withListener(console);
  }

  @Provides
  ProductGraphLearner learner(Invocation run, Registry registry, Execution execution) {
    return ProductGraphLearner.defaults()
        .withRegistry(registry)
        .withExecution(execution)
        .withSeed(run.options().seed);
  }

  @Provides
  ResultDirectory directory(Invocation run) {
    return ResultDirectory.open(run.out(), run.sources().toArray(new Path[0]));
  }
}
