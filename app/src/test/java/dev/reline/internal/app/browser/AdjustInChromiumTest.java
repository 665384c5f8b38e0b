package dev.reline.internal.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.SampleLines;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Mending a plan by hand. */
class AdjustInChromiumTest extends OnThePage {
  @Test
  void whileAnOverloadIsMendedAStationWithRoomIsMarkedSo() {
    List<Task> tasks =
        List.of(
            Task.of("A", 10),
            Task.of("B", 40),
            Task.of("C", 40),
            Task.of("D", 55),
            Task.of("E", 5));
    open("adjust", Problem.of("overloaded", tasks, List.of(Period.of(60))), "A B C|D|E");
    page.click(task("A"));
    page.press(Keys.SPACE);
    page.find(station(2) + "[data-mark=TIGHT]");
    page.find(station(3) + "[data-mark=FREE]");
  }

  @Test
  void findStepsThroughItsMatchesAndTheBoardFollowsAMovedTask() {
    List<Task> tasks =
        IntStream.range(0, 40)
            .mapToObj(i -> Task.of("T" + i, 20).withName(i % 20 == 1 ? "Weld" : "Fit"))
            .toList();
    open(
        "adjust",
        Problem.of("long", tasks, List.of(Period.of(60))),
        tasks.stream().map(Task::id).collect(Collectors.joining("|")));
    page.find("#find").sendKeys("weld");
    for (String id : List.of("T1", "T21", "T1")) {
      page.press(Keys.ENTER);
      page.find(task(id) + "[aria-current]");
    }
    page.click("#move-to option[value='39']");
    page.click("#move");
    page.find(station(39) + " " + task("T1"));
    Object seen =
        page.run(
            "const { x, y } = arguments[0].getBoundingClientRect(); return arguments[0].contains(document.elementFromPoint(x + 9, y + 9))",
            page.find(task("T1")));
    assertThat(seen).isEqualTo(true);
  }

  @Test
  void aStationAddedOnwardIsOneMoreInEachPeriodAndAFrozenSolveSaysWhatItProved() {
    Problem problem =
        SampleLines.chain().withName("frozen").withStations(Stations.DEFAULT.withMax(5));
    open("adjust", problem, "A B|C", "A|B|C");
    page.click("label:has(#period-1)");
    page.click("#scope option[value=onward]");
    page.click("#add-station-3");
    page.awaitText("#open-stations", "3\u20134");
    page.click("#freeze option[value='1']");
    page.find("label.frozen");
    page.click("#solve-again");
    page.awaitText("#finding", "is cheaper");
    assertThat(page.text("#total")).isEqualTo("625");
  }
}
