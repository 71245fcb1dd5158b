package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.io.internal.report.Report;
import org.productgraph.io.internal.report.SeriesView;
import org.productgraph.io.options.Completion;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** The series that a report shows, with their fills, bounds and suspects. */
class ReportSeriesTest extends InBrowser {
  /** Returns a view of 2,000 readings from 0 to 6, but for one gap with the bounds -40 and 90. */
  private static SeriesView oneGap(double probability) {
    Axis axis = Axis.of("hour", 2000);
    DoubleFunction<Signals> with =
        gap -> {
          double[] values = IntStream.range(0, 2000).mapToDouble(k -> k % 7).toArray();
          values[700] = gap;
          return Signals.of(new double[][] {values}, axis);
        };
    LearnedGraph graph =
        LearnedGraph.of("pgl", List.of(Factor.fixed(axis, SparseLaplacian.chain(2000))));
    return SeriesView.of(
        with.apply(Double.NaN),
        Completion.of(with.apply(3)).withBounds(with.apply(-40), with.apply(90)),
        graph,
        OptionalDouble.of(probability));
  }

  @ParameterizedTest
  @CsvSource({"0.9, 90% interval", "0.57, 57% interval", "0.9999, 99.99% interval"})
  void anIntervalIsANamedBandBehindTheSeriesAndWithinItsRange(double probability, String caption)
      throws IOException {
    Report report = new Report();
    report.setSeries(oneGap(probability));
    open(report);
    assertThat(one(".series .key").getText()).isEqualTo(caption);
    assertThat(all(".series .tick")).map(WebElement::getText).contains("\u221240", "80");
    Rectangle band = one(".series .band").getRect();
    Rectangle picture = one(".series svg").getRect();
    assertThat(band.width).isLessThan(10);
    assertThat(band.height).isGreaterThan(picture.height / 2);
    assertThat(band.y).isBetween(picture.y, picture.y + picture.height - band.height);
    assertThat(all(".series .band ~ g circle")).hasSize(2000);
  }

  @Test
  void aSuspectIsACrossThatDoesNotFlattenItsSeriesAndAGapMayStayEmpty() throws IOException {
    Axis[] axes = {Axis.of("s", 2), Axis.of("hour", 4)};
    Signals seen = Signals.of(new double[][] {{1, 2, 3, 4, Double.NaN, 2, 6553.5, 3}}, axes);
    Signals marks = Signals.of(new double[][] {{0, 0, 0, 0, 0, 0, 1, 0}}, axes);
    Report report = new Report();
    report.setSeries(
        new SeriesView(seen, Completion.of(seen).withSuspects(marks), 1, OptionalDouble.empty()));
    open(report);
    assertThat(one(".series option:checked").getText()).isEqualTo("s 1 (suspect readings)");
    assertThat(all(".series .suspect")).hasSize(1);
    assertThat(all(".series circle")).hasSize(2);
    assertThat(all(".series .tick")).map(WebElement::getText).contains("2.4");
  }

  /** The order of a {@code Map.of} differs from run to run, and the file would with it. */
  @Test
  void theFieldsOfTheDataHaveAFixedOrder() {
    Report report = new Report();
    report.addTable("t", List.of(List.of("a")));
    report.setSeries(oneGap(0.9));
    assertThat(report.render("title"))
        .contains("{\"rows\":[[\"a\"]],\"title\":\"t\"}")
        .containsPattern("\\{\"along\":.*\"interval\":.*\"lines\":.*\"note\":.*\"steps\":");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 90, Double.NaN})
  void anIntervalNeedsAProbability(double probability) {
    assertThatThrownBy(() -> oneGap(probability)).hasMessageContaining("between 0 and 1");
  }
}
