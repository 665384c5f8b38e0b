package dev.reline.internal.heuristics.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.compiled.JobGraph;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.OperatorUse;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.heuristics.anneal.KernelLines;
import dev.reline.model.Closing;
import dev.reline.model.CycleTime;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stations;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The loop at fixed work on unlike lines. A ceiling lies a little above the dearest plan of several
 * seeds, and below the first plan, so a search that stops early or loses an operator fails.
 */
class QualityTest {
  private static final long WORK = 3_000_000;

  record Case(String name, Problem line, long ceiling) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Case> cases() {
    Problem plain = KernelLines.seasonal(80, 6, 0.15, 1);
    Problem paid = plain.withCosts(plain.costs().withWage(Series.of(1500)));
    List<Shift> shifts = List.of(Shift.of("Day", 1, 1), Shift.of("Overtime", 1.2, 1.25));
    Stock stock = Stock.ofLot(50).withMax(Series.of(300)).withHolding(new BigDecimal("0.5"));
    return List.of(
        new Case("short", plain, 25_300),
        new Case("long", KernelLines.seasonal(500, 6, 0.15, 2), 153_000),
        new Case("two years", KernelLines.seasonal(50, 24, 0.15, 3), 64_000),
        new Case("narrow window", KernelLines.seasonal(60, 6, 0.08, 4), 20_100),
        new Case("strongly ordered", chains(KernelLines.seasonal(200, 6, 0.1, 5), 3), 86_500),
        new Case("dear wages", paid, 148_500),
        new Case(
            "second worker",
            plain.withStations(Stations.DEFAULT.withMaxWorkers(Series.of(2))),
            25_900),
        new Case(
            "gaps", plain.withStations(Stations.DEFAULT.withClosing(Closing.ANYWHERE)), 25_200),
        new Case(
            "move limit",
            paid.withPeriods(
                paid.periods().stream().map(period -> period.withMaxMoves(25)).toList()),
            150_000),
        new Case("equipment", KernelLines.equipped(plain, 2000), 31_300),
        new Case("overtime", paid.toBuilder().shifts(shifts).build(), 148_000),
        new Case("stock", byDemand(plain).toBuilder().stock(stock).build(), 20_850));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void staysUnderItsCeiling(Case tried) {
    long work = Math.min(3 * WORK, 40_000L * tried.line().tasks().size());
    Search search = Search.of(tried.line(), Budget.ofWork(work), 1);
    new Construction(false).solve(search);
    assertThat(search.incumbent().cost()).as("the first plan").isGreaterThan(tried.ceiling());
    new PlanSearch().solve(search);
    assertThat(search.incumbent().cost()).isLessThanOrEqualTo(tried.ceiling());
    assertThat(search.incumbent().operators().stream().mapToLong(OperatorUse::gain).sum())
        .isPositive();
  }

  /** Any change of count in mid-line would shift nearly every task after it. */
  @Test
  void aStronglyOrderedLineThatNearlyFitsIsHardlyChanged() {
    Problem line =
        chains(KernelLines.seasonal(400, 6, 0.2, 6), 2).withLoad(LoadWindow.of(0.6, 0.4, 0.35));
    List<Period> periods =
        DoubleStream.of(150, 175, 190, 175, 150, 145).mapToObj(Period::of).toList();
    Search search =
        Search.of(
            line.withPeriods(periods)
                .withCosts(line.costs().withWage(Series.of(20)).withClosingRefund(Series.of(0))),
            Budget.ofWork(WORK),
            1);
    new PlanSearch().solve(search);
    assertThat(search.incumbent().schedule().orElseThrow().moves(search.problem().moveCosts))
        .isLessThanOrEqualTo(20);
  }

  @Test
  void anAgreedPlanIsKeptWhereNothingCheaperIsFound() {
    Problem line = KernelLines.seasonal(60, 6, 0.15, 7);
    Search first = Search.of(line, Budget.ofWork(WORK), 1);
    new PlanSearch().solve(first);
    Schedule agreed = first.incumbent().schedule().orElseThrow();
    JobGraph graph = first.problem().graph;
    List<Task> tasks =
        line.tasks().stream()
            .map(
                task ->
                    task.withAgreed(
                        agreed.lines().stream()
                            .map(
                                each ->
                                    OptionalInt.of(
                                        each.station[graph.jobOfTask[graph.task(task.id())]]))
                            .toList()))
            .toList();
    Problem again = line.withTasks(tasks).withCosts(line.costs().withDeviation(Series.of(500)));
    Search second = Search.of(again, Budget.ofWork(WORK / 10), 2);
    new PlanSearch().solve(second);
    assertThat(second.incumbent().schedule()).contains(agreed);
  }

  /** Returns a line whose tasks form so many chains, side by side. */
  static Problem chains(Problem line, int count) {
    List<Task> tasks = new ArrayList<>();
    for (Task task : line.tasks()) {
      int before = tasks.size() - count;
      tasks.add(task.withAfter(before < 0 ? new String[0] : new String[] {"t" + before}));
    }
    return line.withTasks(tasks);
  }

  private static Problem byDemand(Problem line) {
    BigDecimal available = BigDecimal.valueOf(120_000);
    return line.withPeriods(
        IntStream.of(850, 840, 970, 1180, 1250, 1060)
            .mapToObj(
                demand -> Period.of(CycleTime.ofDemand(available, BigDecimal.valueOf(demand))))
            .toList());
  }
}
