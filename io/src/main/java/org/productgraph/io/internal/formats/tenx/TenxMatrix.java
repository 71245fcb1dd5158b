package org.productgraph.io.internal.formats.tenx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.productgraph.format.StoredArray;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.formats.OpenArrays;
import org.productgraph.io.internal.formats.Variables;
import org.productgraph.io.internal.formats.cf.Coordinate;
import org.productgraph.io.internal.formats.cf.Coordinates;
import org.productgraph.io.internal.formats.cf.LabelledArray;

/** What a folder and an HDF5 file of 10x Genomics both hold: counts of features in cells. */
public final class TenxMatrix {
  /**
   * A raw matrix lists every droplet, and hundreds of thousands have no count. A filtered one has
   * no such barcode, or a few in spatial data.
   */
  private static final int MOST_EMPTY = 10_000;

  private TenxMatrix() {}

  /** Throws unless a stored matrix, which has a row for each feature, fits the labels. */
  public static void requireShape(long rows, long columns, int features, int barcodes) {
    Require.that(
        rows == features && columns == barcodes,
        "The matrix is %d x %d, but there are %s and %s. Copy all its parts again.",
        rows,
        columns,
        Text.count(features, "feature"),
        Text.count(barcodes, "barcode"));
  }

  /**
   * Names a matrix of cells by genes, which is stored by rows.
   *
   * @param kinds the kind of each feature, such as "Gene Expression"; older files have none
   */
  public static StoredArray of(
      StoredArray counts,
      List<String> barcodes,
      List<String> genes,
      List<String> kinds,
      Variables variables)
      throws IOException {
    try (OpenArrays open = new OpenArrays()) {
      requireFiltered(open.add(counts), barcodes.size(), genes.size());
      open.keep();
    }
    List<String> notes = new ArrayList<>();
    List<Coordinate> coordinates =
        List.of(
            Coordinates.ofNames("cell", barcodes, notes),
            Coordinates.ofNames("gene", genes, notes));
    List<String> different = kinds.stream().distinct().toList();
    if (different.size() > 1) {
      notes.add(
          "The features are of the kinds "
              + Text.quoted(different)
              + ", and all were read as genes. To use one kind, select it with scanpy.");
    }
    return new LabelledArray(variables.describe(counts, notes), "counts", Map.of(), coordinates);
  }

  private static void requireFiltered(StoredArray counts, int barcodes, int genes) {
    if (barcodes <= MOST_EMPTY) {
      return;
    }
    BitSet counted = new BitSet();
    counts.forEachNonZero((index, count) -> counted.set((int) (index / genes)));
    int empty = barcodes - counted.cardinality();
    Require.that(
        empty <= MOST_EMPTY,
        "%,d of the %,d barcodes have no count, so this is a raw matrix of all droplets. Give the"
            + " filtered one, or select the cells with scanpy.",
        empty,
        barcodes);
  }
}
