package org.productgraph.signal;

import java.io.Serializable;
import org.productgraph.internal.Extremes;

/**
 * What {@link Statistics} know of the data as a whole, apart from any axis.
 *
 * @param extremes the values at both ends of the range, among which markers of gaps are sought
 * @param kernel the name of the code that computed the sums
 * @param counts whether all readings are whole numbers of zero or more
 */
record Tally(long samples, long gaps, Extremes extremes, String kernel, boolean counts)
    implements Serializable {
  Tally plus(Tally other) {
    return new Tally(
        samples + other.samples,
        gaps + other.gaps,
        extremes.plus(other.extremes),
        kernel,
        counts && other.counts);
  }

  Tally half() {
    return new Tally((samples + 1) / 2, (gaps + 1) / 2, extremes, kernel, counts);
  }
}
