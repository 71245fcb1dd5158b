package org.productgraph.io.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.productgraph.format.FormatReader;

/** The reader of a format that is a folder of files. It is given the folder in place of a file. */
public interface FolderReader extends FormatReader {
  /** Returns the files that it would read, or none if the folder is not of this format. */
  List<Path> members(Path folder) throws IOException;

  @Override
  default boolean recognises(String name, byte[] head) {
    return false;
  }
}
