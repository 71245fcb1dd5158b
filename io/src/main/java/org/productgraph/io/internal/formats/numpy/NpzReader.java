package org.productgraph.io.internal.formats.numpy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.productgraph.format.StoredArray;
import org.productgraph.format.Variable;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.formats.RowMajorReader;
import org.productgraph.io.internal.formats.Variables;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.internal.BuiltIn;

/**
 * NumPy's .npz archives, and SciPy's sparse matrices in them. The chosen array is unpacked to a
 * temporary file and streamed from there.
 */
public final class NpzReader extends BuiltIn implements RowMajorReader {
  public NpzReader() {
    super("npz", "an archive of NumPy arrays", Variables.VARIABLE);
  }

  @Override
  public boolean recognises(String name, byte[] head) {
    return name.endsWith(".npz")
        || (InputFile.startsWith(head, "PK")
            && new String(head, 0, Math.min(head.length, 200), StandardCharsets.ISO_8859_1)
                .contains(".npy"));
  }

  @Override
  public List<Variable> variables(Path file) throws IOException {
    return Failures.parsing(
        ".npz",
        () -> {
          try (NpzArchive archive = new NpzArchive(file)) {
            Optional<SciPySparse> sparse = SciPySparse.in(archive);
            return sparse.isPresent() ? sparse.get().variables() : archive.members();
          }
        });
  }

  @Override
  public StoredArray open(Path file, Arguments arguments) throws IOException {
    return Failures.parsing(
        ".npz",
        () -> {
          try (NpzArchive archive = new NpzArchive(file)) {
            return open(archive, arguments);
          }
        });
  }

  /** A member that is asked for by name is read as it is, even if it is part of a sparse matrix. */
  private static StoredArray open(NpzArchive archive, Arguments arguments) throws IOException {
    boolean member = arguments.has("variable") && archive.has(arguments.text("variable"));
    Optional<SciPySparse> sparse = member ? Optional.empty() : SciPySparse.in(archive);
    Variables variables =
        new Variables(sparse.isPresent() ? sparse.get().variables() : archive.members(), arguments);
    String name = variables.name();
    return variables.describe(archive.has(name) ? archive.open(name) : sparse.orElseThrow().open());
  }
}
