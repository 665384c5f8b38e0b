package dev.reline.internal.formats.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.plan.SamplePlans;
import dev.reline.internal.formats.report.Chart;
import dev.reline.internal.formats.report.MixedLine;
import dev.reline.internal.formats.report.Page;
import dev.reline.internal.formats.report.PeakLine;
import dev.reline.internal.formats.report.PlanReport;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Result;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

/** Uses the report as a reader would. After each test, the console and the network were silent. */
class ReportInChromiumTest {
  @TempDir static Path folder;
  private static ChromeDriver browser;
  private static int pages;

  @BeforeAll
  static void startBrowser() {
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(System.getProperty("chromium", "/usr/bin/chromium"))
            .addArguments(
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-component-update");
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    File driver = new File(System.getProperty("chromedriver", "/usr/bin/chromedriver"));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    browser.get("about:blank");
    browser.manage().logs().get(LogType.PERFORMANCE);
  }

  @AfterAll
  static void stopBrowser() {
    browser.quit();
  }

  @AfterEach
  void nothingWasLoggedOrFetched() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(browser.manage().logs().get(LogType.PERFORMANCE).getAll())
        .extracting(LogEntry::getMessage)
        .filteredOn(event -> event.contains("\"Network.requestWillBeSent\""))
        .isNotEmpty()
        .allMatch(
            event -> event.contains("\"type\":\"Document\"") || event.contains("\"url\":\"data:"))
        .noneMatch(event -> event.contains("\"url\":\"http"));
  }

  @Test
  void showsThePlansFiguresAndSwitchesPeriod() {
    open(SamplePlans.lamp(), 1300);
    assertThat(text("#total")).contains("311.55");
    assertThat(text("#quality")).contains("3.71%", "300");
    assertThat(text("#cost-chart")).contains("Opening", "Wages", "Moves");
    assertThat(text("#period-title")).as("the first period with a change").startsWith("Feb");
    find("#earlier").click();
    assertThat(text("#before-title")).startsWith("Today");
    assertThat(text("#period-figures")).contains("34.60", "80.5%", "19.5", "4.5");
    assertThat(text("#changeovers")).contains("Nothing changes");

    find("#period option:nth-child(2)").click();
    assertThat(text("#period-figures")).contains("276.95", "46.4%", "2 opened");
    assertThat(text("#before-title")).startsWith("Jan");
    assertThat(text("#before")).contains("C \u21924");
    assertThat(text("#after")).contains("C \u21902", "42.5");
    assertThat(text("#changeovers"))
        .contains("Open station 3", "Open station 4", "C: Wire", "7.75");
    assertThat(text("#precedence")).contains("CS4");

    find("#baseline option:nth-child(2)").click();
    assertThat(text("#before-title")).startsWith("Today");
    find(".by-period tbody tr").click();
    assertThat(text("#period-title")).startsWith("Jan");
  }

  @Test
  void showsWorkersModelsAndLimits() {
    open(PlanReport.toBytes(MixedLine.valid(), MixedLine.CONTEXT), 1300);
    assertThat(text("main > :first-child")).startsWith("Saves 2000.50 EUR");
    assertThat(text("#saving .thousands")).isEqualTo("000");
    assertThat(text("#cost-chart")).contains("Cost (EUR)", "Extra workers", "10\u202f000");
    assertThat(text("#changeovers"))
        .containsSubsequence(
            "Add a worker at station 2", "Move B: Fit seal", "Teach C: Press rotor", "30.00");
    assertThat(text("#after-title")).contains("Base 50.0%, Lux 50.0%");
    assertThat(text("#after")).contains("49", "2 workers", "B \u21901");
    assertThat(text("#stations")).contains("81.7%", "7 of 9");
    assertThat(text("#limits")).contains("strain", "7");

    find("#model option:nth-child(2)").click();
    assertThat(text("#after")).contains("38").doesNotContain("49");
    assertThat(text("#yamazumi-key")).contains("Most for one model").doesNotContain("Load window");
    find("#later").click();
    assertThat(text("#changeovers")).contains("Release a worker from station 2");

    open(MixedLine.broken(), 800);
    assertThat(text("#period-faults")).contains("has 3 workers", "strain 10");
    assertThat(text("#stations .over")).isEqualTo("10 of 9");
    assertThat(text("#limits")).contains("\u27162");
  }

