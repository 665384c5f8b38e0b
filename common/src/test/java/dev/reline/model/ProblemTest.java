package dev.reline.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.limits.Limits;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ProblemTest {
  private static final Task A = Task.of("A", 1);
  private static final Task B = Task.of("B", 2);
  private static final Problem PROBLEM = Problem.of("", List.of(A, B), List.of(Period.of(10)));

  @Test
  void todaysStationsFollowFromTheTasks() {
    Problem placed = PROBLEM.withTasks(List.of(A.withStation(4), B.withStation(2)));
    assertThat(PROBLEM.openToday()).isEmpty();
    assertThat(placed.openToday()).containsExactly(1, 2, 3, 4);
    assertThat(placed.withStations(Stations.DEFAULT.withClosing(Closing.ANYWHERE)).openToday())
        .containsExactly(2, 4);
    assertThat(placed.withStations(Stations.DEFAULT.withOpen(List.of(5, 1))).openToday())
        .containsExactly(1, 5);
  }

  @Test
  void highestStationIsTheTaskCountOrTodaysHighest() {
    assertThat(PROBLEM.highestStation()).isEqualTo(2);
    Problem placed = PROBLEM.withTasks(List.of(A.withStation(4), B));
    assertThat(placed.highestStation()).isEqualTo(4);
    assertThat(placed.withStations(Stations.DEFAULT.withMax(3)).highestStation()).isEqualTo(3);
  }

  @Test
  void reportsAllFaultsOfTasksAtOnce() {
    List<Task> tasks =
        List.of(
            A,
            A,
            Task.of(" ", -1),
            B.withAfter("Z").withStation(0).withMoveCost(-2).withAllowedStations(List.of(100_001)));
    assertThat(faults(() -> PROBLEM.withTasks(tasks)))
        .containsExactlyInAnyOrder(
            "tasks[1].id: duplicate id \"A\"",
            "tasks[2].id: the id is empty",
            "tasks[2].time: the time of task \" \" is negative: -1",
            "tasks[3].moveCost: the move cost of task \"B\" is negative: -2",
            "tasks[3].station: stations count from 1, but this is 0",
            "tasks[3].allowedStations: station 100001 is over the limit of 100000",
            "tasks[3].after: task \"B\" has the unknown predecessor \"Z\"");
  }

  @Test
  void showsACycleInTheOrderOfWork() {
    List<Task> ring = List.of(A.withAfter("C"), B.withAfter("A"), Task.of("C", 1).withAfter("B"));
    assertThat(faults(() -> PROBLEM.withTasks(ring)))
        .containsExactly("tasks[0].after: precedence cycle: A -> B -> C -> A");
    assertThat(faults(() -> PROBLEM.withTasks(List.of(A, B.withAfter("A", "B")))))
        .containsExactly("tasks[1].after: precedence cycle: B -> B");
  }

  @Test
  void longChainsNeedNoStackAndLongCyclesAreCutShort() {
    int size = 20_000;
    List<Task> ring =
        IntStream.range(0, size)
            .mapToObj(i -> Task.of("t" + i, Series.ZERO).withAfter("t" + (i + 1) % size))
            .toList();
    assertThat(faults(() -> PROBLEM.withTasks(ring)))
        .singleElement()
        .asString()
        .endsWith("-> ... -> t0")
        .hasSizeLessThan(400);
  }

  @Test
  void needsTasksAndPeriodsWithinTheLimits() {
    assertThat(faults(() -> Problem.of("", List.of(), List.of())))
        .containsExactly(
            "tasks: a problem needs at least one task",
            "periods: a problem needs at least one period");
    assertThat(
            faults(
                () -> PROBLEM.withPeriods(Collections.nCopies(Limits.PERIODS + 1, Period.of(1)))))
        .containsExactly("periods: 2001 periods are over the limit of 2000");
  }

  @Test
  void refusesBadPeriods() {
    Period noDemand = Period.of(CycleTime.ofDemand(BigDecimal.ONE, BigDecimal.ZERO));
    assertThat(faults(() -> PROBLEM.withPeriods(List.of(Period.of(0), noDemand.withMaxMoves(-1)))))
        .containsExactly(
            "periods[0].cycleTime: must be above 0",
            "periods[1].demand: must be above 0",
            "periods[1].maxMoves: the limit is negative");
  }

  @Test
  void refusesAWindowOutsideTheCycleTime() {
    assertThat(faults(() -> PROBLEM.withLoad(LoadWindow.of(0.9, 0.2, 1))))
        .containsExactly(
            "load: target - maxSlack is -0.1, below 0", "load: target + maxExcess is 1.1, above 1");
  }

  @Test
  void refusesNegativeAndAstronomicalCosts() {
    Costs costs =
        Costs.NONE
            .withWage(Series.of(1, -3))
            .withOpening(Series.of(new BigDecimal("1e999999999")))
            .withPurchase(Series.of(new BigDecimal("1e-999999999")));
    assertThat(faults(() -> PROBLEM.withCosts(costs)))
        .containsExactly(
            "costs.opening: the cost is over the limit of 30 digits on either side of the point",
            "costs.purchase: the price is over the limit of 30 digits on either side of the point",
            "costs.wage: the wage is negative: -3");
  }

  @Test
  void refusesBadStationsAndGroups() {
    assertThat(
            faults(
                () ->
                    PROBLEM.withStations(
                        Stations.DEFAULT.withMax(0).withOpen(List.of(2, 2)).withStandby(-1))))
        .containsExactly(
            "stations.max: stations count from 1, but this is 0",
            "stations.open: station 2 is listed twice",
            "stations.standby: the count is negative");
    assertThat(faults(() -> PROBLEM.withTogether(List.of(List.of("A", "Z")))))
        .containsExactly("together[0]: unknown task \"Z\"");
    assertThat(faults(() -> PROBLEM.withApart(List.of(List.of("A", "B"), List.of("A", "A")))))
        .containsExactly("apart[1]: task \"A\" is listed twice");
  }

  @Test
  void messageNamesTheFileOnEachLineAndStaysShort() {
    InvalidInputException failure =
        new InvalidInputException("", Collections.nCopies(53, new Fault("here", "wrong")))
            .in("a.json")
            .in("b.json");
    assertThat(failure.getMessage().lines())
        .hasSize(51)
        .startsWith("a.json: here: wrong")
        .endsWith("a.json: and 3 more faults");
    assertThat(failure.faults()).hasSize(53);
  }

  private static List<String> faults(ThrowingCallable call) {
    InvalidInputException failure =
        Assertions.catchThrowableOfType(InvalidInputException.class, call);
    assertThat(failure).isNotNull();
    return failure.faults().stream().map(Fault::toString).toList();
  }
}
