package org.productgraph.parquet.internal;

import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.TimestampType;
import org.apache.parquet.format.Type;

/**
 * What a column says about the meaning of its values, as a logical type or an older converted type.
 *
 * @param kind the meaning
 * @param perSecond for times, the number of their units in a second
 */
record Annotation(Kind kind, long perSecond) {
  enum Kind {
    /** The stored type says it all: a signed number, or text. */
    NONE,
    UNSIGNED,
    DECIMAL,
    FLOAT16,
    UUID,
    DATE,
    TIME,
    /** A date and time on a clock, in no time zone. */
    CLOCK_TIME,
    /** A moment, counted in UTC. */
    INSTANT,
    /** Neither a number nor a label, such as a geometry or an interval. */
    OTHER
  }

  private static final long MILLIS = 1_000;
  private static final long MICROS = 1_000_000;
  static final long NANOS = 1_000_000_000;

  private Annotation(Kind kind) {
    this(kind, 1);
  }

  static Annotation of(SchemaElement column) {
    if (column.getType() == Type.INT96) {
      return new Annotation(Kind.INSTANT, NANOS);
    }
    // A logical type that is newer than the library is present, but has no field set.
    if (column.isSetLogicalType() && column.getLogicalType().isSet()) {
      return of(column.getLogicalType());
    }
    if (column.isSetConverted_type()) {
      return of(column.getConverted_type());
    }
    return new Annotation(column.isSetLogicalType() ? Kind.OTHER : Kind.NONE);
  }

  private static Annotation of(LogicalType type) {
    return switch (type.getSetField()) {
      case STRING, ENUM, JSON, UNKNOWN -> new Annotation(Kind.NONE);
      case INTEGER -> new Annotation(type.getINTEGER().isIsSigned() ? Kind.NONE : Kind.UNSIGNED);
      case DECIMAL -> new Annotation(Kind.DECIMAL);
      case FLOAT16 -> new Annotation(Kind.FLOAT16);
      case UUID -> new Annotation(Kind.UUID);
      case DATE -> new Annotation(Kind.DATE);
      case TIME -> of(Kind.TIME, type.getTIME().getUnit());
      case TIMESTAMP -> {
        TimestampType stamp = type.getTIMESTAMP();
        yield of(stamp.isIsAdjustedToUTC() ? Kind.INSTANT : Kind.CLOCK_TIME, stamp.getUnit());
      }
      default -> new Annotation(Kind.OTHER);
    };
  }

  private static Annotation of(Kind kind, TimeUnit unit) {
    if (!unit.isSet()) {
      return new Annotation(Kind.OTHER);
    }
    return switch (unit.getSetField()) {
      case MILLIS -> new Annotation(kind, MILLIS);
      case MICROS -> new Annotation(kind, MICROS);
      case NANOS -> new Annotation(kind, NANOS);
    };
  }

  private static Annotation of(ConvertedType type) {
    return switch (type) {
      case UTF8, ENUM, JSON, INT_8, INT_16, INT_32, INT_64 -> new Annotation(Kind.NONE);
      case UINT_8, UINT_16, UINT_32, UINT_64 -> new Annotation(Kind.UNSIGNED);
      case DECIMAL -> new Annotation(Kind.DECIMAL);
      case DATE -> new Annotation(Kind.DATE);
      case TIME_MILLIS -> new Annotation(Kind.TIME, MILLIS);
      case TIME_MICROS -> new Annotation(Kind.TIME, MICROS);
      case TIMESTAMP_MILLIS -> new Annotation(Kind.INSTANT, MILLIS);
      case TIMESTAMP_MICROS -> new Annotation(Kind.INSTANT, MICROS);
      default -> new Annotation(Kind.OTHER);
    };
  }
}
