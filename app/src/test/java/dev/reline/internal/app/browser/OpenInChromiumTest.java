package dev.reline.internal.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.SampleLines;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.page.ShortPlans;
import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.result.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Dropping task files, demand files and plans. */
class OpenInChromiumTest extends OnThePage {
  @Test
  void anAmbiguousSheetIsSettledByAClickAndAFaultPointsAtItsCell() throws IOException {
    page.visit(ui.address(), "open");
    choose("tasks", file("faulty.csv", "Task;Time;Predecessors\nP;10;\nQ;soon;P\nR;12;Q\n"));
    page.click("#cell-0");
    assertThat(page.text("td.at-fault:focus")).isEqualTo("soon");
    page.assertAccessible();

    choose("tasks", file("unclear.csv", "Task;Time (s);Predecessors\nP;1,250;\nQ;2,500;P\n"));
    page.awaitText("#reading", "Which is meant?");
    assertThat(page.text("#reading")).doesNotContain("--");
    page.click(page.text("#offer-0").contains("comma") ? "#offer-0" : "#offer-1");
    page.find("details[open] #lack-CYCLE_TIME").sendKeys("1,5 min", Keys.ENTER);
    page.click("#accept");
    page.awaitText("#tasks", "1.25");
    assertThat(ui.tab().problem().periods()).containsExactly(Period.of(90));
  }

  @Test
  void twoFilesFindTheirBoxesAndTheNextTaskFileClearsThemAndOffersItsRowOrder() throws IOException {
    page.visit(ui.address(), "open");
    choose(
        "tasks",
        file("months.csv", "Month,Cycle time\nJan,50\nFeb,40\n"),
        file("work.csv", "Task,Time,After\nU,5,\nV,6,U\n"));
    page.awaitText("#reading", "2 tasks over 2 periods");
    assertThat(page.text("[data-slot=DEMAND]")).contains("months.csv");

    choose("tasks", file("rows.csv", "Task,Time\nX,5\nY,6\nZ,7\n"));
    assertThat(page.text(".drops")).doesNotContain("months.csv");
    page.find("details[open] #lack-CYCLE_TIME").sendKeys("30", Keys.ENTER);
    page.awaitText("#reading", "3 tasks over 1 period");
    page.awaitText("#offer-0", "order");
    page.click("#offer-0");
    page.awaitText("#choices", "order");
    choose("demand", folder.resolve("months.csv"));
    page.awaitText("#reading", "3 tasks over 2 periods");
    page.click("#accept");
    page.find("#tasks");
    assertThat(ui.tab().problem().tasks().get(2).after()).containsExactly("Y");
  }

  @Test
  void aPlanOpensWithItsProblemOrOntoTheOpenLineOrFromTheCommandLine() throws IOException {
    Problem problem = SampleLines.chain().withName("sent");
    Path line = folder.resolve("sent.xlsx");
    Reline.write(problem, line);
    page.visit(ui.address(), "open");
    choose("tasks", plan(problem, "lean.xlsx", "A B|C", "A|B|C"), line);
    page.click("#accept");
    page.awaitText("#total", "525");

    page.click("#step-open");
    choose("tasks", plan(problem, "roomy.html", "A|B|C", "A|B|C"));
    page.assertAccessible();
    page.click("#open-plan");
    page.awaitText("#total", "625");

    restart("adjust", line.toString(), plan(problem, "tight.json", "A B C", "A|B|C").toString());
    page.awaitText("#verdict", "Not valid");
    assertThat(page.text("#scenario").lines()).containsExactly("Base", "roomy", "tight");
  }

  @Test
  void aChangedTaskFileKeepsTheForecastCostsRulesAndPlan() throws IOException {
    Problem problem = SampleLines.chain().withName("kept").withApart(List.of(List.of("A", "C")));
    open("open", problem, "A B|C", "A|B|C");
    choose("tasks", file("changed.csv", "Task,Time,Predecessors\nA,25,\nB,30,A\nC,30,B\nD,5,C\n"));
    page.awaitText("#update-offer", "1 task added: D");
    page.assertAccessible();
    page.click("#update");
    page.awaitText("#size", "4 tasks over 2 periods");
    assertThat(ui.tab().problem().withTasks(problem.tasks())).isEqualTo(problem);
    page.click("#step-adjust");
    page.awaitText("#chosen", "Task D has no station");
    assertThat(page.text("#total")).isEqualTo("525");

    Reline.write(
        problem.withCosts(Costs.NONE.withWage(Series.of(200))), folder.resolve("kept.xlsx"));
    restart("open", folder.resolve("kept.xlsx").toString());
    page.click("#replace");
    page.awaitValue("#set-wage", "200");
    assertThat(ui.state().at("/plan/cost/text").asText()).isEqualTo("1025");
  }

  private static Path plan(Problem problem, String name, String... periods) {
    PlanFiles.write(
        Result.of(problem, Reline.check(problem, ShortPlans.of(periods))), folder.resolve(name));
    return folder.resolve(name);
  }
}
