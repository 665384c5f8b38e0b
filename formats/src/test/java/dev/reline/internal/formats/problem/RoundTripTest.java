package dev.reline.internal.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Equipment;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final List<String> AWKWARD =
      List.of(
          "=1+1",
          "a;b",
          "\"q\"",
          " pad ",
          "Total",
          "none",
          "0",
          "00",
          "-",
          "1",
          "01",
          "1.0",
          "2-3",
          "A",
          "a",
          "A, a",
          "line\nbreak",
          "nul\0",
          "_x0041_",
          "back\\u0041",
          "<&>",
          "Time",
          "Station 1",
          "Demand",
          "\ud83d\udd27",
          "#REF!",
          "Σ",
          "5 s",
          "\u00a0x",
          "2027-01-01");

  @TempDir Path folder;

  /** A problem whose every text and figure is one that a spreadsheet or a reader might change. */
  static Problem awkward() {
    BigDecimal fine = new BigDecimal("1.2345678901234567890123");
    List<Task> tasks = new ArrayList<>();
    List<Period> periods = new ArrayList<>();
    for (int i = 0; i < AWKWARD.size(); i++) {
      String text = AWKWARD.get(i);
      Series figure =
          List.of(
                  Series.of(fine),
                  Series.of(1.25, 0, 1250),
                  Series.of(0),
                  Series.of(new BigDecimal("123456789012345678")),
                  Series.of(0.1 + 0.2),
                  Series.of(1.125))
              .get(i % 6);
      tasks.add(
          new Task(
              text,
              text,
              figure,
              AWKWARD.subList(Math.max(0, i - 1 - i % 3), i),
              i % 2 == 0 ? OptionalInt.of(10 * i + 10) : OptionalInt.empty(),
              figure,
              i % 5 == 0 ? List.of(7, 2, 2) : List.of()));
      periods.add(
          new Period(
              text,
              i % 2 == 0 ? CycleTime.of(fine) : CycleTime.ofDemand(new BigDecimal("1.125"), fine),
              i % 3 == 0 ? OptionalInt.of(i) : OptionalInt.empty()));
    }
    return new Problem(
        " \"odd\" ",
        tasks,
        periods,
        new LoadWindow(
            new BigDecimal("0.8333333333333333333"), new BigDecimal("0.125"), BigDecimal.ZERO),
        new Costs(
            Series.of(1.125, 2), Series.of(fine), Series.of(1000), Series.ZERO, Series.of(0, 3)),
        new Stations(OptionalInt.of(400), Optional.of(List.of()), 2, Closing.ANYWHERE),
        List.of(AWKWARD, List.of("-")),
        List.of(List.of("none", "0")));
  }

  static Problem throughFile(Problem problem, Path file) {
    ProblemFiles.write(problem, file);
    return ProblemFiles.read(file, ReadOptions.defaults()).problem();
  }

  @ParameterizedTest
  @ValueSource(strings = {"p.json", "p.xlsx"})
  void randomProblemsComeBackEqual(String name) {
    for (long seed = 0; seed < 40; seed++) {
      Problem problem = RandomProblems.tiny(seed);
      assertThat(throughFile(problem, folder.resolve(name))).as("seed %d", seed).isEqualTo(problem);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"p.json", "p.xlsx"})
  void awkwardTextAndFiguresComeBackEqual(String name) {
    Problem read = throughFile(awkward(), folder.resolve(name));
    assertThat(read.tasks()).containsExactlyElementsOf(awkward().tasks());
    assertThat(read.periods()).containsExactlyElementsOf(awkward().periods());
    assertThat(read).isEqualTo(awkward());
  }

  /** The awkward problem, whose models, limits and attributes have the awkward names too. */
  static Problem awkwardPlant() {
    Problem line = awkward();
    List<String> names =
        Stream.concat(AWKWARD.stream(), Stream.of("Predecessors", "Time: A", "Mix", "min"))
            .toList();
    Map<String, Series> limits = new LinkedHashMap<>();
    names.forEach(name -> limits.put(name, Series.of(25, 0.125)));
    List<Task> tasks = new ArrayList<>();
    List<Period> periods = new ArrayList<>();
    for (int i = 0; i < AWKWARD.size(); i++) {
      String name = names.get(i + names.size() - AWKWARD.size());
      Task task = line.tasks().get(i);
      tasks.add(
          (i % 4 == 0 ? task : task.withModelTimes(Map.of(name, task.time())))
              .withUses(Map.of(name, BigDecimal.valueOf(i, 1)))
              .withAttributes(Map.of(name, i % 3 == 0 ? "" : name)));
      Map<String, BigDecimal> mix =
          Map.of(name, new BigDecimal("0.5"), names.get(0), new BigDecimal("0.5"));
      periods.add(
          i % 3 == 0 ? Period.ofDemand(BigDecimal.TEN, mix) : line.periods().get(i).withMix(mix));
    }
    return line.toBuilder()
        .models(names)
        .limits(limits)
        .tasks(tasks)
        .periods(periods)
        .load(line.load().withMaxModel(new BigDecimal("1.125")))
        .costs(line.costs().withParallel(Series.of(5, 7)))
        .stations(line.stations().withMaxWorkers(Series.of(3, 1, 2)).withWorkers(Series.of(2, 1)))
        .build();
  }

  @Test
  void workersModelsAndLimitsComeBackEqual() {
    for (long seed = 0; seed < 60; seed++) {
      Problem problem = RandomProblems.real(seed);
      assertThat(throughFile(problem, folder.resolve("p.xlsx")))
          .as("seed %d", seed)
          .isEqualTo(problem);
    }
    Problem read = throughFile(awkwardPlant(), folder.resolve("p.xlsx"));
    assertThat(read.tasks()).containsExactlyElementsOf(awkwardPlant().tasks());
    assertThat(read.periods()).containsExactlyElementsOf(awkwardPlant().periods());
    assertThat(read).isEqualTo(awkwardPlant());
  }

  @Test
  void shiftsStockEquipmentAndAnAgreedPlanComeBackEqual() {
    for (long seed = 0; seed < 60; seed++) {
      Problem problem = RandomProblems.whole(seed);
      assertThat(throughFile(problem, folder.resolve("p.xlsx")))
          .as("seed %d", seed)
          .isEqualTo(problem);
    }
    List<String> names =
        Stream.concat(AWKWARD.stream(), Stream.of("Manual", "all", "a and b")).toList();
    for (List<String> some :
        List.of(names.subList(0, 16), names.subList(16, 32), names.subList(30, 33))) {
      Map<String, Equipment> kinds = new LinkedHashMap<>();
      some.forEach(name -> kinds.put(name, Equipment.of(1.125, 0, 3).withSpare(1)));
      Problem problem =
          Problem.builder()
              .shifts(some.stream().map(name -> Shift.of(name, 1.125, 1250)).toList())
              .equipment(kinds)
              .tasks(
                  some.stream()
                      .map(
                          name ->
                              Task.of(name, 1)
                                  .withNeeds(List.of(name))
                                  .withAgreed(List.of(OptionalInt.empty(), OptionalInt.of(2))))
                      .toList())
              .periods(some.stream().map(name -> Period.of(9).withShifts(List.of(name))).toList())
              .build();
      assertThat(throughFile(problem, folder.resolve("p.xlsx"))).isEqualTo(problem);
    }
  }

  @Test
  void eachAwkwardIdServesAlone() {
    for (String id : AWKWARD) {
      Problem problem = Problem.of(id, List.of(Task.of(id, 0)), List.of(Period.of(1).withName(id)));
      assertThat(throughFile(problem, folder.resolve("p.xlsx"))).isEqualTo(problem);
    }
  }

  @Test
  void aListTooLongForOneCellRunsOn() {
    List<Task> tasks =
        new ArrayList<>(
            IntStream.range(0, 3000).mapToObj(i -> Task.of("operation-" + i, 1)).toList());
    tasks.add(Task.of("last", 1).withAfter(tasks.stream().map(Task::id).toArray(String[]::new)));
    Problem problem = Problem.of("", tasks, List.of(Period.of(9)));
    assertThat(throughFile(problem, folder.resolve("p.xlsx"))).isEqualTo(problem);
  }

  @Test
  void anEditedTemplateIsReadAsAnyOtherTable() {
    Path file =
        Samples.write(
            folder,
            """
        == Tasks
        Our kettle
        ID|Name|Time|Predecessors|Station today|Move cost|Allowed stations|Owner
        A|Base|10,5||1|€ 40||Production
        B|Heater|20|a|1
        C|Handle|7 s|A|2

        D|Lid|31|B, C|2
        E|Test|4.2500000001|D
        Total||72.75
        == Periods
        Period|Demand|Available time|Cycle time|Max moves
        2027-01-01|1,100|20 h
        2027-02-01|||60|2
        == Costs
        Setting|Value|Meaning
        Wage||Paid for each open station
        == Line
        Setting|Value|Meaning
        Load target|85%
        Reline workbook format|1
        """);
    Problem problem = ProblemFiles.read(file, ReadOptions.defaults()).problem();
    assertThat(Samples.graph(problem)).isEqualTo(Samples.KETTLE);
    assertThat(Samples.periods(problem.periods())).isEqualTo("2027-01 72000/1100, 2027-02 60");
    assertThat(problem.load()).isEqualTo(LoadWindow.of(0.85, 0, 0.85));
  }

  @Test
  void theTemplateNeverReplacesSomeonesWork() {
    Path file = folder.resolve("line.xlsx");
    Template.write(file, false);
    Template.write(file, false);
    Problem edited = throughFile(Template.problem().withName("mine"), file);
    assertThatThrownBy(() -> Template.write(file, false)).hasMessageContaining("--force");
    assertThat(ProblemFiles.read(file, ReadOptions.defaults()).problem()).isEqualTo(edited);
  }
}
