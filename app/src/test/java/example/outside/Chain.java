package example.outside;

import java.util.Arrays;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.Partition;
import org.productgraph.graph.Spectrum;

/** A chain with unit weights that stores nothing, and knows its spectrum: the cosine basis. */
record Chain(int size) implements Laplacian {
  @Override
  public long edgeCount() {
    return size - 1;
  }

  @Override
  public void forEachEdge(EdgeVisitor visitor) {
    for (int node = 1; node < size; node++) {
      visitor.visit(node - 1, node, 1);
    }
  }

  @Override
  public Partition components() {
    return Partition.of(new int[size]);
  }

  @Override
  public Spectrum lowestEigenpairs(int count) {
    double[] values = new double[count];
    double[][] vectors = new double[count][size];
    for (int k = 0; k < count; k++) {
      double frequency = Math.PI * k / size;
      double norm = Math.sqrt((k == 0 ? 1.0 : 2.0) / size);
      values[k] = 2 - 2 * Math.cos(frequency);
      Arrays.setAll(vectors[k], node -> norm * Math.cos(frequency * (node + 0.5)));
    }
    return Spectrum.of(values, vectors, 0);
  }
}
