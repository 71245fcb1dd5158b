package org.productgraph.app.session;

import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.console.Console;
import org.productgraph.app.console.LogSetup;
import org.productgraph.app.options.CommonOptions;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;
import org.slf4j.LoggerFactory;

/** What one run of a command works with. */
public final class Session implements AutoCloseable {
  private final Console console;
  private final String command;
  private final CommonOptions options;
  private final Execution execution;
  private final URLClassLoader loader;
  private final Registry registry;

  /** Makes the session once the options are parsed. */
  public static final class Factory {
    private final Console console;
    private final PluginPath plugins;

    @Inject
    public Factory(Console console, PluginPath plugins) {
      this.console = console;
      this.plugins = plugins;
    }

    public Session open(String command, CommonOptions options) {
      return new Session(command, console, plugins, options);
    }
  }

  private Session(String command, Console console, PluginPath plugins, CommonOptions options) {
    this.command = command;
    this.console = console;
    this.options = options;
    console.setQuiet(options.quiet);
    // Under spark-submit the logging is Spark's own, and Logback is absent.
    if (options.verbose
        && LoggerFactory.getILoggerFactory().getClass().getName().contains("logback")) {
      LogSetup.beVerbose();
    }
    execution =
        Execution.defaults().withThreads(Math.min(options.threads, 1024)).withListener(console);
    loader = plugins.loader(options.plugins);
    registry = Registry.of(loader);
  }

  public String command() {
    return command;
  }

  public Console console() {
    return console;
  }

  public Registry registry() {
    return registry;
  }

  public Execution execution() {
    return execution;
  }

  public CommonOptions options() {
    return options;
  }

  /** Returns the directory that was asked for, or else this one. */
  public Path out(String otherwise) {
    return options.out != null ? options.out : Path.of(otherwise);
  }

  /** Returns a learner with this run's plugins, threads and seed. */
  public ProductGraphLearner learner() {
    return ProductGraphLearner.defaults()
        .withRegistry(registry)
        .withExecution(execution)
        .withSeed(options.seed);
  }

  @Override
  public void close() throws IOException {
    console.endProgress();
    loader.close();
  }
}
