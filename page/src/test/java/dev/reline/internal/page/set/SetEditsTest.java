package dev.reline.internal.page.set;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.internal.formats.json.ProblemJsonReader;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.page.work.PlanEdit;
import dev.reline.internal.page.work.Work;
import dev.reline.model.Fault;
import dev.reline.model.Pace;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SetEditsTest {
  /** It uses every key of format 3. */
  private static final String WHOLE =
      """
      {"name": "whole", "models": ["Base", "Lux"], "limits": {"strain": 25},
       "shifts": [{"name": "Day", "today": true}, {"name": "Overtime", "time": 1.15, "wage": 1.225, "cost": 4, "startCost": 9}],
       "stock": {"today": 50, "max": [300, 200, 100], "holding": 0.8, "shortage": 40, "lot": 100},
       "equipment": {"press": {"purchase": 6000, "install": 900, "running": 120, "spare": 1, "max": 4}},
       "stations": {"maxKinds": 2}, "costs": {"wage": 100, "deviation": [200, 50, 10]},
       "periods": [
        {"name": "Jan", "demand": {"Base": 800, "Lux": 200}, "availableTime": 72000, "shifts": ["Day", "Overtime"]},
        {"name": "Feb", "demand": {"Base": 900, "Lux": 200}, "availableTime": 72000, "shifts": ["Overtime"], "maxMoves": 3},
        {"name": "Mar", "demand": {"Base": 700, "Lux": 200}, "availableTime": 60000}],
       "tasks": [
        {"id": "A", "time": {"Base": [10, 11, 12], "Lux": 14}, "needs": ["press"], "agreed": [1, 2, 3], "uses": {"strain": 3}},
        {"id": "B", "time": 1.125, "after": ["A"], "attributes": {"machine": "none"}},
        {"id": "C", "time": 20, "after": ["B"]}],
       "together": [["A", "B"]]}
      """;

  private final Work work = planned();

  @Test
  void typingEveryTextBackChangesNothingInEitherLanguage() {
    for (char mark : new char[] {'.', ','}) {
      for (SetView.SectionView section : SetView.of(work, mark).sections()) {
        List<TypedEntry> entries = new ArrayList<>();
        section.fields().forEach(field -> entries.add(new TypedEntry(field.id(), 0, field.text())));
        for (SetView.TableView table : section.tables()) {
          for (int row = 0; row < table.rows().size(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
              entries.add(
                  new TypedEntry(
                      table.columns().get(column).id(),
                      row,
                      table.rows().get(row).cells().get(column)));
            }
          }
        }
        Work typed = saved(new SetEdits(work, mark).enter(entries));
        assertThat(SetView.of(typed, mark)).as(section.title()).isEqualTo(SetView.of(work, mark));
      }
    }
  }

  @Test
  void anEntryCarriesEveryOtherFieldAndThePacesThrough() {
    String exact = WHOLE.replace("1.125", "0.1234567890123456789");
    Work edited =
        saved(
            new SetEdits(work.withProblem(read(exact), Reline::check), '.')
                .enter(List.of(new TypedEntry("wage", 0, "3200 EUR"))));
    assertThat(edited.problem()).isEqualTo(read(exact.replace("\"wage\": 100", "\"wage\": 3200")));
    assertThat(edited.plan()).isEqualTo(work.plan());
    assertThat(new PlanEdit(PlanEdit.Kind.MOVE, 1, true, 1, "C", 0).applyTo(work).periods())
        .extracting(Plan.Layout::pace)
        .containsExactlyElementsOf(work.plan().periods().stream().map(Plan.Layout::pace).toList());
  }

  @Test
  void whatGoesByPeriodFollowsARemovedPeriod() {
    Work edited = saved(new SetEdits(work, '.').remove("forecast", 0, 0));
    String rest =
        WHOLE
            .replaceFirst(".*\"Jan\".*", "")
            .replace("300, 200", "200")
            .replace("200, 50", "50")
            .replace("10, 11", "11")
            .replace("1, 2, 3", "2, 3");
    assertThat(edited.problem()).isEqualTo(read(rest));
    assertThat(edited.plan().periods()).isEqualTo(work.plan().periods().subList(1, 3));
  }

  @Test
  void aRenamedTaskModelOrLimitKeepsItsFigures() {
    Work edited =
        enter(
            new TypedEntry("tasks.id", 0, "Seat"),
            new TypedEntry("models.name", 1, "Pro"),
            new TypedEntry("limits.name", 0, "effort"));
    assertThat(edited.problem())
        .isEqualTo(
            read(
                WHOLE
                    .replace("\"A\"", "\"Seat\"")
                    .replace("Lux", "Pro")
                    .replace("strain", "effort")));
    assertThat(edited.result().cost()).isEqualTo(work.result().cost());
  }

  @Test
  void aRemovedTaskHandsItsPredecessorsOn() {
    Work edited = saved(new SetEdits(work, '.').remove("tasks", 1, 1));
    assertThat(edited.task("C").after()).containsExactly("A");
    assertThat(edited.problem().together()).isEmpty();
    assertThat(edited.plan().periods().get(0).stations().get(0).tasks()).containsExactly("A");
  }

  @Test
  void soundEntriesAreSavedBesideOnesWithFaultsWhichNameNoKey() {
    SetEdits.Edited edited =
        new SetEdits(work, '.')
            .enter(
                List.of(
                    new TypedEntry("low-load", 0, "120"),
                    new TypedEntry("periods.availableTime", 0, ""),
                    new TypedEntry("opening", 0, "dear"),
                    new TypedEntry("periods.availableTime", 2, "160h")));
    assertThat(edited.faults())
        .extracting(Fault::place)
        .containsExactlyInAnyOrder("low-load@0", "periods.availableTime@0", "opening@0");
    assertThat(edited.faults())
        .extracting(Fault::cause)
        .noneMatch(cause -> cause.matches(".*([a-z][A-Z]|--).*"));
    assertThat(edited.draft().toProblem().periods().get(2).cycleTime().time())
        .isEqualByComparingTo("576000");
  }

  @Test
  void aPasteOfSomeMonthsUpdatesThemByNameAndKeepsTheirLimitsAndPlan() {
    Work pasted = paste("forecast", 0, 0, "Month\tLux\tBase\nJan\t0\t0\nFeb\t1\t999");
    assertThat(pasted.problem().periods())
        .containsExactly(
            read(WHOLE.replace("900, \"Lux\": 200", "999, \"Lux\": 1")).periods().get(1),
            work.problem().periods().get(2));
    assertThat(pasted.plan().periods()).isEqualTo(work.plan().periods().subList(1, 3));
    assertThat(paste("forecast", 0, 0, "Month\tLux\tBase\nMar\t200\t700").problem())
        .isEqualTo(work.problem());
  }

  @Test
  void titledColumnsWithNoMonthsGoToTheMonthsThatTheyArePastedOn() {
    Work pasted = paste("forecast", 1, 1, "Lux\tBase\n1\t999");
    assertThat(pasted.problem())
        .isEqualTo(read(WHOLE.replace("900, \"Lux\": 200", "999, \"Lux\": 1")));
  }

  @Test
  void aBlockWithNoTitlesFillsCellsAndADemandOfNoneIsAShutdown() {
    Work pasted = paste("forecast", 1, 1, "0\t0\n500\t100\n600\t100");
    assertThat(pasted.problem().periods())
        .extracting(period -> period.name() + " " + period.cycleTime().divisor())
        .containsExactly("Jan 1000", "Mar 600", " 700");
  }

  @Test
  void pastedTasksAreAddedAndMayFollowTheLinesOwn() {
    Work pasted = paste("tasks", 2, 0, "Task\tTime\tAfter\nD\t5\tC\nE\t6\tD");
    assertThat(pasted.problem().tasks())
        .startsWith(work.problem().tasks().toArray(Task[]::new))
        .hasSize(5);
    assertThat(pasted.task("D").after()).containsExactly("C");
  }

  private Work paste(String table, int row, int column, String text) {
    return new PastedBlock(table, row, column, text, PastedBlock.Mode.UNSAID)
        .applyTo(work, '.')
        .toWork(Reline::check);
  }

  private Work enter(TypedEntry... entries) {
    return saved(new SetEdits(work, '.').enter(List.of(entries)));
  }

  private static Work saved(SetEdits.Edited edited) {
    assertThat(edited.faults()).isEmpty();
    return edited.draft().toWork(Reline::check);
  }

  private static Work planned() {
    List<Plan.Station> line =
        List.of(new Plan.Station(1, List.of("A", "B")), new Plan.Station(2, List.of("C")));
    List<Plan.Layout> periods =
        Stream.of(150, 50, 50)
            .map(
                stock ->
                    new Plan.Layout(
                        line,
                        new Pace(
                            Optional.of(stock == 150 ? "Day" : "Overtime"),
                            BigDecimal.valueOf(stock),
                            BigDecimal.ZERO)))
            .toList();
    return Work.of(read(WHOLE), new ReportContext("s", "", Optional.empty()))
        .withPlan(new Plan(periods), Reline::check);
  }

  private static Problem read(String json) {
    return ProblemJsonReader.read(new InputFile(Path.of("whole.json"), json.getBytes(UTF_8)))
        .build();
  }
}
