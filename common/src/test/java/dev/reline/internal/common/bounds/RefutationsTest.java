package dev.reline.internal.common.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.model.CycleTime;
import dev.reline.model.Equipment;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class RefutationsTest {
  private static final Task A = Task.of("A", 20.5).withStation(1);
  private static final Task C = Task.of("C", 30).withAfter("A").withStation(1);
  private static final Task F = Task.of("F", 20.5).withAfter("C").withStation(2);
  private static final List<List<String>> A_AND_F = List.of(List.of("A", "F"));

  private static Problem line(Task... tasks) {
    return Problem.of("", List.of(tasks), List.of(Period.of(80), Period.of(60)));
  }

  private static Task at(Task task, Integer... stations) {
    return task.withAllowedStations(List.of(stations));
  }

  private static String reason(Problem source) {
    CompiledProblem problem = new CompiledProblem(source);
    assertThat(Enumerator.optimum(source)).isEmpty();
    return Refutations.find(problem, StationBounds.of(problem)).orElseThrow().toString();
  }

  @Test
  void namesWhatIsTooLong() {
    assertThat(reason(line(A, C.withTime(Series.of(61)), F)))
        .isEqualTo("period 2: task C takes 61, and a station holds at most 60");
    assertThat(reason(line(A, C, F).withTogether(A_AND_F)))
        .isEqualTo(
            "period 2: A and F must share a station, with C between them; together they take 71, and a station holds at most 60");
    assertThat(reason(line(at(A, 2), C, at(F, 2))))
        .isEqualTo(
            "period 2: A, C and F can only be at station 2; together they take 71, and a station holds at most 60");
  }

  @Test
  void namesRulesThatContradictEachOther() {
    assertThat(reason(line(at(A, 3), C, at(F, 1, 2))))
        .isEqualTo(
            "task A and task F must come in this order, but A may only be at station 3 and F may only be at stations 1 and 2");
    assertThat(reason(line(A, at(C, 9), F)))
        .isEqualTo("C may only be at station 9, and the highest station is 3");
    assertThat(reason(line(at(A, 1), C, at(F, 2)).withTogether(A_AND_F)))
        .contains("must share a station", "A may only be at station 1");
    assertThat(reason(line(A, C, F).withTogether(A_AND_F).withApart(List.of(List.of("C", "F")))))
        .isEqualTo(
            "C and F must keep apart, but A and F must share a station, with C between them");
    assertThat(reason(line(A, C, at(F, 1, 2)).withApart(List.of(List.of("A", "C", "F")))))
        .isEqualTo("A, C and F must keep apart, but can only be at stations 1 to 2");
  }

  @Test
  void namesATotalThatFitsNoCount() {
    assertThat(reason(line(A, C, F).withStations(Stations.DEFAULT.withMax(1))))
        .isEqualTo(
            "period 2: the tasks take 71 in all and a station holds at most 60, which calls for 2 stations; but the highest station is 1");
    assertThat(reason(line(A, C, F).withLoad(LoadWindow.of(1, 0, 0.2))))
        .endsWith("an open station needs at least 48, so there is work for at most 1");
  }

  @Test
  void namesWhatMoveLimitsRuleOut() {
    Period frozen = Period.of(80).withMaxMoves(0);
    assertThat(reason(line(A, C, F).withPeriods(List.of(frozen, Period.of(50).withMaxMoves(0)))))
        .isEqualTo(
            "period 2: no task may move up to this period, but on today's line station 1 carries 50.5, and a station holds at most 50");
    assertThat(reason(line(A.withStation(2), C, F).withPeriods(List.of(frozen))))
        .endsWith("C and A are in the wrong order");
    assertThat(
            reason(
                line(A, C, F)
                    .withLoad(LoadWindow.of(1, 0, 0.5))
                    .withPeriods(List.of(Period.of(80), Period.of(60).withMaxMoves(0)))))
        .endsWith(
            "at least 2 stations, and in period 1 over no more than 1, but no task may move in between");
  }

  @Test
  void namesWhatWorkersCannotCarry() {
    Stations two = Stations.DEFAULT.withMaxWorkers(Series.of(2));
    assertThat(reason(line(A, C.withTime(Series.of(121)), F).withStations(two)))
        .isEqualTo("period 2: task C takes 121, and a station with 2 workers holds at most 120");
    assertThat(
            reason(
                line(A, C.withTime(Series.of(19.5)), F)
                    .withPeriods(List.of(Period.of(20)))
                    .withStations(two.withMax(2).withMaxWorkers(Series.of(2, 1)))))
        .isEqualTo(
            "period 1: the tasks call for at least 4 workers; but the stations may have 3 in all");
  }

  @Test
  void namesTheEquipmentThatFallsShort() {
    List<String> press = List.of("press");
    Problem.Builder pressed =
        line(A).toBuilder().tasks(List.of(A.withNeeds(press), C, F.withNeeds(press)));
    assertThat(reason(pressed.equipment(Map.of("press", Equipment.FREE.withMax(1))).build()))
        .isEqualTo(
            "period 2: the tasks that need press call for at least 2 units, as a station holds at most 60; but at most 1 may be in use");
    Stations oneKind = Stations.DEFAULT.withMaxKinds(Series.of(1));
    pressed
        .equipment(new TreeMap<>(Map.of("press", Equipment.FREE, "tester", Equipment.FREE)))
        .stations(oneKind);
    assertThat(reason(pressed.tasks(List.of(A.withNeeds(List.of("press", "tester")))).build()))
        .isEqualTo(
            "task A needs press and tester, but a station that may do it has at most 1 kind of equipment");
    pressed
        .tasks(List.of(A.withNeeds(press), C.withNeeds(List.of("tester"))))
        .stations(oneKind.withMax(1));
    assertThat(reason(pressed.build()))
        .isEqualTo(
            "period 1: a station has at most 1 kind of equipment, so the tasks call for at least 2 stations; but no more than 1 can be open");
  }

  @Test
  void namesAPeriodThatNoPaceServes() {
    Stock stock = Stock.ofLot(10).withMax(Series.of(20));
    Problem.Builder stocked = line(C.withAfter()).toBuilder().periods(List.of(making(100, 9000)));
    assertThat(reason(stocked.stock(stock.withToday(BigDecimal.valueOf(120))).build()))
        .isEqualTo(
            "period 1: today's stock leaves nothing to build, since it covers the demand and the most stock allowed");
    // The second period needs two lots from stock, and the first has time for only one.
    assertThat(
            reason(
                stocked
                    .stock(stock)
                    .periods(List.of(making(100, 3300), making(100, 2400)))
                    .build()))
        .startsWith("period 2: no shift pattern, with any stock that can be built up to it,");
  }

  private static Period making(int demand, int time) {
    return Period.of(1)
        .withCycleTime(CycleTime.ofDemand(BigDecimal.valueOf(time), BigDecimal.valueOf(demand)));
  }

  @Test
  void namesALimitAndAModelInRoundedFigures() {
    Task heavy = C.withUses(Map.of("strain", new BigDecimal("7.5")));
    Problem.Builder limited = line(A, C, F).toBuilder().limits(Map.of("strain", Series.of(9, 5)));
    assertThat(reason(limited.tasks(List.of(A, at(heavy, 2), F)).build()))
        .isEqualTo(
            "period 1: C can only be at station 2; it takes 7.5 of strain, and station 2 holds at most 5 of strain");
    Period mixed =
        Period.ofDemand(
            BigDecimal.valueOf(2835),
            Map.of("Base", BigDecimal.valueOf(40), "Lux", BigDecimal.valueOf(3)));
    Problem models =
        Problem.builder()
            .models(List.of("Base", "Lux"))
            .tasks(List.of(A.withModelTimes(Map.of("Lux", Series.of(70)))))
            .periods(List.of(mixed))
            .load(LoadWindow.DEFAULT.withMaxModel(BigDecimal.ONE))
            .build();
    assertThat(reason(models))
        .isEqualTo(
            "period 1: task A takes 70 for model Lux, and a station holds at most 65.93 for model Lux");
  }
}
