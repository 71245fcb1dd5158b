package org.productgraph.io.internal.formats.netcdf;

/** The tags of the three lists in a NetCDF 3 header, and the format's alignment. */
public final class ClassicFormat {
  public static final int DIMENSIONS = 10;
  public static final int VARIABLES = 11;
  public static final int ATTRIBUTES = 12;

  private ClassicFormat() {}

  /** Returns how many bytes follow so many, to make a multiple of four. */
  public static int padding(long bytes) {
    return (int) (-bytes & 3);
  }
}
