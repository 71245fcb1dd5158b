package org.productgraph.io.internal.formats.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.productgraph.format.StoredArray;
import org.productgraph.format.Variable;
import org.productgraph.graph.CellOrder;
import org.productgraph.io.internal.formats.RawArray;
import org.productgraph.io.internal.formats.Variables;
import org.productgraph.io.internal.formats.tenx.TenxMatrix;
import org.productgraph.plugin.Arguments;

/**
 * The matrices in an HDF5 file of 10x Genomics. Each is a group: "matrix" since version 3 of Cell
 * Ranger, and one for each genome before that.
 */
final class TenxFile {
  private static final List<String> PARTS =
      List.of("barcodes", "data", "indices", "indptr", "shape");

  private final Hdf5File file;
  private final Map<String, Group> matrices = new LinkedHashMap<>();

  TenxFile(Hdf5File file) {
    this.file = file;
    for (Node node : Hdf5File.members(file.root())) {
      if (node instanceof Group group
          && PARTS.stream().allMatch(part -> group.getChild(part) instanceof Dataset)) {
        matrices.put(group.getName(), group);
      }
    }
  }

  /** Returns whether there is a matrix, and no other data set is asked for. */
  boolean has(Arguments arguments) {
    return arguments.has("variable")
        ? matrices.containsKey(arguments.text("variable"))
        : !matrices.isEmpty();
  }

  /** Lists the matrices, of which any other file has none. */
  List<Variable> variables() {
    return matrices.values().stream().map(TenxFile::variable).toList();
  }

  private static Variable variable(Group matrix) {
    int cells = Hdf5File.shape((Dataset) matrix.getChild("barcodes"))[0];
    int genes = names(matrix).map(data -> Hdf5File.shape(data)[0]).orElse(0);
    return Variable.of(matrix.getName(), "sparse counts", cells, genes);
  }

  private static Optional<Dataset> names(Group matrix) {
    return feature(matrix, "name").or(() -> member(matrix, "gene_names"));
  }

  private static Optional<Dataset> feature(Group matrix, String name) {
    return matrix.getChild("features") instanceof Group features
        ? member(features, name)
        : Optional.empty();
  }

  private static Optional<Dataset> member(Group group, String name) {
    return group.getChild(name) instanceof Dataset data ? Optional.of(data) : Optional.empty();
  }

  StoredArray open(Arguments arguments) throws IOException {
    Variables variables = new Variables(variables(), arguments);
    Group matrix = Objects.requireNonNull(matrices.get(variables.name()));
    List<String> barcodes = strings(member(matrix, "barcodes"));
    List<String> genes = strings(names(matrix));
    List<String> kinds = strings(feature(matrix, "feature_type"));
    try (RawArray shape = file.numbers((Dataset) matrix.getChild("shape"))) {
      Damage.unless(shape.length() == 2, "the matrix has no valid shape");
      TenxMatrix.requireShape(
          (long) shape.get(0), (long) shape.get(1), genes.size(), barcodes.size());
    }
    // Compressed columns of genes by cells are compressed rows of cells by genes.
    int[] shape = {barcodes.size(), genes.size()};
    StoredArray counts =
        file.sparse(matrix, shape, CellOrder.LAST_FASTEST, "indptr", "indices", "data");
    return TenxMatrix.of(counts, barcodes, genes, kinds, variables);
  }

  private List<String> strings(Optional<Dataset> member) {
    return member.map(data -> file.strings(data, Hdf5File.shape(data))).orElse(List.of());
  }
}
