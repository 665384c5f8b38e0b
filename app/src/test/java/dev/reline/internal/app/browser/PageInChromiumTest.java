package dev.reline.internal.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.SampleLines;
import dev.reline.internal.app.cli.Main;
import dev.reline.internal.page.RunningUi;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Uses the page as an engineer would. No test logs to the console or reaches another address. */
class PageInChromiumTest {
  @TempDir static Path folder;
  private static RunningUi ui;
  private static Chromium page;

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

  @AfterEach
  void nothingWasLoggedOrFetchedFromOutside() {
    String own = ui.address().resolve("/").toString();
    assertThat(page.console()).isEmpty();
    assertThat(page.requests())
        .isNotEmpty()
        .allMatch(url -> url.startsWith(own) || url.matches("(data|about|blob):.*"));
  }

  @Test
  void fromAWorkbookToAPlanByDragging() throws IOException {
    page.visit(ui.address(), "open");
    page.find("#tasks-file").sendKeys(workbook("dragged"));
    page.awaitText("#reading", "3 tasks over 2 periods");
    assertThat(page.text(".preview")).contains("Predecessors");
    page.assertAccessible();
    page.click("#accept");
    page.find("#tasks .tabulator-cell");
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
    page.click(station(3) + " " + task("C"));
    page.click("#pin");
    page.awaitText("#verdict", "Not valid");
    page.click("#solve-again");
    page.awaitText("#verdict", "Optimal");
    page.visit(ui.address(), "adjust");
    page.find(task("C") + ".pinned");
    assertThat(page.text("#total")).as("a third station from the start").isEqualTo("625");

    page.click("#step-take-away");
    page.find("#report");
    page.assertAccessible();
    for (String file : List.of("problem-xlsx", "plan-json", "plan-xlsx", "plan-html")) {
      page.click("#download-" + file);
    }
    assertCheckAgrees("dragged", "json");
    assertCheckAgrees("dragged", "xlsx");
    assertCheckAgrees("dragged", "html");
  }

  @Test
  void theSameTripByKeyboardAlone() throws IOException {
    page.visit(ui.address(), "open");
    page.tabTo("#tasks-file");
    page.find("#tasks-file").sendKeys(workbook("typed"));
    page.awaitText(".drop", "typed.xlsx");
    enter("#accept");
    enter("#to-solve");
    enter("#solve");
    page.awaitText("#verdict", "Optimal");
    enter("#to-adjust");

    page.tabTo("[name=period]");
    if (page.has("#period-2:checked")) {
      page.press(Keys.ARROW_LEFT);
    }
    page.find(station(1) + " " + task("B"));
    page.tabTo(task("A"));
    page.press(Keys.SPACE, Keys.ARROW_RIGHT);
    page.find(station(2) + "[data-mark=BARRED]");
    page.press(Keys.SPACE);
    page.awaitText("#faults", "before its predecessor A");
    page.pressWithControl("z");
    page.awaitText("#faults", "Every rule is kept");

    page.tabTo("[name=period]");
    page.press(Keys.ARROW_RIGHT);
    page.find(station(3));
    page.tabTo(task("A"));
    page.press(Keys.END, "p");
    page.awaitText("#verdict", "Not valid");
    enter("#solve-again");
    page.awaitText("#verdict", "Optimal");
    assertThat(page.text("#total")).isEqualTo("625");

    enter("#step-take-away");
    enter("#download-plan-json");
    enter("#download-problem-xlsx");
    assertCheckAgrees("typed", "json");
  }

  @Test
  void anAmbiguousSheetIsSettledByAClickAndAFaultPointsAtItsCell() throws IOException {
    page.visit(ui.address(), "open");
    drop("faulty.csv", "Task;Time;Predecessors\nA;10;\nB;soon;A\nC;12;B\n");
    page.click("#cell-0");
    assertThat(page.text("td.at-fault:focus")).isEqualTo("soon");
    page.assertAccessible();

    drop("unclear.csv", "Task;Time;Predecessors\nA;1,250;\nB;2,500;A\n");
    page.awaitText("#reading", "Which is meant?");
    page.click(page.text("#offer-0").contains("comma") ? "#offer-0" : "#offer-1");
    page.find("details[open] #option--cycle-time").sendKeys("3,5", Keys.ENTER);
    page.click("#accept");
    page.awaitText("#tasks", "1.25");
    assertThat(ui.ask("GET", "problem", "").at("/tasks/1/time").asDouble()).isEqualTo(2.5);
    assertThat(ui.ask("GET", "problem", "").at("/periods/0/cycleTime").asDouble()).isEqualTo(3.5);
  }

