package org.productgraph.solvers.internal.restore.smoother;

import java.util.Map;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Choice;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.restore.GapModel;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;

/** Fills a gap from its neighbours in the learned graphs, by the {@link Smoother}. */
public final class GraphModel extends BuiltIn implements GapModel {
  public static final String NAME = "graph";

  private final RestorerSettings asked;

  public GraphModel() {
    this(RestorerSettings.DEFAULTS);
  }

  /** Takes any weights that the user has fixed. */
  public GraphModel(RestorerSettings asked) {
    super(NAME, "smooths over the learned graphs");
    this.asked = asked;
  }

  /** Returns this model as if it had been chosen by name. */
  public Choice<GapModel> choice() {
    return new Choice<>(this, Arguments.of(this, Map.of()));
  }

  @Override
  public Filler tune(Context context) {
    SmootherAxes axes =
        SmootherAxes.withChain(context.readings(), asked.withLearner(context.learner()));
    return new SmootherTrials(context, axes).choose(false);
  }
}
