package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.io.internal.report.Positions;
import org.productgraph.io.internal.report.Report;
import org.productgraph.io.internal.report.SeriesView;
import org.productgraph.io.options.Completion;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Status;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.synthetic.GraphFamily;

/** The graphs that a report shows, and its controls. */
class ReportTest extends InBrowser {
  private static LearnedGraph graph(Axis axis, SparseLaplacian laplacian) {
    return LearnedGraph.of(
        "pgl",
        List.of(
            Factor.of(
                axis,
                Solution.of(
                    laplacian,
                    new Convergence(Status.CONVERGED, 2, 1, 1e-9, List.of(1.0, 0.01))))));
  }

  @Test
  void searchSliderHoverAndZoomWorkAndLabelsStayText() throws IOException {
    Axis axis =
        Axis.of(
            HOSTILE, IntStream.range(0, 12).mapToObj(k -> k == 3 ? HOSTILE : "node " + k).toList());
    Report report = new Report();
    report.setGraph(graph(axis, SparseLaplacian.cycle(12)).withWarning(HOSTILE));
    report.setTruth(List.of(Factor.fixed(axis, SparseLaplacian.chain(12))));
    Signals values = Signals.of(new double[][] {Fixtures.counting(12)}, axis);
    report.setSeries(new SeriesView(values, Completion.of(values), 0, OptionalDouble.empty()));
    open(report);
    assertThat(browser.findElements(By.tagName("b"))).isEmpty();
    assertThat(all(".series .band, .series .key")).isEmpty();
    assertThat(browser.findElements(By.cssSelector(".labels text")))
        .hasSize(12)
        .map(WebElement::getText)
        .contains(HOSTILE);
    assertThat(browser.findElement(By.tagName("main")).getText())
        .contains(
            "The run converged",
            "suggests a single cluster",
            "Spurious edges\nfrom to weight\nnode 0 node 11");
    WebElement status = browser.findElement(By.className("status"));
    browser.findElement(By.cssSelector("input[type=range]")).sendKeys(Keys.END);
    assertThat(status.getText()).startsWith("Showing 0 edges");
    assertThat(browser.findElements(By.cssSelector(".edges path"))).isEmpty();
    browser.findElement(By.cssSelector("input[type=range]")).sendKeys(Keys.HOME);
    browser.findElement(By.cssSelector("input[type=search]")).sendKeys("SCRIPT");
    assertThat(status.getText()).isEqualTo(HOSTILE + ": 2 neighbours: node 2 (1), node 4 (1).");
    WebElement dot = browser.findElements(By.cssSelector(".drawing circle")).get(7);
    new Actions(browser).moveToElement(dot).perform();
    assertThat(status.getText()).startsWith("node 7: 2 neighbours");
    browser.findElement(By.cssSelector("[aria-label='Zoom in']")).click();
    assertThat(browser.findElement(By.cssSelector(".drawing svg > g")).getDomAttribute("transform"))
        .endsWith("scale(1.6)");
  }

  @Test
  void placesNodesAtTheirCoordinatesAndSuggestsClusters() throws IOException {
    Axis axis = Axis.of("station", 30);
    SparseLaplacian.Builder blocks = SparseLaplacian.builder(30).add(0, 10, 0.05).add(10, 20, 0.05);
    GraphFamily.COMMUNITY.draw(30, 3, 1).forEachEdge(blocks::add);
    Report report = new Report();
    report.setGraph(graph(axis, blocks.build()));
    report.setPositions(
        "station",
        Positions.read(
            Files.writeString(
                folder.resolve("places.csv"), "id,Lat,Lon\n0,10,70\n1,30,70\n2,10,90\n"),
            axis,
            ReadOptions.defaults()));
    open(report);
    List<WebElement> dots = browser.findElements(By.cssSelector(".drawing circle"));
    assertThat(dots.get(1).getRect().x)
        .isEqualTo(dots.get(0).getRect().x)
        .isLessThan(dots.get(2).getRect().x);
    assertThat(dots.get(1).getRect().y).isLessThan(dots.get(0).getRect().y);
    assertThat(browser.findElement(By.tagName("main")).getText())
        .contains("27 nodes without one", "suggests 3 clusters");
  }

  private static Report reportOf(Factor factor) {
    Report report = new Report();
    report.setGraph(LearnedGraph.of("pgl", List.of(factor)));
    return report;
  }

