package org.productgraph.solvers.internal.likelihood.mle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.productgraph.SelectionScore;
import org.productgraph.internal.Text;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Status;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.graph.axis.SolveLog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Chooses the edges of the estimate by refitting on nested supports. The edges are ranked again
 * after each refit, because dropping spurious ones raises the weights of the true ones.
 *
 * <p>Every fit is precise. The optimum on a support is unique, but where a fit stops short of it
 * depends on the order of the nodes. Pairs that stand in for each other can then have very
 * different weights, and one changed rank sends all later fits another way.
 */
final class Selection {
  private static final Logger LOG = LoggerFactory.getLogger(Selection.class);

  /** Each step keeps this share of the edges. */
  private static final double KEPT = 0.85;

  /** An edge that scores less than this could never pay its penalty. */
  private static final double HOPELESS = 1.5;

  private static final int REFINEMENTS = 7;

  /**
   * A fit that rounding stalls below this gap fails the result only if it is the chosen one. Its
   * objective is off by about the square of the gap, which is the default tolerance.
   */
  private static final double COMPARABLE = 1e-4;

  @SuppressWarnings("ArrayRecordComponent")
  private record Model(
      double[] x, BitSet permitted, Convergence convergence, int edges, double bic) {}

  private final Likelihood likelihood;
  private final List<LearnedFactor> byBic;
  private final List<SelectionScore> scores = new ArrayList<>();
  private final List<Double> history = new ArrayList<>();
  private final SolveLog log;
  private Model chosen;

  /**
   * Fits and selects.
   *
   * @param bic whether the axes without a degree select by BIC, or keep all their edges
   * @param last whether this is the result, which honours degrees
   * @param log receives the fits
   */
  Selection(Likelihood likelihood, boolean bic, boolean last, SolveLog log) {
    this.log = log;
    this.likelihood = likelihood;
    List<LearnedFactor> byDegree =
        likelihood.learned().stream()
            .filter(factor -> last && factor.settings.degree().isPresent())
            .toList();
    byBic =
        likelihood.learned().stream().filter(factor -> bic && !byDegree.contains(factor)).toList();
    BitSet all = new BitSet();
    all.set(0, likelihood.count());
    chosen = fit(likelihood.start(), all, likelihood.execution());
    for (double slack : byDegree.isEmpty() ? new double[0] : new double[] {1.6, 1.2, 1}) {
      Ranking ranking = new Ranking(likelihood, chosen.x());
      BitSet permitted = (BitSet) chosen.permitted().clone();
      byDegree.forEach(
          factor ->
              ranking.keep(
                  List.of(factor),
                  Math.round(
                      slack * factor.settings.degree().orElseThrow() * factor.data.nodes() / 2),
                  permitted));
      chosen = fit(chosen.x(), permitted, likelihood.execution());
    }
    if (!byBic.isEmpty()) {
      descend();
    }
  }

  private void descend() {
    record(chosen);
    Model above = chosen;
    Model current = chosen;
    int below = 0;
    for (int fits = 0; below == 0; fits++) {
      Ranking ranking = new Ranking(likelihood, current.x());
      int count =
          Math.min(
              (int) (KEPT * current.edges()),
              fits == 0 ? ranking.countAbove(byBic, HOPELESS) : Integer.MAX_VALUE);
      Model next = record(thinned(current, ranking, count, stage("Thinning the edges", fits, 0)));
      if (next.bic() < chosen.bic() && next.edges() < current.edges()) {
        above = current;
        chosen = next;
        current = next;
      } else {
        below = Math.max(1, next.edges());
      }
    }
    refine(above, below);
  }

  /** Bisects the wider side of the best model so far. */
  private void refine(Model larger, int smaller) {
    Model above = larger;
    int below = smaller;
    for (int k = 0;
        k < REFINEMENTS && Math.max(above.edges() - chosen.edges(), chosen.edges() - below) > 1;
        k++) {
      boolean upward = above.edges() - chosen.edges() > chosen.edges() - below;
      Model from = upward ? above : chosen;
      Model trial =
          record(
              thinned(
                  from,
                  new Ranking(likelihood, from.x()),
                  (chosen.edges() + (upward ? above.edges() : below)) / 2,
                  stage("Refining the selection", k, REFINEMENTS)));
      boolean better = trial.bic() < chosen.bic();
      Model loser = better ? chosen : trial;
      if (upward == better) {
        below = loser.edges();
      } else {
        above = loser;
      }
      chosen = better ? trial : chosen;
    }
  }

  private Model thinned(Model from, Ranking ranking, int count, Execution progress) {
    BitSet permitted = (BitSet) from.permitted().clone();
    ranking.keep(byBic, count, permitted);
    return fit(from.x(), permitted, progress);
  }

  private Model record(Model model) {
    long edges = edgeCount(model.x());
    if (scores.stream().noneMatch(score -> score.edges() == edges && score.bic() <= model.bic())) {
      scores.removeIf(score -> score.edges() == edges);
      scores.add(new SelectionScore(edges, model.bic(), false));
    }
    return model;
  }

  /** BIC is -2 log likelihood plus, for each edge, the logarithm of the fibres that it rests on. */
  private Model fit(double[] from, BitSet permitted, Execution progress) {
    Likelihood.Estimate result = likelihood.fit(from, permitted, progress);
    history.addAll(result.convergence().history());
    if (result.convergence().status() != Status.STALLED
        || result.convergence().gap() > COMPARABLE) {
      log.add(result.convergence());
    }
    double bic = likelihood.readings * result.convergence().objective();
    int edges = 0;
    for (LearnedFactor factor : byBic) {
      for (int k : factor.edges(result.x())) {
        bic += Math.log(Math.max(2, factor.fibres[k - factor.offset]));
        edges++;
      }
    }
    LOG.debug(
        "A fit keeps {} edges after {} iterations, at a gap of {} and a BIC of {}",
        edgeCount(result.x()),
        result.convergence().iterations(),
        Text.number(result.convergence().gap()),
        Text.format("%.1f", bic));
    return new Model(result.x(), permitted, result.convergence(), edges, bic);
  }

  private long edgeCount(double[] x) {
    return likelihood.learned().stream().mapToLong(factor -> factor.edges(x).length).sum();
  }

  /** Returns a listener for a fit's steps that reports its place in the selection instead. */
  private Execution stage(String task, long done, long total) {
    Execution execution = likelihood.execution();
    return execution.withListener((fit, steps, most) -> execution.report(task, done, total));
  }

  double[] weights() {
    return chosen.x();
  }

  /**
   * Returns the diagnostics of the last fit, with the iterations of all and the status of any that
   * failed.
   */
  Convergence convergence() {
    Convergence last = log.judge(chosen.convergence());
    return new Convergence(
        last.status(), history.size(), last.objective() + likelihood.offset(), last.gap(), history);
  }

  List<SelectionScore> scores() {
    return scores.stream()
        .map(score -> new SelectionScore(score.edges(), score.bic(), score.bic() == chosen.bic()))
        .sorted(Comparator.comparingLong(SelectionScore::edges))
        .toList();
  }
}
