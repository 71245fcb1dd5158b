package org.productgraph.solvers.internal.restore;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Text;
import org.productgraph.solvers.internal.restore.data.Ordering;
import org.productgraph.solvers.internal.restore.data.Readings;
import org.productgraph.solvers.internal.restore.data.WorkScale;
import org.productgraph.solvers.internal.restore.spectral.SpectralTuning;

/** Puts what an imputation chose into sentences. */
record Choices(Readings readings, FillSettings asked, Ordering ordering) {
  /**
   * Says of each ordered dimension that the user did not fix why it was taken so.
   *
   * @param smoothed the readings as the smoother took them
   * @param spectral how the spectral model ran, if it did
   */
  List<String> ofOrder(Readings smoothed, SpectralTuning.@Nullable Variant spectral) {
    Set<Integer> ordered = spectral == null ? Set.of() : spectral.dimensions().ordered();
    List<String> sentences = new ArrayList<>();
    if (ordered.contains(0)) {
      sentences.add("The samples are taken as ordered, since neighbours are alike.");
    }
    for (int axis = 0; axis < readings.axes.size(); axis++) {
      if (!readings.isChain(axis) && (smoothed.isChain(axis) || ordered.contains(axis + 1))) {
        String name = readings.axes.get(axis).name();
        sentences.add(
            Text.format(
                "Axis '%s' is taken as ordered, %s%s.",
                name, reason(name), smoothed.isChain(axis) ? ", and its graph is a chain" : ""));
      }
    }
    if (spectral != null && spectral.dimensions().outer() >= 0) {
      sentences.add(
          Text.format(
              "The spectral model joins %s and %s into one line of time.",
              name(spectral.dimensions().outer()), name(spectral.dimensions().time())));
    }
    return sentences;
  }

  private String name(int dimension) {
    return dimension == 0
        ? "the samples"
        : "axis '" + readings.axes.get(dimension - 1).name() + "'";
  }

  private String reason(String axis) {
    if (asked.ordered().contains(axis)) {
      return "as its labels say";
    }
    return ordering.doubtful()
        ? "since that filled hidden readings better"
        : "since neighbouring nodes are alike";
  }

  /** Takes the scale of each model that was used. */
  static String ofScales(@Nullable WorkScale smoother, @Nullable WorkScale spectral) {
    List<String> parts = new ArrayList<>();
    if (smoother != null) {
      parts.add("graph smoother works on " + smoother.phrase());
    }
    if (spectral != null) {
      parts.add("spectral model works on " + spectral.phrase());
    }
    return "The " + String.join(", and the ", parts) + ".";
  }
}
