package dev.reline.internal.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reline.internal.page.RunningUi;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** How fast the page is on 1,000 tasks over 12 periods. {@code benchmarks/page} runs it. */
class PageBenchmark {
  private static final String LINE = "../instances/large/line-1000x12-os20-f3.json";
  private static final int EDITS = 30;

  /** Ends with the time at which the browser has drawn the first change that meets the test. */
  private static final String DRAWN =
      """
      const drawn = (test) => new Promise((done) => {
        const observer = new MutationObserver(() => {
          if (!test()) return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => done(Date.now())));
        });
        observer.observe(document.body, { childList: true, subtree: true });
      });
      """;

  @TempDir Path folder;

  @Test
  void showsAPlanWithinThreeSecondsAndAVerdictWithin300Milliseconds() throws IOException {
    try (RunningUi ui = new RunningUi(List.of(), folder, LINE);
        Chromium page = new Chromium(folder)) {
      long first = firstPlan(ui, page);
      ui.solved();
      long begin = System.currentTimeMillis();
      page.visit(ui.address(), "adjust");
      page.find(".block");
      long reload = System.currentTimeMillis() - begin;
      List<Long> edits = IntStream.range(0, EDITS).mapToObj(i -> edit(page, i)).sorted().toList();

      System.out.printf(
          "| Measured on 1,000 x 12 | ms |%n|---|--:|%n| From the first plan to the board, during the search | %d |%n| From a reload to the board | %d |%n| From an edit to its verdict, median of %d | %d |%n| The slowest of them | %d |%n",
          first, reload, EDITS, edits.get(EDITS / 2), edits.get(EDITS - 1));
      assertThat(List.of(first, reload)).allMatch(millis -> millis <= 3000);
      assertThat(edits.get(EDITS / 2)).isLessThanOrEqualTo(300);
    }
  }

  /** Counts from the moment at which the solving process reports its first cost. */
  private static long firstPlan(RunningUi ui, Chromium page) {
    page.visit(ui.address(), "solve");
    page.run(DRAWN + "window.shown = drawn(() => document.querySelector('.block'));");
    long begin = System.currentTimeMillis();
    page.click("#solve");
    page.click("#step-adjust");
    long shown = (Long) page.run("return window.shown");
    for (JsonNode point : ui.solved().at("/solve/points")) {
      if (point.hasNonNull("cost")) {
        return shown - begin - Math.round(1000 * point.get("seconds").asDouble());
      }
    }
    throw new AssertionError("the solve found no plan");
  }

  /** Moves a task one station on, and counts from the key that puts it down. */
  private static long edit(Chromium page, int turn) {
    page.run(
        "document.querySelectorAll('.station')[arguments[0]].querySelector('.block').focus()",
        4 * turn);
    page.press(Keys.SPACE, Keys.ARROW_RIGHT);
    page.find(".aimed[data-mark]");
    page.run(
        DRAWN
            + """
            const held = document.querySelector(".held");
            const pressed = new Promise((done) => addEventListener("keydown", () => done(Date.now()), { once: true, capture: true }));
            window.took = drawn(() => !held.isConnected).then(async (end) => end - await pressed);
            """);
    page.press(Keys.SPACE);
    return (Long) page.run("return window.took");
  }
}