  @Test
  void aForecastIsPastedFromExcelAndSettingsAreTyped() {
    List<Task> tasks = new ArrayList<>(SampleLines.chain().tasks());
    tasks.add(Task.of("D", 1).withTime(Series.of(new BigDecimal("0.1234567890123456789"))));
    ui.open(SampleLines.chain().withName("pasted").withTasks(tasks));
    page.visit(ui.address(), "set");
    page.click("#forecast .tabulator-cell");
    page.paste(
        "Month\tDemand\tTime\r\nJan\t1,200\t72 000\r\nFeb\t900\t72000\r\nMar\t1000,5\t72,000.5\r\n");
    page.awaitText("#size", "3 periods");
    page.press(Keys.ARROW_RIGHT, "1500", Keys.ENTER);
    page.find("#set-wage").sendKeys(Keys.END, "; 80", Keys.TAB);
    page.find("#set-low-load").sendKeys(Keys.HOME, "4", Keys.TAB);
    RunningUi.await("the load window", () -> ui.ask("GET", "problem", "").has("load"));
    assertThat(ui.send("GET", "problem", "").body().replace("\"", ""))
        .contains(
            "{name: Jan, demand: 1500, availableTime: 72000}",
            "{name: Mar, demand: 1000.5, availableTime: 72000.5}",
            "wage: [100, 80]",
            "maxSlack: 0.6",
            "0.1234567890123456789");

    page.find("#set-apart").sendKeys("A; Z", Keys.TAB);
    page.awaitText("#refused", "Z");
    assertThat(page.console()).singleElement().asString().contains("422");
    page.click("#discard");
    RunningUi.await(
        "the old value", () -> page.find("#set-apart").getDomProperty("value").isEmpty());
  }

  @Test
  void figuresAreReadAsPeopleWriteThem() {
    page.visit(ui.address(), "open");
    Object read =
        page.run(
            """
            return import("/app/set/figures.js").then(({ parseFigure }) => [...arguments].map((text) => {
              try { return String(parseFigure(text, true)); } catch { return "fault"; }
            }).join(" "));
            """,
            "12,5",
            "0,125",
            "1,250",
            "1.250,75 \u20ac",
            "$1,250,000",
            "1'250.5",
            ".5",
            "007",
            "1 2",
            "1,2,3",
            "12 s",
            "-");
    assertThat(read)
        .isEqualTo("12.5 0.125 1250 1250.75 1250000 1250.5 0.5 7 fault fault fault fault");
  }

  @Test
  void aRemedyIsAppliedAndScenariosAreComparedWithNamesAsText() throws IOException {
    String markup = "<img src=x onerror=alert(1)>";
    Problem line = SampleLines.chain();
    List<Task> tasks = line.tasks().stream().map(task -> task.withName(markup)).toList();
    ui.open(
        line.withName(markup)
            .withTasks(tasks)
            .withPeriods(List.of(Period.of(60).withName(markup), Period.of(40)))
            .withStations(Stations.DEFAULT.withMax(2)));
    page.visit(ui.address(), "solve");
    page.click("#solve");
    page.awaitText("#outcome", "No plan keeps every rule");
    page.assertAccessible();
    page.click("#remedy-0");
    page.awaitText("#verdict", "Optimal");

    page.click("#step-compare");
    page.find("#keep-name").sendKeys(markup, Keys.ENTER);
    page.awaitText("#comparison thead", markup);
    page.find("#vary-demand").sendKeys(Keys.HOME, "-", Keys.ENTER);
    page.awaitText("#comparison thead", "Demand -10 %");
    page.awaitText("#comparison tbody tr:nth-last-child(3) td:last-child", "Optimal");
    assertThat(page.text("#comparison")).contains("Wages", "Cycle time changed");
    page.assertAccessible();
    ui.solved();
    for (List<String> step :
        List.of(List.of("adjust", "#board"), List.of("set", "#tasks"), List.of("open", "#step"))) {
      page.click("#step-" + step.get(0));
      page.awaitText(step.get(1), markup);
      assertThat(page.has("img")).isFalse();
    }
  }

  private static String task(String id) {
    return ".block[data-task=" + id + "]";
  }

  private static String station(int number) {
    return ".station[data-station='" + number + "']";
  }

  /** Drags a task of the first period, and lets go once the station has that mark. */
  private static void drag(String id, int to, String mark) {
    page.click("label:has(#period-1)");
    WebElement block = page.find(station(1) + ":has(" + task("B") + ") " + task(id));
    page.mouse()
        .clickAndHold(block)
        .moveByOffset(10, 0)
        .moveToElement(page.find(station(to)))
        .perform();
    page.find(station(to) + "[data-mark=" + mark + "]");
    page.mouse().moveByOffset(1, 0).release().perform();
  }

  private static void enter(String selector) {
    page.tabTo(selector);
    page.press(Keys.ENTER);
  }

  private static void drop(String name, String content) throws IOException {
    page.find("#tasks-file").sendKeys(Files.writeString(folder.resolve(name), content).toString());
    page.awaitText(".drop", name);
  }

  /** C is too long to share a station with B, so that only one plan is optimal. */
  private static String workbook(String name) {
    List<Task> tasks = new ArrayList<>(SampleLines.chain().tasks());
    tasks.set(2, tasks.get(2).withTime(Series.of(35)));
    Path file = folder.resolve(name + ".xlsx");
    Reline.write(SampleLines.chain().withName(name).withTasks(tasks), file);
    return file.toString();
  }

  private static Path downloaded(String name) {
    Path file = folder.resolve("downloads").resolve(name);
    RunningUi.await(name, () -> file.toFile().length() > 0);
    return file;
  }

  private static void assertCheckAgrees(String name, String format) {
    StringWriter out = new StringWriter();
    PrintWriter both = new PrintWriter(out);
    int code =
        Main.execute(
            both,
            both,
            "check",
            downloaded(name + ".xlsx").toString(),
            downloaded(name + "-plan." + format).toString());
    assertThat(code).as(out.toString()).isZero();
    assertThat(out.toString()).contains("625");
  }
}
