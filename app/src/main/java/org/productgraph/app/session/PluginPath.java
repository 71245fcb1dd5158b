package org.productgraph.app.session;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.productgraph.internal.Require;
import org.productgraph.run.InvalidInputException;

/**
 * Where plugins come from.
 *
 * @param installed the distribution's own folder of plugins, if it has one
 */
public record PluginPath(Optional<Path> installed) {
  /** Returns the folder "plugins" of the distribution that the launcher names, if there is one. */
  public static PluginPath ofInstallation() {
    Optional<Path> home = Optional.ofNullable(System.getProperty("pgl.home")).map(Path::of);
    return new PluginPath(home.map(folder -> folder.resolve("plugins")).filter(Files::isDirectory));
  }

  /** Returns a class loader for the installed plugins and these further jars and folders. */
  public URLClassLoader loader(List<Path> given) {
    Set<Path> entries = new LinkedHashSet<>();
    try {
      for (Path jar : installed.isPresent() ? jarsIn(installed.get()) : List.<Path>of()) {
        entries.add(checked(jar));
      }
      for (Path path : given) {
        Require.that(Files.exists(path), "--plugins: there is no file or folder %s.", path);
        boolean classes = Files.isDirectory(path.resolve("META-INF/services"));
        List<Path> found = Files.isDirectory(path) && !classes ? jarsIn(path) : List.of(path);
        Require.that(
            !found.isEmpty(),
            "--plugins: the folder %s has no jar and no META-INF/services.",
            path);
        for (Path entry : found) {
          entries.add(classes ? entry.toRealPath() : checked(entry));
        }
      }
      List<URL> urls = new ArrayList<>();
      for (Path entry : entries) {
        urls.add(entry.toUri().toURL());
      }
      return new URLClassLoader(urls.toArray(new URL[0]), PluginPath.class.getClassLoader());
    } catch (IOException e) {
      throw new InvalidInputException("The plugins cannot be read: " + e.getMessage(), e);
    }
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  /** A class loader would pass over a damaged jar in silence. */
  private static Path checked(Path jar) throws IOException {
    try {
      new ZipFile(jar.toFile()).close();
    } catch (ZipException e) {
      throw new InvalidInputException(
          "The plugin " + jar + " is not a jar, or is damaged. Rebuild or remove it.", e);
    }
    return jar.toRealPath();
  }
}
