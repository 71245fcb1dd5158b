package org.productgraph.solvers.internal.restore.data;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.productgraph.ProductGraphLearner;
import org.productgraph.Settings;
import org.productgraph.internal.Require;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.options.SuspectPolicy;

/**
 * What the user asked of a restoration.
 *
 * @param learner learns the graphs
 * @param alphas the weights that were fixed, by axis
 * @param ridge the ridge, if it was fixed
 * @param noise the standard deviation of the noise, if it is known
 * @param paperRounds the most rounds of the paper's formulation, or 0 for the default one
 * @param domain what the series can be
 * @param suspects what becomes of suspect readings
 */
public record RestorerSettings(
    ProductGraphLearner learner,
    Map<String, Double> alphas,
    OptionalDouble ridge,
    OptionalDouble noise,
    int paperRounds,
    Domain domain,
    SuspectPolicy suspects) {
  public static final RestorerSettings DEFAULTS =
      new RestorerSettings(
          ProductGraphLearner.defaults(),
          Map.of(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          0,
          Domain.OPEN,
          SuspectPolicy.IGNORE);

  public RestorerSettings {
    // The graphs are learned from what the levels leave, of which the checks' advice would not
    // hold.
    learner = learner.withDataChecks(false);
  }

  public RestorerSettings withLearner(ProductGraphLearner other) {
    return new RestorerSettings(other, alphas, ridge, noise, paperRounds, domain, suspects);
  }

  public RestorerSettings withAlphas(Map<String, Double> others) {
    return new RestorerSettings(learner, others, ridge, noise, paperRounds, domain, suspects);
  }

  public RestorerSettings withRidge(double value) {
    return new RestorerSettings(
        learner, alphas, OptionalDouble.of(value), noise, paperRounds, domain, suspects);
  }

  public RestorerSettings withNoise(double value) {
    return new RestorerSettings(
        learner, alphas, ridge, OptionalDouble.of(value), paperRounds, domain, suspects);
  }

  public RestorerSettings withPaperRounds(int rounds) {
    return new RestorerSettings(learner, alphas, ridge, noise, rounds, domain, suspects);
  }

  public RestorerSettings withDomain(Domain other) {
    return new RestorerSettings(learner, alphas, ridge, noise, paperRounds, other, suspects);
  }

  public RestorerSettings withSuspects(SuspectPolicy policy) {
    return new RestorerSettings(learner, alphas, ridge, noise, paperRounds, domain, policy);
  }

  /** Checks these settings against some axes, and returns the learner's. */
  public Settings settingsFor(List<Axis> axes) {
    Settings settings = learner.settingsFor(axes);
    List<String> names = axes.stream().map(Axis::name).toList();
    alphas.keySet().forEach(axis -> Require.axis(axis, names));
    return settings;
  }

  public boolean isPaper() {
    return paperRounds > 0;
  }

  /** Returns whether the caller has spelled out some of the smoother, which then stands alone. */
  public boolean fixesSmoother() {
    return isPaper() || !alphas.isEmpty() || ridge.isPresent();
  }
}
