package org.productgraph.io.internal.formats.matlab;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.productgraph.format.StoredArray;
import org.productgraph.format.Variable;
import org.productgraph.graph.CellOrder;
import org.productgraph.io.internal.InputFile;
import org.productgraph.io.internal.formats.Variables;
import org.productgraph.io.internal.formats.cf.Attributes;
import org.productgraph.io.internal.formats.hdf5.Hdf5File;
import org.productgraph.io.internal.formats.hdf5.Hdf5Types;
import org.productgraph.plugin.Arguments;

/** The variables of a MATLAB 7.3 file, which is HDF5 with every array's dimensions reversed. */
final class Hdf5Variables {
  private static final String FORMAT = "MATLAB 7.3";
  private static final String SIGNATURE = "\u0089HDF";
  private static final int USER_BLOCK = 512;
  private static final String NUMERIC = "double|single|u?int\\d+|logical";

  private final Hdf5File file;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<String, Node> nodes = new HashMap<>();
  private final Set<Long> visitedStructs = new HashSet<>();

  private Hdf5Variables(Hdf5File file) {
    this.file = file;
    collect(file.root(), "");
  }

  static boolean isHdf5(Path path) throws IOException {
    byte[] head = InputFile.head(path, 2 * USER_BLOCK);
    return InputFile.startsWith(head, FORMAT)
        || (head.length > USER_BLOCK
            && InputFile.startsWith(Arrays.copyOfRange(head, USER_BLOCK, head.length), SIGNATURE));
  }

  /** Lists the variables, with the fields of structs as GROUP.NAME. */
  static List<Variable> variables(Path path) throws IOException {
    return Hdf5File.read(path, FORMAT, file -> List.copyOf(new Hdf5Variables(file).variables));
  }

  static StoredArray open(Path path, Arguments arguments) throws IOException {
    return Hdf5File.read(path, FORMAT, file -> new Hdf5Variables(file).openChosen(arguments));
  }

  private void collect(Group struct, String prefix) {
    if (!visitedStructs.add(struct.getAddress())) {
      return;
    }
    for (Node node : Hdf5File.members(struct)) {
      // The groups #refs# and #subsystem# hold the contents of cells and objects.
      if (node.isLink() || node.getName().startsWith("#")) {
        continue;
      }
      String name = prefix + node.getName();
      Attributes attributes = file.attributes(node);
      if (node instanceof Group group && attributes.text("MATLAB_class").equals("struct")) {
        collect(group, name + ".");
      } else {
        variables.add(variable(name, node, attributes));
        nodes.put(name, node);
      }
    }
  }

  private Variable variable(String name, Node node, Attributes attributes) {
    String kind = attributes.text("MATLAB_class");
    if (attributes.has("MATLAB_empty")) {
      return Variable.skipped(name, "empty");
    }
    if (!kind.matches(NUMERIC)) {
      return switch (kind) {
        case "cell" -> Variable.skipped(name, "cell array", shape(node));
        case "char" -> Variable.skipped(name, "text", shape(node));
        case "" ->
            Variable.skipped(
                name, name.contains(".") ? "field of a struct array" : "no MATLAB class");
        default -> Variable.skipped(name, "object");
      };
    }
    String prefix = node instanceof Group ? "sparse " : "";
    Node values = node instanceof Group group ? group.getChild("data") : node;
    if (values instanceof Dataset data && Hdf5Types.number(data.getDataType()).isEmpty()) {
      return Variable.skipped(name, prefix + Hdf5Types.name(data.getDataType()), shape(node));
    }
    String type = values instanceof Dataset data ? Hdf5Types.name(data.getDataType()) : "float64";
    return Variable.of(name, prefix + (kind.equals("logical") ? "bool" : type), shape(node));
  }

  private int[] shape(Node node) {
    if (node instanceof Group group) {
      return new int[] {
        Math.toIntExact((long) file.attributes(group).numbers("MATLAB_sparse")[0]),
        Math.toIntExact(((Dataset) group.getChild("jc")).getSize() - 1)
      };
    }
    return Hdf5File.reversed(Hdf5File.shape((Dataset) node));
  }

  private StoredArray openChosen(Arguments arguments) throws IOException {
    Variables choice = new Variables(variables, arguments);
    Node node = Objects.requireNonNull(nodes.get(choice.name()));
    return choice.describe(
        node instanceof Dataset data
            ? file.numbers(data, Hdf5File.shape(data), CellOrder.FIRST_FASTEST)
            : file.sparse((Group) node, shape(node), CellOrder.FIRST_FASTEST, "jc", "ir", "data"));
  }
}
