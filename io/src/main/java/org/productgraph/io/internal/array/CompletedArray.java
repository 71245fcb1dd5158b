package org.productgraph.io.internal.array;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.io.internal.Layout;
import org.productgraph.io.internal.formats.cf.Coordinate;
import org.productgraph.io.internal.formats.cf.LabelledArray;
import org.productgraph.io.internal.formats.netcdf.NetcdfWriter;
import org.productgraph.io.internal.formats.numpy.NpyHeader;

/**
 * New values for an array, with masks and any bounds. Each is laid out only when it is written, so
 * that one at a time is in memory.
 *
 * @param bounds the lower and the upper bounds, or nothing
 */
record CompletedArray(
    Supplier<double[]> values, List<Mask> masks, List<Supplier<double[]>> bounds) {
  private static final List<String> ENDS = List.of("lower", "upper");

  record Mask(String name, String description, Supplier<byte[]> marks) {}

  /** Writes a NumPy file for each part. */
  void writeNpy(CellOrder order, int[] shape, Layout.Output output) {
    writeNpy("completed", values.get(), order, shape, output);
    for (int end = 0; end < bounds.size(); end++) {
      writeNpy(ENDS.get(end), bounds.get(end).get(), order, shape, output);
    }
    for (Mask mask : masks) {
      byte[] marks = mask.marks().get();
      output.write(
          mask.name() + ".npy",
          out -> {
            NpyHeader.write(out, "|b1", order, shape);
            out.write(marks);
          });
    }
  }

  private static void writeNpy(
      String name, double[] numbers, CellOrder order, int[] shape, Layout.Output output) {
    output.write(
        name + ".npy",
        out -> {
          NpyHeader.write(out, "<f8", order, shape);
          NpyHeader.writeDoubles(out, numbers);
        });
  }

  /** Writes one NetCDF file with the source's labels. The parts must have the last axis fastest. */
  void writeNetcdf(StoredArray source, Layout.Output output) {
    LabelledArray labelled = labelled(source);
    NetcdfWriter writer = new NetcdfWriter(labelled.coordinates());
    String name = writer.claim(labelled.name());
    List<String> marks = masks.stream().map(Mask::name).map(writer::claim).toList();
    List<String> ends = ENDS.stream().limit(bounds.size()).map(writer::claim).toList();
    Map<String, String> attributes = new LinkedHashMap<>(labelled.attributes());
    // This marks the others as describing the values, which are then the file's only data.
    attributes.put(
        "ancillary_variables", (String.join(" ", marks) + " " + String.join(" ", ends)).strip());
    writer.add(name, attributes, values);
    for (int k = 0; k < masks.size(); k++) {
      writer.addMask(marks.get(k), masks.get(k).description(), masks.get(k).marks());
    }
    Map<String, String> units = new HashMap<>(labelled.attributes());
    units.keySet().retainAll(Set.of("units"));
    for (int end = 0; end < ends.size(); end++) {
      writer.add(ends.get(end), units, bounds.get(end));
    }
    output.write("completed.nc", writer::writeTo);
  }

  /** A plugin's array has only its labels to tell what its coordinates are. */
  private static LabelledArray labelled(StoredArray source) {
    if (source instanceof LabelledArray labelled) {
      return labelled;
    }
    List<Coordinate> coordinates =
        source.dimensions().stream()
            .<Coordinate>map(axis -> new Coordinate.Names(axis, Map.of(), axis.labels()))
            .toList();
    return new LabelledArray(source, source.variable().orElse("values"), Map.of(), coordinates);
  }
}
