package dev.reline.internal.app.browser;

import dev.reline.internal.page.RunningUi;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;

/**
 * Needs firefox-esr and geckodriver on the PATH, or named by the properties firefox and
 * geckodriver.
 */
class PageInFirefoxTest {
  @TempDir Path folder;

  @Test
  void fromAWorkbookToAPlanByDragging() throws IOException {
    FirefoxOptions options =
        new FirefoxOptions()
            .setBinary(program("firefox", "firefox-esr"))
            .addArguments("-headless", "--width=1366", "--height=900")
            .addPreference("browser.download.folderList", 2)
            .addPreference("browser.download.alwaysOpenPanel", false)
            .addPreference(
                "browser.download.dir",
                Files.createDirectory(folder.resolve("downloads")).toString());
    GeckoDriverService service =
        new GeckoDriverService.Builder()
            .usingDriverExecutable(program("geckodriver", "geckodriver").toFile())
            .build();
    try (RunningUi ui = new RunningUi(folder, "--time", "60s");
        Browser<FirefoxDriver> page = new Browser<>(new FirefoxDriver(service, options))) {
      new MainTrip(page, folder).make(ui.address());
    }
  }

  private static Path program(String property, String name) {
    return Stream.concat(
            Stream.ofNullable(System.getProperty(property)).map(Path::of),
            Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(place -> Path.of(place, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is not on the PATH"));
  }
}
