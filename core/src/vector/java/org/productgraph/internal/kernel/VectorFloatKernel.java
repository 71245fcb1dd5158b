package org.productgraph.internal.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The single-precision kernel on the Vector API, in the blocks of {@link VectorKernel}. */
final class VectorFloatKernel implements FloatKernel {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public void multiply(float[] a, float[] b, int depth, float[] tile) {
    for (int s = 0; s < WIDTH; s += 3 * LANES) {
      for (int r = 0; r < WIDTH; r += VectorKernel.TALL ? 6 : 3) {
        if (VectorKernel.TALL) {
          multiplySixRows(a, r, b, s, depth * WIDTH, tile);
        } else {
          multiplyThreeRows(a, r, b, s, depth * WIDTH, tile);
        }
      }
    }
  }

  @Override
  public int reaching(float[] tile, Floors rows, Floors columns, int[] positions) {
    int count = 0;
    for (int s = 0; s < WIDTH; s += LANES) {
      for (int r = nextRow(tile, 0, s, rows, columns);
          r < WIDTH;
          r = nextRow(tile, r + 1, s, rows, columns)) {
        float own = rows.own()[r];
        float asPartner = rows.asPartner()[r];
        for (int column = s; column < s + LANES; column++) {
          float product = tile[r * WIDTH + column];
          if (product >= own + columns.asPartner()[column]
              || product >= asPartner + columns.own()[column]) {
            positions[count++] = r * WIDTH + column;
          }
        }
      }
    }
    return count;
  }

  /** Returns the first row from some one on in which a vector of products reaches a floor. */
  private static int nextRow(float[] tile, int from, int s, Floors rows, Floors columns) {
    FloatVector own = FloatVector.fromArray(SPECIES, columns.own(), s);
    FloatVector asPartner = FloatVector.fromArray(SPECIES, columns.asPartner(), s);
    float[] rowOwn = rows.own();
    float[] rowAsPartner = rows.asPartner();
    for (int r = from; r < WIDTH; r++) {
      FloatVector products = FloatVector.fromArray(SPECIES, tile, r * WIDTH + s);
      if (products
          .compare(VectorOperators.GE, asPartner.add(rowOwn[r]))
          .or(products.compare(VectorOperators.GE, own.add(rowAsPartner[r])))
          .anyTrue()) {
        return r;
      }
    }
    return WIDTH;
  }

  private static void multiplyThreeRows(float[] a, int r, float[] b, int s, int end, float[] tile) {
    FloatVector zero = FloatVector.zero(SPECIES);
    FloatVector c00 = zero, c01 = zero, c02 = zero;
    FloatVector c10 = zero, c11 = zero, c12 = zero;
    FloatVector c20 = zero, c21 = zero, c22 = zero;
    for (int k = 0; k < end; k += WIDTH) {
      FloatVector b0 = FloatVector.fromArray(SPECIES, b, k + s);
      FloatVector b1 = FloatVector.fromArray(SPECIES, b, k + s + LANES);
      FloatVector b2 = FloatVector.fromArray(SPECIES, b, k + s + 2 * LANES);
      FloatVector x = FloatVector.broadcast(SPECIES, a[k + r]);
      c00 = x.fma(b0, c00);
      c01 = x.fma(b1, c01);
      c02 = x.fma(b2, c02);
      x = FloatVector.broadcast(SPECIES, a[k + r + 1]);
      c10 = x.fma(b0, c10);
      c11 = x.fma(b1, c11);
      c12 = x.fma(b2, c12);
      x = FloatVector.broadcast(SPECIES, a[k + r + 2]);
      c20 = x.fma(b0, c20);
      c21 = x.fma(b1, c21);
      c22 = x.fma(b2, c22);
    }
    int at = r * WIDTH + s;
    c00.intoArray(tile, at);
    c01.intoArray(tile, at + LANES);
    c02.intoArray(tile, at + 2 * LANES);
    at += WIDTH;
    c10.intoArray(tile, at);
    c11.intoArray(tile, at + LANES);
    c12.intoArray(tile, at + 2 * LANES);
    at += WIDTH;
    c20.intoArray(tile, at);
    c21.intoArray(tile, at + LANES);
    c22.intoArray(tile, at + 2 * LANES);
  }

  private static void multiplySixRows(float[] a, int r, float[] b, int s, int end, float[] tile) {
    FloatVector zero = FloatVector.zero(SPECIES);
    FloatVector c00 = zero, c01 = zero, c02 = zero;
    FloatVector c10 = zero, c11 = zero, c12 = zero;
    FloatVector c20 = zero, c21 = zero, c22 = zero;
    FloatVector c30 = zero, c31 = zero, c32 = zero;
    FloatVector c40 = zero, c41 = zero, c42 = zero;
    FloatVector c50 = zero, c51 = zero, c52 = zero;
    for (int k = 0; k < end; k += WIDTH) {
      FloatVector b0 = FloatVector.fromArray(SPECIES, b, k + s);
      FloatVector b1 = FloatVector.fromArray(SPECIES, b, k + s + LANES);
      FloatVector b2 = FloatVector.fromArray(SPECIES, b, k + s + 2 * LANES);
      FloatVector x = FloatVector.broadcast(SPECIES, a[k + r]);
      c00 = x.fma(b0, c00);
      c01 = x.fma(b1, c01);
      c02 = x.fma(b2, c02);
      x = FloatVector.broadcast(SPECIES, a[k + r + 1]);
      c10 = x.fma(b0, c10);
      c11 = x.fma(b1, c11);
      c12 = x.fma(b2, c12);
      x = FloatVector.broadcast(SPECIES, a[k + r + 2]);
      c20 = x.fma(b0, c20);
      c21 = x.fma(b1, c21);
      c22 = x.fma(b2, c22);
      x = FloatVector.broadcast(SPECIES, a[k + r + 3]);
      c30 = x.fma(b0, c30);
      c31 = x.fma(b1, c31);
      c32 = x.fma(b2, c32);
      x = FloatVector.broadcast(SPECIES, a[k + r + 4]);
      c40 = x.fma(b0, c40);
      c41 = x.fma(b1, c41);
      c42 = x.fma(b2, c42);
      x = FloatVector.broadcast(SPECIES, a[k + r + 5]);
      c50 = x.fma(b0, c50);
      c51 = x.fma(b1, c51);
      c52 = x.fma(b2, c52);
    }
    int at = r * WIDTH + s;
    c00.intoArray(tile, at);
    c01.intoArray(tile, at + LANES);
    c02.intoArray(tile, at + 2 * LANES);
    at += WIDTH;
    c10.intoArray(tile, at);
    c11.intoArray(tile, at + LANES);
    c12.intoArray(tile, at + 2 * LANES);
    at += WIDTH;
    c20.intoArray(tile, at);
    c21.intoArray(tile, at + LANES);
    c22.intoArray(tile, at + 2 * LANES);
    at += WIDTH;
    c30.intoArray(tile, at);
    c31.intoArray(tile, at + LANES);
    c32.intoArray(tile, at + 2 * LANES);
    at += WIDTH;
    c40.intoArray(tile, at);
    c41.intoArray(tile, at + LANES);
    c42.intoArray(tile, at + 2 * LANES);
    at += WIDTH;
    c50.intoArray(tile, at);
    c51.intoArray(tile, at + LANES);
    c52.intoArray(tile, at + 2 * LANES);
  }
}
