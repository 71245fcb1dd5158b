package org.productgraph.graph;

/** Pair values computed on demand. */
record FormulaValues(int size, PairValues.Formula formula, boolean isNonNegative)
    implements PairValues {
  @Override
  public double get(int first, int second) {
    return formula.at(first, second);
  }
}