  @Test
  void printsASheetForEachStationAndPeriod() {
    open(MixedLine.valid(), 1300);
    find("#sheet-station option:nth-child(2)").click();
    assertThat(text("#sheet"))
        .containsSubsequence(
            "Station 2, May",
            "not used in planning",
            "B: Fit seal",
            "C: Press rotor",
            "machine: press",
            "D: Test");
    assertThat(browser.findElements(By.cssSelector("#sheet tr.new")))
        .singleElement()
        .satisfies(row -> assertThat(row.getText()).contains("Fit seal", "New, from station 1"));
    browser.executeScript("window.print = () => {}");
    find("#sheet-scope option:nth-child(3)").click();
    find("#print-sheets").click();
    assertThat(browser.findElements(By.cssSelector("#printed-sheets .sheet"))).hasSize(6);
    assertThat(text("#printed-sheets")).contains("B: Fit seal, now at station 2");
    browser.executeCdpCommand("Page.printToPDF", Map.of());
    assertThat(browser.findElements(By.id("printed-sheets"))).isEmpty();
  }

  @Test
  void aNewTaskIsAStepInItsOwnColourAndTimesKeepTheirDigits() {
    Problem problem =
        Problem.builder()
            .periods(List.of(Period.of(60).withName("May")))
            .tasks(List.of(Task.of("A", 12.345).withStation(1), Task.of("D", 1.5)))
            .build();
    open(SamplePlans.checked(problem, new Plan(List.of(SamplePlans.layout("A D")))), 1300);

    assertThat(text("#changeovers")).contains("Set up and teach task D at station 1");
    assertThat(text("#after .block.added")).contains("D");
    assertThat(text("#sheet tbody")).containsSubsequence("12.345", "1.500", "New task");
    assertThat(text("#sheet thead"))
        .as("what every printed page repeats")
        .contains("Station 1, May");
  }

  @Test
  void showsThePaceAndTheEquipment() {
    open(PeakLine.result(), 1300);

    assertThat(text("#pace-chart"))
        .contains("Built: Overtime", "210", "10 short", "Stock at the end", "People a shift");
    assertThat(text("#changeovers"))
        .containsSubsequence("Start overtime", "Buy 1", "Move the press from 2 to 3", "70");
    assertThat(text("#after .station:last-child .caption")).contains("press");
    find("#sheet-station option:nth-child(2)").click();
    assertThat(text("#sheet"))
        .contains(
            "Overtime",
            "Equipment here: tester",
            "Move the press from 2 to 3",
            "Install the tester");
  }

  @Test
  void foldsARunOfStations() {
    open(SamplePlans.longLine(200, 12), 1300);
    assertThat(text("#changeovers")).contains("Close stations 41 to 50");
    find("#changeover-scope option:nth-child(2)").click();
    assertThat(text("#changeovers")).contains("Open stations 41 to 50");
  }

  @Test
  void marksBrokenRules() {
    open(SamplePlans.brokenLamp(), 1300);
    assertThat(text("#broken-rules"))
        .contains("task C at station 1 stands before its predecessor B");

    assertThat(text("#after")).contains("\u2716 C", "\u2716 B");
    assertThat(text("#stations tr.bad")).startsWith("1");
    find("#earlier").click();
    assertThat(text("#after")).doesNotContain("\u2716");
  }

