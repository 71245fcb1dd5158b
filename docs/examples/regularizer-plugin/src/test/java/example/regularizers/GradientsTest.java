package example.regularizers;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.productgraph.problem.GradientCheck;
import org.productgraph.signal.Axis;

class GradientsTest {
  @Test
  void geographic() {
    GradientCheck.verify(
        new Geographic(),
        "file=stations.csv",
        Axis.of("station", List.of("coast-1", "hills-2", "plain-3")));
  }

  @Test
  void pseudoHuber() {
    GradientCheck.verify(new PseudoHuber(), "delta=0.2", Axis.of("node", 6));
  }
}
