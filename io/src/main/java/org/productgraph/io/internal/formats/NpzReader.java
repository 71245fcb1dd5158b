package org.productgraph.io.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.productgraph.format.ArrayReader;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Require;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.InputFile;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;
import org.productgraph.run.InvalidInputException;

/**
 * NumPy's .npz archives. The chosen array is unpacked to a temporary file and streamed from there.
 */
public final class NpzReader implements ArrayReader {
  private static final String SUFFIX = ".npy";

  @Override
  public String name() {
    return "npz";
  }

  @Override
  public String description() {
    return "an archive of NumPy arrays";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Variables.VARIABLE);
  }

  @Override
  public boolean recognises(String name, byte[] head) {
    return name.endsWith(".npz")
        || (InputFile.startsWith(head, "PK")
            && new String(head, 0, Math.min(head.length, 200), StandardCharsets.ISO_8859_1)
                .contains(SUFFIX));
  }

  @Override
  public CellOrder convention() {
    return CellOrder.LAST_FASTEST;
  }

  @Override
  public StoredArray open(Path file, Arguments arguments) throws IOException {
    return Failures.parsing(
        ".npz",
        () -> {
          try (ZipFile archive = new ZipFile(file.toFile())) {
            ZipEntry entry = archive.getEntry(choose(archive, arguments) + SUFFIX);
            try (CheckedInputStream in =
                new CheckedInputStream(archive.getInputStream(entry), new CRC32())) {
              NpyHeader header = NpyHeader.read(in);
              return RawArray.unpacked(
                  header.type(),
                  header.order(),
                  header.shape(),
                  channel -> {
                    in.transferTo(Channels.newOutputStream(channel));
                    Require.that(
                        in.getChecksum().getValue() == entry.getCrc(),
                        "The archive is damaged: the checksum of %s is wrong.",
                        entry.getName());
                  });
            }
          }
        });
  }

  private static String choose(ZipFile archive, Arguments arguments) throws IOException {
    Map<String, int[]> numeric = new LinkedHashMap<>();
    InvalidInputException refusal = null;
    for (ZipEntry entry :
        archive.stream().filter(member -> member.getName().endsWith(SUFFIX)).toList()) {
      String name = entry.getName().substring(0, entry.getName().length() - SUFFIX.length());
      try (InputStream in = archive.getInputStream(entry)) {
        numeric.put(name, NpyHeader.read(in).shape());
      } catch (InvalidInputException e) {
        if (arguments.has("variable") && arguments.text("variable").equals(name)) {
          throw e;
        }
        refusal = e;
      }
    }
    if (numeric.isEmpty() && refusal != null) {
      throw refusal;
    }
    return Variables.choose(numeric, arguments);
  }
}
