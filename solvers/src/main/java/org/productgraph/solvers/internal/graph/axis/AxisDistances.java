package org.productgraph.solvers.internal.graph.axis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.productgraph.AxisSettings;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.DisjointSets;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.pairs.MappedValues;
import org.productgraph.internal.pairs.Neighbours;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.problem.Solution;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.graph.neighbours.NeighbourIndex;

/** The distances of one axis, indexed, and what they say about its nodes. */
public final class AxisDistances {
  private static final int MOST_NEIGHBOURS = 96;

  /** On the paper's model no node is further than this many typical distances from all others. */
  private static final double FAR_OFF = 10;

  /** So many edges between identical nodes are found in a fraction of a second, with a warning. */
  private static final int QUICK_TIES = 10_000;

  private final Axis axis;
  private final Overlaps overlaps;
  private final AxisSettings settings;
  private final NeighbourIndex distances;
  private final List<Integer> unseen = new ArrayList<>();
  private final BitSet omitted = new BitSet();
  private final BitSet constant = new BitSet();
  private final double typicalDistance;
  private final String name;

  /** Whether correlations were had from values with gaps, whose levels then add to their error. */
  private final boolean rough;

  public AxisDistances(
      Statistics statistics, int m, AxisSettings settings, DataRules given, Execution execution) {
    this.settings = settings;
    DataRules rules = settings.linksOpposites() ? given.correlating() : given;
    boolean standardizes = rules.correlates() && statistics.distance(m).equals(Distance.VALUES);
    name = standardizes ? Distance.CORRELATION : statistics.distance(m);
    rough = standardizes && statistics.gaps() > 0;
    axis = settings.axis();
    statistics.constantNodes(m).forEach(constant::set);
    if (settings.fixed().isEmpty()) {
      rules.omitted(statistics, m).forEach(omitted::set);
    }
    overlaps = new Overlaps(statistics, m, execution);
    distances =
        new NeighbourIndex(adjusted(measured(statistics, m, rules), rules), listed(), execution);
    IntStream.range(0, axis.size())
        .filter(node -> statistics.sharedFibres(m, node, node) == 0)
        .forEach(unseen::add);
    Require.that(
        omitted.isEmpty() || omitted.cardinality() + unseen.size() < axis.size(),
        "No node of axis '%s' varies, so there is no graph of how they vary together. Check which"
            + " dimension holds the samples, or compare their levels with `withMethod(\"pgl\")` and"
            + " `withDistance(\"values\")`.",
        axis.name());
    typicalDistance = medianNearest(execution);
  }

  /** The first beta rests on one neighbour more than the degree, and clusters on twice as many. */
  private int listed() {
    double degree = settings.degreeOrDefault();
    boolean clusters = settings.components().isPresent() || settings.suggestsComponents();
    double wanted = clusters ? 2 * degree : Math.ceil(degree) + 1;
    return settings.beta().isPresent()
        ? NeighbourIndex.DEFAULT_NEIGHBOURS
        : (int) Math.min(MOST_NEIGHBOURS, Math.max(NeighbourIndex.DEFAULT_NEIGHBOURS, wanted));
  }

  private PairValues measured(Statistics statistics, int m, DataRules rules) {
    if (!rules.correlates()) {
      return statistics.distances(m);
    }
    PairValues standardized = statistics.standardizedDistances(m);
    return settings.linksOpposites()
        ? new MappedValues(PairSweep.of(standardized), (i, j, z) -> unsigned(z))
        : standardized;
  }

  /** Turns 2 - 2 r into 2 - 2 |r|. */
  public static double unsigned(double distance) {
    return Double.isFinite(distance) ? Math.min(distance, 4 - distance) : distance;
  }

  private PairValues adjusted(PairValues measured, DataRules rules) {
    PairValues values = overlaps.among(measured);
    double scale = rules.scale();
    if (scale != 1) {
      values = new MappedValues(PairSweep.of(values), (i, j, distance) -> scale * distance);
    }
    if (!omitted.isEmpty()) {
      values = MappedValues.without(PairSweep.of(values), omitted);
    }
    return rules.discountsOverlap() ? overlaps.discounted(values) : values;
  }

  /** Returns the name of the distance that the nodes are compared by. */
  public String name() {
    return name;
  }

