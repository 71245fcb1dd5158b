package example.embedding;

import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.Edge;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.Factorization;
import org.productgraph.solvers.Factorizer;
import org.productgraph.solvers.Restoration;
import org.productgraph.solvers.SignalRestorer;

/**
 * Learns from arrays, fills gaps, keeps up with new samples, clusters, and hands over to EJML and
 * JGraphT.
 */
public final class Main {
  private static final Random RANDOM = new Random(1);

  private Main() {}

  /** Runs the example, and fails if the three libraries do not agree on the two regions. */
  public static void main(String[] args) {
    Axis station = Axis.of("station", List.of("n1", "n2", "n3", "n4", "s1", "s2", "s3", "s4"));
    Axis hour = Axis.of("hour", 24);
    double[][][] samples = measure(30); // [day][station][hour]

    ProductGraphLearner learner = ProductGraphLearner.defaults().withDegree("station", 3);
    LearnedGraph graph = learner.learn(Signals.of(samples, station, hour));
    Laplacian stations = graph.factor("station").laplacian();
    System.out.println("Stations: " + stations);

    Signals signals = Signals.of(samples, station, hour);
    LearnedGraph chosen = learner.withMethod("auto").withStability(20).learn(signals);
    Factor factor = chosen.factor("station");
    String why = factor.distance().orElseThrow() + ": " + factor.reason().orElseThrow();
    PairValues stability = factor.stability().orElseThrow();
    System.out.println(why + " The stability of n1 with n2 is " + stability.get(0, 1) + ".");

    Restoration filled = SignalRestorer.defaults().withInterval(0.9).impute(signals);
    double[] firstDay = filled.signals().sample(0);
    System.out.println("Filled, the first day has " + firstDay.length + " values.");

    Factorization factors = Factorizer.defaults().factorize(graph.product(), station, hour);
    System.out.println("The product factorizes with a residual of " + factors.residual() + ".");

    Statistics statistics = Statistics.of(signals);
    for (int week = 0; week < 3; week++) {
      statistics = statistics.merge(Statistics.of(Signals.of(measure(7), station, hour)));
      graph = learner.withWarmStart(graph).learn(statistics);
    }
    System.out.println("After " + statistics.samples() + " days: " + graph);

    LearnedGraph clustered = learner.withComponents("station", 2).learn(statistics);
    Partition regions = clustered.factor("station").clusters();

    Laplacian laplacian = clustered.factor("station").laplacian();
    DMatrixRMaj matrix = laplacian.toDense();
    Graph<String, DefaultWeightedEdge> network =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    station.labels().forEach(network::addVertex);
    for (Edge edge : laplacian.edges()) {
      Graphs.addEdge(
          network, station.label(edge.source()), station.label(edge.target()), edge.weight());
    }

    int nullity = MatrixFeatures_DDRM.nullity(matrix);
    List<?> sets = new ConnectivityInspector<>(network).connectedSets();
    System.out.println("pgl: " + regions + "; EJML: nullity " + nullity + "; JGraphT: " + sets);
    if (!regions.equals(Partition.of(0, 0, 0, 0, 1, 1, 1, 1)) || nullity != 2 || sets.size() != 2) {
      throw new IllegalStateException("The regions were not found.");
    }
  }

  /** Stands in for your own data: each region has its own daily wave. NaN is a gap. */
  private static double[][][] measure(int days) {
    double[][][] samples = new double[days][8][24];
    for (double[][] day : samples) {
      double[] phases = RANDOM.doubles(2, 0, 2 * Math.PI).toArray();
      for (int s = 0; s < 8; s++) {
        for (int h = 0; h < 24; h++) {
          double value = Math.sin(phases[s / 4] + h * Math.PI / 12) + 0.3 * RANDOM.nextGaussian();
          day[s][h] = RANDOM.nextInt(20) == 0 ? Double.NaN : value;
        }
      }
    }
    return samples;
  }
}
