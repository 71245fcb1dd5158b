package org.productgraph.solvers.internal.graph.neighbours;

import java.util.ArrayList;
import java.util.List;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.PairList;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.internal.pairs.Screen;
import org.productgraph.run.Execution;

/** Pair values that can name their low pairs without the caller reading them all. */
public interface PairSearch extends PairValues {
  /** Returns a short list of finite pairs that are likely to be low, sorted. Do not change it. */
  PairList shortlist();

  /**
   * Reports, once each, exactly the pairs whose value is below {@code allowance[i] + allowance[j]}.
   */
  void scan(double[] allowance, Execution execution, Screen.Hits hits);

  /** Returns a search over the sum of some costs, reusing the index of one of them if it can. */
  static PairSearch ofSum(int size, List<PairValues> terms, Execution execution) {
    for (int t = 0; t < terms.size(); t++) {
      List<PairValues> others = new ArrayList<>(terms);
      if (others.remove(t) instanceof PairSearch search
          && others.stream().allMatch(PairValues::isNonNegative)) {
        return others.isEmpty() ? search : new RaisedSearch(search, PairSweep.ofSum(size, others));
      }
    }
    return new NeighbourIndex(
        PairSweep.ofSum(size, terms), NeighbourIndex.DEFAULT_NEIGHBOURS, execution);
  }
}
