package example.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.plugin.Registry;
import org.productgraph.restore.Fill;
import org.productgraph.restore.GapModel;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.Restoration;
import org.productgraph.solvers.SignalRestorer;

/** A model for gaps from outside gets all that the built-in ones get. */
class OutsideGapModelTest {
  private static final int TIMES = 150;

  /** Three random walks, with time first, and a gap at every seventh step of each. */
  private static Signals walks() {
    Random random = new Random(1);
    double[] walks = new double[3 * TIMES];
    Arrays.setAll(
        walks, cell -> (cell < 3 ? 10 * cell - 10 : walks[cell - 3]) + random.nextGaussian());
    Arrays.setAll(walks, cell -> cell % 7 == 5 ? Double.NaN : walks[cell]);
    return Signals.of(new double[][] {walks}, Axis.of("t", TIMES), Axis.of("s", 3));
  }

  private static SignalRestorer restorer(Registry registry) {
    return SignalRestorer.defaults()
        .withLearner(ProductGraphLearner.defaults().withRegistry(registry));
  }

  @Test
  void itIsFoundTunedTestedAndBounded(@TempDir Path jar) throws IOException {
    Path services = Files.createDirectories(jar.resolve("META-INF/services"));
    Files.writeString(services.resolve(GapModel.class.getName()), LastReading.class.getName());
    try (URLClassLoader plugins =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      Restoration filled =
          restorer(Registry.of(plugins))
              .withModels("last:rest=2")
              .withInterval(0.8)
              .impute(walks());
      double[] x = filled.signals().sample(0);
      for (int cell = 5; cell < x.length; cell += 7) {
        assertThat(x[cell]).isCloseTo(2 + 0.99 * (x[cell - 3] - 2), within(1e-12));
      }
      assertThat(filled.weights()).containsEntry("last kept", 0.99);
      assertThat(filled.blend()).containsEntry("last", 1.0);
      assertThat(filled.validation().get(0).method()).isEqualTo("last");
      // The error is one step of the walk, and 80% of those are within 1.28.
      assertThat(filled.validation().get(0).rmse()).isBetween(0.8, 1.25);
      Restoration.Interval bounds = filled.interval().orElseThrow();
      assertThat(bounds.upper().sample(0)[75] - bounds.lower().sample(0)[75]).isBetween(2.0, 3.3);
      assertThat(filled.graph().factors()).map(f -> f.axis().name()).containsExactly("t", "s");
    }
  }

  @Test
  void itJoinsTheBlendOnlyWhenAskedTo() {
    SignalRestorer restorer = restorer(Registry.defaults().with(new LastReading()));
    assertThat(restorer.impute(walks()).blend()).doesNotContainKey("last");
    assertThat(restorer.withModels("auto", "last").impute(walks()).validation())
        .map(Restoration.Score::method)
        .startsWith("blend", "graphs", "spectral", "regression", "last");
  }

  @Test
  void itsObstacleIsPassedOn() {
    Signals noise =
        Signals.of(
            new double[][] {new Random(1).doubles(42).toArray()}, Axis.of("a", 6), Axis.of("b", 7));
    assertThatThrownBy(
            () ->
                restorer(Registry.defaults().with(new LastReading()))
                    .withModels("last")
                    .impute(noise))
        .hasMessageContaining("The last model cannot be used. It needs time.");
  }

  private static Restoration fillWith(GapModel.Filler filler) {
    GapModel model = mock(GapModel.class, CALLS_REAL_METHODS);
    when(model.name()).thenReturn("odd");
    when(model.description()).thenReturn("misbehaves");
    when(model.tune(any())).thenReturn(filler);
    return restorer(Registry.defaults().with(model)).withModels("odd").impute(walks());
  }

  @Test
  void aFaultNamesIt() {
    assertThatThrownBy(() -> fillWith(task -> Fill.of(new double[1])))
        .hasMessageContaining("'odd' gave 1 values for");
    assertThatThrownBy(
            () ->
                fillWith(
                    task ->
                        Fill.of(
                            Arrays.stream(task.cells())
                                .mapToDouble(task.readings()::get)
                                .toArray())))
        .hasMessageContaining("'odd' gave a fill that is no finite number");
    assertThatThrownBy(() -> fillWith(task -> null)).hasMessageContaining("'odd' failed");
    GapModel.Filler mute = mock(GapModel.Filler.class);
    when(mute.fill(any()))
        .then(call -> Fill.of(new double[call.<GapModel.Task>getArgument(0).cells().length]));
    when(mute.weights()).thenThrow(new IllegalStateException("no weights"));
    assertThatThrownBy(() -> fillWith(mute)).hasMessageContaining("'odd' failed");
  }

  @Test
  void aFailureToConvergeReachesTheResult() {
    LearnedGraph graph =
        fillWith(task -> Fill.of(new double[task.cells().length]).withUnconverged("Tired."))
            .graph();
    assertThat(graph.isConverged()).isFalse();
    assertThat(graph.warnings())
        .contains("Tired.")
        .anyMatch(text -> text.contains("'odd' did not converge on the hidden"));
  }
}
