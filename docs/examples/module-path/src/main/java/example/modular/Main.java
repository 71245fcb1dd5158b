package example.modular;

import java.nio.file.Path;
import org.productgraph.ProductGraphLearner;
import org.productgraph.io.DataFile;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.SignalRestorer;

/** Reads a CSV file, learns its graphs with a plugin's regularizer, and fills its gaps. */
public final class Main {
  private Main() {}

  /** Takes the path of the demo's table. */
  public static void main(String[] args) {
    ReadOptions options = ReadOptions.defaults().withAxes("station", "month").withSample("year");
    try (DataFile data = DataFile.open(Path.of(args[0]), options)) {
      ProductGraphLearner learner = ProductGraphLearner.defaults().withRegularizer("pseudo-huber");
      System.out.println("Learned " + learner.learn(data.signals()));
      Signals filled = SignalRestorer.defaults().impute(data.signals()).signals();
      long before = Statistics.of(data.signals()).gaps();
      System.out.println("Gaps before: " + before + "; after: " + Statistics.of(filled).gaps());
    }
  }
}