  /** Counts the lines or cells of some paths, each of which starts with a move. */
  private static long strokes(String selector) {
    return all(selector).stream()
        .flatMapToInt(path -> path.getDomAttribute("d").chars())
        .filter(command -> command == 'M')
        .count();
  }

  @Test
  void saysWhatWasChosenAndWhy() throws IOException {
    Factor plain = Factor.fixed(Axis.of("b", 3), SparseLaplacian.chain(3));
    Factor chosen =
        Factor.fixed(Axis.of("a", 3), SparseLaplacian.chain(3))
            .withDistance("rank")
            .withReason(HOSTILE);
    Report report = new Report();
    report.setGraph(
        LearnedGraph.of("auto", List.of(chosen, plain)).withChoices(List.of("It took mle.")));
    open(report);
    assertThat(all(".distance"))
        .map(WebElement::getText)
        .containsExactly("The distance is 'rank'. " + HOSTILE);
    assertThat(one("main").getText()).contains("It took mle.").doesNotContain("stability");
    assertThat(all(".shelf")).isEmpty();
  }

  @Test
  void theStabilitySliderAppliesWhereverEdgesAreShown() throws IOException {
    Axis axis = Axis.of("a", List.of("p", "q", "r", "s"));
    SparseLaplacian path =
        SparseLaplacian.builder(4).add(0, 1, 3).add(1, 2, 2).add(2, 3, 1).build();
    double[] shares = {0.1, 0.15, 1};
    Report report =
        reportOf(
            Factor.fixed(axis, path)
                .withStability(PairValues.of(4, (i, j) -> shares[Math.min(i, j)])));
    report.setTruth(
        List.of(Factor.fixed(axis, SparseLaplacian.builder(4).add(1, 2, 1).add(0, 3, 1).build())));
    open(report);
    assertThat(one(".stability output").getText()).isEqualTo("0 or more: 3 of 3 edges");
    assertThat(one("main").getText()).contains("from to weight stability\np q 3 0.1\nq r 2 0.15");
    assertThat(strokes(".errors path")).isEqualTo(3);

    one(".stability input").sendKeys(Keys.RIGHT, Keys.RIGHT, Keys.RIGHT);
    assertThat(one(".stability output").getText()).isEqualTo("0.15 or more: 2 of 3 edges");
    assertThat(one(".status").getText()).startsWith("Showing 2 edges.");
    assertThat(strokes(".edges path")).isEqualTo(2);
    assertThat(strokes(".cells path")).isEqualTo(4);
    assertThat(strokes(".errors path")).isEqualTo(2);
    assertThat(one("main").getText())
        .contains(
            "Strongest edges\nfrom to weight stability\nq r 2 0.15\nr s 1 1\n2 edges in all. The"
                + " slider hides 1 less stable edge.",
            "Missed edges\nfrom to weight\np s 1\n",
            "Spurious edges\nfrom to weight stability\nr s 0.333 1\n");

    one(".drawing input[type=range]").sendKeys(Keys.PAGE_UP.toString().repeat(4));
    assertThat(one(".status").getText()).startsWith("Showing 1 edge, of weight 2 or more.");
    one("input[type=search]").sendKeys("q");
    assertThat(one(".status").getText()).isEqualTo("q: 1 neighbour: r (2, stability 0.15).");
  }

  @Test
  void anEdgeBetweenOppositesIsDottedAndListedWithItsSign() throws IOException {
    SparseLaplacian path = SparseLaplacian.builder(3).add(0, 1, 3).add(1, 2, 2).build();
    open(
        reportOf(
            Factor.fixed(Axis.of("a", List.of("p", "q", "r")), path)
                .withSigns(PairValues.of(3, (i, j) -> i + j == 1 ? 1 : -1))));
    assertThat(one("main").getText()).contains("from to weight sign\np q 3 1\nq r 2 −1");
    assertThat(strokes(".edges path")).isEqualTo(2);
    assertThat(strokes(".edges path[stroke-dasharray]")).isEqualTo(1);
  }

  /** A ring of 12 nodes, and further nodes without an edge. */
  private static Factor ringAmong(int size) {
    SparseLaplacian.Builder ring = SparseLaplacian.builder(size);
    SparseLaplacian.cycle(12).forEachEdge(ring::add);
    return Factor.fixed(Axis.of("node", size), ring.build());
  }

