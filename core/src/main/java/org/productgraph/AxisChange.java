package org.productgraph;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.checks.FoundClusters;
import org.productgraph.plugin.Registry;
import org.productgraph.problem.Regularizer;
import org.productgraph.signal.Distance;

/**
 * One setting of a {@link ProductGraphLearner}, which waits until the axes are known. Numbers are
 * checked when it is made, and names when it is applied.
 *
 * @param axis the axis that it is for, or null for all
 * @param feature what a method needs to honour it, or null if there is no such need
 * @param apply writes it into the settings of an axis
 */
record AxisChange(
    @Nullable String axis, @Nullable Feature feature, BiConsumer<AxisSettings, Registry> apply) {
  static AxisChange distance(@Nullable String axis, String request) {
    return new AxisChange(
        axis,
        null,
        (settings, registry) -> settings.distance = registry.choose(Distance.class, request));
  }

  static AxisChange opposites(String axis) {
    return of(axis, Feature.OPPOSITES, settings -> settings.opposites = true);
  }

  static AxisChange degree(@Nullable String axis, double degree) {
    Require.positive("The degree", degree);
    return of(
        axis,
        Feature.DEGREE,
        settings -> {
          settings.degree = OptionalDouble.of(degree);
          settings.beta = OptionalDouble.empty();
        });
  }

  static AxisChange beta(@Nullable String axis, double beta) {
    Require.positive("Beta", beta);
    return of(
        axis,
        Feature.BETA,
        settings -> {
          settings.beta = OptionalDouble.of(beta);
          settings.degree = OptionalDouble.empty();
        });
  }

  static AxisChange components(String axis, OptionalInt count, boolean suggested) {
    count.ifPresent(given -> Require.atLeastOne("The number of components", given));
    return of(
        axis,
        Feature.COMPONENTS,
        settings -> {
          settings.components = count;
          settings.suggestsComponents = suggested;
        });
  }

  /** A suggestion that is not binding asks for nothing, so that no edge joins what lies apart. */
  static AxisChange clusters(String axis, FoundClusters found) {
    return of(
        axis,
        Feature.COMPONENTS,
        settings -> {
          if (found.binding()) {
            settings.clusters = found.partition();
            settings.components = OptionalInt.of(settings.components.orElse(found.count()));
          } else {
            settings.suggestsComponents = false;
            settings.gamma = OptionalDouble.empty();
          }
        });
  }

  static AxisChange gamma(String axis, double gamma) {
    Require.positive("Gamma", gamma);
    return of(axis, Feature.GAMMA, settings -> settings.gamma = OptionalDouble.of(gamma));
  }

  static AxisChange regularizer(@Nullable String axis, String request) {
    return new AxisChange(
        axis,
        Feature.REGULARIZERS,
        (settings, registry) ->
            settings.regularizers.add(registry.choose(Regularizer.class, request)));
  }

  static AxisChange fixed(String axis, Laplacian graph) {
    SparseLaplacian stored = SparseLaplacian.copyOf(graph);
    return of(axis, Feature.FIXED, settings -> settings.fixed = stored);
  }

  static AxisChange forbidden(String axis, Laplacian pairs) {
    SparseLaplacian stored = SparseLaplacian.copyOf(pairs);
    return of(axis, Feature.FORBIDDEN, settings -> settings.forbidden = stored);
  }

  static AxisChange warmStart(Factor earlier) {
    return of(earlier.axis().name(), null, settings -> settings.warmStart = earlier.laplacian());
  }

  private static AxisChange of(
      @Nullable String axis, @Nullable Feature feature, Consumer<AxisSettings> apply) {
    return new AxisChange(axis, feature, (settings, registry) -> apply.accept(settings));
  }
}
