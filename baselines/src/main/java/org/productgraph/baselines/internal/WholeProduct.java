package org.productgraph.baselines.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.productgraph.AxisSettings;
import org.productgraph.Settings;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.graph.axis.Overlaps;
import org.productgraph.solvers.internal.graph.axis.ProductAxis;

/** The data and settings of a method that treats all cells as the nodes of one graph. */
record WholeProduct(Signals signals, Settings settings) {
  /** Flattens the signals, unless a method that holds this many N by N matrices could not fit. */
  static WholeProduct of(Signals signals, Settings settings, double matrices) {
    double cells = signals.cells();
    Memory.require(
        8 * matrices * cells * cells + 200 * cells,
        Text.format(
            "The method '%s', which links all %,d cells in one graph,",
            settings.method().provider().name(), signals.cells()),
        "The methods pgl and mle need far less.");
    return new WholeProduct(ProductAxis.flatten(signals), settings);
  }

  Axis axis() {
    return signals.axes().get(0);
  }

  Overlaps overlaps() {
    return new Overlaps(Statistics.of(signals, settings.execution()), 0, settings.execution());
  }

  /** Returns a per-axis setting, which must be the same on all axes if it is given at all. */
  OptionalDouble common(Function<AxisSettings, OptionalDouble> setting, String name) {
    List<OptionalDouble> values = settings.axes().stream().map(setting).distinct().toList();
    Require.that(
        values.size() == 1,
        "The method '%s' learns one graph, so %s must be one value for all axes.",
        settings.method().provider().name(),
        name);
    return values.get(0);
  }

  /** Returns the degree asked for or else that of a product of factors at their default degrees. */
  double degree() {
    return common(AxisSettings::degree, "`withDegree`")
        .orElse(
            Math.max(1, settings.axes().stream().mapToDouble(AxisSettings::degreeOrDefault).sum()));
  }

  /** Returns the number of components of the product, if any factor's was asked for. */
  OptionalInt components() {
    return settings.axes().stream()
        .flatMapToInt(axis -> axis.components().stream())
        .reduce((a, b) -> a * b);
  }

  int requireComponents() {
    return components()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The method '"
                        + settings.method().provider().name()
                        + "' only clusters, so it needs `withComponents`."));
  }
}