  private static List<String> placesOfTheRing() {
    return all(".drawing circle").stream()
        .limit(12)
        .map(dot -> dot.getDomAttribute("cx") + " " + dot.getDomAttribute("cy"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 150})
  void nodesWithoutAnEdgeAreShelvedAndLeaveTheGraphAsItIs(int unlinked) throws IOException {
    open(reportOf(ringAmong(12)));
    List<String> alone = placesOfTheRing();
    open(reportOf(ringAmong(12 + unlinked)));
    assertThat(placesOfTheRing()).isEqualTo(alone);
    assertThat(one(".shelf text").getText()).isEqualTo(unlinked + " nodes without an edge");
    List<Rectangle> dots = all(".drawing circle").stream().map(WebElement::getRect).toList();
    int caption = one(".shelf text").getRect().y;
    Rectangle picture = one(".drawing svg").getRect();
    assertThat(dots.subList(0, 12)).allMatch(dot -> dot.y < caption);
    assertThat(dots.subList(12, 12 + unlinked))
        .doesNotHaveDuplicates()
        .allMatch(dot -> dot.y > caption && dot.y + dot.height < picture.y + picture.height);
    assertThat(all(".labels text")).hasSize(unlinked == 3 ? 15 : 12);
    assertThat(one(".cells rect").getDomAttribute("width")).isEqualTo("12");
    one("input[type=search]").sendKeys("13");
    assertThat(one(".status").getText()).isEqualTo("13: 0 neighbours.");
    assertThat(all(".labels text")).map(WebElement::getText).containsExactly("13");
  }

  @Test
  void aGraphWithoutEdgesIsAllShelf() throws IOException {
    open(reportOf(Factor.fixed(Axis.of("node", 3), SparseLaplacian.builder(3).build())));
    assertThat(one(".shelf text").getText()).isEqualTo("3 nodes without an edge");
    assertThat(all(".labels text")).map(WebElement::getText).containsExactly("0", "1", "2");
  }

  @Test
  void aNodeWithoutAnEdgeKeepsItsCoordinatesAndIsSubdued() throws IOException {
    Factor factor =
        ringAmong(13).withClusters(Partition.of(IntStream.range(0, 13).map(k -> k / 7).toArray()));
    Report report = reportOf(factor);
    Path places = Files.writeString(folder.resolve("places.csv"), "id,x,y\n0,0,0\n1,8,8\n12,0,8\n");
    report.setPositions("node", Positions.read(places, factor.axis(), ReadOptions.defaults()));
    open(report);
    List<WebElement> dots = all(".drawing circle");
    WebElement unlinked = dots.get(12);
    assertThat(all(".shelf")).isEmpty();
    assertThat(unlinked.getDomAttribute("cx")).isEqualTo(dots.get(0).getDomAttribute("cx"));
    assertThat(unlinked.getDomAttribute("cy")).isEqualTo(dots.get(1).getDomAttribute("cy"));
    assertThat(unlinked.getRect().width).isLessThan(dots.get(0).getRect().width);
    assertThat(unlinked.getCssValue("fill-opacity")).isEqualTo("0.55");
    assertThat(one(".legend").getText()).contains("cluster 1: 5 nodes", "no edge: 1 node");
  }

  @Test
  void manyClustersAreNumberedAndDoubtfulNodesAreHollow() throws IOException {
    SparseLaplacian.Builder pairs = SparseLaplacian.builder(160);
    IntStream.range(0, 80).forEach(k -> pairs.add(2 * k, 2 * k + 1, 1));
    double[] confidence = IntStream.range(0, 160).mapToDouble(k -> k < 3 ? 0.85 : 0.9).toArray();
    open(
        reportOf(
            graph(Axis.of("node", 160), pairs.build()).factor("node").withConfidence(confidence)));
    assertThat(all(".drawing .numbers text")).hasSize(80);
    assertThat(all(".drawing circle").stream().map(dot -> dot.getDomAttribute("fill")).distinct())
        .hasSize(80);
    assertThat(all(".drawing circle.doubtful")).hasSize(3);
    assertThat(one(".doubts").getText()).endsWith("There are 3.");
    assertThat(one(".drawing summary").getText()).contains("80 clusters");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 12_000})
  void anySizeOpensAndSaysWhatItLeavesOut(int size) throws IOException {
    Report report = new Report();
    report.setGraph(graph(Axis.of("node", size), GraphFamily.ERDOS_RENYI.draw(size, 1)));
    open(report);
    assertThat(
            browser
                .findElement(By.cssSelector("section > :nth-child(2)"))
                .getText()
                .contains("10,000 best connected of the 12,000 nodes"))
        .isEqualTo(size > 10_000);
  }
}
