package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.io.internal.report.Positions;
import org.productgraph.io.internal.report.Report;
import org.productgraph.io.internal.report.SeriesView;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Status;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.synthetic.GraphFamily;

/** The report in headless Chromium. With -Dpgl.browser=required, a missing browser is a failure. */
class ReportTest {
  private static final String HOSTILE = "</script><b>x";

  private static ChromeDriver browser;

  @TempDir Path folder;

  private static Optional<File> onPath(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(directory -> Arrays.stream(names).map(name -> new File(directory, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  @BeforeAll
  static void startBrowser() {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = onPath("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      assertThat(System.getProperty("pgl.browser"))
          .as("chromium and chromedriver are not on the PATH")
          .isNull();
      System.out.println(
          "Skipping the report's browser test: chromium and chromedriver are not on the PATH.");
      return;
    }
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE localhost , EXCLUDE 127.0.0.1",
                "--window-size=1200,1400");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  @AfterAll
  static void stopBrowser() {
    Optional.ofNullable(browser).ifPresent(ChromeDriver::quit);
  }

  @BeforeEach
  void needsBrowser() {
    assumeTrue(browser != null, "chromium and chromedriver are not on the PATH");
  }

  private void open(Report report) throws IOException {
    browser.manage().logs().get("performance");
    Path page = Files.writeString(folder.resolve("report.html"), report.render("A " + HOSTILE));
    browser.get(page.toUri().toString());
    assertThat(browser.findElement(By.tagName("footer")).getText()).startsWith("Made by pgl");
    List<String> requests =
        browser.manage().logs().get("performance").getAll().stream()
            .map(LogEntry::getMessage)
            .filter(
                event ->
                    event.contains("\"Network.requestWillBeSent\"")
                        && event.contains("report.html"))
            .toList();
    assertThat(requests).hasSize(1);
  }

  @AfterEach
  void theConsoleIsClean() {
    if (browser != null) {
      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }
  }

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
    report.setSeries(new SeriesView(values, values, 0));
    open(report);
    assertThat(browser.findElements(By.tagName("b"))).isEmpty();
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
