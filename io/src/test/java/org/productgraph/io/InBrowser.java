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
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.productgraph.io.internal.report.Report;

/** Opens reports in headless Chromium. With -Dpgl.browser=required, a missing one is a failure. */
abstract class InBrowser {
  static final String HOSTILE = "</script><b>x";

  static ChromeDriver browser;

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

  void open(Report report) throws IOException {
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

  static List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  static WebElement one(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }
}
