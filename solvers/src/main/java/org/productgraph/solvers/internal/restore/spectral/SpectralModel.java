package org.productgraph.solvers.internal.restore.spectral;

import java.util.Arrays;
import java.util.List;
import org.productgraph.internal.Text;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.restore.GapModel;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.data.Gaps;
import org.productgraph.solvers.internal.restore.data.Roles;

/** Fills the gaps of an array with their mean under a Gaussian field that is fitted to it. */
public final class SpectralModel extends BuiltIn implements GapModel {
  public static final String NAME = "spectral";

  /** The arrays as long as the data that a fit takes, with those held beside it. */
  private static final int CELL_ARRAYS = 18;

  private static final int GAP_ARRAYS = 10;

  /**
   * The old and the new basis are each stored three times, and the decomposition takes four more.
   */
  private static final int MATRICES = 10;

  /** Long-lived arrays can fill only the old generation, by default two thirds of the heap. */
  private static final double HEAP_PER_BYTE = 1.5;

  public SpectralModel() {
    super(NAME, "fits a Gaussian distribution to all the data, and takes each gap's mean");
  }

  @Override
  public double bytes(Readings readings) {
    return bytesOfFit(readings);
  }

  static double bytesOfFit(Readings readings) {
    FieldLayout layout = new FieldLayout(readings, Readings.NONE);
    double squares =
        Arrays.stream(layout.learnedDimensions())
            .mapToDouble(d -> Math.pow(layout.shape.size(d), 2))
            .sum();
    double arrays = layout.shape.cells() * (CELL_ARRAYS + GAP_ARRAYS * Gaps.share(readings));
    return HEAP_PER_BYTE * Double.BYTES * (arrays + MATRICES * squares * layout.bandEdges().length);
  }

  /** If time seems to run on through another dimension, this tries joining the two. */
  @Override
  public Filler tune(Context context) {
    Readings readings = context.readings();
    Filler apart = new SpectralFiller(Readings.NONE, List.of());
    int outer = Roles.outer(readings);
    if (outer == Readings.NONE) {
      return apart;
    }
    String choice =
        Text.format(
            "The spectral model joins %s and %s into one line of time.",
            name(readings, outer), name(readings, readings.time()));
    Filler joined = new SpectralFiller(outer, List.of(choice));
    double[] errors = context.errors(List.of(apart, joined));
    return errors[1] < errors[0] ? joined : apart;
  }

  private static String name(Readings readings, int dimension) {
    return dimension == 0
        ? "the samples"
        : "axis '" + readings.dimensions().get(dimension).name() + "'";
  }
}
