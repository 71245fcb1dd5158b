package org.productgraph.parquet.internal;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * Widens a narrow float to the shortest decimal that stands for it, which is what a CSV file of the
 * same table has. Widened exactly, the label 0.1 would be 0.10000000149011612, and -999.9 would not
 * equal the marker of gaps. The two differ by less than the rounding that the float has had.
 */
final class ShortestDecimal {
  private ShortestDecimal() {}

  /** Jackson's digits are the shortest on every Java; those of Java 17 itself are not. */
  static double ofFloat(float value) {
    return Float.isFinite(value)
        ? NumberInput.parseDouble(NumberOutput.toString(value, true), true)
        : value;
  }

  /** Takes the bits of an IEEE 754 half: a sign, 5 of exponent and 10 of fraction. */
  static double ofHalf(int bits) {
    double sign = (bits & 0x8000) == 0 ? 1 : -1;
    int magnitude = bits & 0x7fff;
    if (magnitude >= 0x7c00) {
      return magnitude == 0x7c00 ? sign * Double.POSITIVE_INFINITY : Double.NaN;
    }
    if (magnitude == 0) {
      return sign * 0;
    }
    double exact = exactHalf(magnitude);
    double low = (exactHalf(magnitude - 1) + exact) / 2;
    double high = (exactHalf(magnitude + 1) + exact) / 2;
    // A number midway between two halves rounds to the even one.
    boolean ownsEnds = magnitude % 2 == 0;
    BigDecimal decimal = new BigDecimal(exact);
    for (int digits = 1; ; digits++) {
      // At a power of two the interval is longer above, so the nearer decimal may be the one
      // outside.
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        double rounded = decimal.round(new MathContext(digits, mode)).doubleValue();
        if (ownsEnds ? low <= rounded && rounded <= high : low < rounded && rounded < high) {
          return sign * rounded;
        }
      }
    }
  }

  /** The exponent's bias is 15 and the fraction has 10 bits, which makes 25. */
  private static double exactHalf(int magnitude) {
    int exponent = magnitude >> 10;
    double fraction = magnitude & 0x3ff;
    return exponent == 0
        ? Math.scalb(fraction, 1 - 25)
        : Math.scalb(1024 + fraction, exponent - 25);
  }
}
