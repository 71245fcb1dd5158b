package org.productgraph.solvers.internal.restore.holdout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.plugin.Arguments;
import org.productgraph.restore.Fill;
import org.productgraph.restore.GapModel;
import org.productgraph.restore.Readings;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.restore.numerics.SideBySide;

/** Has a model fill hidden readings. The model gets the rest, and learns only how well it did. */
public final class Validation implements GapModel.Context {
  private final ModelRun run;
  private final HiddenReadings hidden;
  private final List<ModelRun.Prepared> folds;

  /** The errors of the latest trials, of which the best is asked for again. */
  private final Map<GapModel.Filler, Errors> known = new HashMap<>();

  public Validation(ModelRun run, HiddenReadings hidden) {
    this.run = run;
    this.hidden = hidden;
    folds = IntStream.range(0, hidden.folds()).mapToObj(hidden::visible).map(run::prepare).toList();
  }

  public ModelRun run() {
    return run;
  }

  /** Has the model choose its settings on these hidden readings. */
  public GapModel.Filler tune() {
    return ModelRun.ask(run.model(), model -> model.tune(this));
  }

  /** Returns what one fill takes. */
  public double bytes() {
    return ModelRun.ask(run.model(), model -> model.bytes(readings()));
  }

  @Override
  public Readings readings() {
    return (hidden.isEmpty() ? run.prepare(hidden.rest()) : folds.get(0)).readings();
  }

  @Override
  public Arguments arguments() {
    return run.model().arguments();
  }

  @Override
  public ProductGraphLearner learner() {
    return run.settings().asked();
  }

  @Override
  public double[] errors(List<? extends GapModel.Filler> candidates) {
    known.keySet().retainAll(candidates);
    List<? extends GapModel.Filler> untried =
        candidates.stream().filter(c -> !known.containsKey(c)).toList();
    List<Fill> fills = fills(untried, GapModel.Purpose.TRIAL);
    for (int k = 0; k < fills.size(); k++) {
      known.put(untried.get(k), hidden.errors(fills.get(k).values()));
    }
    return candidates.stream().map(this::trial).mapToDouble(Errors::score).toArray();
  }

  public Errors trial(GapModel.Filler filler) {
    return known.computeIfAbsent(
        filler, f -> hidden.errors(fill(f, GapModel.Purpose.TRIAL).values()));
  }

  /** Returns the fills of all folds, on the original scale. */
  public Fill fill(GapModel.Filler filler, GapModel.Purpose purpose) {
    return fills(List.of(filler), purpose).get(0);
  }

  private List<Fill> fills(List<? extends GapModel.Filler> fillers, GapModel.Purpose purpose) {
    int count = folds.size();
    List<Fill> fills =
        SideBySide.run(
            fillers.size() * count,
            bytes(),
            run.execution(),
            (k, execution) -> fill(fillers.get(k / count), k % count, purpose, execution));
    return IntStream.range(0, fillers.size())
        .mapToObj(k -> joined(fills.subList(k * count, (k + 1) * count)))
        .toList();
  }

  private Fill fill(GapModel.Filler filler, int fold, GapModel.Purpose purpose, Execution threads) {
    return run.on(run.scale(), threads)
        .fill(filler, folds.get(fold), hidden.cells(fold), purpose, 1 + fold);
  }

  private Fill joined(List<Fill> byFold) {
    Fill all = Fill.of(Vectors.joined(byFold.stream().map(Fill::values).toArray(double[][]::new)));
    for (Fill fill : byFold) {
      if (fill.unconverged().isPresent()
          || !fill.graph().map(LearnedGraph::isConverged).orElse(true)) {
        return all.withUnconverged(
            Text.format(
                "The model '%s' did not converge on the hidden readings, so its share and the"
                    + " stated error may be off.",
                run.name()));
      }
    }
    return all;
  }
}
