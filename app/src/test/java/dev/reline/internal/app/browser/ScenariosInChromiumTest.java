package dev.reline.internal.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.SampleLines;
import dev.reline.internal.page.ShortPlans;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Scenarios, versions, Undo and remedies. */
class ScenariosInChromiumTest extends OnThePage {
  @Test
  void switchingOverwritesNothingAndAScenarioNamesItsFiles() throws IOException {
    open("compare", SampleLines.chain().withName("lamp"), "A B|C", "A|B|C");
    page.type("#vary-demand", "+150 %");
    page.click("#vary");
    page.awaitText("#comparison .quality td:last-child", "No plan keeps every rule");
    page.click("#show-demand-plus-150");
    page.find("#show-base");
    page.click("#rename-demand-plus-150");
    page.type("#new-name", "<b>Rush", Keys.ENTER);
    page.awaitText("#comparison thead", "<b>Rush");
    page.assertAccessible();

    restart("compare");
    assertThat(page.text("#comparison .leading")).contains("525");
    assertThat(page.text("#comparison .quality")).contains("No plan keeps every rule");
    page.doubleClick("#delete-b-rush");
    page.awaitText("#notice", "is deleted");
    page.click("#undo");
    page.click("#show-base");
    page.find("#show-b-rush");
    page.click("#step-take-away");
    page.click("#download-plan-html");
    assertThat(MainTrip.downloaded(folder, "lamp-base-plan.html"))
        .content()
        .contains("Base", "525");
  }

  @Test
  void aSecondTabThatShowsAnotherLineChangesAndDownloadsNothing() {
    open("adjust", SampleLines.chain().withName("first"), "A B|C", "A|B|C");
    page.click(station(2) + " .caption");
    try (Chromium other = new Chromium(folder.resolve("downloads"))) {
      Problem second = SampleLines.chain().withName("second");
      ui.tab().open(second);
      ui.tab().open(second, ShortPlans.of("A|B|C", "A|B|C"), "given");
      other.visit(ui.address(), "take-away");

      page.click("#remove-station");
      page.awaitText("#trouble", "nothing was done");
      assertThat(page.text("#line-name")).isEqualTo("second");
      assertThat(ui.state().at("/plan/stations").asText()).isEqualTo("3");
      page.click("#remove-station");
      page.awaitGone(station(3));

      other.click("#download-plan-json");
      other.awaitText("#trouble", "nothing was done");
      other.find("#report[src*='version=" + ui.tab().version() + "']");
      assertThat(folder.resolve("downloads/second-plan.json")).doesNotExist();
    }
  }

  @Test
  void aDoubleClickRemovesOneStationAndDoesNotStopTheSolveThatItStarts() {
    open("adjust", SampleLines.chain().withName("twice"), "A|B|C", "A|B|C");
    page.click("label:has(#period-1)");
    page.click(station(2) + " .caption");
    page.doubleClick("#remove-station");
    page.awaitText("#total", "525");
    page.doubleClick("#solve-again");
    page.awaitText("#verdict", "Optimal");
    assertThat(page.requests()).filteredOn(url -> url.contains("/do/")).hasSize(2);
    page.visit(ui.address(), "adjust");
  }

  @Test
  void aRemedyKeepsTheFreezeAndTheDataAndIsOneUndoAlsoAfterARestart() throws IOException {
    List<Period> periods =
        Stream.of(1000, 2400)
            .map(
                units ->
                    Period.of(
                        CycleTime.ofDemand(BigDecimal.valueOf(60_000), BigDecimal.valueOf(units))))
            .toList();
    Problem problem = SampleLines.chain().withName("remedied").withPeriods(periods);
    open("adjust", problem, "A B|C", "A|B|C");
    page.click("#freeze option[value='1']");
    page.find("label.frozen");
    page.click("#solve-again");
    page.awaitText("#outcome", "No plan keeps every rule");
    page.assertAccessible();
    page.click("#remedy-0");
    page.awaitText("#notice", "Applied");
    assertThat(ui.solved().at("/plan/broken").asInt(-1)).isZero();
    assertThat(ui.state().at("/line/frozen").asInt()).isOne();
    assertThat(ui.tab().problem().periods())
        .startsWith(periods.get(0))
        .allMatch(period -> period.cycleTime().demand().isPresent());

    restart("solve");
    page.click("#undo");
    page.find("#remedy-0");
    assertThat(ui.tab().problem()).isEqualTo(problem);
  }
}
