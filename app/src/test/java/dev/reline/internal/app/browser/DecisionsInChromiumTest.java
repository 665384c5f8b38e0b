package dev.reline.internal.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.SampleLines;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Stock;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/**
 * Shift patterns, stock and equipment, the monthly routine, and one decision for several forecasts.
 */
class DecisionsInChromiumTest extends OnThePage {
  /**
   * The chain of three tasks of 30, with 60,000 of working time a month: 1,000 units on two
   * stations.
   */
  private static Problem chain(String name, int... demands) {
    List<String> months = List.of("Jan", "Feb", "Mar");
    return SampleLines.chain()
        .withName(name)
        .withPeriods(
            IntStream.range(0, demands.length)
                .mapToObj(
                    i ->
                        Period.of(
                                CycleTime.ofDemand(
                                    BigDecimal.valueOf(60_000), BigDecimal.valueOf(demands[i])))
                            .withName(months.get(i)))
                .toList());
  }

  private static void set(String field, String text) {
    page.type("#set-" + field, text, Keys.TAB);
  }

  @Test
  void patternsAndStockAreSetChangedByHandAndChosenBest() throws IOException {
    open("set", chain("paced", 900, 1100), "A B|C", "A B|C");
    page.click("#add-pattern");
    typeInto(cell("shifts", 2, 1), "Late");
    awaitSaved(saved -> saved.shifts().get(1).name().equals("Late"));
    page.run("scrollTo(0, 0)");
    typeInto(cell("forecast", 1, 6), "day");
    set("stock-max", "200");
    set("stock-holding", "0.1");
    set("stock-shortage", "2");
    awaitSaved(saved -> saved.stock().flatMap(Stock::shortage).isPresent());
    assertThat(ui.tab().problem().periods().get(0).shifts()).containsExactly("Day");

    page.click("#step-adjust");
    page.awaitText("#paces", "1 broken");
    page.click("#pattern-2 option[value=Late]");
    page.awaitText("#total", "445");
    page.click("#pattern-2 option[value=Day]");
    page.type("#shortage-2", "100", Keys.TAB);
    page.awaitText("#total", "600");
    page.click("#best-paces");
    page.awaitText("#total", "410");
    page.awaitValue("#stock-1", "100");
    page.awaitValue("#shortage-2", "0");
    page.assertAccessible();
    page.click("#step-solve");
    page.awaitText("#step", "Holding stock");
  }

  @Test
  void equipmentIsPricedInSetAndShownOnTheBoardAndInTheHand() throws IOException {
    open("set", chain("equipped", 1000, 1000), "A B|C", "A B|C");
    page.click("#add-machine");
    typeInto(cell("equipment", 1, 2), "600");
    typeInto(cell("equipment", 1, 3), "90");
    typeInto(cell("tasks", 1, 8), "machine 1");
    typeInto(cell("tasks", 2, 8), "Machine 1");
    typeInto(cell("equipment", 1, 1), "press");
    awaitSaved(saved -> saved.tasks().get(1).needs().equals(List.of("press")));

    page.click("#step-adjust");
    page.click("label:has(#period-2)");
    page.awaitText("#changeover", "Feb");
    page.awaitText(station(1) + " .equipment", "press");
    page.click(task("B"));
    page.press(Keys.SPACE, Keys.ARROW_RIGHT);
    page.awaitText(station(2) + " .gets", "press");
    page.awaitText("#board-help", "it would have to get press; cost +700");
    page.press(Keys.SPACE);
    page.awaitText("#total", "1100");
    assertThat(page.text("#changeover"))
        .contains("Buy 1 \u00d7 press", "Install the press at station 2");
    page.assertAccessible();
  }

  @Test
  void aMonthIsEvenedOutThoughThatCostsMore() {
    open("adjust", chain("uneven", 1000), "A B|C|");
    page.click("#even-out");
    page.awaitText(
        "#finding", "Jan is evened out: its loads run from 30 to 30, and ran from 0 to 60");
    assertThat(page.text("#total")).isEqualTo("325");
    page.click("#undo");
    page.awaitText("#total", "300");
  }

