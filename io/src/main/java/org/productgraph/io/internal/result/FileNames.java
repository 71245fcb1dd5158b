package org.productgraph.io.internal.result;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.productgraph.io.internal.Labels;

/** Names that stay inside the result directory and differ on every file system. */
public final class FileNames {
  private static final Pattern UNSAFE =
      Pattern.compile("[^\\p{L}\\p{M}\\p{N} ()_.+-]|^[. -]|[. ]$");
  private static final Pattern DEVICE =
      Pattern.compile("(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?", Pattern.CASE_INSENSITIVE);
  private static final int LONGEST = 60;

  private FileNames() {}

  /** Returns the start of each axis's file names: the axis's name, where that is safe. */
  public static List<String> stems(List<String> axes) {
    Set<String> taken = new HashSet<>();
    List<String> stems = new ArrayList<>();
    for (String axis : axes) {
      String safe = safe(axis);
      String stem = safe;
      for (int k = 2; !taken.add(Labels.identity(stem).toLowerCase(Locale.ROOT)); k++) {
        stem = safe + "-" + k;
      }
      stems.add(stem);
    }
    return stems;
  }

  private static String safe(String axis) {
    String cut =
        axis.substring(
            0,
            axis.offsetByCodePoints(0, Math.min(LONGEST, axis.codePointCount(0, axis.length()))));
    String safe = UNSAFE.matcher(cut).replaceAll("_");
    if (!isPlain(safe)) {
      // The platform's encoding of file names cannot spell it.
      safe = safe.replaceAll("[^ -~]", "_");
    }
    return DEVICE.matcher(safe).matches() ? "_" + safe : safe;
  }

  /** Returns whether a name is that of a visible file directly in a directory. */
  public static boolean isPlain(String name) {
    try {
      return !name.isEmpty()
          && !name.startsWith(".")
          && !name.contains("/")
          && !name.contains("\\")
          && !name.contains(":")
          && Path.of(name).getNameCount() == 1;
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
