package org.productgraph.io.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.productgraph.internal.Require;
import org.productgraph.io.options.Completion;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Signals;

/** Signals read from a file, with the way to write other values back in that file's form. */
public interface Layout extends Closeable {
  /** Opens the files of a result for writing. */
  @FunctionalInterface
  interface Output {
    void write(String name, Content content);
  }

  /** Writes one file. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  Signals signals();

  /** Returns sentences on what the user may not expect about the way the file was read. */
  List<String> notes();

  /** Returns the name of the array that was read, in a file that can hold several. */
  default Optional<String> variable() {
    return Optional.empty();
  }

  /** Returns the label of a sample under each name that tells the samples apart. */
  Map<String, String> sampleLabels(int sample);

  /** Writes new values of the same shape, marking the gaps that they fill. */
  void writeCompleted(Completion completion, Output output);

  @Override
  default void close() throws IOException {}

  /** Throws if a setting was made that is not among these. */
  static void allowOnly(ReadOptions options, String kind, String hint, String... names) {
    for (String name : options.names()) {
      Require.that(
          List.of(names).contains(name),
          "The option `%s` does not apply to %s. %s",
          setterOf(name),
          kind,
          hint);
    }
  }

  /** Returns the method of {@link ReadOptions} that makes the setting of this name. */
  private static String setterOf(String name) {
    return switch (name) {
      case "ignore" -> "withIgnored";
      case "date-order" -> "withDateOrder";
      case "no-header" -> "withNoHeader";
      case "drop-flags" -> "withFlagsDropped";
      default -> "with" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    };
  }
}
