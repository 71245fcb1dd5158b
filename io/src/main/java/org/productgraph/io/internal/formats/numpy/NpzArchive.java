package org.productgraph.io.internal.formats.numpy;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.productgraph.format.StoredArray;
import org.productgraph.format.Variable;
import org.productgraph.io.internal.CheckedEntry;
import org.productgraph.io.internal.formats.RawArray;
import org.productgraph.run.InvalidInputException;

/** A zip archive of .npy files, each of which is called by its name without the suffix. */
final class NpzArchive implements Closeable {
  private static final String SUFFIX = ".npy";

  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

  NpzArchive(Path file) throws IOException {
    zip = new ZipFile(file.toFile());
    for (ZipEntry entry : zip.stream().filter(each -> each.getName().endsWith(SUFFIX)).toList()) {
      String name = entry.getName().substring(0, entry.getName().length() - SUFFIX.length());
      entries.put(name.replaceAll("\\p{Cntrl}", "?"), entry);
    }
  }

  boolean has(String name) {
    return entries.containsKey(name);
  }

  List<Variable> members() throws IOException {
    List<Variable> members = new ArrayList<>();
    for (String name : entries.keySet()) {
      members.add(member(name));
    }
    return members;
  }

  /** Describes a member. One with a bad header does not keep the others from being read. */
  Variable member(String name) throws IOException {
    try (InputStream in = zip.getInputStream(entries.get(name))) {
      return NpyHeader.read(in).describe(name);
    } catch (InvalidInputException e) {
      return Variable.skipped(name, "no valid .npy header");
    }
  }

  /** Returns the start of a member that is one word of ASCII, as bytes or as Unicode. */
  String word(String name) throws IOException {
    if (!has(name) || !member(name).type().equals("text")) {
      return "";
    }
    try (InputStream in = zip.getInputStream(entries.get(name))) {
      NpyHeader.read(in);
      return new String(in.readNBytes(64), StandardCharsets.ISO_8859_1).replace("\0", "");
    }
  }

  /** Unpacks a member to a temporary file. */
  StoredArray open(String name) throws IOException {
    try (InputStream in = new CheckedEntry(zip, Objects.requireNonNull(entries.get(name)))) {
      NpyHeader header = NpyHeader.read(in);
      return RawArray.unpacked(
          header.type(),
          header.order(),
          header.shape(),
          channel -> in.transferTo(Channels.newOutputStream(channel)));
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
