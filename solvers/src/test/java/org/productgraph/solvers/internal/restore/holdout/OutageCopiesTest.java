package org.productgraph.solvers.internal.restore.holdout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.productgraph.internal.Seeds;
import org.productgraph.restore.Readings;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.internal.restore.data.Gaps;
import org.productgraph.solvers.internal.restore.data.Period;

class OutageCopiesTest {
  private static final int TIMES = 1000;

  /** Hides readings in ten series by 1,000 times that have gaps at some cells. */
  private static HiddenReadings hide(IntPredicate gap) {
    List<Axis> axes = List.of(Axis.of("sample", 1), Axis.of("s", 10), Axis.of("t", TIMES));
    Readings readings =
        Readings.of(axes, cell -> gap.test(cell) ? Double.NaN : cell).withRoles(1, List.of(2));
    HiddenReadings hidden =
        new OutageCopies(
                Gaps.of(readings), readings, Period.NONE, Integer.MAX_VALUE, Seeds.random(1, 0))
            .hidden();
    assertThat(hidden.count()).isGreaterThan(300);
    assertThat(cells(hidden)).noneMatch(gap::test);
    return hidden;
  }

  private static List<Integer> cells(HiddenReadings hidden) {
    return IntStream.range(0, hidden.folds())
        .flatMap(f -> Arrays.stream(hidden.cells(f)))
        .boxed()
        .toList();
  }

  /** Returns the mean length of the gap that a hidden reading lies in, real gaps included. */
  private static double meanLength(HiddenReadings hidden, IntPredicate gap) {
    double sum = 0;
    for (int fold = 0; fold < hidden.folds(); fold++) {
      BitSet missing = new BitSet();
      IntStream.concat(
              IntStream.range(0, 10 * TIMES).filter(gap), Arrays.stream(hidden.cells(fold)))
          .forEach(missing::set);
      for (int cell : hidden.cells(fold)) {
        sum += missing.nextClearBit(cell) - missing.previousClearBit(cell) - 1;
      }
    }
    return sum / hidden.count();
  }

  @Test
  void copiesAreAsLongAsTheOutages() {
    IntPredicate gap = cell -> (cell + 37 * (cell / TIMES)) % 250 / 20 == 5;
    assertThat(meanLength(hide(gap), gap)).isBetween(19.0, 22.0);
  }

  /** With half the cells missing at random, a gap lies in a run of 3 on average. */
  @Test
  void copiesDoNotLengthenScatteredGaps() {
    boolean[] missing = new boolean[10 * TIMES];
    Random random = new Random(1);
    IntStream.range(0, missing.length).forEach(cell -> missing[cell] = random.nextBoolean());
    IntPredicate gap = cell -> missing[cell];
    assertThat(meanLength(hide(gap), gap)).isBetween(2.6, 3.4);
  }

  @Test
  void anOutageOfAllSeriesIsCopiedAsOne() {
    HiddenReadings hidden = hide(cell -> cell % 200 / 8 == 3);
    for (int fold = 0; fold < hidden.folds(); fold++) {
      assertThat(
              Arrays.stream(hidden.cells(fold)).map(cell -> cell % TIMES).distinct().count() * 10)
          .isEqualTo(hidden.cells(fold).length);
    }
  }

  @Test
  void oneFailingSensorIsValidatedOnItsOwnReadings() {
    assertThat(cells(hide(cell -> cell >= 3100 && cell < 3300)))
        .allMatch(cell -> cell / TIMES == 3);
  }

  @Test
  void withoutGapsSingleReadingsAreHidden() {
    assertThat(meanLength(hide(cell -> false), cell -> false)).isLessThan(1.5);
  }

  @Test
  void anOutageTooLongForItsOwnSeriesIsCopiedWholeIntoAnother() {
    IntPredicate gap = cell -> cell >= 3100 && cell < 3900;
    assertThat(meanLength(hide(gap), gap)).isEqualTo(800);
  }

  @Test
  void anOutageAtTheEndHasNoReadingAfterItsCopy() {
    HiddenReadings hidden = hide(cell -> cell % TIMES >= 950);
    Set<Integer> starts = new HashSet<>();
    for (int fold = 0; fold < hidden.folds(); fold++) {
      double[] visible = hidden.visible(fold).values();
      int[] cells = hidden.cells(fold);
      assertThat(cells).hasSize(500);
      assertThat(Arrays.copyOfRange(visible, cells[0], 950)).containsOnly(Double.NaN);
      starts.add(cells[0]);
    }
    assertThat(starts).hasSizeGreaterThan(3);
  }
}
