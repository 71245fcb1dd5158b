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
final class PluginGuard {
  private final String name;

  PluginGuard(String name) {
    this.name = name;
  }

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
        : new Opaque(call(term::name), term);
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
      guarded = guarded.plusDegreeTerm(new Degrees(term));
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

  private final class Opaque implements Objective {
    private final String termName;
    private final Objective term;

    Opaque(String termName, Objective term) {
      this.termName = termName;
      this.term = term;
    }

    @Override
    public String name() {
      return termName;
    }

    @Override
    public double value(EdgeWeights weights) {
      return number(() -> term.value(weights), "its value");
    }

    @Override
    public void addGradient(EdgeWeights weights, double[] gradient) {
      double sum =
          number(
              () -> {
                term.addGradient(weights, gradient);
                return Vectors.sum(gradient);
              },
              "a gradient");
      if (Double.isInfinite(sum)) {
        throw spoiled(sum, "a gradient");
      }
    }
  }

  private final class Degrees implements DegreeTerm {
    private final DegreeTerm term;

    Degrees(DegreeTerm term) {
      this.term = term;
    }

    @Override
    public double value(double degree) {
      return number(() -> term.value(degree), "a degree's value");
    }

    @Override
    public double slope(double degree) {
      return number(() -> term.slope(degree), "a degree's slope");
    }

    @Override
    public double curvature(double degree) {
      return number(() -> term.curvature(degree), "a degree's curvature");
    }

    @Override
    public double degreeAt(double slope) {
      return number(() -> term.degreeAt(slope), "the degree at a slope");
    }
  }
}
