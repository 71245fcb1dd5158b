package org.productgraph.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API: 4 rows by 3 vectors of sums, which with their operands fill the 16
 * registers of AVX2. {@link Kernels} loads it by name.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  VectorKernel() {
    // On x86, vectors below 256 bits mean no fused multiply-add, which the JVM would emulate.
    int fewest = System.getProperty("os.arch").equals("aarch64") ? 2 : 4;
    if (LANES < fewest || WIDTH % (3 * LANES) != 0) {
      throw new UnsupportedOperationException("vectors of " + LANES + " doubles");
    }
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public void addTile(
      double[] a, double[] b, int from, int to, double[][] c, int row, int rows, int column) {
    for (int s = 0; s < WIDTH; s += 3 * LANES) {
      for (int r = 0; r < rows; r += ROWS) {
        addBlock(a, r, b, s, from * WIDTH, to * WIDTH, c, row + r, column + s);
      }
    }
  }

  // One flat method: a vector passed to a call that is not inlined is boxed on the heap.
  private static void addBlock(
      double[] a, int r, double[] b, int s, int from, int to, double[][] c, int row, int column) {
    DoubleVector c00 = DoubleVector.zero(SPECIES);
    DoubleVector c01 = c00, c02 = c00, c10 = c00, c11 = c00, c12 = c00;
    DoubleVector c20 = c00, c21 = c00, c22 = c00, c30 = c00, c31 = c00, c32 = c00;
    for (int k = from; k < to; k += WIDTH) {
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, k + s);
      DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, k + s + LANES);
      DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, k + s + 2 * LANES);
      DoubleVector x = DoubleVector.broadcast(SPECIES, a[k + r]);
      c00 = x.fma(b0, c00);
      c01 = x.fma(b1, c01);
      c02 = x.fma(b2, c02);
      x = DoubleVector.broadcast(SPECIES, a[k + r + 1]);
      c10 = x.fma(b0, c10);
      c11 = x.fma(b1, c11);
      c12 = x.fma(b2, c12);
      x = DoubleVector.broadcast(SPECIES, a[k + r + 2]);
      c20 = x.fma(b0, c20);
      c21 = x.fma(b1, c21);
      c22 = x.fma(b2, c22);
      x = DoubleVector.broadcast(SPECIES, a[k + r + 3]);
      c30 = x.fma(b0, c30);
      c31 = x.fma(b1, c31);
      c32 = x.fma(b2, c32);
    }
    int second = column + LANES;
    int third = second + LANES;
    double[] out = c[row];
    c00.add(DoubleVector.fromArray(SPECIES, out, column)).intoArray(out, column);
    c01.add(DoubleVector.fromArray(SPECIES, out, second)).intoArray(out, second);
    c02.add(DoubleVector.fromArray(SPECIES, out, third)).intoArray(out, third);
    out = c[row + 1];
    c10.add(DoubleVector.fromArray(SPECIES, out, column)).intoArray(out, column);
    c11.add(DoubleVector.fromArray(SPECIES, out, second)).intoArray(out, second);
    c12.add(DoubleVector.fromArray(SPECIES, out, third)).intoArray(out, third);
    out = c[row + 2];
    c20.add(DoubleVector.fromArray(SPECIES, out, column)).intoArray(out, column);
    c21.add(DoubleVector.fromArray(SPECIES, out, second)).intoArray(out, second);
    c22.add(DoubleVector.fromArray(SPECIES, out, third)).intoArray(out, third);
    out = c[row + 3];
    c30.add(DoubleVector.fromArray(SPECIES, out, column)).intoArray(out, column);
    c31.add(DoubleVector.fromArray(SPECIES, out, second)).intoArray(out, second);
    c32.add(DoubleVector.fromArray(SPECIES, out, third)).intoArray(out, third);
  }
}
