package org.productgraph.solvers.internal.restore;

import java.util.List;
import java.util.OptionalDouble;
import org.productgraph.solvers.internal.restore.data.KnownOrder;
import org.productgraph.solvers.options.FillScale;

/**
 * What the user asked of a filling, beyond what denoising takes as well.
 *
 * @param models the names of those that are blended, with any parameters
 * @param scale that of the work
 * @param time what is known of the order of the axes
 * @param interval the probability of the interval, if one is wanted
 * @param keepsEmpty whether the gaps that were never within the readings' reach stay gaps
 */
public record FillSettings(
    List<String> models,
    FillScale scale,
    KnownOrder time,
    OptionalDouble interval,
    boolean keepsEmpty) {
  public static final FillSettings DEFAULTS =
      new FillSettings(
          List.of(Models.AUTO), FillScale.AUTO, KnownOrder.NONE, OptionalDouble.empty(), false);

  public FillSettings withModels(List<String> others) {
    return new FillSettings(others, scale, time, interval, keepsEmpty);
  }

  public FillSettings withScale(FillScale other) {
    return new FillSettings(models, other, time, interval, keepsEmpty);
  }

  public FillSettings withTime(KnownOrder other) {
    return new FillSettings(models, scale, other, interval, keepsEmpty);
  }

  public FillSettings withInterval(double probability) {
    return new FillSettings(models, scale, time, OptionalDouble.of(probability), keepsEmpty);
  }

  public FillSettings withEmptyKept() {
    return new FillSettings(models, scale, time, interval, true);
  }
}
