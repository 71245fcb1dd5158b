package org.productgraph.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.signal.Axis;

class NodeSpacingTest {
  private static Optional<String> doubt(String labels) {
    return NodeSpacing.doubt(Axis.of("t", List.of(labels.split(" "))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 3 4",
        "0,5 1 1,5",
        "Jan Feb Mar",
        "9:00 10:00 11:00",
        "2018-01 2018-02 2018-03",
        "01.03.2018 02.03.2018 03.03.2018"
      })
  void acceptsEvenSteps(String labels) {
    assertThat(doubt(labels)).isEmpty();
  }

  @Test
  void namesTheLongestStep() {
    assertThat(doubt("2018-01-03 2018-01-04 2018-09-01 2018-09-02").orElseThrow())
        .contains("'2018-01-04' and '2018-09-01'");
  }

  @Test
  void showsAnOrderThatTheLabelsDoNotGive() {
    assertThat(doubt("W1 W3 W2").orElseThrow()).contains("this order", "'W3'");
  }
}
