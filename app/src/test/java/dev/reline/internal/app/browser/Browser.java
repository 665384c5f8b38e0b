package dev.reline.internal.app.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.page.RunningUi;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A headless browser, used as a person would use it. Elements are named by CSS selectors. */
class Browser<D extends RemoteWebDriver> implements AutoCloseable {
  private static final int MOST_TABS = 80;

  final D driver;

  Browser(D driver) {
    this.driver = driver;
    driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(3));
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
    RunningUi.await(
        "a click on " + selector,
        () -> {
          try {
            WebElement target = find(selector + ":not(:disabled)");
            // The driver's own scrolling would leave it under the page's header.
            run("arguments[0].scrollIntoView({ block: 'nearest', inline: 'nearest' })", target);
            target.click();
            return true;
          } catch (StaleElementReferenceException drawnAnew) {
            return false;
          }
        });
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

  /** Types over what a field holds. */
  void type(String selector, CharSequence... keys) {
    find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"));
    find(selector).sendKeys(keys);
  }

  void awaitValue(String selector, String value) {
    RunningUi.await(
        value + " in " + selector,
        () -> value.equals(run("return document.querySelector(arguments[0])?.value", selector)));
  }

  void awaitGone(String selector) {
    RunningUi.await("the end of " + selector, () -> !has(selector));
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

  @Override
  public void close() {
    driver.quit();
  }
}
