package org.productgraph.io.internal.formats.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.format.StoredArray;
import org.productgraph.format.Variable;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.formats.RawArray;
import org.productgraph.io.internal.formats.StoredText;
import org.productgraph.io.internal.formats.Variables;
import org.productgraph.io.internal.formats.cf.Attributes;
import org.productgraph.io.internal.formats.cf.Coordinate;
import org.productgraph.io.internal.formats.cf.Coordinates;
import org.productgraph.io.internal.formats.cf.LabelledArray;
import org.productgraph.plugin.Arguments;

/** The matrices of cells in an .h5ad file: X, its layers, its raw form and the embeddings. */
final class AnnData {
  private static final String EMBEDDING = "obsm.";

  private final Hdf5File file;
  private final Map<String, Node> matrices = new LinkedHashMap<>();

  AnnData(Hdf5File file) {
    this.file = file;
    find("X").ifPresent(node -> matrices.put("X", node));
    addMembers("layers");
    find("raw.X").ifPresent(node -> matrices.put("raw.X", node));
    addMembers("obsm");
  }

  private void addMembers(String name) {
    if (file.root().getChild(name) instanceof Group group) {
      Hdf5File.members(group).forEach(node -> matrices.put(name + "." + node.getName(), node));
    }
  }

  /** Before version 0.8 the file did not say what it is, but had the tables obs and var. */
  static boolean isOne(Hdf5File file) {
    Attributes attributes = file.rootAttributes();
    if (attributes.has("encoding-type")) {
      return attributes.text("encoding-type").equals("anndata");
    }
    return isTable(file.root().getChild("obs")) && isTable(file.root().getChild("var"));
  }

  private static boolean isTable(@Nullable Node node) {
    return (node instanceof Group group && group.getAttribute("_index") != null)
        || (node instanceof Dataset data && data.isCompound());
  }

  /** Before version 0.7, raw was not a group but the start of a name. */
  private Optional<Node> find(String name) {
    if (name.startsWith("raw.") && file.root().getChild("raw") instanceof Group raw) {
      return Optional.ofNullable(raw.getChild(name.substring("raw.".length())));
    }
    return Optional.ofNullable(file.root().getChild(name));
  }

  List<Variable> variables() {
    return matrices.entrySet().stream().map(e -> variable(e.getKey(), e.getValue())).toList();
  }

  private Variable variable(String name, Node node) {
    Node values = node instanceof Group group ? group.getChild("data") : node;
    if (!(values instanceof Dataset data)) {
      return Variable.skipped(name, node.isLink() ? "link" : "group");
    }
    String type = (node instanceof Group ? "sparse " : "") + Hdf5Types.name(data.getDataType());
    int[] shape = shape(node);
    return Hdf5Types.number(data.getDataType()).isPresent() && shape.length == 2
        ? Variable.of(name, type, shape)
        : Variable.skipped(name, type, shape);
  }

  private int[] shape(Node node) {
    if (node instanceof Dataset data) {
      return Hdf5File.shape(data);
    }
    Attributes attributes = file.attributes(node);
    return Arrays.stream(attributes.numbers(attributes.has("shape") ? "shape" : "h5sparse_shape"))
        .mapToInt(size -> Math.toIntExact((long) size))
        .toArray();
  }

  StoredArray open(Arguments arguments) throws IOException {
    List<Variable> all = variables();
    List<Variable> ofGenes = all.stream().filter(v -> !v.name().startsWith(EMBEDDING)).toList();
    Variables variables =
        new Variables(arguments.has("variable") || ofGenes.isEmpty() ? all : ofGenes, arguments);
    String name = variables.name();
    Node node = Objects.requireNonNull(matrices.get(name));
    int[] shape = shape(node);
    Require.that(
        shape[0] > 0 && shape[1] > 0,
        "The variable %s is empty: it is %s.",
        Text.quoted(name),
        Text.sizes(shape));
    List<String> notes = new ArrayList<>();
    List<Coordinate> coordinates =
        List.of(
            coordinate("cell", "obs", shape[0], notes),
            name.startsWith(EMBEDDING)
                ? Coordinate.numbered("coordinate", shape[1])
                : coordinate("gene", name.equals("raw.X") ? "raw.var" : "var", shape[1], notes));
    return new LabelledArray(
        variables.describe(values(node), notes), node.getName(), Map.of(), coordinates);
  }

  private StoredArray values(Node node) throws IOException {
    if (node instanceof Dataset data) {
      return file.numbers(data);
    }
    Attributes attributes = file.attributes(node);
    String format =
        attributes.text(attributes.has("encoding-type") ? "encoding-type" : "h5sparse_format");
    Require.that(
        format.startsWith("csr") || format.startsWith("csc"),
        "The matrix is encoded as %s, which is not supported. Save it dense, or as CSR or CSC.",
        Text.quoted(format));
    CellOrder order = format.startsWith("csr") ? CellOrder.LAST_FASTEST : CellOrder.FIRST_FASTEST;
    return file.sparse((Group) node, shape(node), order, "indptr", "indices", "data");
  }

  private Coordinate coordinate(String axis, String table, int size, List<String> notes)
      throws IOException {
    Optional<Node> node = find(table);
    List<String> names = node.isPresent() ? index(node.get()) : List.of();
    if (names.isEmpty()) {
      notes.add(
          Text.format("There are no names in %s, so the %ss are numbered from 0.", table, axis));
      return Coordinate.numbered(axis, size);
    }
    Damage.unless(names.size() == size, "the matrix does not fit the names in " + table);
    return Coordinates.ofNames(axis, names, notes);
  }

  /** Returns the names of a table's rows. Before version 0.7 they were its first field. */
  private List<String> index(Node table) throws IOException {
    if (table instanceof Dataset data && data.getDataType() instanceof CompoundDataType fields) {
      CompoundDataMember first = fields.getMembers().get(0);
      return Hdf5Types.isText(first.getDataType())
          ? file.strings(data, Hdf5File.shape(data), first.getDataType(), first.getOffset())
          : List.of();
    }
    return table instanceof Group group
        ? column(group.getChild(file.attributes(group).text("_index")))
        : List.of();
  }

  /** Reads strings or numbers: plain, with a mask of missing ones, or as codes of categories. */
  private List<String> column(@Nullable Node column) throws IOException {
    if (!(column instanceof Group group)) {
      return plainColumn(column);
    }
    if (group.getChild("codes") != null) {
      List<String> categories = plainColumn(group.getChild("categories"));
      return plainColumn(group.getChild("codes")).stream()
          .map(code -> code.equals("-1") ? "" : categories.get(Integer.parseInt(code)))
          .toList();
    }
    return plainColumn(group.getChild("values"));
  }

  private List<String> plainColumn(@Nullable Node column) throws IOException {
    if (!(column instanceof Dataset data) || Hdf5File.shape(data).length != 1) {
      return List.of();
    }
    if (Hdf5Types.isText(data.getDataType())) {
      return file.strings(data, Hdf5File.shape(data));
    }
    StoredText.requireRoom(data.getName(), data.getSize());
    try (RawArray numbers = file.numbers(data)) {
      return LongStream.range(0, numbers.length())
          .mapToObj(k -> Labels.of(numbers.get(k)))
          .toList();
    }
  }
}
