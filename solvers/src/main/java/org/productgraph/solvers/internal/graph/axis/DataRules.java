package org.productgraph.solvers.internal.graph.axis;

import java.util.List;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Statistics;

/**
 * What a method does about nodes and pairs whose data says little.
 *
 * @param omitsConstants whether constant nodes get no edge even on the distance {@code values}
 * @param discountsOverlap whether a distance grows with its own uncertainty
 * @param scale what every distance is multiplied by
 * @param correlates whether the nodes are standardized, whatever their distance
 */
public record DataRules(
    boolean omitsConstants, boolean discountsOverlap, double scale, boolean correlates) {
  /** The distances as they were measured. */
  public static final DataRules NONE = new DataRules(false, false, 1, false);

  /** No edge for a constant node, and distrust of a pair with few shared readings. */
  public static final DataRules CAUTIOUS = new DataRules(true, true, 1, false);

  /** The two parameters by which a method offers these rules. */
  public static final Parameter CONSTANT =
      Parameter.optional("constant", "'omit' gives constant nodes no edge; or 'keep'");

  public static final Parameter OVERLAP =
      Parameter.optional(
          "overlap", "'discount' holds few shared readings against a pair; or 'trust'");

  /** Reads the two parameters. */
  public static DataRules of(Arguments arguments) {
    return new DataRules(
        arguments.has("constant") && arguments.oneOf("constant", "keep", "omit").equals("omit"),
        arguments.has("overlap")
            && arguments.oneOf("overlap", "trust", "discount").equals("discount"),
        1,
        false);
  }

  public DataRules scaledBy(double factor) {
    return new DataRules(omitsConstants, discountsOverlap, factor, correlates);
  }

  /** Returns these rules for standardized nodes, among which a constant one has no place. */
  public DataRules correlating() {
    return new DataRules(true, discountsOverlap, scale, true);
  }

  /**
   * Returns the nodes of an axis that get no edge. Under any distance but {@code values} a constant
   * node is zero, and would be nearer to every node than these are to each other.
   */
  public List<Integer> omitted(Statistics statistics, int m) {
    boolean omits = omitsConstants || !statistics.distance(m).equals(Distance.VALUES);
    return omits && statistics.axes().get(m).size() > 1 ? statistics.constantNodes(m) : List.of();
  }
}
