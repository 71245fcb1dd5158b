package org.productgraph.io.internal.formats.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.productgraph.format.TableReader;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.InputFile;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;
import org.productgraph.plugin.internal.BuiltIn;

/**
 * Excel workbooks. A cell formatted as a date is passed on as ISO text, and a formula as its
 * result.
 */
public final class XlsxReader extends BuiltIn implements TableReader {
  public XlsxReader() {
    super(
        "xlsx",
        "an Excel workbook",
        Parameter.optional("sheet", "the worksheet's name or number, if several have data"));
  }

  @Override
  public boolean recognises(String name, byte[] head) {
    return InputFile.startsWith(head, "PK\3\4");
  }

  @Override
  public void read(Path file, Arguments arguments, Sink sink) throws IOException {
    Optional<String> sheet =
        arguments.has("sheet") ? Optional.of(arguments.text("sheet")) : Optional.empty();
    Failures.parsing(
        ".xlsx",
        () -> {
          Workbook.read(file, sheet, sink);
          return file;
        });
  }
}
