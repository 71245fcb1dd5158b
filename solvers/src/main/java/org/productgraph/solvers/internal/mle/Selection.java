package org.productgraph.solvers.internal.mle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.SelectionScore;
import org.productgraph.internal.Text;
import org.productgraph.problem.Convergence;
import org.productgraph.solvers.internal.axis.SolveLog;
import org.productgraph.solvers.internal.newton.ProjectedNewton;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Chooses the edges of the estimate by refitting on nested supports. The edges are ranked again
 * after each refit, because dropping spurious ones raises the weights of the true ones.
 */
final class Selection {
  private static final Logger LOG = LoggerFactory.getLogger(Selection.class);

  /** Each step keeps this share of the edges. */
  private static final double KEPT = 0.85;

  /** An edge that scores less than this could never pay its penalty. */
  private static final double HOPELESS = 1.5;

  private static final int REFINEMENTS = 7;

  @SuppressWarnings("ArrayRecordComponent")
  private record Model(
      double[] x, double[] penalties, Convergence convergence, int edges, double bic) {}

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
   * @param last whether this is the result, which honours degrees and is fitted precisely
   * @param log receives every fit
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
    boolean selects = !byBic.isEmpty() || !byDegree.isEmpty();
    chosen = fit(likelihood.start(), new double[likelihood.count()], selects);
    for (double slack : byDegree.isEmpty() ? new double[0] : new double[] {1.6, 1.2, 1}) {
      Ranking ranking = new Ranking(likelihood, chosen.x());
      double[] penalties = chosen.penalties().clone();
      byDegree.forEach(
          factor ->
              ranking.keep(
                  List.of(factor),
                  Math.round(
                      slack * factor.settings.degree().orElseThrow() * factor.data.nodes() / 2),
                  penalties));
      chosen = fit(chosen.x(), penalties, true);
    }
    if (!byBic.isEmpty()) {
      descend();
    }
    if (selects && last) {
      double rough = chosen.bic();
      chosen = fit(chosen.x(), chosen.penalties(), false);
      scores.replaceAll(
          score -> new SelectionScore(score.edges(), score.bic(), score.bic() == rough));
    }
  }

  private void descend() {
    record(chosen);
    Model above = chosen;
    Model current = chosen;
    int below = 0;
    for (boolean first = true; below == 0; first = false) {
      Ranking ranking = new Ranking(likelihood, current.x());
      int count =
          Math.min(
              (int) (KEPT * current.edges()),
              first ? ranking.countAbove(byBic, HOPELESS) : Integer.MAX_VALUE);
      Model next = record(thinned(current, ranking, count));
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
                  (chosen.edges() + (upward ? above.edges() : below)) / 2));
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

  private Model thinned(Model from, Ranking ranking, int count) {
    double[] penalties = from.penalties().clone();
    ranking.keep(byBic, count, penalties);
    return fit(from.x(), penalties, true);
  }

  private Model record(Model model) {
    long edges =
        likelihood.learned().stream()
            .flatMapToInt(LearnedFactor::variables)
            .filter(k -> model.x()[k] > 0)
            .count();
    if (scores.stream().noneMatch(score -> score.edges() == edges && score.bic() <= model.bic())) {
      scores.removeIf(score -> score.edges() == edges);
      scores.add(new SelectionScore(edges, model.bic(), false));
    }
    return model;
  }

  /** BIC is -2 log likelihood plus, for each edge, the logarithm of the fibres that it rests on. */
  private Model fit(double[] from, double[] penalties, boolean rough) {
    double[] start =
        IntStream.range(0, from.length).mapToDouble(k -> penalties[k] == 0 ? from[k] : 0).toArray();
    ProjectedNewton.Result result = likelihood.fit(start, penalties, rough);
    history.addAll(result.convergence().history());
    log.add(result.convergence());
    double bic = likelihood.readings * result.convergence().objective();
    int edges = 0;
    for (LearnedFactor factor : byBic) {
      for (int e = 0; e < factor.count(); e++) {
        if (result.x()[factor.pairs().offset() + e] > 0) {
          bic += Math.log(Math.max(2, factor.fibres[e]));
          edges++;
        }
      }
    }
    LOG.debug(
        "A {} fit keeps {} edges after {} iterations, at a gap of {} and a BIC of {}",
        rough ? "rough" : "precise",
        Arrays.stream(result.x()).filter(weight -> weight > 0).count(),
        result.convergence().iterations(),
        Text.number(result.convergence().gap()),
        Text.format("%.1f", bic));
    return new Model(result.x(), penalties, result.convergence(), edges, bic);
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
    return scores.stream().sorted(Comparator.comparingLong(SelectionScore::edges)).toList();
  }
}
