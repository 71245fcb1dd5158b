package org.productgraph.parquet.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;

/** Finds what the values of a column mean, from their stored type and its annotation. */
final class CellTypes {
  /** The widest decimal of any database, PostgreSQL's, has this many digits. */
  private static final int MOST_DIGITS = 1000;

  private final SchemaElement column;
  private final Annotation annotation;
  private final ZoneId zone;

  private CellTypes(SchemaElement column, ZoneId zone) {
    this.column = column;
    this.annotation = Annotation.of(column);
    this.zone = zone;
  }

  /**
   * Returns the type of a column, unless its values are neither numbers nor labels.
   *
   * @param zone the time zone in which to write instants
   */
  static Optional<CellType> of(SchemaElement column, ZoneId zone) {
    CellTypes types = new CellTypes(column, zone);
    return types.annotation.kind() == Annotation.Kind.OTHER
        ? Optional.empty()
        : Optional.of(types.type());
  }

  /** Returns the type of a column whose integers of 64 bits count steps of time. */
  static CellType ofCounts(LongFunction<String> label) {
    return new CellType.Word(
        8,
        count -> {
          try {
            return Cell.of(label.apply(count));
          } catch (DateTimeException | ArithmeticException e) {
            throw Damage.of("a period is out of range", e);
          }
        });
  }

  private CellType type() {
    return switch (column.getType()) {
      case BOOLEAN -> new CellType.Flag();
      case INT32 -> {
        LongFunction<Cell> cell = integers();
        boolean unsigned = annotation.kind() == Annotation.Kind.UNSIGNED;
        yield new CellType.Word(4, bits -> cell.apply(unsigned ? bits & 0xffffffffL : (int) bits));
      }
      case INT64 -> new CellType.Word(8, integers());
      case INT96 -> new CellType.Fixed(12, bytes -> Cell.of(Times.ofJulianDay(bytes, zone)));
      case FLOAT ->
          new CellType.Word(
              4, bits -> Cell.of(ShortestDecimal.ofFloat(Float.intBitsToFloat((int) bits))));
      case DOUBLE -> new CellType.Word(8, bits -> Cell.of(Double.longBitsToDouble(bits)));
      case BYTE_ARRAY -> new CellType.Varying(strings());
      case FIXED_LEN_BYTE_ARRAY -> {
        Damage.unless(column.getType_length() > 0, "a column's values have no length");
        yield new CellType.Fixed(column.getType_length(), strings());
      }
    };
  }

  private LongFunction<Cell> integers() {
    long perSecond = annotation.perSecond();
    return switch (annotation.kind()) {
      case NONE -> Cell::ofWhole;
      case UNSIGNED -> n -> n < 0 ? Cell.of(Long.toUnsignedString(n)) : Cell.ofWhole(n);
      case DECIMAL -> {
        int scale = scale();
        yield n -> decimal(BigDecimal.valueOf(n, scale));
      }
      case DATE -> n -> Cell.of(Times.date((int) n));
      case TIME -> n -> Cell.of(Times.timeOfDay(n, perSecond));
      case CLOCK_TIME -> n -> Cell.of(Times.clockTime(n, perSecond));
      case INSTANT -> n -> Cell.of(Times.instant(n, perSecond, zone));
      default -> throw Damage.of("a column's types contradict each other", null);
    };
  }

  private Function<byte[], Cell> strings() {
    return switch (annotation.kind()) {
      case NONE -> CellTypes::text;
      case DECIMAL -> {
        int scale = scale();
        yield bytes -> decimal(bytes, scale);
      }
      case UUID -> {
        requireSize(16);
        yield CellTypes::uuid;
      }
      case FLOAT16 -> {
        requireSize(2);
        yield bytes -> Cell.of(ShortestDecimal.ofHalf((int) new Bytes(bytes).littleEndian(2)));
      }
      default -> throw Damage.of("a column's types contradict each other", null);
    };
  }

  private void requireSize(int size) {
    Damage.unless(
        column.getType() == Type.FIXED_LEN_BYTE_ARRAY && column.getType_length() == size,
        "a column's types contradict each other");
  }

  private int scale() {
    LogicalType logical = column.getLogicalType();
    int scale =
        logical != null && logical.isSetDECIMAL()
            ? logical.getDECIMAL().getScale()
            : column.getScale();
    requireDigits(Math.abs((long) scale));
    return scale;
  }

  private void requireDigits(long digits) {
    if (digits > MOST_DIGITS) {
      throw new InvalidInputException(
          Text.format(
              "Column %s has decimals of over %,d digits. Save it as doubles.",
              Text.quoted(column.getName()), MOST_DIGITS));
    }
  }

  private Cell decimal(byte[] twosComplement, int scale) {
    Damage.unless(twosComplement.length > 0, "a decimal has no digits");
    BigInteger unscaled = new BigInteger(twosComplement);
    requireDigits((long) (unscaled.bitLength() * Math.log10(2)));
    return decimal(new BigDecimal(unscaled, scale));
  }

  /** A decimal with more digits than a double holds may be an id, so it keeps them all. */
  private static Cell decimal(BigDecimal number) {
    BigDecimal shortest = number.stripTrailingZeros();
    return shortest.precision() - Math.min(0, shortest.scale()) <= Cell.EXACT_DIGITS
        ? Cell.of(shortest.doubleValue())
        : Cell.of(shortest.toPlainString());
  }

  /** Some writers do not mark their text. Other bytes stay distinct as hexadecimal digits. */
  private static Cell text(byte[] bytes) {
    try {
      return Cell.of(StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Cell.of("0x" + HexFormat.of().formatHex(bytes));
    }
  }

  private static Cell uuid(byte[] bytes) {
    ByteBuffer halves = ByteBuffer.wrap(bytes);
    return Cell.of(new UUID(halves.getLong(0), halves.getLong(8)).toString());
  }
}
