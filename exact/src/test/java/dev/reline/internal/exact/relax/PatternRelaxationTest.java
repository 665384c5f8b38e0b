package dev.reline.internal.exact.relax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.exact.ExactLines;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.result.Status;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PatternRelaxationTest {
  private static final int PROBLEMS = Integer.getInteger("reline.problems", 150);
  private static final DecompositionParameters USUAL = DecompositionParameters.DEFAULT;
  private static final long AMPLE = 100 * Budget.WORK_PER_SECOND;

  @Test
  void anyPricesGiveABoundAndSpareTheBestPlan() {
    int tried = 0;
    int tight = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Problem source =
          seed % 2 == 1
              ? RandomProblems.whole(seed)
              : seed % 3 == 0 ? RandomProblems.real(seed) : RandomProblems.tiny(seed);
      CompiledProblem problem = new CompiledProblem(source);
      Optional<Plan> best =
          ChoiceGrid.hasWorkers(problem) ? Optional.empty() : Enumerator.bestPlan(source);
      if (best.isPresent()) {
        tried++;
        tight += boundsAndSpares(problem, problem.encode(best.get()), seed) ? 1 : 0;
      }
    }
    assertThat(tried).isGreaterThan(PROBLEMS / 5);
    assertThat(tight).isGreaterThan(tried * 3 / 4);
  }

  @Test
  void provesTheSameOptimaAsWholeLinesDo() {
    int byPatterns = 0;
    for (int seed = 0; seed < 16; seed++) {
      Problem problem = ExactLines.ordered(seed);
      Search lines = Search.of(problem, Budget.ofWork(AMPLE), 1);
      new Decomposition(
              USUAL.withLimits(USUAL.mostArcs(), 0, USUAL.knapsackEntries(), USUAL.treeBytes()))
          .solve(lines);
      Search patterns = Search.of(problem, Budget.ofWork(AMPLE), 1);
      CompletableFuture<Engine> assistant = new CompletableFuture<>();
      CompletableFuture<Void> assisted =
          assistant.thenAcceptAsync(
              engine -> engine.solve(patterns.withBudget(patterns.budget().part(1))));
      new Decomposition(assistant::complete).solve(patterns);
      if (assistant.isDone()) {
        assisted.join();
        byPatterns++;
      }
      assertThat(patterns.incumbent().status()).isEqualTo(Status.OPTIMAL);
      assertThat(lines.incumbent().status()).isEqualTo(Status.OPTIMAL);
      assertThat(patterns.incumbent().cost()).isEqualTo(lines.incumbent().cost());
    }
    assertThat(byPatterns).isPositive();
  }

  /** Tells whether balanced prices came within a fifth of a move of the optimum. */
  private static boolean boundsAndSpares(CompiledProblem problem, Schedule best, int seed) {
    long cost = problem.cost(best);
    RootChoices root = RootChoices.of(problem, cost + 1, Integer.MAX_VALUE).orElseThrow();
    ChoiceGrid grid = root.grid();
    Choices choices = root.choices();
    Relaxations relaxations =
        new Relaxations(
            root, KeyPeriods.of(problem, grid.periods), USUAL, new StepMeter(Budget.ofWork(AMPLE)));
    assertThat(relaxations.buildGraphs(choices, ReducedCosts.of(grid, choices))).isTrue();
    Random random = new Random(seed);
    long highest = Long.MIN_VALUE;
    for (int trial = 0; trial < 8; trial++) {
      assertThat(relaxations.narrow(Subproblem.Strength.LINES, choices)).isTrue();
      assertSpared(best, grid, choices, seed);
      PatternRelaxation patterns = relaxations.patterns(choices, Optional.empty()).orElseThrow();
      patterns.evaluate();
      for (int sweep = 0; sweep < 30; sweep++) {
        patterns.sweep(new SoftMin((long) grid.meanMoveCost >> (sweep / 3)));
      }
      shake(patterns.prices, 1L << (38 - 5 * trial), random);
      long bound = patterns.evaluate();
      assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(cost * grid.scale);
      highest = Math.max(highest, bound);
      relaxations.lines().use(patterns.prune(cost * grid.scale - bound, choices));
    }
    assertThat(relaxations.narrow(Subproblem.Strength.LINES, choices)).isTrue();
    assertSpared(best, grid, choices, seed);
    return highest > cost * grid.scale - grid.meanMoveCost / 5;
  }

  private static void shake(PatternPrices prices, long size, Random random) {
    Stream.concat(
            Arrays.stream(prices.ofPatterns).flatMap(Arrays::stream),
            Arrays.stream(prices.ofLengths))
        .forEach(row -> Arrays.setAll(row, i -> row[i] + random.nextLong(-size, size)));
  }

  private static void assertSpared(Schedule best, ChoiceGrid grid, Choices choices, int seed) {
    for (int t = 0; t < grid.periods; t++) {
      Line line = best.line(t);
      assertThat(choices.allows(grid.cell(grid.countItem, t), line.last() - 1)).isTrue();
      for (int job = 0; job < grid.jobs; job++) {
        assertThat(choices.allows(grid.cell(job, t), line.station[job] - 1))
            .as("seed %d", seed)
            .isTrue();
      }
    }
  }
}
