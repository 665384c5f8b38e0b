package dev.reline.internal.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.internal.page.RunningUi;
import dev.reline.internal.page.ShortPlans;
import dev.reline.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/**
 * Gives a class of tests a server and a Chromium. No test may log an error or reach another
 * address.
 */
abstract class OnThePage {
  @TempDir static Path folder;
  static RunningUi ui;
  static Chromium page;

  @BeforeAll
  static void start() throws IOException {
    ui = new RunningUi(folder, "--time", "60s");
    page = new Chromium(Files.createDirectory(folder.resolve("downloads")));
  }

  @AfterAll
  static void end() {
    try {
      page.close();
    } finally {
      ui.close();
    }
  }

  /** The browser logs each refusal too, which is no error of the page. */
  @AfterEach
  void nothingWasLoggedOrFetchedFromOutside() {
    assertThat(page.console())
        .allMatch(line -> line.matches(".*(status of (409|422)|ERR_CONNECTION_REFUSED).*"));
    assertThat(page.requests())
        .isNotEmpty()
        .allMatch(url -> url.matches("(http://127\\.0\\.0\\.1|data|about|blob):.*"));
  }

  /** Opens a problem with a plan, whose periods are written as "A B|C", and goes to a step. */
  static void open(String step, Problem problem, String... plan) {
    ui.tab().open(problem);
    if (plan.length > 0) {
      ui.tab().open(problem, ShortPlans.of(plan), "given");
    }
    page.visit(ui.address(), step);
  }

  /** Ends the server as Ctrl-C would, starts it again with these arguments, and goes to a step. */
  static void restart(String step, String... arguments) throws IOException {
    ui.close();
    ui = new RunningUi(folder, arguments);
    page.visit(ui.address(), step);
  }

  /** Chooses files together in one of the boxes of Open: tasks, demand or plan. */
  static void choose(String box, Path... files) {
    page.find("#" + box + "-file")
        .sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
    Stream.of(files).forEach(file -> page.awaitText(".drops", file.getFileName().toString()));
    page.awaitGone("[aria-busy]");
  }

  static Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  /** Takes a row and a column from 1. */
  static String cell(String grid, int row, int column) {
    return "#%s .tabulator-row:nth-child(%d) [tabulator-field='%d']"
        .formatted(grid, row, column - 1);
  }

  static void typeInto(String cell, String text) {
    page.click(cell);
    page.press(text, Keys.ENTER);
  }

  /** Waits until the saved problem passes a test. */
  static void awaitSaved(Predicate<Problem> test) {
    RunningUi.await(
        "the saved problem",
        () -> test.test(Reline.read(Path.of(ui.state().get("folder").asText(), "problem.json"))));
  }

  static String task(String id) {
    return ".block[data-task=" + id + "]";
  }

  static String station(int number) {
    return ".station[data-station='" + number + "']";
  }
}