  /** Returns whether a node gets no edge because it is constant. */
  public boolean isOmitted(int node) {
    return omitted.get(node);
  }

  /** Returns the number of nodes that are not omitted, over which a mean degree is taken. */
  public int nodes() {
    return axis.size() - omitted.cardinality();
  }

  /** Returns the mean degree that was asked for, or else the default. */
  public double degree() {
    return settings.degree().orElse(Math.min(nodes() - 1, settings.degreeOrDefault()));
  }

  /** Returns the number of components in all: those asked for, and the nodes that do not count. */
  public OptionalInt components() {
    if (settings.components().isEmpty()) {
      return OptionalInt.empty();
    }
    if (settings.clusters().isPresent()) {
      return OptionalInt.of(settings.clusters().get().count());
    }
    int asked = settings.components().getAsInt();
    return OptionalInt.of(
        settings.suggestsComponents()
            ? Math.min(axis.size(), asked + unlinkable())
            : asked + omitted.cardinality());
  }

  private int unlinkable() {
    return (int)
        IntStream.range(0, axis.size())
            .filter(node -> distances.neighbours().count(node) == 0)
            .count();
  }

  /** Returns the median distance from a node to the nearest one that differs from it, or 0. */
  private double medianNearest(Execution execution) {
    Neighbours neighbours = distances.neighbours();
    double[] nearest = new double[axis.size()];
    for (int node = 0; node < nearest.length; node++) {
      for (int rank = 0; rank < neighbours.count(node) && nearest[node] == 0; rank++) {
        nearest[node] = neighbours.value(node, rank);
      }
    }
    double median = Vectors.positiveMedian(nearest);
    if (median > 0) {
      return median;
    }
    // Every list is full of duplicates; any distance that is not zero sets the scale.
    distances.scan(
        Vectors.filled(axis.size(), Double.MAX_VALUE / 4),
        execution,
        (node, other, value) -> nearest[node] = Math.max(nearest[node], value));
    return Vectors.positiveMedian(nearest);
  }

  public NeighbourIndex distances() {
    return distances;
  }

  /** Returns a typical distance between neighbours; 1 if all are zero. */
  public double typicalDistance() {
    return typicalDistance > 0 ? typicalDistance : 1;
  }

  /** Returns whether any two nodes have been seen together. */
  public boolean hasPairs() {
    return distances.shortlist().count() > 0;
  }

  /** Throws if the nodes cannot be told apart, so that any graph would be arbitrary. */
  public void requireVariation() {
    Require.that(
        typicalDistance > 0 || !hasPairs() || nodes() <= 2,
        "All nodes of axis '%s' have the same values, so there is no graph to learn. Check the"
            + " value column, or give this axis a graph with `withFixed`.",
        axis.name());
  }

  /** Runs a solve, and names this axis in any complaint about it. */
  public <T> T naming(Supplier<T> solve) {
    try {
      return solve.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException("Axis '" + axis.name() + "': " + e.getMessage(), e);
    }
  }

  private DisjointSets identical() {
    DisjointSets same = new DisjointSets(axis.size());
    Neighbours neighbours = distances.neighbours();
    for (int node = 0; node < axis.size(); node++) {
      if (neighbours.count(node) > 0 && neighbours.value(node, 0) == 0) {
        same.join(node, neighbours.node(node, 0));
      }
    }
    return same;
  }

  /**
   * Nothing tells identical nodes apart, so all their pairs get edges or none does. This throws if
   * those are ten times the edges that are wanted, and too many to be found at once.
   */
  public void requireFewTies() {
    DisjointSets same = identical();
    int[] sizes = new int[axis.size()];
    long pairs = 0;
    for (int node = 0; node < sizes.length; node++) {
      pairs += sizes[same.root(node)]++;
    }
    Require.that(
        settings.beta().isPresent() || pairs <= Math.max(QUICK_TIES, 10 * degree() * nodes() / 2),
        "Axis '%s' has up to %,d nodes with the same values, which would all be linked to each"
            + " other by %,d edges. Leave such nodes out, or use `withMethod(\"knn\")`. If the axis"
            + " is time, make it the samples, or fill its gaps with `SignalRestorer.impute`.",
        axis.name(),
        Arrays.stream(sizes).max().orElse(0),
        pairs);
  }

