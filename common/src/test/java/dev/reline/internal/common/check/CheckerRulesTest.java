package dev.reline.internal.common.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.model.Closing;
import dev.reline.model.CycleTime;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.result.Violation;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Tasks A, B and C take 6, 5 and 4; a station holds 10; today the line is A | B C. */
class CheckerRulesTest {
  private static final Task A = Task.of("A", 6).withStation(1);
  private static final Task B = Task.of("B", 5).withAfter("A").withStation(2);
  private static final Task C = Task.of("C", 4).withStation(2);
  private static final Problem LINE = Problem.of("", List.of(A, B, C), List.of(Period.of(10)));

  @Test
  void oneLineForEachPeriod() {
    assertThat(faults(LINE, "1:A 2:BC")).isEmpty();
    assertThat(faults(LINE, "1:A 2:BC", "1:A 2:BC"))
        .containsExactly("PERIODS the plan has 2 periods, the problem 1");
  }

  @Test
  void eachTaskAtExactlyOneStation() {
    assertThat(faults(LINE, "1:AZ 2:C 3:C"))
        .containsExactly(
            "ASSIGNMENT period 1: station 1 lists the unknown task Z",
            "ASSIGNMENT period 1: task C stands at station 2 and again at station 3",
            "ASSIGNMENT period 1: task B stands at no station");
  }

  @Test
  void stationNumbersAreDistinctAndInRange() {
    assertThat(faults(LINE, "0: 1:A 2:B 2:C 4:"))
        .containsExactly(
            "STATION_NUMBERS period 1: station 0 lies outside 1..3",
            "STATION_NUMBERS period 1: station 2 is listed twice",
            "STATION_NUMBERS period 1: station 4 lies outside 1..3");
  }

  @Test
  void gapsOnlyWhereStationsCloseAnywhere() {
    assertThat(faults(LINE, "3:BC 1:A"))
        .singleElement()
        .asString()
        .contains("station 3 is open while station 2 is closed");
    assertThat(
            faults(LINE.withStations(Stations.DEFAULT.withClosing(Closing.ANYWHERE)), "3:BC 1:A"))
        .isEmpty();
  }

  @Test
  void precedenceNamesPeriodStationAndTasks() {
    Violation violation = new Checker(LINE).check(Plans.of("1:BC 2:A")).violations().get(0);
    assertThat(violation)
        .isEqualTo(
            new Violation(
                Violation.Rule.PRECEDENCE,
                1,
                OptionalInt.of(1),
                List.of("B", "A"),
                "task B at station 1 stands before its predecessor A at station 2"));
    assertThat(faults(LINE.withPeriods(List.of(Period.of(15))), "1:ABC")).isEmpty();
  }

  @Test
  void loadWindowIncludesItsEnds() {
    Problem half = LINE.withLoad(LoadWindow.of(0.8, 0.2, 0.3));
    assertThat(faults(half, "1:AC 2:B")).isEmpty();
    assertThat(faults(LINE, "1:AC 2: 3:B")).isEmpty();
    assertThat(faults(half, "1:AB 2:C 3:"))
        .containsExactly(
            "LOAD period 1: station 1 has load 11, above the greatest of 10",
            "LOAD period 1: station 2 has load 4, below the least of 5",
            "LOAD period 1: station 3 has load 0, below the least of 5");
  }

  @Test
  void loadsAreExactWhereBinaryFractionsAreNot() {
    Problem tenths =
        Problem.of("", List.of(Task.of("A", 0.1), Task.of("B", 0.2)), List.of(Period.of(0.3)));
    assertThat(faults(tenths, "1:AB")).isEmpty();
    Period twoThirds = Period.of(CycleTime.ofDemand(BigDecimal.valueOf(2), BigDecimal.valueOf(3)));
    Problem over =
        Problem.of(
            "",
            List.of(Task.of("A", Series.of(new BigDecimal("0.66666666666666667")))),
            List.of(twoThirds));
    assertThat(faults(over, "1:A")).singleElement().asString().startsWith("LOAD");
  }

  @Test
  void timesGoByPeriod() {
    Problem slower =
        LINE.withTasks(List.of(A, B, C.withTime(Series.of(4, 6))))
            .withPeriods(Collections.nCopies(3, Period.of(10)));
    assertThat(faults(slower, "1:A 2:BC", "1:A 2:B 3:C", "1:A 2:BC"))
        .containsExactly("LOAD period 3: station 2 has load 11, above the greatest of 10");
  }

