package dev.reline.internal.common.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Refutation;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.LoadWindow;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** No bound cuts off a valid line or plan of a seeded tiny problem. */
class BoundValidityTest {
  private static final int SEEDS = 1200;

  @Test
  void noBoundExceedsTheOptimumAndNoPlanIsRefuted() {
    int infeasible = 0;
    int refuted = 0;
    int aboveFloor = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Problem source =
          seed % 4 == 1
              ? RandomProblems.real(seed)
              : seed % 4 == 2
                  ? RandomProblems.whole(seed)
                  : seed % 3 == 0 ? RandomProblems.plain(seed) : RandomProblems.tiny(seed);
      Search search = Search.of(source, Budget.ofWork(1_000_000), seed);
      CompiledProblem problem = search.problem();
      StationBounds bounds = StationBounds.of(problem);
      Optional<Refutation> refutation = Refutations.find(problem, bounds);
      Optional<Plan> plan = Enumerator.bestPlan(source);
      new ForcedMoveBound(bounds).solve(search);
      if (plan.isEmpty()) {
        infeasible++;
        refuted += refutation.isPresent() ? 1 : 0;
        assertThat(refutation.isPresent() || !EngineContract.refutedAtOnce(problem))
            .as("seed %d", seed)
            .isTrue();
        continue;
      }
      Schedule best = problem.encode(plan.get());
      long floor = CostFloor.of(problem, bounds);
      assertThat(refutation).as("seed %d", seed).isEmpty();
      assertThat(search.incumbent().bound())
          .as("seed %d", seed)
          .isBetween(floor, problem.cost(best));
      assertThat(CostFloor.of(problem, bounds, 0)).as("seed %d", seed).isLessThanOrEqualTo(floor);
      aboveFloor += search.incumbent().bound() > floor ? 1 : 0;
      for (int t = 0; t < problem.periods; t++) {
        assertAllows(bounds, t, best.line(t), seed);
      }
    }
    assertThat(refuted).isGreaterThan(infeasible * 2 / 3);
    assertThat(aboveFloor).isGreaterThan(SEEDS / 10);
  }

  @Test
  void theFloorIsTheOptimumWhenMovesAreFreeAndAnyCountWillDo() {
    for (long seed = 0; seed < 200; seed++) {
      Problem random = RandomProblems.plain(seed);
      Problem source =
          random
              .withLoad(LoadWindow.DEFAULT)
              .withTasks(
                  random.tasks().stream()
                      .map(task -> task.withMoveCost(0).withTime(Series.ZERO))
                      .toList());
      CompiledProblem problem = new CompiledProblem(source);
      assertThat(problem.money.decimal(CostFloor.of(problem, StationBounds.of(problem))))
          .as("seed %d", seed)
          .isEqualByComparingTo(Enumerator.optimum(source).orElseThrow());
    }
  }

  /** Lines of up to 60 jobs are cut at random, and the window is drawn tightly around them. */
  @Test
  void noPriceExceedsTheMovesOfAPlantedPlan() {
    int positive = 0;
    for (long seed = 0; seed < SEEDS / 2; seed++) {
      PlantedPlan planted = new PlantedPlan(seed, (int) Math.max(1, seed % 4));
      CompiledProblem problem = new CompiledProblem(planted.problem);
      Schedule schedule = problem.encode(planted.plan);
      StationBounds bounds = StationBounds.of(problem);
      assertThat(new Checker(planted.problem).check(planted.plan).violations()).isEmpty();
      assertThat(Refutations.find(problem, bounds)).as("seed %d", seed).isEmpty();
      MovePricer pricer = new MovePricer(problem, bounds, Budget.ofWork(Budget.ENDLESS));
      for (int to = 0; to < problem.periods; to++) {
        Line after = schedule.line(to);
        assertAllows(bounds, to, after, seed);
        for (int from = MovePricer.TODAY; from < to; from++) {
          Line before = from < 0 ? null : schedule.line(from);
          int count = before == null ? 0 : before.workplaces;
          long price =
              pricer.price(
                  from,
                  new Counts(count, count),
                  to,
                  new Counts(after.workplaces, after.workplaces));
          assertThat(price)
              .as("seed %d", seed)
              .isLessThanOrEqualTo(problem.moveCosts.between(before, after));
          positive += price > 0 ? 1 : 0;
        }
      }
    }
    assertThat(positive).isGreaterThan(SEEDS / 2);
  }

  private static void assertAllows(StationBounds bounds, int t, Line line, long seed) {
    int count = line.open.length;
    assertThat(line.workplaces)
        .as("seed %d", seed)
        .isBetween(bounds.leastWorkplaces(t), bounds.mostWorkplaces(t));
    assertThat(line.workplaces - count)
        .as("seed %d", seed)
        .isGreaterThanOrEqualTo(bounds.leastParallel(t));
    assertThat(count).as("seed %d", seed).isBetween(bounds.least(t), bounds.most(t));
    for (int job = 0; job < line.station.length; job++) {
      assertThat(Arrays.binarySearch(line.open, line.station[job]) + 1)
          .as("seed %d", seed)
          .isBetween(bounds.firstStation(t, job, count), bounds.lastStation(t, job, count));
    }
  }
}
