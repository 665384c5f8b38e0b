package dev.reline.internal.app.browser;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Chromium, which also shows its console and its requests. */
final class Chromium extends Browser<ChromeDriver> {
  /** The address of the script that made a request comes first, and is passed over. */
  private static final Pattern REQUEST =
      Pattern.compile("\"Network.requestWillBeSent\".*?\"request\":\\{.*?\"url\":\"([^\"]*)\"");

  Chromium(Path downloads) {
    super(start());
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    driver.get("about:blank");
    requests();
  }

  /** Gives the browser a language, such as de-DE, from the next page on. */
  void speak(String language) {
    driver.executeCdpCommand(
        "Emulation.setUserAgentOverride", Map.of("userAgent", "", "acceptLanguage", language));
  }

  private static ChromeDriver start() {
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
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(program).build(), options);
  }

  /** Clicks twice in one place, slowly enough for the first click's answer to come in between. */
  void doubleClick(String selector) {
    find(selector);
    List<?> spot =
        (List<?>)
            run(
                """
                const target = document.querySelector(arguments[0]);
                target.scrollIntoView({ block: "nearest" });
                const { x, y, width, height } = target.getBoundingClientRect();
                return [x + width - 12, y + height / 2];
                """,
                selector);
    for (int count = 1; count <= 2; count++) {
      for (String type : List.of("mousePressed", "mouseReleased")) {
        driver.executeCdpCommand(
            "Input.dispatchMouseEvent",
            Map.of(
                "type",
                type,
                "x",
                spot.get(0),
                "y",
                spot.get(1),
                "button",
                "left",
                "clickCount",
                count));
      }
      mouse().pause(Duration.ofMillis(300)).perform();
    }
  }

  /** Pastes text, through the clipboard. */
  void paste(String text) {
    driver.setPermission("clipboard-write", "granted");
    run("return navigator.clipboard.writeText(arguments[0])", text);
    pressWithControl("v");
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
}
