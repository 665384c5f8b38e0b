package dev.reline.internal.exact.relax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.bounds.CostFloor;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Paces;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.exact.ExactLines;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.result.Status;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DecompositionTest extends EngineContract {
  private static final int PROBLEMS = Integer.getInteger("reline.problems", 120);
  private static final DecompositionParameters USUAL = DecompositionParameters.DEFAULT;

  @Override
  protected Engine engine() {
    return new Decomposition();
  }

  @Override
  protected int problems() {
    return 20;
  }

  @Override
  protected long work() {
    return 2_000_000;
  }

  @Test
  void provesWhatTheEnumeratorFindsFromNoPlan() {
    int unrefuted = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Search search = Search.of(mixed(seed), Budget.ofWork(Budget.WORK_PER_SECOND), 1);
      new Decomposition().solve(search);
      Optional<Long> optimum = optimum(search.problem(), seed);
      assertThat(search.incumbent().cost())
          .as("seed %d", seed)
          .isEqualTo(optimum.orElse(Incumbent.NO_PLAN));
      if (optimum.isPresent()) {
        assertThat(search.incumbent().status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
      } else if (search.incumbent().status() != Status.INFEASIBLE) {
        unrefuted++;
      }
    }
    // Limits on moves are only priced, so a conflict among them can take long to show.
    assertThat(unrefuted).isLessThanOrEqualTo(PROBLEMS / 100);
  }

  /** The weaker relaxations may run out of work, but never pass the optimum. */
  @ParameterizedTest
  @EnumSource(names = {"LINEAR", "KNAPSACKS"})
  void provesWithoutGraphsAndInLittleMemory(Subproblem.Strength strongest) {
    int feasible = 0;
    int proven = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Search search = Search.of(mixed(seed), Budget.ofWork(200_000), 1);
      Optional<Long> optimum = optimum(search.problem(), seed);
      if (optimum.isPresent()) {
        int entries = strongest == Subproblem.Strength.LINEAR ? 0 : USUAL.knapsackEntries();
        new Decomposition(USUAL.withLimits(0, 0, entries, 60_000)).solve(search);
        assertThat(search.incumbent().refutation()).as("seed %d", seed).isEmpty();
        assertThat(search.incumbent().bound())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(optimum.get());
        feasible++;
        proven += search.incumbent().settled() ? 1 : 0;
      }
    }
    assertThat(proven).isGreaterThan(feasible / 2);
  }

  @ParameterizedTest
  @EnumSource
  void anyPricesGiveABoundAndSpareTheBestPlan(Subproblem.Strength strength) {
    for (int seed = 0; seed < PROBLEMS; seed++) {
      CompiledProblem problem = new CompiledProblem(mixed(seed));
      Optional<Long> optimum = optimum(problem, seed);
      if (optimum.isEmpty()) {
        continue;
      }
      Random random = new Random(seed);
      RootChoices root =
          RootChoices.of(problem, optimum.get() + 1, Integer.MAX_VALUE).orElseThrow();
      int[] kept =
          KeyPeriods.of(
              problem,
              strength == Subproblem.Strength.LINEAR
                  ? 1 + random.nextInt(problem.periods)
                  : problem.periods);
      Relaxations relaxations =
          new Relaxations(
              root, kept, USUAL, new StepMeter(Budget.ofWork(100 * Budget.WORK_PER_SECOND)));
      Choices choices = root.choices();
      assertThat(relaxations.buildGraphs(choices, ReducedCosts.of(root.grid(), choices))).isTrue();
      VolumeAscent ascent = relaxations.ascent(strength);
      long limit = optimum.get() * root.grid().scale;
      for (int trial = 0; trial < 12; trial++) {
        assertThat(relaxations.narrow(strength, choices)).as("seed %d", seed).isTrue();
        ascent.start(choices, 1);
        for (int round = 0; round < 10; round++) {
          ascent.round(choices, limit + ChoiceGrid.DEAREST);
        }
        shake(ascent.lagrangian.couplings, Math.scalb(1f, 8 + 3 * trial), random);
        long bound = ascent.recentre(choices);
        assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(limit);
        ascent.lagrangian.fix(choices, limit - bound);
        assertSpared(problem.encode(bestPlan(seed).orElseThrow()), root.grid(), choices, seed);
      }
    }
  }

  /** Without graphs the trees are deep enough for threads to meet in them. */
  @Test
  void threadsThatShareATreeProveWhatTheEnumeratorFinds() {
    DecompositionParameters weak =
        USUAL.withLimits(0, 0, USUAL.knapsackEntries(), USUAL.treeBytes());
    ExecutorService threads = Executors.newFixedThreadPool(3);
    int shared = 0;
    try {
      for (int seed = 0; seed < PROBLEMS; seed++) {
        Search search = Search.of(mixed(seed), Budget.ofWork(10 * Budget.WORK_PER_SECOND), 1);
        Optional<Long> optimum = optimum(search.problem(), seed);
        if (optimum.isEmpty()) {
          continue;
        }
        Incumbent incumbent = search.incumbent();
        RootChoices root =
            RootChoices.of(search.problem(), Incumbent.NO_PLAN, Integer.MAX_VALUE).orElseThrow();
        OpenNodes nodes =
            new OpenNodes(Subproblem.root(root.choices()), incumbent, weak.treeBytes());
        BranchingRule rule = new BranchingRule(root.grid());
        int[] kept = KeyPeriods.of(search.problem(), search.problem().periods);
        List<StepMeter> meters =
            Stream.generate(() -> new StepMeter(search.budget().part(1))).limit(3).toList();
        meters.stream()
            .map(
                meter ->
                    new BranchAndBound(
                        nodes,
                        rule,
                        new Relaxations(root, kept, weak, meter),
                        incumbent,
                        weak,
                        meter))
            .toList()
            .stream()
            .map(tree -> CompletableFuture.runAsync(() -> tree.run(() -> {}), threads))
            .toList()
            .forEach(CompletableFuture::join);
        assertThat(incumbent.cost()).as("seed %d", seed).isEqualTo(optimum.get());
        assertThat(incumbent.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
        shared += meters.stream().filter(meter -> meter.steps() > 0).count() > 1 ? 1 : 0;
      }
    } finally {
      threads.shutdown();
    }
    assertThat(shared).isPositive();
  }

  @Test
  void provesALineTooLargeToEnumerate() {
    Search search =
        Search.of(ExactLines.loose(14, 6), Budget.ofWork(5 * Budget.WORK_PER_SECOND), 1);
    new Decomposition().solve(search);
    assertThat(search.incumbent().status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void theBoundOfALongLineRisesWithWork() {
    Problem problem = ExactLines.loose(120, 6);
    long[] bounds =
        LongStream.of(100_000, 3_000_000)
            .map(
                work -> {
                  Search search = Search.of(problem, Budget.ofWork(work), 1);
                  new Decomposition().solve(search);
                  return search.incumbent().bound();
                })
            .toArray();
    CompiledProblem compiled = new CompiledProblem(problem);
    assertThat(bounds[1])
        .isGreaterThan(bounds[0])
        .isGreaterThan(CostFloor.of(compiled, StationBounds.of(compiled)));
  }

  private static void shake(List<Coupling> couplings, float size, Random random) {
    for (Coupling coupling : couplings) {
      float[] prices = coupling.multipliers().centre;
      for (int i = 0; i < prices.length; i++) {
        prices[i] += size * (float) random.nextGaussian();
      }
    }
  }

  private static void assertSpared(Schedule best, ChoiceGrid grid, Choices choices, int seed) {
    for (int t = 0; t < grid.periods; t++) {
      Line line = best.line(t);
      for (int job = 0; job < grid.jobs; job++) {
        int place = grid.place(line.station[job], line.workers(line.station[job]));
        assertThat(choices.allows(grid.cell(job, t), place)).as("seed %d", seed).isTrue();
      }
      int period = t;
      int shift = grid.paced ? best.paces().get(t).shift() : 0;
      int surplus = grid.paced ? Paces.surplus(best.paces(), t) : 0;
      assertThat(choices.values(grid.paceCell(t)).stream().mapToObj(grid.windows.of(period)::get))
          .as("seed %d", seed)
          .anyMatch(window -> window.shift() == shift && window.surpluses().most() == surplus);
    }
  }

  private static Problem mixed(int seed) {
    return switch (seed % 4) {
      case 0 -> RandomProblems.tiny(seed);
      case 1 -> RandomProblems.real(seed);
      default -> RandomProblems.whole(seed);
    };
  }

  private static Optional<Plan> bestPlan(int seed) {
    return Enumerator.bestPlan(mixed(seed));
  }

  private static Optional<Long> optimum(CompiledProblem problem, int seed) {
    return bestPlan(seed).map(plan -> problem.cost(problem.encode(plan)));
  }
}
