package example.outside;

import java.util.List;
import java.util.Optional;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Regularizer;

/** A regularizer whose constraint lets a node link only to the next two on either side. */
public final class Band implements Regularizer {
  @Override
  public String name() {
    return "band";
  }

  @Override
  public String description() {
    return "links only nodes that are at most two apart";
  }

  @Override
  public List<Objective> terms(Context context) {
    return List.of();
  }

  @Override
  public List<Constraint> constraints(Context context) {
    return List.of(new Near(context.axis().size()));
  }

  record Near(int size) implements Constraint {
    @Override
    public String name() {
      return "band";
    }

    @Override
    public boolean isSatisfiedBy(Laplacian graph) {
      return graph.edges().stream().allMatch(edge -> edge.target() - edge.source() <= 2);
    }

    @Override
    public Optional<PairValues> barrier() {
      return Optional.of(
          PairValues.of(size, (i, j) -> Math.abs(i - j) <= 2 ? 0 : Double.POSITIVE_INFINITY));
    }
  }
}
