package org.productgraph.solvers.internal.restore.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.internal.Text;
import org.productgraph.restore.Readings;

/**
 * The gaps that the readings can hardly tell anything about: nodes, samples and places without any
 * reading, and the times before a series begins or after it ends.
 */
public final class Unread {
  /** Cells of a node, a sample or a place without any reading. Neighbours bridge a step of time. */
  private final BitSet never = new BitSet();

  private final BitSet ofNodes = new BitSet();

  /** Those of them that no hidden readings stand for. */
  private final BitSet guessed = new BitSet();

  /** The gaps before the first reading of each line, and after its last. */
  private final BitSet ends = new BitSet();

  /** How many of these lie in stretches that are over twice as long as any outage of their line. */
  private int far;

  /**
   * Whole nodes are hidden to match the empty ones if those hold most of the gaps, since they are
   * then what the result is about. Places are not: land is not like a patch of sea.
   *
   * @param places the cells of each place through all time
   * @param times the lines of time
   */
  Unread(Readings readings, Lines places, Lines times) {
    for (int d = 0; d < readings.dimensions().size(); d++) {
      int dimension = d;
      if (d != readings.time()) {
        markEmpty(readings, new Lines(readings, other -> other != dimension, Readings.NONE));
      }
    }
    ofNodes.or(never);
    if (places.length() > 1) {
      markEmpty(readings, places);
    }
    if (!never.equals(ofNodes) || 2L * ofNodes.cardinality() < Gaps.count(readings)) {
      guessed.or(never);
    }
    for (int line = 0; line < times.count(); line++) {
      markEnds(times, line, times.line(readings, line).steps());
    }
  }

  private void markEmpty(Readings readings, Lines lines) {
    for (int k = 0; k < lines.count(); k++) {
      int line = k;
      if (IntStream.range(0, lines.length())
          .allMatch(step -> Double.isNaN(readings.get(lines.cell(line, step))))) {
        IntStream.range(0, lines.length()).forEach(step -> never.set(lines.cell(line, step)));
      }
    }
  }

  private void markEnds(Lines lines, int line, int[] read) {
    if (read.length == 0) {
      return;
    }
    int longest = IntStream.range(1, read.length).map(k -> read[k] - read[k - 1]).max().orElse(1);
    int[][] stretches = {{0, read[0]}, {read[read.length - 1] + 1, lines.length()}};
    for (int[] stretch : stretches) {
      IntStream.range(stretch[0], stretch[1]).forEach(step -> ends.set(lines.cell(line, step)));
      int length = stretch[1] - stretch[0];
      far += length > 2 * longest ? length : 0;
    }
  }

  /** Returns whether a gap is any of these. */
  public boolean contains(int cell) {
    return never.get(cell) || ends.get(cell);
  }

  /** Returns whether a fill is a guess of another kind than the rest, whose error is unknown. */
  public boolean isGuessed(int cell) {
    return guessed.get(cell);
  }

  /** Returns whether a cell's whole node or sample is empty, and not only its place. */
  public boolean isOfNode(int cell) {
    return ofNodes.get(cell);
  }

  /** Returns what to tell a user who has had them all filled. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!never.isEmpty()) {
      warnings.add(
          Text.format(
              "Nodes, places or samples without any reading hold %s. %s `withEmptyKept` leaves"
                  + " them.",
              Text.count(never.cardinality(), "gap"),
              guessed.isEmpty()
                  ? "Their fills rest on the others alone."
                  : "Their fills are little more than typical values, and the stated error does not"
                      + " cover them."));
    }
    if (far > 0) {
      warnings.add(
          Text.format(
              "Some series begin late or end early, which makes %s. If they did not exist then,"
                  + " `withEmptyKept` leaves those.",
              Text.count(far, "gap")));
    }
    return warnings;
  }
}
