package org.productgraph.app.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.productgraph.app.console.CommandText;
import org.productgraph.internal.Text;
import org.productgraph.io.MatrixFile;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.GivenMatrix;
import org.productgraph.signal.Signals;

/** Tells a user whose input looks like a matrix between nodes about --given. */
public final class MatrixHint {
  /** A corner of 4,950 pairs tells a symmetric matrix from readings as well as the whole does. */
  private static final int CORNER = 100;

  private MatrixHint() {}

  /**
   * Says what matrix a file looks like, if any, and ends with the command that learns from it.
   * Piped data is left alone, since it can be read only once.
   *
   * @param separator what stands between the sentence and the command
   */
  public static Optional<String> proposal(
      List<Path> paths, ReadOptions options, List<Path> plugins, String separator) {
    if (paths.size() > 1 || !Files.isRegularFile(paths.get(0))) {
      return Optional.empty();
    }
    MatrixFile file;
    try {
      file = MatrixFile.read(paths.get(0), options);
    } catch (InvalidInputException notSquare) {
      return Optional.empty();
    }
    return file.likelyKind()
        .map(
            kind ->
                Text.format(
                    "%s looks like a %s matrix rather than readings. This learns the graph of its"
                        + " %s:%s%s --given %s",
                    paths.get(0),
                    kind,
                    Text.count(file.axis().size(), "node"),
                    separator,
                    CommandText.reading("learn", paths, options, plugins),
                    kind));
  }

  /** Returns a warning if signals are a square of numbers that looks like such a matrix. */
  public static Optional<String> warning(Signals signals) {
    int size = signals.axes().get(0).size();
    boolean rowsAreSamples = signals.axes().size() == 1 && signals.samples() == size;
    boolean oneSample =
        signals.axes().size() == 2
            && signals.axes().get(1).size() == size
            && signals.samples() == 1;
    if (!rowsAreSamples && !oneSample) {
      return Optional.empty();
    }
    double[] first = signals.sample(0);
    double[][] corner = new double[Math.min(size, CORNER)][];
    for (int row = 0; row < corner.length; row++) {
      corner[row] =
          oneSample
              ? Arrays.copyOfRange(first, row * size, row * size + corner.length)
              : Arrays.copyOf(signals.sample(row), corner.length);
    }
    return GivenMatrix.kindOf(corner)
        .map(
            kind ->
                Text.format(
                    "The input looks like a %s matrix, but its entries were taken for readings. If"
                        + " it is one, use --given %s.",
                    kind, kind));
  }
}
