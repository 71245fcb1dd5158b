package org.productgraph.solvers.internal.restore;

import java.util.List;
import java.util.Optional;
import org.productgraph.Settings;
import org.productgraph.internal.Require;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;
import org.productgraph.solvers.internal.restore.data.Source;
import org.productgraph.solvers.internal.restore.data.WorkScale;
import org.productgraph.solvers.internal.restore.smoother.GraphModel;
import org.productgraph.solvers.options.FillScale;

/** The scales that the models may work on. The first is the nearest to any other. */
final class Scales {
  private final List<WorkScale> open;

  /** A weight that the user gave, of the smoother or of a graph, was meant for the plain values. */
  private final boolean weighted;

  Scales(Source source, FillScale scale, RestorerSettings asked, Settings settings) {
    open = open(source, scale);
    weighted =
        asked.fixesSmoother()
            || settings.axes().stream()
                .anyMatch(axis -> axis.beta().isPresent() || !axis.regularizers().isEmpty());
  }

  private static List<WorkScale> open(Source source, FillScale asked) {
    Optional<WorkScale> given = source.givenScale();
    boolean signed = WorkScale.isSigned(source.readings());
    boolean round = source.period().exists();
    if (asked == FillScale.PLAIN
        || (asked == FillScale.AUTO && (signed || given.isPresent() || round))) {
      return List.of(given.orElse(WorkScale.PLAIN));
    }
    if (asked == FillScale.AUTO) {
      return List.of(WorkScale.ROOT, WorkScale.PLAIN, WorkScale.LOG);
    }
    Require.that(!round, "Values with `withPeriod` have no other scale. Leave out `withScale`.");
    Require.that(
        given.isEmpty(),
        "The values are already transformed. Leave out that transform, or `withScale`.");
    Require.that(
        !signed,
        "Some readings are negative, so they have no %s. Leave out `withScale`.",
        asked == FillScale.ROOT ? "square root" : "logarithm");
    return List.of(asked == FillScale.ROOT ? WorkScale.ROOT : WorkScale.LOG);
  }

  boolean areChosen() {
    return open.size() > 1;
  }

  /** Returns those of a model, which keeps the plain values if scales cannot be compared. */
  List<WorkScale> of(String model, boolean comparable) {
    boolean plain = !comparable || (weighted && model.equals(GraphModel.NAME));
    return plain && areChosen() ? List.of(WorkScale.PLAIN) : open;
  }
}
