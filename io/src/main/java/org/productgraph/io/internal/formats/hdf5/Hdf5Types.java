package org.productgraph.io.internal.formats.hdf5;

import io.jhdf.object.datatype.BitField;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.Reference;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.formats.NumberType;

/** What the types of HDF5 hold. */
public final class Hdf5Types {
  private Hdf5Types() {}

  /** Returns the type of real numbers or booleans that are laid out in the usual way. */
  public static Optional<NumberType> number(DataType type) {
    int bytes = type.getSize();
    if (type instanceof FixedPoint integer
        && Set.of(1, 2, 4, 8).contains(bytes)
        && integer.getBitPrecision() == 8 * bytes) {
      return Optional.of(
          new NumberType(integer.isSigned() ? 'i' : 'u', bytes, integer.getByteOrder()));
    }
    if (type instanceof FloatingPoint real && isIeee(real)) {
      return Optional.of(new NumberType('f', bytes, real.getByteOrder()));
    }
    // h5py writes booleans as an enumeration, and PyTables as a field of bits.
    if (bytes == 1
        && type instanceof EnumDataType choices
        && choices.getEnumMapping().equals(Map.of(0, "FALSE", 1, "TRUE"))) {
      return Optional.of(new NumberType('b', 1, ByteOrder.LITTLE_ENDIAN));
    }
    return bytes == 1 && type instanceof BitField
        ? Optional.of(new NumberType('u', 1, ByteOrder.LITTLE_ENDIAN))
        : Optional.empty();
  }

  /** IEEE 754 gives half, single and double precision these many bits of fraction. */
  private static boolean isIeee(FloatingPoint type) {
    return switch (type.getSize()) {
      case 2 -> type.getMantissaSize() == 10;
      case 4 -> type.getMantissaSize() == 23;
      case 8 -> type.getMantissaSize() == 52;
      default -> false;
    };
  }

  static boolean isText(DataType type) {
    return type instanceof StringData
        || (type instanceof VariableLength sequence && sequence.isVariableLengthString());
  }

  /** Returns what a list of variables calls a type. */
  public static String name(DataType type) {
    Optional<NumberType> number = number(type);
    if (number.isPresent()) {
      return number.get().name();
    }
    if (isText(type)) {
      return "text";
    }
    if (type instanceof CompoundDataType compound) {
      List<String> parts = compound.getMembers().stream().map(m -> m.getName()).toList();
      boolean complex = parts.equals(List.of("r", "i")) || parts.equals(List.of("real", "imag"));
      return complex ? "complex" : "table of records";
    }
    if (type instanceof FloatingPoint || type instanceof FixedPoint) {
      return Text.format("%d-bit numbers of an unusual layout", 8L * type.getSize());
    }
    if (type instanceof EnumDataType) {
      return "enumeration";
    }
    if (type instanceof Reference) {
      return "references";
    }
    return type instanceof VariableLength ? "ragged array" : "composite values";
  }
}
