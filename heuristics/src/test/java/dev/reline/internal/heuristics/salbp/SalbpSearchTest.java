package dev.reline.internal.heuristics.salbp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Stations;
import dev.reline.result.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SalbpSearchTest {
  private static final int SEEDS = 400;

  @Test
  void theEngineProvesTheOptimum() {
    for (long seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomLines.of(seed, 14);
      Search search = Search.of(problem, Budget.ofWork(10_000_000), seed);
      new SalbpEngine().solve(search);
      assertThat(search.incumbent().status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
      assertThat(search.incumbent().cost())
          .as("seed %d", seed)
          .isEqualTo(RandomLines.fewestStations(problem));
    }
  }

  /** Alone, since in the engine the first beam and the root bounds settle most small problems. */
  @Test
  void eachSearchAloneBracketsTheOptimumFromEitherEnd() {
    for (long seed = 0; seed < SEEDS; seed++) {
      Problem source = RandomLines.of(seed, 15);
      CompiledProblem problem = new CompiledProblem(source);
      int optimum = RandomLines.fewestStations(source);
      Budget budget = Budget.ofWork(Budget.ENDLESS);
      long capacity = problem.high[0];
      long[] time = Lifting.lift(problem.graph, problem.time[0], capacity);
      List<Weighting> weightings = new ArrayList<>(Weighting.halvesAndThirds(time, capacity));
      weightings.add(new PackingLp(time, capacity).solve(budget));
      int[] tail = new int[problem.jobs];
      Arrays.fill(tail, 1);
      Direction line =
          new Direction(problem.graph, time, capacity, seed % 2 == 0, tail, weightings);
      Guide guide = Guide.byFollowers(line);

      CountInterval exact = standing(optimum + (int) (seed % 3));
      new BranchAndRemember(line, guide, weightings, exact, 1 << 24)
          .advance(budget, Long.MAX_VALUE);
      assertThat(List.of(exact.least(), exact.target() + 1))
          .as("seed %d", seed)
          .containsOnly(optimum);

      CountInterval cramped = standing(problem.jobs);
      assertThat(
              new BranchAndRemember(line, guide, weightings, cramped, 300)
                  .advance(budget, Long.MAX_VALUE))
          .isTrue();
      assertThat(optimum).as("seed %d", seed).isBetween(cramped.least(), cramped.target() + 1);

      for (int width : new int[] {1, 2, 100_000}) {
        CountInterval beam = standing(optimum);
        new Beam(line, guide, weightings, beam, width).advance(budget, Long.MAX_VALUE);
        assertThat(optimum).as("seed %d", seed).isBetween(beam.least(), beam.target() + 1);
        assertThat(width <= 2 || beam.target() + 1 == optimum).as("seed %d", seed).isTrue();
      }
    }
  }

  @Test
  void twoThreadsProveWhatOneDoes() {
    for (long seed = 0; seed < 20; seed++) {
      Problem problem = RandomLines.of(seed, 35);
      Search one = Search.of(problem, Budget.ofWork(Budget.ENDLESS), seed);
      Search two = Search.of(problem, Budget.ofWork(Budget.ENDLESS), seed).withThreads(2);
      new SalbpEngine().solve(one);
      new SalbpEngine().solve(two);
      assertThat(two.incumbent().status()).isEqualTo(Status.OPTIMAL);
      assertThat(two.incumbent().cost()).isEqualTo(one.incumbent().bound());
    }
  }

  @Test
  void tooFewStationsAreRefuted() {
    for (long seed = 0; seed < 40; seed++) {
      Problem problem = RandomLines.of(seed, 12);
      Stations tooFew = Stations.DEFAULT.withMax(RandomLines.fewestStations(problem) - 1);
      Search search = Search.of(problem.withStations(tooFew), Budget.ofWork(10_000_000), seed);
      new SalbpEngine().solve(search);
      assertThat(search.incumbent().status()).as("seed %d", seed).isEqualTo(Status.INFEASIBLE);
    }
  }

  @Test
  void tightenedBoundsAreTheOptimumOfEachPeriod() {
    int raised = 0;
    for (long seed = 0; seed < 100; seed++) {
      Problem first = RandomLines.of(seed, 13);
      Period slow = Period.of(2 * first.periods().get(0).cycleTime().value().doubleValue());
      CompiledProblem problem =
          new CompiledProblem(first.withPeriods(List.of(first.periods().get(0), slow)));
      StationBounds plain = StationBounds.of(problem);
      StationBounds tight = FewestStations.tighten(problem, plain, Budget.ofWork(10_000_000));
      assertThat(tight.least(0)).isEqualTo(RandomLines.fewestStations(first));
      assertThat(tight.least(1))
          .isEqualTo(RandomLines.fewestStations(first.withPeriods(List.of(slow))));
      raised += tight.least(0) - plain.least(0);
    }
    assertThat(raised).isPositive();
  }

  @Test
  void tightenedBoundsHoldUnderEveryRule() {
    for (long seed = 0; seed < 300; seed++) {
      Problem source = RandomProblems.tiny(seed);
      CompiledProblem problem = new CompiledProblem(source);
      StationBounds tight =
          FewestStations.tighten(problem, StationBounds.of(problem), Budget.ofWork(100_000));
      List<Plan.Layout> layouts = Enumerator.bestPlan(source).map(Plan::periods).orElse(List.of());
      for (int t = 0; t < layouts.size(); t++) {
        assertThat(layouts.get(t).stations())
            .as("seed %d", seed)
            .hasSizeGreaterThanOrEqualTo(tight.least(t));
      }
    }
  }

  private static CountInterval standing(int most) {
    return new CountInterval(1, most, line -> {}, count -> {});
  }

  @Test
  void tightenedBoundsHoldWithWorkersModelsAndLimits() {
    for (long seed = 0; seed < 100; seed++) {
      Problem source = RandomProblems.real(seed);
      CompiledProblem problem = new CompiledProblem(source);
      StationBounds tight =
          FewestStations.tighten(problem, StationBounds.of(problem), Budget.ofWork(100_000));
      List<Plan.Layout> layouts = Enumerator.bestPlan(source).map(Plan::periods).orElse(List.of());
      for (int t = 0; t < layouts.size(); t++) {
        assertThat(layouts.get(t).stations())
            .as("seed %d", seed)
            .hasSizeGreaterThanOrEqualTo(tight.least(t));
      }
    }
  }

  @Test
  void divesAloneReachAndProveTheOptimum() {
    for (long seed = 0; seed < 100; seed++) {
      Problem source = RandomLines.of(seed, 13);
      CompiledProblem problem = new CompiledProblem(source);
      List<Direction> ends = new ArrayList<>();
      for (boolean forward : new boolean[] {true, false}) {
        int[] tail = new int[problem.jobs];
        Arrays.fill(tail, 1);
        ends.add(
            new Direction(
                problem.graph, problem.time[0], problem.high[0], forward, tail, List.of()));
      }
      CountInterval standing = standing(problem.jobs);
      Dives dives =
          new Dives(
              ends.get(0), ends.get(1), List.of(), standing, 1 << 24, new SplittableRandom(seed));
      Budget budget = Budget.ofWork(10_000_000);
      while (!standing.settled() && !budget.exhausted()) {
        dives.advance(budget, 1_000);
      }
      assertThat(List.of(standing.least(), standing.target() + 1))
          .as("seed %d", seed)
          .containsOnly(RandomLines.fewestStations(source));
    }
  }
}
