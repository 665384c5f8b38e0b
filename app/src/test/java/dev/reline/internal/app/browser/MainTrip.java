package dev.reline.internal.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.SampleLines;
import dev.reline.internal.app.cli.Main;
import dev.reline.internal.page.RunningUi;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/**
 * From a workbook to a plan that was dragged, pinned, solved again and downloaded, in any browser.
 */
record MainTrip(Browser<?> page, Path folder) {
  void make(URI address) throws IOException {
    page.visit(address, "open");
    page.find("#tasks-file").sendKeys(workbook(folder, "dragged"));
    page.awaitText("#reading", "3 tasks over 2 periods");
    assertThat(page.text(".preview")).contains("Predecessors");
    page.assertAccessible();
    page.click("#accept");

    page.click(OnThePage.cell("forecast", 1, 1));
    page.press("Jan", Keys.ENTER);
    page.find("#undo[title*=Period]");
    page.assertAccessible();
    page.click("#to-solve");
    page.click("#solve");
    page.awaitText("#verdict", "Optimal");
    assertThat(page.text("#total")).isEqualTo("525");
    page.assertAccessible();

    page.click("#to-adjust");
    drag("A", 2, "BARRED");
    page.awaitText("#faults", "before its predecessor A");
    page.assertAccessible();
    page.click("#undo");
    page.awaitText("#faults", "Every rule is kept");
    assertThat(page.text("#total")).isEqualTo("525");

    page.click("label:has(#period-2)");
    page.click(OnThePage.station(3) + " " + OnThePage.task("C"));
    page.click("#pin");
    page.awaitText("#verdict", "Not valid");
    page.click("#solve-again");
    page.awaitText("#verdict", "Optimal");
    page.visit(address, "adjust");
    page.find(OnThePage.task("C") + ".pinned");
    assertThat(page.text("#total")).as("a third station from the start").isEqualTo("625");

    page.click("#step-take-away");
    page.find("#report");
    page.assertAccessible();
    List.of("problem-xlsx", "plan-json", "plan-xlsx", "plan-html")
        .forEach(file -> page.click("#download-" + file));
    List.of("json", "xlsx", "html").forEach(format -> assertCheckAgrees(folder, "dragged", format));
  }

  /** C is too long to share a station with B, so that only one plan is optimal. */
  static String workbook(Path folder, String name) {
    List<Task> tasks = new ArrayList<>(SampleLines.chain().tasks());
    tasks.set(2, tasks.get(2).withTime(Series.of(35)));
    Path file = folder.resolve(name + ".xlsx");
    Reline.write(SampleLines.chain().withName(name).withTasks(tasks), file);
    return file.toString();
  }

  static Path downloaded(Path folder, String name) {
    Path file = folder.resolve("downloads").resolve(name);
    RunningUi.await(name, () -> file.toFile().length() > 0);
    return file;
  }

  static void assertCheckAgrees(Path folder, String name, String format) {
    StringWriter out = new StringWriter();
    PrintWriter both = new PrintWriter(out);
    String problem = downloaded(folder, name + ".xlsx").toString();
    int code =
        Main.execute(
            both, both, "check", problem, downloaded(folder, name + "-plan." + format).toString());
    assertThat(code).as(out.toString()).isZero();
    assertThat(out.toString()).contains("625");
  }

  /** Drags a task of the first period, and lets go once the station has that mark. */
  private void drag(String id, int to, String mark) {
    page.click("label:has(#period-1)");
    WebElement block =
        page.find(OnThePage.station(1) + ":has(" + OnThePage.task("B") + ") " + OnThePage.task(id));
    page.mouse()
        .clickAndHold(block)
        .moveByOffset(10, 0)
        .moveToElement(page.find(OnThePage.station(to)))
        .perform();
    page.find(OnThePage.station(to) + "[data-mark=" + mark + "]");
    page.mouse().moveByOffset(1, 0).release().perform();
  }
}
