package org.productgraph.io.internal.formats.cf;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.productgraph.io.internal.formats.NumberType;
import org.productgraph.io.internal.formats.RawArray;

/** A variable of a NetCDF file or a data set of an HDF5 file, before any convention is applied. */
public interface Field {
  /**
   * A dimension of a field.
   *
   * @param name what the file calls it; empty if nothing
   * @param key the full name that its coordinate variable has, or would have; empty if none
   */
  record Dimension(String name, String key) {}

  /** Returns the full name, which is GROUP.NAME inside a group. */
  String name();

  /** Returns the name within its group. */
  String localName();

  int[] shape();

  List<Dimension> dimensions();

  Attributes attributes();

  /** Returns the type of the values, if they are real numbers. */
  Optional<NumberType> numberType();

  /** Returns what the field holds, such as "float32" or "text". */
  String typeName();

  /** Returns whether the field holds one string for each position along its first dimension. */
  boolean isNames();

  /** Returns whether values that were never written hold NetCDF's default fill value. */
  boolean hasDefaultFill();

  /** Opens the numbers as they are stored. */
  RawArray values() throws IOException;

  /** Reads the strings of a field of names. */
  List<String> names() throws IOException;
}
