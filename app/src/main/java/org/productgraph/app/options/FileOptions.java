package org.productgraph.app.options;

import org.jspecify.annotations.Nullable;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Registry;
import picocli.CommandLine.Option;

/** How to decode a file, whether it holds signals or a graph. */
public final class FileOptions {
  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description =
          "The array to read, if a file holds several. GROUP.NAME is one in a struct or group, such"
              + " as obsm.X_pca.")
  @Nullable String variable;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The worksheet of an .xlsx file, by name or number.")
  @Nullable String sheet;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "The character between cells, or 'tab' (default: detected).")
  @Nullable String delimiter;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The character set of text (default: detected).")
  @Nullable String encoding;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark (default: detected).")
  ReadOptions.@Nullable Decimal decimal;

  public ReadOptions toReadOptions(Registry registry) {
    ReadOptions options = ReadOptions.defaults().withRegistry(registry);
    options = variable == null ? options : options.withReaderArgument("variable", variable);
    options = sheet == null ? options : options.withReaderArgument("sheet", sheet);
    options = delimiter == null ? options : options.withReaderArgument("delimiter", delimiter);
    options = encoding == null ? options : options.withReaderArgument("encoding", encoding);
    return decimal == null ? options : options.withDecimal(decimal);
  }
}
