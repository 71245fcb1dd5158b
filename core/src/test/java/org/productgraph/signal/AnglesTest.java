package org.productgraph.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AnglesTest {
  @Test
  void theDistanceOfTwoAnglesIsTheirChord() {
    Signals angles = Signals.of(new double[][] {{359, 1, 179, Double.NaN}}, Axis.of("vane", 4));
    Signals points = Angles.of(angles, 360);
    double[] x = points.sample(0);
    double[] y = points.sample(1);
    assertThat(Math.hypot(x[0] - x[1], y[0] - y[1])).isCloseTo(2, within(1e-3));
    assertThat(Math.hypot(x[0] - x[2], y[0] - y[2])).isCloseTo(360 / Math.PI, within(1e-9));
    assertThat(new double[] {x[3], y[3]}).containsOnly(Double.NaN);
    assertThatThrownBy(() -> Angles.of(angles, 0)).hasMessageContaining("period");
  }
}
