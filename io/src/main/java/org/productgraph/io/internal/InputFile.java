package org.productgraph.io.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.productgraph.format.ArrayReader;
import org.productgraph.format.FormatReader;
import org.productgraph.format.TableReader;
import org.productgraph.internal.Require;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Choice;
import org.productgraph.plugin.Registry;

/**
 * An input as a plain file that can be read more than once: piped, gzipped or zipped data is copied
 * first. It may also be a folder that one reader takes as a whole.
 */
public final class InputFile implements Closeable {
  private static final int HEAD = 4096;

  /** These see too little of a zip to tell their own format from all others. */
  private static final List<String> ZIP_READERS = List.of("xlsx", "npz");

  private final String name;
  private final List<Path> copies = new ArrayList<>();
  private String innerName;
  private Path stored;
  private Path plain;
  private byte[] head = new byte[0];
  private boolean looked;
  private @Nullable FolderReader folderReader;
  private List<Path> members = List.of();

  private InputFile(Path path) {
    name = nameOf(path);
    innerName = name;
    stored = path;
    plain = path;
  }

  /** Returns what messages call a path. */
  public static String nameOf(Path path) {
    return path.toString().equals("-") ? "standard input" : path.toString();
  }

  /** Opens a file, or standard input for the path "-". */
  public static InputFile open(Path path) throws IOException {
    InputFile file = new InputFile(path);
    try {
      file.prepare(path);
      return file;
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Opens a folder that a reader takes as a whole, if the path is one. */
  public static Optional<InputFile> ofFolder(Path path, Registry registry) throws IOException {
    if (!Files.isDirectory(path)) {
      return Optional.empty();
    }
    InputFile folder = new InputFile(path);
    for (FormatReader candidate : readers(registry).toList()) {
      if (candidate instanceof FolderReader reader) {
        folder.members = reader.members(path);
        if (!folder.members.isEmpty()) {
          folder.folderReader = reader;
          return Optional.of(folder);
        }
      }
    }
    return Optional.empty();
  }

  private void prepare(Path path) throws IOException {
    Require.that(!Files.isDirectory(path), "This is a directory, not a file.");
    if (path.toString().equals("-")) {
      stored = copy(System.in);
    } else if (!Files.isRegularFile(path)) {
      try (InputStream pipe = Files.newInputStream(path)) {
        stored = copy(pipe);
      }
    }
    use(stored);
  }

  private void use(Path content) throws IOException {
    plain = content;
    head = head(plain, HEAD);
    if (startsWith(head, "\u001f\u008b")) {
      try (InputStream packed = Files.newInputStream(content)) {
        plain = copy(new GZIPInputStream(packed, 1 << 16));
      } catch (ZipException e) {
        throw new IOException(
            "The gzip data is damaged (" + e.getMessage() + "). Copy the file again.", e);
      }
      head = head(plain, HEAD);
    }
    Require.that(head.length > 0, "The file is empty.");
  }

  private Path copy(InputStream in) throws IOException {
    Path copy = Files.createTempFile("pgl-", ".input");
    copy.toFile().deleteOnExit();
    copies.add(copy);
    try (OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    return copy;
  }

  /** Returns the first bytes of a file, up to so many. */
  public static byte[] head(Path file, int most) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(most);
    }
  }

  /** Returns whether some bytes begin with a signature, written one character per byte. */
  public static boolean startsWith(byte[] bytes, String signature) {
    return new String(
            bytes, 0, Math.min(bytes.length, signature.length()), StandardCharsets.ISO_8859_1)
        .equals(signature);
  }

  public String name() {
    return name;
  }

  /** Returns the files of the bytes as they were given: one, unless this is a folder. */
  public List<Path> stored() {
    return folderReader == null ? List.of(stored) : members;
  }

  /** Returns the file of the decompressed bytes. */
  public Path plain() {
    return plain;
  }

  public boolean startsWith(String signature) {
    return startsWith(head, signature);
  }

  /**
   * Returns the reader that recognises the file, or else the one for delimited text. A zip that no
   * plugin claims stands for the one file in it from then on.
   */
  public Choice<FormatReader> reader(ReadOptions options) throws IOException {
    Registry registry = options.registry();
    Optional<FormatReader> found = recognising(registry);
    boolean unclaimed = found.map(known -> ZIP_READERS.contains(known.name())).orElse(true);
    if (startsWith(ZipWrapper.SIGNATURE) && unclaimed && !looked) {
      looked = true;
      ZipWrapper.unpack(
          plain,
          found.isPresent(),
          (member, in) -> {
            innerName = member;
            use(copy(in));
          });
      found = recognising(registry);
    }
    FormatReader reader =
        found.orElseGet(() -> registry.choose(TableReader.class, "csv").provider());
    for (String key : options.readerArguments().keySet()) {
      Require.that(
          reader.parameters().stream().anyMatch(p -> p.name().equals(key)),
          "The option `withReaderArgument(\"%s\", ...)` does not apply to a %s file.",
          key,
          reader.name());
    }
    return new Choice<>(reader, Arguments.of(reader, options.readerArguments()));
  }

  private Optional<FormatReader> recognising(Registry registry) {
    if (folderReader != null) {
      return Optional.of(folderReader);
    }
    String fileName = innerName.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return readers(registry)
        .filter(candidate -> candidate.recognises(fileName, head.clone()))
        .findFirst();
  }

  private static Stream<FormatReader> readers(Registry registry) {
    return Stream.concat(
        registry.all(ArrayReader.class).stream(), registry.all(TableReader.class).stream());
  }

  @Override
  public void close() {
    for (Path copy : copies) {
      // Windows keeps a file while it is mapped; it then goes when the JVM exits.
      copy.toFile().delete();
    }
  }
}
