package org.productgraph.solvers.internal.graph.cluster;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.spectral.SpectralClustering;
import org.productgraph.problem.Constraint;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/** Turns a clustering into exactly K clusters, each of which the permitted pairs can connect. */
public final class ConnectedClusters {
  /**
   * The members that stand for a piece in the search for the nearest other, to keep that linear.
   */
  private static final int MOST_MEMBERS_TRIED = 200;

  private ConnectedClusters() {}

  /**
   * Clusters a graph.
   *
   * @param costs the cost of linking two nodes; infinite if they may not be linked
   * @throws InvalidInputException if the permitted pairs leave more than {@code count} pieces
   */
  public static Partition of(
      SparseLaplacian graph, int count, PairValues costs, long seed, Execution execution) {
    SparseLaplacian permitted = filtered(graph, (i, j) -> Double.isFinite(costs.get(i, j)));
    Partition clusters = SpectralClustering.of(permitted, count, seed, execution);
    Partition pieces = within(permitted, clusters).components();
    return pieces.count() >= count ? merge(pieces, count, permitted, costs) : split(pieces, count);
  }

  /**
   * Returns whether the permitted pairs connect each group. It reads few pairs besides the
   * forbidden ones.
   */
  public static boolean canConnect(Partition groups, PairValues costs) {
    return members(groups).stream().allMatch(group -> canConnect(group, costs));
  }

  /** Returns the nodes of each group, in a new list. */
  public static List<List<Integer>> members(Partition groups) {
    List<List<Integer>> members = new ArrayList<>();
    IntStream.range(0, groups.count()).forEach(group -> members.add(new ArrayList<>()));
    IntStream.range(0, groups.size()).forEach(node -> members.get(groups.label(node)).add(node));
    return members;
  }

  private static boolean canConnect(List<Integer> members, PairValues costs) {
    Deque<Integer> reached = new ArrayDeque<>(members.subList(0, 1));
    List<Integer> apart = members.subList(1, members.size());
    while (!apart.isEmpty() && !reached.isEmpty()) {
      int node = reached.pop();
      List<Integer> stillApart = new ArrayList<>();
      for (int other : apart) {
        if (Double.isFinite(costs.get(node, other))) {
          reached.push(other);
        } else {
          stillApart.add(other);
        }
      }
      apart = stillApart;
    }
    return apart.isEmpty();
  }

  /** Returns a graph without its edges between different groups. */
  public static SparseLaplacian within(SparseLaplacian graph, Partition groups) {
    return filtered(graph, (i, j) -> groups.label(i) == groups.label(j));
  }

  /** Returns the constraint that no edge joins different groups. */
  public static Constraint separating(Partition groups) {
    return new Barrier(
        "clusters",
        PairValues.nonNegative(
            groups.size(),
            (i, j) -> groups.label(i) == groups.label(j) ? 0 : Double.POSITIVE_INFINITY));
  }

  private static SparseLaplacian filtered(
      SparseLaplacian graph, BiPredicate<Integer, Integer> keep) {
    SparseLaplacian.Builder kept = SparseLaplacian.builder(graph.size());
    graph.forEachEdge((i, j, weight) -> kept.add(i, j, keep.test(i, j) ? weight : 0));
    return kept.build();
  }

  /**
   * Joins the smallest piece to the one it is most linked with, or else nearest to, until K remain.
   */
  private static Partition merge(
      Partition start, int count, SparseLaplacian graph, PairValues costs) {
    int[] labels = start.labels();
    int[] sizes = start.groupSizes();
    Set<Integer> open =
        IntStream.range(0, sizes.length).boxed().collect(Collectors.toCollection(TreeSet::new));
    for (int pieces = sizes.length; pieces > count; ) {
      Execution.checkInterrupted();
      Require.that(
          !open.isEmpty(),
          "%s cannot be had: nodes with few or no readings, gaps or forbidden pairs leave %d groups"
              + " that nothing can link. Ask for at least %d, and one more for each further"
              + " cluster.",
          Text.count(count, "component"),
          pieces,
          pieces);
      int piece = Collections.min(open, Comparator.comparingInt(k -> sizes[k]));
      int host = mostLinked(piece, labels, graph).orElseGet(() -> nearest(piece, labels, costs));
      open.remove(piece);
      if (host >= 0) {
        Arrays.setAll(labels, node -> labels[node] == piece ? host : labels[node]);
        sizes[host] += sizes[piece];
        pieces--;
      }
    }
    return Partition.of(labels);
  }

  private static Optional<Integer> mostLinked(int piece, int[] labels, SparseLaplacian graph) {
    Map<Integer, Double> links = new TreeMap<>();
    graph.forEachEdge(
        (i, j, weight) -> {
          if ((labels[i] == piece) != (labels[j] == piece)) {
            links.merge(labels[i] == piece ? labels[j] : labels[i], weight, Double::sum);
          }
        });
    return links.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** Returns the piece with the cheapest pair to this one, or -1. */
  private static int nearest(int piece, int[] labels, PairValues costs) {
    Map<Boolean, List<Integer>> nodes =
        IntStream.range(0, labels.length)
            .boxed()
            .collect(Collectors.partitioningBy(node -> labels[node] == piece));
    return cheapestPair(
            nodes.getOrDefault(true, List.of()), nodes.getOrDefault(false, List.of()), costs)
        .map(pair -> labels[pair.other()])
        .orElse(-1);
  }

  /** A node of a piece, and one outside it. */
  public record Pair(int member, int other) {}

  /** Returns the cheapest permitted pair between a piece and some other nodes. */
  public static Optional<Pair> cheapestPair(
      List<Integer> piece, List<Integer> others, PairValues costs) {
    Optional<Pair> cheapest = Optional.empty();
    double lowest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < piece.size() && (cheapest.isEmpty() || k < MOST_MEMBERS_TRIED); k++) {
      for (int other : others) {
        double cost = costs.get(piece.get(k), other);
        if (cost < lowest) {
          cheapest = Optional.of(new Pair(piece.get(k), other));
          lowest = cost;
        }
      }
    }
    return cheapest;
  }

  /** Only identical nodes leave k-means short of groups; any of them may then stand alone. */
  private static Partition split(Partition start, int count) {
    int[] labels = start.labels();
    int[] sizes = start.groupSizes();
    for (int node = 0, next = sizes.length; next < count; node++) {
      if (sizes[labels[node]] > 1) {
        sizes[labels[node]]--;
        labels[node] = next++;
      }
    }
    return Partition.of(labels);
  }
}
