package dev.reline.internal.app.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.page.RunningUi;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** A headless browser, used as a person would use it. Elements are named by CSS selectors. */
final class Chromium implements AutoCloseable {
  private static final int MOST_TABS = 80;
  private static final Pattern REQUEST =
      Pattern.compile("\"Network.requestWillBeSent\".*?\"url\":\"([^\"]*)\"");

  private final ChromeDriver driver;

  Chromium(Path downloads) {
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(System.getProperty("chromium", "/usr/bin/chromium"))
            .addArguments(
                "--headless",
                "--window-size=1366,900",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    File program = new File(System.getProperty("chromedriver", "/usr/bin/chromedriver"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(program).build(), options);
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(3));
    driver.get("about:blank");
    requests();
  }

  /** Loads the page afresh, at one of its steps. */
  void visit(URI address, String step) {
    driver.get("about:blank");
    driver.get(address + "#" + step);
    find("#step-" + step + "[aria-current]");
  }

  /** Waits until an element is there. */
  WebElement find(String selector) {
    RunningUi.await(selector, () -> has(selector));
    return driver.findElement(By.cssSelector(selector));
  }

  boolean has(String selector) {
    return !driver.findElements(By.cssSelector(selector)).isEmpty();
  }

  /** Returns an element's text, without the spaces between thousands; empty if it is absent. */
  String text(String selector) {
    return run("return document.querySelector(arguments[0])?.innerText ?? ''", selector)
        .toString()
        .replace("\u202f", "");
  }

  void awaitText(String selector, String part) {
    RunningUi.await(part + " in " + selector, () -> text(selector).contains(part));
  }

  void click(String selector) {
    find(selector).click();
  }

  Actions mouse() {
    return new Actions(driver);
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void pressWithControl(String key) {
    new Actions(driver).keyDown(Keys.CONTROL).sendKeys(key).keyUp(Keys.CONTROL).perform();
  }

  /** Presses Tab until an element has the focus. */
  void tabTo(String selector) {
    find(selector);
    for (int presses = 0;
        !Boolean.TRUE.equals(run("return document.activeElement.matches(arguments[0])", selector));
        presses++) {
      assertThat(presses).as("presses of Tab towards " + selector).isLessThan(MOST_TABS);
      press(Keys.TAB);
    }
  }

  /** Pastes text, through the clipboard. */
  void paste(String text) {
    driver.setPermission("clipboard-write", "granted");
    run("return navigator.clipboard.writeText(arguments[0])", text);
    pressWithControl("v");
  }

  /** Runs the body of a function, and waits for any promise that it returns. */
  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** Fails on any serious or critical finding of axe-core on the screen as it is. */
  void assertAccessible() throws IOException {
    if (Boolean.TRUE.equals(run("return typeof axe === 'undefined'"))) {
      try (InputStream axe = Chromium.class.getResourceAsStream("/axe.min.js")) {
        run(new String(axe.readAllBytes(), UTF_8));
      }
    }
    Object findings =
        run(
            """
            return axe.run({ iframes: false, preload: false }).then(({ violations }) => violations
              .filter(({ impact }) => ["serious", "critical"].includes(impact))
              .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`));
            """);
    assertThat((List<?>) findings).isEmpty();
  }

  /** Returns what the console has said since the last call. */
  List<String> console() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Returns the addresses requested since the last call. */
  List<String> requests() {
    return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
        .flatMap(entry -> REQUEST.matcher(entry.getMessage()).results())
        .map(found -> found.group(1))
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
