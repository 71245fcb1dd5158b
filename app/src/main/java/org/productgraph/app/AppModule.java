package org.productgraph.app;

import com.google.inject.AbstractModule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.productgraph.app.console.Console;
import org.productgraph.app.session.PluginPath;

/** What the commands are given: the console, and the folder of installed plugins. */
final class AppModule extends AbstractModule {
  private final Console console;

  AppModule(Console console) {
    this.console = console;
  }

  @Override
  protected void configure() {
    bind(Console.class).toInstance(console);
    Optional<Path> home = Optional.ofNullable(System.getProperty("pgl.home")).map(Path::of);
    bind(PluginPath.class)
        .toInstance(
            new PluginPath(
                home.map(folder -> folder.resolve("plugins")).filter(Files::isDirectory)));
  }
}
