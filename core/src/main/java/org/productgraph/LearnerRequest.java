package org.productgraph;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.productgraph.problem.SolverOptions;

/**
 * All that was set on a {@link ProductGraphLearner}, which {@link Settings} resolves against the
 * axes and the method. It is written only before a final field publishes it.
 */
final class LearnerRequest {
  /** The method that chose the other settings, and its account of them. */
  record Origin(String method, Map<String, String> reasons, List<String> choices) {}

  String method = "pgl";
  List<AxisChange> changes = List.of();
  List<AxisChange> warmStarts = List.of();
  SolverOptions options = SolverOptions.defaults();
  int splits;
  boolean checksData = true;
  @Nullable Origin origin;

  LearnerRequest with(Consumer<LearnerRequest> change) {
    LearnerRequest copy = new LearnerRequest();
    copy.method = method;
    copy.changes = changes;
    copy.warmStarts = warmStarts;
    copy.options = options;
    copy.splits = splits;
    copy.checksData = checksData;
    copy.origin = origin;
    change.accept(copy);
    return copy;
  }

  LearnerRequest plus(AxisChange change) {
    return with(copy -> copy.changes = Stream.concat(changes.stream(), Stream.of(change)).toList());
  }

  /** Returns a copy with another method, which no earlier decision accounts for. */
  LearnerRequest withMethod(String name) {
    return with(
        copy -> {
          copy.method = name;
          copy.origin = null;
        });
  }
}
