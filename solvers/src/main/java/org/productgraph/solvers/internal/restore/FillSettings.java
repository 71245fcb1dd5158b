package org.productgraph.solvers.internal.restore;

import java.util.OptionalDouble;
import java.util.Set;
import org.productgraph.solvers.options.FillModel;
import org.productgraph.solvers.options.FillScale;

/**
 * What the user asked of a filling, beyond what denoising takes as well.
 *
 * @param model what fills the gaps
 * @param scale that of the work
 * @param ordered the axes that are known to be in order
 * @param interval the probability of the interval, if one is wanted
 */
public record FillSettings(
    FillModel model, FillScale scale, Set<String> ordered, OptionalDouble interval) {
  public static final FillSettings DEFAULTS =
      new FillSettings(FillModel.AUTO, FillScale.AUTO, Set.of(), OptionalDouble.empty());
}
