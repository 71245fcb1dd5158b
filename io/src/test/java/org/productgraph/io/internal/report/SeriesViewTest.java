package org.productgraph.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.io.options.Completion;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

class SeriesViewTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "30 | 1440 | ''",
        "120 | 1000 | The page has only the first 100 of 120 series.",
        "3 | 2500 | The page has only the first 2,000 of 2,500 steps.",
        "60 | 2500 | The page has only the first 50 of 60 series, and the first 2,000 of 2,500"
            + " steps."
      })
  void theNoteNamesOnlyWhatIsLeftOut(int nodes, int samples, String note) {
    Signals signals = Signals.of(new double[samples][nodes], Axis.of("station", nodes));
    assertThat(new SeriesView(signals, Completion.of(signals), -1, OptionalDouble.empty()).data())
        .containsEntry("note", note);
  }
}
