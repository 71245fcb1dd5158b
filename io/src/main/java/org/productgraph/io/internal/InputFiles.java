package org.productgraph.io.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.productgraph.format.FormatReader;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Choice;
import org.productgraph.plugin.Registry;

/** The files of one input. Only a table can have more than one. */
public final class InputFiles implements AutoCloseable {
  private final List<InputFile> files = new ArrayList<>();
  private final List<TableFolder.Part> parts = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final List<Path> paths;

  private InputFiles(List<Path> paths) {
    this.paths = List.copyOf(paths);
  }

  /** Opens files and folders, or standard input for the path "-". */
  public static InputFiles open(List<Path> paths, Registry registry) {
    Require.that(!paths.isEmpty(), "There is no file to read.");
    InputFiles opened = new InputFiles(paths);
    try {
      paths.forEach(path -> opened.add(path, registry));
      return opened;
    } catch (RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  private void add(Path path, Registry registry) {
    String name = InputFile.nameOf(path);
    Optional<InputFile> whole = Failures.reading(name, () -> InputFile.ofFolder(path, registry));
    if (whole.isPresent()) {
      remember(new TableFolder.Part(path, Map.of()));
      files.add(whole.get());
    } else if (Files.isDirectory(path)) {
      Failures.reading(name, () -> TableFolder.parts(path)).forEach(this::addFile);
    } else {
      addFile(new TableFolder.Part(path, Map.of()));
    }
  }

  private void addFile(TableFolder.Part part) {
    remember(part);
    files.add(Failures.reading(InputFile.nameOf(part.file()), () -> InputFile.open(part.file())));
  }

  private void remember(TableFolder.Part part) {
    Path path = part.file();
    Require.that(
        seen.add(path.toAbsolutePath().normalize()), "%s is given twice.", InputFile.nameOf(path));
    parts.add(part);
  }

  /** Returns the labels that the folders of one of the files give to all its rows, by column. */
  public Map<String, String> partitions(int file) {
    return parts.get(file).partitions();
  }

  /** Returns whether some paths can be read a second time, which piped data cannot. */
  public static boolean canBeReread(List<Path> paths) {
    return paths.stream().allMatch(path -> Files.isRegularFile(path) || Files.isDirectory(path));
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
    List<Path> all = parts.stream().map(TableFolder.Part::file).toList();
    List<String> names =
        all.stream()
            .map(path -> Objects.requireNonNullElse(path.getFileName(), path).toString())
            .toList();
    return Set.copyOf(names).size() == names.size()
        ? names
        : all.stream().map(Path::toString).toList();
  }

  @Override
  public void close() {
    files.forEach(InputFile::close);
  }
}
