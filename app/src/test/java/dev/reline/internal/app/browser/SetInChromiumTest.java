package dev.reline.internal.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.SampleLines;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.model.Costs;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** Typing and pasting into the step Set. */
class SetInChromiumTest extends OnThePage {
  @Test
  void tasksModelsAndPeriodsAreAddedRenamedAndRemovedAndThePlanFollows() throws IOException {
    String markup = "<img src=x onerror=alert(1)>";
    open("set", SampleLines.chain().withName(markup), "A B|C", "A|B|C");
    typeInto(cell("tasks", 2, 1), "Glue");
    page.awaitText(cell("tasks", 3, 4), "Glue");
    typeInto(cell("tasks", 2, 2), markup);
    page.click(cell("forecast", 1, 1));
    page.click("#remove-period");
    page.awaitText("#size", "1 period");
    page.click("#add-task");
    page.find("#tasks .tabulator-row:nth-child(4) .tabulator-range-selected");
    page.press("Pack", Keys.ENTER);
    page.awaitText(cell("tasks", 4, 1), "Pack");
    page.awaitText("#remove-task", "Remove Pack");
    page.click("#remove-task");
    page.awaitText("#size", "3 tasks");
    page.click("#add-model");
    typeInto(cell("models", 1, 1), "Lux");
    page.awaitText("#tasks", "Time of Lux");
    page.click(cell("tasks", 3, 1));
    page.paste("Task\tTime\tPredecessors\nTest\t4\tC\n");
    page.awaitText("#paste", "4 tasks");
    page.assertAccessible();
    page.click("#save-paste");
    page.awaitText("#size", "4 tasks for 1 model over 1 period");

    page.click("#step-adjust");
    page.awaitText(station(2), markup);
    assertThat(page.has(station(2) + " " + task("Glue"))).isTrue();
    assertThat(page.has("img")).isFalse();
  }

  @Test
  void anEntryIsSavedOrStaysWithItsFault() throws IOException {
    Problem problem =
        SampleLines.chain().withName("entries").withLoad(LoadWindow.of(0.7, 0.1, 0.1));
    open("set", problem);
    page.type("#set-low-load", "90", Keys.TAB);
    page.awaitText("#refused", "may not exceed");
    page.type("#set-high-load", "100", Keys.TAB);
    awaitSaved(
        saved -> saved.load().low().doubleValue() == 0.9 && saved.load().high().doubleValue() == 1);

    page.type("#set-opening", "dear");
    page.click("#to-solve");
    page.find("#discard:focus");
    page.awaitValue("#set-opening[aria-invalid]", "dear");
    page.assertAccessible();
    page.click("#discard");
    page.type("#set-wage", "3200 EUR");
    page.click("#to-solve");
    page.find("#solve");
    assertThat(ui.tab().problem().costs()).isEqualTo(Costs.NONE.withWage(Series.of(3200)));

    page.click("#step-set");
    page.find("#set-wage");
    ui.close();
    page.type("#set-wage", "5", Keys.TAB);
    page.awaitText("#refused", "does not answer");
    assertThat(page.text("#folder")).contains("no change is being saved");
    page.click("#discard");
    restart("set");
    page.awaitValue("#set-wage", "3200");
  }

  @Test
  void enterOnATotalDemandGoesOnToTheNextMonthsDemand() {
    Period month =
        Period.ofDemand(BigDecimal.valueOf(60_000), Map.of("Lux", BigDecimal.valueOf(1000)));
    open(
        "set",
        SampleLines.chain().toBuilder()
            .name("totals")
            .models(List.of("Lux"))
            .periods(List.of(month.withName("Jan"), month.withName("Feb")))
            .build());
    typeInto(cell("forecast", 1, 3), "1100");
    page.awaitText("#forecast", "share");
    page.press("1200", Keys.ENTER);
    awaitSaved(saved -> saved.periods().get(1).cycleTime().divisor().intValue() == 1200);
    assertThat(ui.tab().problem().periods()).extracting(Period::name).containsExactly("Jan", "Feb");
  }

  @Test
  void aDoubleClickOnAPartlyHiddenGridEditsThatRowAndAColumnCanBeWidened() {
    open("set", SampleLines.busy(30));
    page.find(cell("tasks", 3, 2));
    page.run(
        "scrollBy(0, document.getElementById('tasks').getBoundingClientRect().top - innerHeight + 170)");
    page.doubleClick(cell("tasks", 3, 2));
    page.find(cell("tasks", 3, 2) + " input").sendKeys("Third", Keys.ENTER);
    awaitSaved(saved -> saved.tasks().get(2).name().equals("Third"));

    int width = page.find(cell("tasks", 1, 1)).getSize().width;
    page.mouse()
        .dragAndDropBy(page.find("#tasks .tabulator-header .tabulator-col-resize-handle"), 80, 0)
        .perform();
    page.click("#remove-task");
    page.awaitText("#size", "29 tasks");
    assertThat(page.find(cell("tasks", 1, 1)).getSize().width).isGreaterThan(width + 70);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"en-US|3,200|1.125", "de-DE|3.200|1,125"})
  void figuresAndPastedTablesAreReadInTheBrowsersLanguage(
      String language, String thousands, String fraction) throws IOException {
    page.speak(language);
    open("set", SampleLines.chain().withName(language));
    page.click("#set-time-unit option[value=s]");
    page.type("#set-wage", thousands, Keys.TAB);
    page.awaitValue("#set-wage", "3200");
    typeInto(cell("tasks", 1, 3), fraction);
    typeInto(cell("tasks", 3, 3), "1 min");
    page.awaitText(cell("tasks", 3, 3), "60");
    page.click(cell("tasks", 1, 3));
    page.pressWithControl("c");
    page.press(Keys.ARROW_DOWN);
    page.pressWithControl("v");
    awaitSaved(saved -> saved.tasks().get(1).time().equals(Series.of(1.125)));

    String table =
        "Month\tAvailable time (h)\tDemand\nJan\t160\t%s\nFeb\t160\t0\nMar\t150\t900\nTotal\t470\t4100\n"
            .formatted(thousands);
    page.click(cell("forecast", 1, 1));
    page.paste(table);
    page.awaitText("#paste", "576000");
    assertThat(page.text("#paste")).contains("2 periods", "Feb");
    assertThat(ui.tab().problem().periods())
        .as("before Save")
        .isEqualTo(SampleLines.chain().periods());
    page.click("#save-paste");
    ReadOptions options =
        ReadOptions.defaults().withTimeUnit(ChronoUnit.SECONDS).withDecimalMark(fraction.charAt(1));
    List<Period> asAFile = ProblemFiles.readForecast(file("forecast.txt", table), options);
    awaitSaved(saved -> saved.periods().equals(asAFile));
    page.speak("en-US");
  }
}
