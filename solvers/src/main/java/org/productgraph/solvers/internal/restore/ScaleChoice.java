package org.productgraph.solvers.internal.restore;

import java.util.List;
import java.util.stream.Stream;
import org.productgraph.internal.Require;
import org.productgraph.solvers.internal.restore.data.Readings;
import org.productgraph.solvers.internal.restore.data.WorkScale;
import org.productgraph.solvers.options.FillScale;

/** The scales that are open to the models, after what the user has given. */
final class ScaleChoice {
  private ScaleChoice() {}

  static List<WorkScale> forSpectral(Readings readings, FillScale asked) {
    boolean signed = readings.lowest() < 0;
    if (asked == FillScale.AUTO) {
      return signed || readings.isTransformed()
          ? List.of(WorkScale.PLAIN)
          : Stream.of(FillScale.PLAIN, FillScale.ROOT, FillScale.LOG)
              .map(kind -> WorkScale.of(kind, readings.raw()))
              .distinct()
              .toList();
    }
    Require.that(
        asked == FillScale.PLAIN || !readings.isTransformed(),
        "The values are already transformed. Leave out that transform, or `withScale`.");
    Require.that(
        asked == FillScale.PLAIN || !signed,
        "Some readings are negative, so they have no %s. Leave out `withScale`.",
        asked == FillScale.ROOT ? "square root" : "logarithm");
    return List.of(WorkScale.of(asked, readings.raw()));
  }

  /** A weight that the user gave, of the smoother or of a graph, was meant for the plain values. */
  static List<WorkScale> forSmoother(Readings readings, FillScale asked, List<WorkScale> open) {
    boolean weighted =
        readings.asked.fixesSmoother()
            || readings.settings.axes().stream()
                .anyMatch(axis -> axis.beta().isPresent() || !axis.regularizers().isEmpty());
    return asked == FillScale.AUTO && weighted ? List.of(WorkScale.PLAIN) : open;
  }
}