  @Test
  void allowedStations() {
    Problem confined = LINE.withTasks(List.of(A, B, C.withAllowedStations(List.of(1, 3))));
    assertThat(faults(confined, "1:AC 2:B")).isEmpty();
    assertThat(faults(confined, "1:A 2:BC"))
        .containsExactly("ALLOWED_STATIONS period 1: task C is not allowed at station 2");
  }

  @Test
  void togetherAndApart() {
    Problem grouped =
        LINE.withTogether(List.of(List.of("A", "C"))).withApart(List.of(List.of("B", "C")));
    assertThat(faults(grouped, "1:AC 2:B")).isEmpty();
    assertThat(faults(grouped, "1:A 2:BC"))
        .containsExactly(
            "TOGETHER period 1: tasks A, C must share a station, but stand at [1, 2]",
            "APART period 1: tasks B, C must keep apart, but share station 2");
  }

  @Test
  void maxMovesCountsNoFirstPlacing() {
    Problem frozen = LINE.withPeriods(List.of(Period.of(10).withMaxMoves(0)));
    assertThat(faults(frozen, "1:AC 2:B"))
        .containsExactly("MAX_MOVES period 1: 1 tasks move, over the limit of 0");
    assertThat(faults(frozen.withTasks(List.of(A, B, Task.of("C", 4))), "1:AC 2:B")).isEmpty();
    assertThat(faults(LINE.withPeriods(List.of(Period.of(10).withMaxMoves(1))), "1:AC 2:B"))
        .isEmpty();
  }

  @Test
  void workersMultiplyTheWindowAndHaveAMost() {
    Problem parallel =
        LINE.withStations(Stations.DEFAULT.withMaxWorkers(Series.of(2, 1)))
            .withLoad(LoadWindow.of(0.8, 0.2, 0.4));
    assertThat(faults(parallel, "1:ABC+")).isEmpty();
    assertThat(faults(parallel, "1:A+ 2:BC"))
        .singleElement()
        .asString()
        .startsWith("LOAD")
        .contains("least of 8");
    assertThat(faults(parallel, "1:A 2:BC+")).singleElement().asString().startsWith("WORKERS");
  }

  @Test
  void theMixWeighsTheLoadAndEachModelHasAPeak() {
    Task varied = C.withModelTimes(Map.of("Base", Series.of(2), "Lux", Series.of(8)));
    Function<Integer, Problem> withLux =
        lux ->
            LINE.toBuilder()
                .models(List.of("Base", "Lux"))
                .tasks(List.of(A, B, varied))
                .periods(
                    List.of(
                        Period.of(10)
                            .withMix(
                                Map.of("Base", BigDecimal.ONE, "Lux", BigDecimal.valueOf(lux)))))
                .build();
    LoadWindow peaked = LoadWindow.DEFAULT.withMaxModel(new BigDecimal("1.2"));
    assertThat(faults(withLux.apply(1), "1:A 2:BC")).isEmpty();
    assertThat(faults(withLux.apply(2), "1:A 2:BC"))
        .singleElement()
        .asString()
        .startsWith("LOAD")
        .contains("load 11");
    assertThat(faults(withLux.apply(1).withLoad(peaked), "1:A 2:BC"))
        .singleElement()
        .asString()
        .startsWith("MODEL_LOAD")
        .contains("Lux");
    assertThat(faults(withLux.apply(0).withLoad(peaked), "1:A 2:BC")).isEmpty();
  }

  @Test
  void aLimitGoesByStationAndNotByWorkers() {
    Map<String, BigDecimal> heavy = Map.of("strain", BigDecimal.valueOf(3));
    Problem limited =
        LINE.toBuilder()
            .limits(Map.of("strain", Series.of(6, 5)))
            .stations(Stations.DEFAULT.withMaxWorkers(Series.of(2)))
            .tasks(List.of(A.withUses(heavy), B.withUses(heavy), C.withUses(heavy)))
            .build();
    assertThat(faults(limited, "1:AC 2:B")).isEmpty();
    assertThat(faults(limited, "1:A 2:BC+"))
        .singleElement()
        .asString()
        .startsWith("LIMIT")
        .contains("strain");
  }

  private static List<String> faults(Problem problem, String... lines) {
    return new Checker(problem)
        .check(Plans.of(lines)).violations().stream()
            .map(violation -> violation.rule() + " " + violation)
            .toList();
  }
}
