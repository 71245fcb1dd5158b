package org.productgraph.internal.kernel;

import static jdk.incubator.vector.VectorOperators.GE;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The single-precision kernel on the Vector API. A block of 4 rows by 2 vectors is the smallest
 * that keeps two multipliers busy, and the smaller a block, the sooner it is given up. Each step is
 * one flat method, as in {@link VectorKernel}; all stages in one would be too large to compile.
 */
final class VectorFloatKernel implements FloatKernel {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public int columns() {
    return 2 * LANES;
  }

  @Override
  public boolean reaches(Tile a, int r, Tile b, int s, int[] stages, float[] scores) {
    start(a.terms(), r, b.terms(), s, scores);
    for (int stage = 0; stage < stages.length; stage++) {
      int from = stage == 0 ? 0 : stages[stage - 1];
      add(a.coordinates(), r, b.coordinates(), s, from * WIDTH, stages[stage] * WIDTH, scores);
      if (!mayReach(a, r, b, s, stage * WIDTH, scores)) {
        return false;
      }
    }
    return true;
  }

  private static void start(float[] a, int r, float[] b, int s, float[] scores) {
    FloatVector b0 = FloatVector.fromArray(SPECIES, b, s);
    FloatVector b1 = FloatVector.fromArray(SPECIES, b, s + LANES);
    for (int row = 0; row < ROWS; row++) {
      FloatVector x = FloatVector.broadcast(SPECIES, a[r + row]);
      x.add(b0).intoArray(scores, 2 * row * LANES);
      x.add(b1).intoArray(scores, (2 * row + 1) * LANES);
    }
  }

  private static void add(float[] a, int r, float[] b, int s, int from, int to, float[] scores) {
    FloatVector c00 = FloatVector.fromArray(SPECIES, scores, 0);
    FloatVector c01 = FloatVector.fromArray(SPECIES, scores, LANES);
    FloatVector c10 = FloatVector.fromArray(SPECIES, scores, 2 * LANES);
    FloatVector c11 = FloatVector.fromArray(SPECIES, scores, 3 * LANES);
    FloatVector c20 = FloatVector.fromArray(SPECIES, scores, 4 * LANES);
    FloatVector c21 = FloatVector.fromArray(SPECIES, scores, 5 * LANES);
    FloatVector c30 = FloatVector.fromArray(SPECIES, scores, 6 * LANES);
    FloatVector c31 = FloatVector.fromArray(SPECIES, scores, 7 * LANES);
    for (int k = from; k < to; k += WIDTH) {
      FloatVector b0 = FloatVector.fromArray(SPECIES, b, k + s);
      FloatVector b1 = FloatVector.fromArray(SPECIES, b, k + s + LANES);
      FloatVector x = FloatVector.broadcast(SPECIES, a[k + r]);
      c00 = x.fma(b0, c00);
      c01 = x.fma(b1, c01);
      x = FloatVector.broadcast(SPECIES, a[k + r + 1]);
      c10 = x.fma(b0, c10);
      c11 = x.fma(b1, c11);
      x = FloatVector.broadcast(SPECIES, a[k + r + 2]);
      c20 = x.fma(b0, c20);
      c21 = x.fma(b1, c21);
      x = FloatVector.broadcast(SPECIES, a[k + r + 3]);
      c30 = x.fma(b0, c30);
      c31 = x.fma(b1, c31);
    }
    c00.intoArray(scores, 0);
    c01.intoArray(scores, LANES);
    c10.intoArray(scores, 2 * LANES);
    c11.intoArray(scores, 3 * LANES);
    c20.intoArray(scores, 4 * LANES);
    c21.intoArray(scores, 5 * LANES);
    c30.intoArray(scores, 6 * LANES);
    c31.intoArray(scores, 7 * LANES);
  }

  private static boolean mayReach(Tile a, int r, Tile b, int s, int rests, float[] scores) {
    FloatVector rest0 = FloatVector.fromArray(SPECIES, b.rests(), rests + s);
    FloatVector rest1 = FloatVector.fromArray(SPECIES, b.rests(), rests + s + LANES);
    FloatVector floor0 = FloatVector.fromArray(SPECIES, b.floors(), s);
    FloatVector floor1 = FloatVector.fromArray(SPECIES, b.floors(), s + LANES);
    for (int row = 0; row < ROWS; row++) {
      FloatVector rest = FloatVector.broadcast(SPECIES, a.rests()[rests + r + row]);
      FloatVector floor = FloatVector.broadcast(SPECIES, a.floors()[r + row]);
      FloatVector most0 = rest.fma(rest0, FloatVector.fromArray(SPECIES, scores, 2 * row * LANES));
      FloatVector most1 =
          rest.fma(rest1, FloatVector.fromArray(SPECIES, scores, (2 * row + 1) * LANES));
      if (most0
          .compare(GE, floor)
          .or(most0.compare(GE, floor0))
          .or(most1.compare(GE, floor))
          .or(most1.compare(GE, floor1))
          .anyTrue()) {
        return true;
      }
    }
    return false;
  }
}