  @Test
  void drawsAPlanThatFitsTheProblemInNoWay() {
    Plan.Layout odd =
        new Plan.Layout(
            List.of(new Plan.Station(-1, List.of("A", "A", "Z")), new Plan.Station(9, List.of())));
    open(
        SamplePlans.checked(
            SamplePlans.lamp().problem(), new Plan(List.of(odd, SamplePlans.layout()))),
        1300);
    find("#later").click();
    assertThat(text("#period-faults")).contains("task D stands at no station");
  }

  @Test
  void namesStayTextEvenInTooltips() {
    open(SamplePlans.awkward(), 1300);
    find("#later").click();
    String markup = SamplePlans.awkward().problem().name();
    assertThat(text("h1")).isEqualTo(markup);
    assertThat(text("#stations")).contains(SamplePlans.AWKWARD_IDS);
    for (String chart : List.of("#after", "#precedence", "#cost-chart")) {
      browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", find(chart));
      new Actions(browser).moveToElement(find(chart), 100, 0).perform();
    }
    assertThat(browser.findElements(By.cssSelector("#after .block")))
        .anyMatch(block -> block.getDomAttribute("title").startsWith(markup + " " + markup));
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
  }

  @Test
  void aThousandTasksOpenInThreeSecondsAndEveryStationCanBeReached() {
    browser.executeCdpCommand("Performance.enable", Map.of("timeDomain", "threadTicks"));
    open(SamplePlans.longLine(1000, 12), 1300);
    assertThat(busySeconds()).isStrictlyBetween(0.0, 3.0);
    find("#period option").click();
    assertThat(text("#after")).contains("T0").doesNotContain("T999");
    find("#window input").sendKeys(Keys.END);
    assertThat(text("#window")).endsWith("250");
    assertThat(text("#after")).contains("T999");
    assertThat(text("#precedence")).contains("T999S250").doesNotContain("T0S1");
    find("#precedence-scope option:nth-child(2)").click();
    assertThat(text("#precedence")).contains("T999S250", "T0S1");
  }

  @Test
  void fitsAPhoneAndPrints() {
    open(SamplePlans.longLine(200, 12), 360);
    assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(360);
    String onScreen = text("#after");
    assertThat((String) browser.executeCdpCommand("Page.printToPDF", Map.of()).get("data"))
        .startsWith("JVBERi");
    assertThat(text("#after")).isEqualTo(onScreen);
  }

  @Test
  void drawsEveryKindOfPlainChart() {
    Page page = new Page("Charts", "");
    List<Chart.Trace> traces =
        List.of(
            new Chart.Trace("first", List.of(1, 2)),
            new Chart.Trace("second", Arrays.asList(null, 3.5)));
    Stream.of(Chart.Kind.values())
        .forEach(
            kind -> page.add(page.chart(new Chart(kind, "Cost", List.of("Jan", "Feb"), traces))));
    open(page.toBytes(), 1300);
    assertThat(browser.findElements(By.cssSelector(".chart svg")))
        .hasSize(Chart.Kind.values().length)
        .allSatisfy(
            chart -> assertThat(chart.getDomProperty("textContent")).contains("Feb", "second"));
  }

  private static void open(Result result, int width) {
    open(PlanReport.toBytes(result, ReportContext.NONE), width);
  }

  private static void open(byte[] page, int width) {
    Path file = folder.resolve(++pages + ".html");
    AtomicFile.write(file, page);
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    browser.get(file.toUri().toString());
  }

  /** The processor time of the page's thread, which a busy machine does not stretch. */
  private static double busySeconds() {
    List<?> metrics =
        (List<?>) browser.executeCdpCommand("Performance.getMetrics", Map.of()).get("metrics");
    return metrics.stream()
        .map(metric -> (Map<?, ?>) metric)
        .filter(metric -> "TaskDuration".equals(metric.get("name")))
        .mapToDouble(metric -> ((Number) metric.get("value")).doubleValue())
        .sum();
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static String text(String selector) {
    return find(selector).getDomProperty("textContent");
  }
}
