package org.productgraph.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.productgraph.format.FormatReader;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Choice;

/** The files of one input. Only a table can have more than one. */
public final class InputFiles implements AutoCloseable {
  private final List<InputFile> files = new ArrayList<>();
  private final List<Path> paths;

  private InputFiles(List<Path> paths) {
    this.paths = List.copyOf(paths);
  }

  /** Opens files, or standard input for the path "-". */
  public static InputFiles open(List<Path> paths) {
    Require.that(!paths.isEmpty(), "There is no file to read.");
    InputFiles opened = new InputFiles(paths);
    Set<Path> seen = new HashSet<>();
    try {
      for (Path path : paths) {
        Require.that(
            seen.add(path.toAbsolutePath().normalize()),
            "%s is given twice.",
            InputFile.nameOf(path));
        opened.files.add(Failures.reading(InputFile.nameOf(path), () -> InputFile.open(path)));
      }
      return opened;
    } catch (RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  /** Returns what messages call some paths. */
  public static String nameOf(List<Path> paths) {
    String first = InputFile.nameOf(paths.get(0));
    return paths.size() == 1 ? first : Text.format("%s and %,d more", first, paths.size() - 1);
  }

  public String name() {
    return nameOf(paths);
  }

  public List<InputFile> all() {
    return files;
  }

  public InputFile first() {
    return files.get(0);
  }

  /** Returns the reader of the first file. */
  public Choice<FormatReader> reader(ReadOptions options) {
    return Failures.reading(first().name(), () -> first().reader(options));
  }

  /** Returns the files' names without their folders, unless those tell them apart. */
  public List<String> shortNames() {
    List<String> names =
        paths.stream()
            .map(path -> Objects.requireNonNullElse(path.getFileName(), path).toString())
            .toList();
    return Set.copyOf(names).size() == names.size()
        ? names
        : paths.stream().map(Path::toString).toList();
  }

  @Override
  public void close() {
    files.forEach(InputFile::close);
  }
}
