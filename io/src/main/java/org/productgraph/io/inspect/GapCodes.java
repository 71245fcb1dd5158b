package org.productgraph.io.inspect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.productgraph.internal.Extremes;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.options.ReadOptions;

/** Decides which of the numbers that stand apart from all others are taken for gaps. */
final class GapCodes {
  /** Fill values such as 1e20 and 9.97e36 are beyond any reading. */
  private static final double HUGE = 1e19;

  private GapCodes() {}

  /**
   * Returns the codes to read as gaps: those that are negative, huge or all nines. Any other, such
   * as 0, may well be a reading, and gets only a note.
   */
  static List<String> among(Map<Double, Long> suspects, Consumer<String> notes) {
    List<String> codes = new ArrayList<>();
    suspects.forEach(
        (value, count) -> {
          String text = Labels.of(value);
          if (value < 0 || value >= HUGE || text.matches("99+(\\.9+)?")) {
            codes.add(text);
            notes.accept(
                Text.format(
                    "The value %s occurs %,d times, far from all others. It is taken for a gap; if"
                        + " it is a reading, leave out `withMissing(\"%s\")`.",
                    text, count, text));
          } else {
            notes.accept(Extremes.warning(value, count));
          }
        });
    return codes;
  }

  /** Returns the options with further markers of gaps. */
  static ReadOptions add(ReadOptions options, Collection<String> codes) {
    return options.withMissing(
        Stream.concat(options.values("missing").stream(), codes.stream())
            .distinct()
            .toArray(String[]::new));
  }
}
