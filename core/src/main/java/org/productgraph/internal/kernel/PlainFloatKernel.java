package org.productgraph.internal.kernel;

/** The single-precision kernel in plain Java: 4 by 2 scores held in registers. */
final class PlainFloatKernel implements FloatKernel {
  @Override
  public int columns() {
    return 2;
  }

  @Override
  public boolean reaches(Tile a, int r, Tile b, int s, int[] stages, float[] scores) {
    for (int row = 0; row < ROWS; row++) {
      scores[2 * row] = a.terms()[r + row] + b.terms()[s];
      scores[2 * row + 1] = a.terms()[r + row] + b.terms()[s + 1];
    }
    for (int stage = 0; stage < stages.length; stage++) {
      int from = stage == 0 ? 0 : stages[stage - 1];
      add(a.coordinates(), r, b.coordinates(), s, from * WIDTH, stages[stage] * WIDTH, scores);
      if (!mayReach(a, r, b, s, stage * WIDTH, scores)) {
        return false;
      }
    }
    return true;
  }

  private static void add(float[] a, int r, float[] b, int s, int from, int to, float[] scores) {
    float c00 = 0, c01 = 0, c10 = 0, c11 = 0, c20 = 0, c21 = 0, c30 = 0, c31 = 0;
    for (int k = from; k < to; k += WIDTH) {
      float b0 = b[k + s];
      float b1 = b[k + s + 1];
      c00 += a[k + r] * b0;
      c01 += a[k + r] * b1;
      c10 += a[k + r + 1] * b0;
      c11 += a[k + r + 1] * b1;
      c20 += a[k + r + 2] * b0;
      c21 += a[k + r + 2] * b1;
      c30 += a[k + r + 3] * b0;
      c31 += a[k + r + 3] * b1;
    }
    scores[0] += c00;
    scores[1] += c01;
    scores[2] += c10;
    scores[3] += c11;
    scores[4] += c20;
    scores[5] += c21;
    scores[6] += c30;
    scores[7] += c31;
  }

  private static boolean mayReach(Tile a, int r, Tile b, int s, int rests, float[] scores) {
    for (int k = 0; k < 2 * ROWS; k++) {
      int row = r + k / 2;
      int column = s + k % 2;
      float most = scores[k] + a.rests()[rests + row] * b.rests()[rests + column];
      if (most >= a.floors()[row] || most >= b.floors()[column]) {
        return true;
      }
    }
    return false;
  }
}