  /** Throws unless this many nodes differ from each other. */
  public void requireDistinct(int clusters) {
    // Later errors would count the omitted nodes, which the user's number does not.
    int apart = unlinkable() - omitted.cardinality();
    int asked = clusters - omitted.cardinality();
    Require.that(
        omitted.isEmpty() || !hasPairs() || clusters > unlinkable(),
        "Axis '%s' has %s with too few readings to link, each of which is a component. Ask for at"
            + " least %d.%s",
        axis.name(),
        Text.count(apart, "node"),
        apart + 1,
        asked > 1 ? " " + askingFor(asked, apart) : "");
    DisjointSets same = identical();
    Require.that(
        clusters <= same.count(),
        "Axis '%s' has only %s, so it cannot have %d components.",
        axis.name(),
        Text.count(same.count() - omitted.cardinality(), "distinct node"),
        asked);
  }

  /**
   * Adds warnings about the nodes and pairs whose data says too little for an edge to mean
   * anything.
   */
  public Solution explainData(Solution solution) {
    Solution explained = overlaps.explain(solution);
    if (rough) {
      explained =
          explained.withWarning(
              "The correlations are rough, since they come from the values, which have gaps."
                  + " Use `withDistance(\"correlation\")`.");
    }
    if (!unseen.isEmpty()) {
      explained =
          explained.withWarning(
              subject(unseen)
                  + (unseen.size() == 1 ? " has no " : " have no ")
                  + overlaps.lacked(
                      settings
                          .distance()
                          .map(distance -> distance.provider().usableReadings())
                          .orElse("readings"))
                  + (unseen.size() == 1 ? ", so it is" : ", so they are")
                  + " left unconnected.");
    }
    Set<Integer> absent = Set.copyOf(unseen);
    List<Integer> alone =
        IntStream.range(0, axis.size())
            .filter(node -> distances.neighbours().count(node) == 0 && !absent.contains(node))
            .filter(node -> !overlaps.hasFewReadings(node) && !omitted.get(node))
            .boxed()
            .toList();
    if (nodes() > 1 && !alone.isEmpty()) {
      explained =
          explained.withWarning(
              "No other node has enough readings at the same times as "
                  + subject(alone)
                  + ", which therefore got no edge.");
    }
    return explainSpentComponents(explained);
  }

  /** A node that nothing can link takes up one of the components that were meant for clusters. */
  private Solution explainSpentComponents(Solution solution) {
    int spent = unlinkable() - omitted.cardinality();
    if (settings.components().isEmpty()
        || settings.suggestsComponents()
        || spent == 0
        || spent == nodes()) {
      return solution;
    }
    int count = settings.components().getAsInt();
    return solution.withWarning(
        Text.format(
            "Nodes that nothing can link take up %d of the %d components, which leaves %s. %s",
            spent,
            count,
            Text.count(Math.max(1, count - spent), "cluster"),
            askingFor(count, spent)));
  }

  private static String askingFor(int clusters, int unlinkable) {
    return Text.format(
        "For %s of the other nodes, ask for %d.",
        Text.count(clusters, "cluster"), clusters + unlinkable);
  }

  /** Returns the nodes that have no edge although the data would allow one. */
  public List<Integer> isolatedByChoice(Laplacian graph) {
    double[] degrees = graph.degrees();
    return IntStream.range(0, degrees.length)
        .filter(node -> degrees[node] == 0 && distances.neighbours().count(node) > 0)
        .boxed()
        .toList();
  }

  /** Returns whether a node that can be linked is far from all others. */
  public boolean isFarOff(int node) {
    return distances.neighbours().value(node, 0) > FAR_OFF * typicalDistance();
  }

  /** Returns whether most edges of a graph join two constant nodes. */
  public boolean constantsHaveMostEdges(Laplacian graph) {
    long between =
        graph.edges().stream()
            .filter(edge -> constant.get(edge.source()) && constant.get(edge.target()))
            .count();
    return 2 * between > graph.edgeCount();
  }

  /** Names some nodes. */
  public String subject(List<Integer> nodes) {
    return Text.quoted(nodes.stream().map(axis::label).toList());
  }
}
