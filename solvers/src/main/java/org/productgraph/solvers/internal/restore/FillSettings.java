package org.productgraph.solvers.internal.restore;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.productgraph.solvers.options.FillScale;

/**
 * What the user asked of a filling, beyond what denoising takes as well.
 *
 * @param models the names of those that are blended, with any parameters
 * @param scale that of the work
 * @param ordered the axes that are known to be in order
 * @param interval the probability of the interval, if one is wanted
 */
public record FillSettings(
    List<String> models, FillScale scale, Set<String> ordered, OptionalDouble interval) {
  public static final FillSettings DEFAULTS =
      new FillSettings(List.of(Models.AUTO), FillScale.AUTO, Set.of(), OptionalDouble.empty());
}
