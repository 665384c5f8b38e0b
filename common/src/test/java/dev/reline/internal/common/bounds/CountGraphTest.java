package dev.reline.internal.common.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.PacePath;
import dev.reline.internal.common.compiled.PeriodPace;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CountGraphTest {
  private static final long AMPLE = 1_000_000;

  /** One job at one station leaves only the paces to choose, and a window tells if they fit. */
  @Test
  void theFloorIsTheOptimumWhereOnlyThePacesAreOpen() {
    int paced = 0;
    for (long seed = 0; seed < 300; seed++) {
      Problem drawn = RandomProblems.whole(seed);
      Problem source =
          Problem.builder()
              .tasks(
                  List.of(
                      Task.of(
                          "A",
                          Math.ceil(
                              0.7 * drawn.periods().get(0).cycleTime().value().doubleValue()))))
              .periods(drawn.periods())
              .shifts(drawn.shifts())
              .models(drawn.models())
              .costs(drawn.costs())
              .load(drawn.load())
              .build();
      source =
          drawn.stock().isEmpty()
              ? source
              : source.toBuilder().stock(drawn.stock().orElseThrow()).build();
      CompiledProblem problem = new CompiledProblem(source);
      long optimum =
          Enumerator.bestPlan(source)
              .map(plan -> problem.cost(problem.encode(plan)))
              .orElse(Incumbent.NO_BOUND);
      assertThat(CostFloor.of(problem, StationBounds.of(problem)))
          .as("seed %d", seed)
          .isEqualTo(optimum);
      paced += optimum != Incumbent.NO_BOUND && problem.has(Shape.PACE) ? 1 : 0;
    }
    assertThat(paced).isGreaterThan(50);
  }

  @Test
  void aPathCostsWhatTheWalkFoundAndNoneThroughANodeCostsLess() {
    int walked = 0;
    for (long seed = 0; seed < 400; seed++) {
      CompiledProblem problem = new CompiledProblem(RandomProblems.whole(seed));
      StationBounds bounds = StationBounds.of(problem);
      if (Refutations.find(problem, bounds).isPresent()) {
        continue;
      }
      long salt = seed;
      CountPrices prices = CountPrices.forPlans(problem);
      CountNodes.Moves moves = (t, before, after) -> charge(salt, t, before, after);
      CountNodes nodes =
          seed % 2 == 0
              ? CountNodes.of(problem.periods, bounds::workplaces)
              : CountNodes.listed(eachCountTwice(problem, bounds), moves);
      CountGraph.Charges charges = (t, window, node) -> charge(salt + 1, t, window, node);
      CountGraph graph = new CountGraph(prices, nodes, 1, AMPLE);
      long least = graph.solve(charges);
      List<CountGraph.Visit> path = graph.path();
      long added = 0;
      for (int t = 0; t < problem.periods; t++) {
        added += charges.of(t, path.get(t).window(), path.get(t).node());
        added +=
            seed % 2 == 0
                ? 0
                : moves.between(t, t == 0 ? 0 : path.get(t - 1).node(), path.get(t).node());
      }
      assertThat(cost(problem, prices, path) + added).as("seed %d", seed).isEqualTo(least);

      graph.lookAhead();
      int period = (int) (seed % problem.periods);
      int last = nodes.size(period) - 1;
      CountGraph forced = new CountGraph(prices, nodes, 1, AMPLE);
      assertThat(
              forced.least(
                  (t, w, node) ->
                      t == period && node != last ? CountGraph.NEVER : charges.of(t, w, node)))
          .as("seed %d", seed)
          .isEqualTo(graph.through(period, last));
      assertThat(
              forced.least(
                  (t, w, node) -> t == period && w > 0 ? CountGraph.NEVER : charges.of(t, w, node)))
          .as("seed %d", seed)
          .isEqualTo(graph.throughWindow(period, 0));
      walked++;
    }
    assertThat(walked).isGreaterThan(100);
  }

  @Test
  void manyLotsAreGroupedAndStillBoundTheBestPaces() {
    List<Period> periods =
        IntStream.of(2000, 2400, 3300, 1500, 3600, 2100)
            .mapToObj(
                demand ->
                    Period.of(1)
                        .withCycleTime(
                            CycleTime.ofDemand(
                                BigDecimal.valueOf(25_000), BigDecimal.valueOf(demand))))
            .toList();
    CompiledProblem problem =
        new CompiledProblem(
            Problem.of("", List.of(Task.of("A", 10)), periods).toBuilder()
                .shifts(List.of(Shift.of("Day", 1, 1), Shift.of("Overtime", 1.1, 1.3)))
                .stock(
                    Stock.ofLot(1)
                        .withMax(Series.of(400))
                        .withHolding(BigDecimal.ONE)
                        .withShortage(BigDecimal.TEN))
                .costs(Costs.NONE.withWage(Series.of(3000)))
                .build());
    List<Line> lines = Collections.nCopies(periods.size(), Line.ofCount(new int[] {1}, 1));
    long optimum = problem.cost(PacePath.best(problem, lines).orElseThrow());
    StationBounds bounds = StationBounds.of(problem);
    assertThat(PaceWindows.relaxed(problem).stocks()).isLessThan(400);
    assertThat(CostFloor.of(problem, bounds)).isBetween(optimum * 95 / 100, optimum);

    CountPrices prices = CountPrices.forPlans(problem);
    CountGraph graph =
        new CountGraph(prices, CountNodes.of(problem.periods, bounds::workplaces), 1, AMPLE);
    long least = graph.solve(CountGraph.Charges.NONE);
    Schedule plan = new Schedule(lines, graph.path().stream().map(CountGraph.Visit::pace).toList());
    assertThat(new Checker(problem.source).check(problem.decode(plan)).violations()).isEmpty();
    assertThat(problem.cost(plan)).isEqualTo(least).isBetween(optimum, optimum * 105 / 100);
  }

  private static long cost(
      CompiledProblem problem, CountPrices prices, List<CountGraph.Visit> path) {
    long cost = prices.first(path.get(0).count());
    int owned = problem.stationCosts.ownedToday;
    for (int t = 0; t < path.size(); t++) {
      CountGraph.Visit visit = path.get(t);
      PeriodPace before = t == 0 ? problem.paces.today : path.get(t - 1).pace();
      assertThat(problem.paces.allows(t, before.stock(), visit.pace())).isTrue();
      cost += t == 0 ? 0 : prices.change(path.get(t - 1).count(), visit.count());
      cost +=
          prices.purchase(visit.count() - owned)
              + prices.hold(t, visit.count(), visit.pace().shift());
      cost += problem.paces.cost(before, visit.pace());
      owned = Math.max(owned, visit.count());
    }
    return cost;
  }

  private static int[][] eachCountTwice(CompiledProblem problem, StationBounds bounds) {
    return IntStream.range(0, problem.periods)
        .mapToObj(
            t ->
                IntStream.rangeClosed(
                        2 * bounds.leastWorkplaces(t), 2 * bounds.mostWorkplaces(t) + 1)
                    .map(i -> i / 2)
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Returns a charge that looks random, but is the same for the same arguments. */
  private static long charge(long salt, int period, int one, int other) {
    return new SplittableRandom(Objects.hash(salt, period, one, other)).nextLong(-200, 200);
  }
}
