package org.productgraph.io.internal.formats.hdf5;

import io.jhdf.Utils;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.productgraph.internal.Require;
import org.productgraph.io.internal.formats.cf.Attributes;
import org.productgraph.io.internal.formats.cf.CfDataset;
import org.productgraph.io.internal.formats.cf.Field;

/**
 * Finds the data sets of an HDF5 file and their dimensions. A dimension scale is a data set that
 * labels a dimension of others, and NetCDF 4 stores each of its dimensions as one.
 */
final class Hdf5Contents {
  /** How NetCDF names the scale of a dimension that has no coordinate variable. */
  private static final String BARE_DIMENSION =
      "This is a netCDF dimension but not a netCDF variable";

  /** What NetCDF puts before a variable that is named as a dimension but is not its coordinate. */
  private static final String NOT_COORDINATE = "_nc4_non_coord_";

  private record Member(Dataset data, String group, Attributes attributes) {
    String localName() {
      return data.getName().replace(NOT_COORDINATE, "");
    }

    boolean isBareDimension() {
      return attributes.text("NAME").startsWith(BARE_DIMENSION);
    }

    Field.Dimension asDimension() {
      return new Field.Dimension(data.getName(), group + data.getName());
    }
  }

  private final Hdf5File file;
  private final Map<Long, Member> byAddress = new LinkedHashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Set<Long> visitedGroups = new HashSet<>();

  private Hdf5Contents(Hdf5File file) {
    this.file = file;
  }

  static CfDataset of(Hdf5File file) {
    Hdf5Contents contents = new Hdf5Contents(file);
    contents.collect(file.root(), "");
    return contents.dataset();
  }

  /** Links are not followed: their targets are listed anyway, or are in another file. */
  private void collect(Group group, String prefix) {
    if (!visitedGroups.add(group.getAddress())) {
      return;
    }
    List<Node> members = Hdf5File.members(group);
    // A data set named "pm2.5" keeps its name, and "5" in the group "pm2" is then called "pm2/5".
    Set<String> shadowed = new HashSet<>();
    for (Node node : members) {
      if (node instanceof Dataset && !names.add(prefix + node.getName())) {
        shadowed.add(node.getName());
      }
    }
    for (Node node : members) {
      if (node instanceof Group inner) {
        Require.that(
            inner.getAttribute("pandas_type") == null,
            "This is a pandas HDFStore, whose layout is not supported. Save the table with"
                + " to_csv or to_parquet instead.");
        collect(inner, prefix + inner.getName() + ".");
      } else if (node instanceof Dataset data) {
        String place = shadowed.contains(data.getName()) ? group.getPath().substring(1) : prefix;
        byAddress.putIfAbsent(data.getAddress(), new Member(data, place, file.attributes(data)));
      }
    }
  }

  private CfDataset dataset() {
    Attributes global = file.rootAttributes();
    boolean netcdf =
        global.has("_NCProperties")
            || byAddress.values().stream()
                .anyMatch(m -> m.isBareDimension() || m.attributes().has("_Netcdf4Dimid"));
    List<Member> members = byAddress.values().stream().filter(m -> !m.isBareDimension()).toList();
    List<List<Field.Dimension>> dimensions = members.stream().map(this::dimensions).toList();
    // An unlimited dimension is as long as the longest variable along it.
    Map<String, Integer> lengths = new HashMap<>();
    for (int k = 0; k < members.size(); k++) {
      int[] shape = Hdf5File.shape(members.get(k).data());
      for (int d = 0; d < shape.length; d++) {
        lengths.merge(dimensions.get(k).get(d).key(), shape[d], Math::max);
      }
    }
    List<Field> fields = new ArrayList<>();
    for (int k = 0; k < members.size(); k++) {
      Member member = members.get(k);
      Dataset data = member.data();
      int[] shape = Hdf5File.shape(data);
      for (int d = 0; d < shape.length; d++) {
        String key = dimensions.get(k).get(d).key();
        if (netcdf
            && data instanceof ChunkedDataset
            && data.getMaxSize()[d] < 0
            && !key.isEmpty()) {
          shape[d] = lengths.getOrDefault(key, shape[d]);
        }
      }
      fields.add(
          new Hdf5Field(
              file,
              data,
              member.group() + member.localName(),
              member.localName(),
              shape,
              dimensions.get(k),
              member.attributes(),
              netcdf));
    }
    return new CfDataset(fields, global);
  }

  /** A dimension is named by its label, or else by its first scale. */
  private List<Field.Dimension> dimensions(Member member) {
    int rank = member.data().getDimensionsAsLong().length;
    Attribute labelled = member.data().getAttribute("DIMENSION_LABELS");
    List<String> labels = labelled == null ? List.of() : file.strings(labelled);
    List<Field.Dimension> dimensions = new ArrayList<>();
    for (int d = 0; d < rank; d++) {
      Field.Dimension scale =
          scale(member, d).map(Member::asDimension).orElse(new Field.Dimension("", ""));
      boolean hasLabel = d < labels.size() && !labels.get(d).isBlank();
      dimensions.add(hasLabel ? new Field.Dimension(labels.get(d), scale.key()) : scale);
    }
    return dimensions;
  }

  private Optional<Member> scale(Member member, int dimension) {
    Attribute attached = member.data().getAttribute("DIMENSION_LIST");
    if (attached != null) {
      List<ByteBuffer> scales = file.elements(attached);
      Damage.unless(dimension < scales.size(), "a list of dimensions is too short");
      ByteBuffer addresses = scales.get(dimension);
      int width = Math.min(Long.BYTES, addresses.remaining());
      return width == 0
          ? Optional.empty()
          : Optional.ofNullable(byAddress.get(Utils.readBytesAsUnsignedLong(addresses, width)));
    }
    if (dimension == 0 && member.attributes().text("CLASS").equals("DIMENSION_SCALE")) {
      return Optional.of(member);
    }
    // A scale cannot have scales, so NetCDF numbers the further dimensions of one.
    double[] ids = member.attributes().numbers("_Netcdf4Coordinates");
    return byAddress.values().stream()
        .filter(other -> dimension < ids.length && other.attributes().has("CLASS"))
        .filter(
            other ->
                Arrays.equals(
                    other.attributes().numbers("_Netcdf4Dimid"), new double[] {ids[dimension]}))
        .findFirst();
  }
}
