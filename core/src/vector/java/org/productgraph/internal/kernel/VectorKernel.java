package org.productgraph.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API, which {@link VectorLoader} loads by name.
 *
 * <p>A block of sums must stay in registers with its four operands, and the JIT needs a few to
 * spare. With the 16 registers of AVX2, 3 rows by 3 vectors run twice as fast as 4 by 3, which
 * spill. With 32 registers, 6 by 3 run a third faster than 3 by 3, and 8 by 3 spill again.
 *
 * <p>Each block is one flat method, since a vector that is passed to a call is boxed on the heap
 * unless the call is inlined.
 */
final class VectorKernel extends Kernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** AVX-512 and all of ARM's vector units have 32 registers. */
  static final boolean TALL = LANES == 8 || System.getProperty("os.arch").equals("aarch64");

  VectorKernel() {
    if (LANES < 2 || WIDTH % (3 * LANES) != 0) {
      throw new UnsupportedOperationException("its vectors hold " + LANES + " doubles");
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
      for (int r = 0; r < rows; r += TALL ? 6 : 3) {
        if (TALL) {
          addSixRows(a, r, b, s, from * WIDTH, to * WIDTH, c, row + r, column + s);
        } else {
          addThreeRows(a, r, b, s, from * WIDTH, to * WIDTH, c, row + r, column + s);
        }
      }
    }
  }

  private static void addThreeRows(
      double[] a, int r, double[] b, int s, int from, int to, double[][] c, int row, int column) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector c00 = zero, c01 = zero, c02 = zero;
    DoubleVector c10 = zero, c11 = zero, c12 = zero;
    DoubleVector c20 = zero, c21 = zero, c22 = zero;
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
  }

  private static void addSixRows(
      double[] a, int r, double[] b, int s, int from, int to, double[][] c, int row, int column) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector c00 = zero, c01 = zero, c02 = zero;
    DoubleVector c10 = zero, c11 = zero, c12 = zero;
    DoubleVector c20 = zero, c21 = zero, c22 = zero;
    DoubleVector c30 = zero, c31 = zero, c32 = zero;
    DoubleVector c40 = zero, c41 = zero, c42 = zero;
    DoubleVector c50 = zero, c51 = zero, c52 = zero;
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
      x = DoubleVector.broadcast(SPECIES, a[k + r + 4]);
      c40 = x.fma(b0, c40);
      c41 = x.fma(b1, c41);
      c42 = x.fma(b2, c42);
      x = DoubleVector.broadcast(SPECIES, a[k + r + 5]);
      c50 = x.fma(b0, c50);
      c51 = x.fma(b1, c51);
      c52 = x.fma(b2, c52);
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
    out = c[row + 4];
    c40.add(DoubleVector.fromArray(SPECIES, out, column)).intoArray(out, column);
    c41.add(DoubleVector.fromArray(SPECIES, out, second)).intoArray(out, second);
    c42.add(DoubleVector.fromArray(SPECIES, out, third)).intoArray(out, third);
    out = c[row + 5];
    c50.add(DoubleVector.fromArray(SPECIES, out, column)).intoArray(out, column);
    c51.add(DoubleVector.fromArray(SPECIES, out, second)).intoArray(out, second);
    c52.add(DoubleVector.fromArray(SPECIES, out, third)).intoArray(out, third);
  }
}
