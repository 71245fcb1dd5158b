package org.productgraph.solvers.internal.graph.axis;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Vectors;
import org.productgraph.problem.DegreeTerm;
import org.productgraph.problem.EdgeWeights;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Structure;
import org.productgraph.run.InvalidInputException;

/** Calls a regularizer's code, and turns what it throws or spoils into an error that names it. */
record PluginGuard(String name) {
  <T> T call(Supplier<T> code) {
    try {
      return Objects.requireNonNull(code.get(), "it returned null");
    } catch (Exception | LinkageError e) {
      throw blame(e);
    }
  }

  private RuntimeException blame(Throwable failure) {
    if (failure instanceof CancellationException cancelled) {
      return cancelled;
    }
    if (failure instanceof InvalidInputException invalid
        && String.valueOf(invalid.getMessage()).contains("'" + name + "'")) {
      return invalid;
    }
    Object cause = failure instanceof InvalidInputException ? failure.getMessage() : failure;
    return new InvalidInputException("The regularizer '" + name + "' failed: " + cause, failure);
  }

  private InvalidInputException spoiled(double value, String what) {
    return new InvalidInputException(
        "The regularizer '" + name + "' returned " + value + " as " + what + ".");
  }

  Objective guard(Objective term) {
    Optional<Structure> declared = call(term::structure);
    return declared.isPresent()
        ? Objective.of(call(term::name), guard(declared.get()))
        : new Opaque(this, call(term::name), term);
  }

  private Structure guard(Structure form) {
    Structure guarded =
        Structure.none()
            .plusConstant(form.constant())
            .plusSquaredWeights(form.squaredWeights())
            .plusSquaredDegrees(form.squaredDegrees());
    for (PairValues cost : form.edgeCosts()) {
      PairValues.Formula checked = checked(cost);
      int size = call(cost::size);
      guarded =
          guarded.plusEdgeCost(
              call(cost::isNonNegative)
                  ? PairValues.nonNegative(size, checked)
                  : PairValues.of(size, checked));
    }
    for (DegreeTerm term : form.otherDegreeTerms()) {
      guarded = guarded.plusDegreeTerm(new Degrees(this, term));
    }
    return guarded;
  }

  private PairValues.Formula checked(PairValues cost) {
    double lowest = cost.isNonNegative() ? 0 : -Double.MAX_VALUE;
    return (i, j) -> {
      double value;
      try {
        value = cost.get(i, j);
      } catch (Exception | LinkageError e) {
        throw blame(e);
      }
      if (!(value >= lowest)) {
        throw spoiled(value, "the cost of the pair (" + i + ", " + j + ")");
      }
      return value;
    };
  }

  private double number(DoubleSupplier code, String what) {
    double value;
    try {
      value = code.getAsDouble();
    } catch (Exception | LinkageError e) {
      throw blame(e);
    }
    if (Double.isNaN(value)) {
      throw spoiled(value, what);
    }
    return value;
  }

  private record Opaque(PluginGuard guard, String name, Objective term) implements Objective {
    @Override
    public double value(EdgeWeights weights) {
      return guard.number(() -> term.value(weights), "its value");
    }

    @Override
    public void addGradient(EdgeWeights weights, double[] gradient) {
      double sum =
          guard.number(
              () -> {
                term.addGradient(weights, gradient);
                return Vectors.sum(gradient);
              },
              "a gradient");
      if (Double.isInfinite(sum)) {
        throw guard.spoiled(sum, "a gradient");
      }
    }
  }

  private record Degrees(PluginGuard guard, DegreeTerm term) implements DegreeTerm {
    @Override
    public double value(double degree) {
      return guard.number(() -> term.value(degree), "a degree's value");
    }

    @Override
    public double slope(double degree) {
      return guard.number(() -> term.slope(degree), "a degree's slope");
    }

    @Override
    public double curvature(double degree) {
      return guard.number(() -> term.curvature(degree), "a degree's curvature");
    }

    @Override
    public double degreeAt(double slope) {
      return guard.number(() -> term.degreeAt(slope), "the degree at a slope");
    }
  }
}