  @Test
  void threeScenariosGiveOneDecision() throws IOException {
    open("compare", chain("hedged", 1000, 1000), "A B|C", "A B|C");
    vary("-40", "", 3);
    vary("+50", "", 4);
    vary("", "2", 5);
    page.type("#weight-base", "2");
    page.click("#decide");
    page.awaitText(
        "#decide-refusal", "Up to 2 workers differs from Base in more. Most workers at a station");
    page.click("#case-up-to-2-workers");
    page.click("#decide");
    page.awaitText("#decision", "Build for");
    assertThat(page.text("#decision")).contains("Jan", "3 stations");
    page.assertAccessible();

    restart("compare");
    assertThat(page.text("#decision")).contains("The expected cost is 538.75", "It is proven");
    page.click("#download-decision-html");
    assertThat(MainTrip.downloaded(folder, "hedged-decision.html"))
        .content()
        .contains("Demand +50 %");
    page.click("#download-decision-xlsx");
    assertThat(MainTrip.downloaded(folder, "hedged-decision.xlsx")).isNotEmptyFile();
    String apart = page.text("#comparison .leading");
    page.click("#take-decision");
    page.awaitText("#notice", "have their hedged plans");
    assertThat(page.text("#comparison .leading")).containsPattern("540\\s+450\\s+625");
    page.click("#undo");
    page.awaitText("#comparison .leading", apart);
    page.click("#delete-demand-plus-50");
    page.awaitText("#decision", "out of date");
    page.find("#take-decision:disabled");
  }

  /** Adds a scenario, and waits for the end of its solve in that column of the table. */
  private static void vary(String demand, String workers, int column) {
    page.type("#vary-demand", Keys.DELETE, demand);
    page.type("#vary-workers", Keys.DELETE, workers);
    page.click("#vary");
    page.awaitText("#comparison .quality td:nth-child(" + column + ")", "Optimal");
  }

  @Test
  void twoMonthsInARowWithATaskAddedInBetween() throws IOException {
    open("adjust", chain("monthly", 1000, 1000, 1500), "A B|C", "A B|C", "A|B|C");
    page.click("#next-month");
    page.awaitValue("#month-0", "Apr");
    page.type("#month-1", "many", Keys.ENTER);
    page.awaitText("#month-refusal", "many");
    page.assertAccessible();
    page.type("#month-1", "1400", Keys.ENTER);
    page.awaitText("#agreed", "No task departs");
    assertThat(ui.tab().problem().periods())
        .extracting(Period::name)
        .containsExactly("Feb", "Mar", "Apr");
    assertThat(ui.tab().problem().tasks().get(1).agreed())
        .containsExactly(OptionalInt.of(1), OptionalInt.of(2));

    page.click("#step-set");
    set("deviation", "50");
    page.click("#add-task");
    typeInto(cell("tasks", 4, 3), "10");
    typeInto(cell("tasks", 4, 4), "C");
    awaitSaved(saved -> saved.tasks().get(3).after().contains("C"));
    page.click("#step-adjust");
    page.click("#solve-again");
    page.awaitText("#verdict", "Optimal");
    page.find(station(2) + " " + task("T4") + ".added");
    assertThat(page.text("#total")).isEqualTo("825");
    assertThat(page.text("#changeover")).contains("Set up and teach T4 at station 2");
    assertThat(page.text("#agreed")).contains("No task departs");

    page.click("#next-month");
    page.awaitValue("#month-0", "May");
    page.click("#go-on");
    page.awaitText("#changeover", "To do for Mar");
    assertThat(page.has(".block.added")).isFalse();
    page.click(task("T4"));
    page.click("#move-to option[value='2']");
    page.click("#move");
    page.find(task("T4") + ".departs");
    assertThat(page.text("#agreed")).contains("Not as agreed", "Mar", "1 task");
    assertThat(ui.tab().problem().tasks().get(3).station()).hasValue(2);
  }
}
