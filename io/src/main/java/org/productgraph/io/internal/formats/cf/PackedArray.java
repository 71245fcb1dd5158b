package org.productgraph.io.internal.formats.cf;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.formats.NumberType;
import org.productgraph.io.internal.formats.RawArray;

/**
 * Stored numbers as the CF conventions read them. A fill value, a missing value or one outside the
 * valid range is a gap; any other is multiplied by scale_factor, and add_offset is added.
 */
final class PackedArray implements StoredArray {
  /** NetCDF's default fill value for both floating-point types, NC_FILL_DOUBLE. */
  private static final double FLOAT_FILL = 0x1.ep122;

  private final RawArray stored;
  private final NumberType type;

  /** What to add to a negative number if the integers are marked as unsigned, and otherwise 0. */
  private final double wrap;

  private final double scale;
  private final double shift;
  private final boolean scaled;
  private final boolean singlePrecision;
  private final double[] gaps;
  private final boolean rangeIsUnpacked;
  private final double lowest;
  private final double highest;

  private PackedArray(Field field) throws IOException {
    Attributes attributes = field.attributes();
    type = field.numberType().orElseThrow();
    boolean unsigned = type.kind() == 'i' && attributes.text("_Unsigned").equalsIgnoreCase("true");
    wrap = unsigned ? Math.scalb(1.0, 8 * type.bytes()) : 0;
    scale = factor(field, "scale_factor", 1);
    shift = factor(field, "add_offset", 0);
    scaled = scale != 1 || shift != 0;
    // The result has the type of the two attributes, unless that would lose digits of the data.
    singlePrecision =
        scaled
            && type.bytes() <= (type.kind() == 'f' ? 4 : 2)
            && types(attributes, "scale_factor", "add_offset").allMatch(NumberType::isSingle);
    gaps =
        Stream.of(
                attributes.numbers("_FillValue"),
                attributes.numbers("missing_value"),
                usesDefaultFill(field) ? new double[] {defaultFill()} : new double[0])
            .flatMapToDouble(Arrays::stream)
            .map(this::comparable)
            .filter(gap -> !Double.isNaN(gap))
            .toArray();
    // The range should be in stored units. In floating point beside packed integers, it is not.
    rangeIsUnpacked =
        scaled
            && type.kind() != 'f'
            && types(attributes, "valid_range", "valid_min", "valid_max")
                .anyMatch(range -> range.kind() == 'f');
    lowest = limit(attributes, 0, "valid_min", Double.NEGATIVE_INFINITY);
    highest = limit(attributes, 1, "valid_max", Double.POSITIVE_INFINITY);
    stored = field.values();
  }

  /** Opens a field of numbers, and notes anything surprising about its gaps. */
  static PackedArray open(Field field, List<String> notes) throws IOException {
    PackedArray array = new PackedArray(field);
    if (array.type.bytes() == 1 && array.usesDefaultFill(field) && array.holdsDefaultFill()) {
      notes.add(
          Text.format(
              "In %s, %.0f is read as a gap, because it is NetCDF's default fill value for bytes."
                  + " If it is a reading, save the variable with another _FillValue.",
              Text.quoted(field.name()), array.defaultFill()));
    }
    return array;
  }

  private static Stream<NumberType> types(Attributes attributes, String... names) {
    return Stream.of(names).flatMap(name -> attributes.type(name).stream());
  }

  private static double factor(Field field, String name, double absent) {
    if (!field.attributes().has(name)) {
      return absent;
    }
    double[] numbers = field.attributes().numbers(name);
    Require.that(
        numbers.length == 1 && Double.isFinite(numbers[0]),
        "The %s of %s is not one finite number. Save the variable unpacked.",
        name,
        Text.quoted(field.name()));
    return numbers[0];
  }

  private boolean usesDefaultFill(Field field) {
    return field.hasDefaultFill()
        && !field.attributes().has("_FillValue")
        && wrap == 0
        && type.kind() != 'b';
  }

  /** An integer type's is next to its lowest number if it is signed, and otherwise its highest. */
  private double defaultFill() {
    return switch (type.kind()) {
      case 'f' -> FLOAT_FILL;
      case 'i' -> 1 - Math.scalb(1.0, 8 * type.bytes() - 1);
      default -> Math.scalb(1.0, 8 * type.bytes()) - 1;
    };
  }

  private boolean holdsDefaultFill() {
    double fill = defaultFill();
    boolean[] found = {false};
    stored.forEachNonZero((index, value) -> found[0] |= value == fill);
    return found[0];
  }

  private double limit(Attributes attributes, int end, String name, double absent) {
    double[] range = attributes.numbers("valid_range");
    double[] single = attributes.numbers(name);
    if (range.length != 2 && single.length != 1) {
      return absent;
    }
    double limit = range.length == 2 ? range[end] : single[0];
    return rangeIsUnpacked ? limit : comparable(limit);
  }

  /** Returns an attribute's number as the array would hold it. */
  private double comparable(double number) {
    return number < 0 ? type.round(number) + wrap : type.round(number);
  }

  private double decode(double number) {
    double packed = number < 0 ? number + wrap : number;
    for (double gap : gaps) {
      if (packed == gap) {
        return Double.NaN;
      }
    }
    double value = unpack(packed);
    double checked = rangeIsUnpacked ? value : packed;
    return checked < lowest || checked > highest ? Double.NaN : value;
  }

  private double unpack(double packed) {
    if (singlePrecision) {
      return (float) packed * (float) scale + (float) shift;
    }
    return scaled ? packed * scale + shift : packed;
  }

  /** Returns whether the values have only the digits of single precision. */
  boolean isSingle() {
    return scaled ? singlePrecision : type.kind() == 'f' && type.bytes() <= 4;
  }

  /** Returns whether the values are the stored integers. */
  boolean isWhole() {
    return !scaled && type.kind() != 'f';
  }

  /** Returns a value that is not a gap, with all the digits even of a 64-bit integer. */
  BigDecimal exact(long index) {
    if (!isWhole() || type.bytes() < 8) {
      return new BigDecimal(get(index));
    }
    long bits = stored.getLong(index);
    return type.kind() == 'u' || wrap > 0
        ? new BigDecimal(Long.toUnsignedString(bits))
        : BigDecimal.valueOf(bits);
  }

  @Override
  public int[] shape() {
    return stored.shape();
  }

  @Override
  public CellOrder order() {
    return stored.order();
  }

  @Override
  public double get(long index) {
    return decode(stored.get(index));
  }

  @Override
  public void read(long index, double[] into, int offset, int count) {
    stored.read(index, into, offset, count);
    for (int k = offset; k < offset + count; k++) {
      into[k] = decode(into[k]);
    }
  }

  @Override
  public double asStored(double value) {
    if (!scaled) {
      return type.round(value);
    }
    double packed = (value - shift) / scale;
    return unpack(type.kind() == 'f' ? type.round(packed) : Math.rint(packed));
  }

  @Override
  public void close() throws IOException {
    stored.close();
  }
}
