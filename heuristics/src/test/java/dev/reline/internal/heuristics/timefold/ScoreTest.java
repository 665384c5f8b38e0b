package dev.reline.internal.heuristics.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Plan;
import dev.reline.result.Evaluation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ScoreTest {
  @Test
  void scoreAgreesWithTheCheckerOnValidAndBrokenPlans() {
    SolutionManager<LinePlan, HardSoftLongScore> scorer =
        SolutionManager.create(SolverFactory.<LinePlan>create(Solvers.spanning()));
    int valid = 0;
    int broken = 0;
    for (long seed = 0; seed < 280; seed++) {
      Search search =
          Search.of(
              seed < 120
                  ? RandomProblems.tiny(seed)
                  : seed < 200 ? RandomProblems.real(seed) : RandomProblems.whole(seed),
              Budget.ofWork(0),
              seed);
      new FirstPlan().solve(search);
      CompiledProblem problem = search.problem();
      SplittableRandom random = new SplittableRandom(seed);
      for (int changes = 0; changes < 4 && search.incumbent().best().isPresent(); changes++) {
        List<Line> lines = new ArrayList<>(search.incumbent().schedule().orElseThrow().lines());
        for (int i = 0; i < changes; i++) {
          int t = random.nextInt(problem.periods);
          int number = 1 + random.nextInt(problem.highest);
          int[] station = lines.get(t).station.clone();
          int[] workers = Arrays.copyOf(lines.get(t).workersAt, problem.highest + 1);
          station[random.nextInt(problem.jobs)] = number;
          workers[number] =
              random.nextInt(5) > 0 ? 1 + random.nextInt(problem.workerLimits.mostWorkers) : 0;
          lines.set(t, Line.ofWorkers(station, workers));
        }
        LinePlan plan =
            new LinePlan(
                new SolverThread(search),
                search.incumbent().schedule().orElseThrow().withLines(lines),
                problem.highest);
        HardSoftLongScore score = scorer.update(plan);
        Evaluation checked = new Checker(problem.source).check(problem.decode(plan.schedule()));
        assertThat(score.isFeasible()).as("seed %d", seed).isEqualTo(checked.valid());
        if (checked.valid()) {
          assertThat(problem.money.decimal(-score.softScore()))
              .as("seed %d", seed)
              .isEqualByComparingTo(checked.cost().total());
          valid++;
        } else {
          broken++;
        }
      }
    }
    assertThat(Math.min(valid, broken)).isGreaterThan(80);
  }

  @Test
  void phasesAndMovesPassFullAssert() {
    SolverFactory<LinePlan> asserting =
        SolverFactory.create(Solvers.spanning().withEnvironmentMode(EnvironmentMode.FULL_ASSERT));
    int improved = 0;
    for (long seed = 0; seed < 24; seed++) {
      Search search =
          Search.of(
              seed < 12 ? RandomProblems.tiny(seed) : RandomProblems.whole(seed),
              Budget.ofWork(100 * SolverThread.WORK_PER_MOVE),
              seed);
      new FirstPlan().solve(search);
      long first = search.incumbent().cost();
      try (SolverThread solverThread = new SolverThread(search)) {
        solverThread.handOver(
            solverThread.start(
                () -> true, asserting::buildSolver, schedule -> search.problem().highest));
      }
      improved += search.incumbent().cost() < first ? 1 : 0;
    }
    assertThat(improved).isGreaterThan(4);
  }

  @Test
  void kernelPhaseLoadsThePlanFoundAfterSetUp() {
    SolverFactory<LinePlan> asserting =
        SolverFactory.create(Solvers.spanning().withEnvironmentMode(EnvironmentMode.FULL_ASSERT));
    int loaded = 0;
    for (long seed = 0; seed < 16; seed++) {
      Search search =
          Search.of(RandomProblems.tiny(seed), Budget.ofWork(SolverThread.WORK_PER_MOVE), seed);
      Optional<Plan> best = Enumerator.bestPlan(search.problem().source);
      if (best.isEmpty()) {
        continue;
      }
      new FirstPlan().solve(search);
      Schedule optimum = search.problem().encode(best.get());
      List<LinePlan> found = new CopyOnWriteArrayList<>();
      long first = search.incumbent().cost();
      try (SolverThread solverThread = new SolverThread(search)) {
        Supplier<Solver<LinePlan>> watched =
            () -> {
              Solver<LinePlan> solver = asserting.buildSolver();
              solver.addEventListener(event -> found.add(event.getNewBestSolution()));
              return solver;
            };
        // The reach is asked for once the first plan is taken, so this plan comes after set-up.
        solverThread.handOver(
            solverThread.start(
                () -> true,
                watched,
                schedule -> {
                  search.incumbent().offer(optimum, "kernel");
                  return search.problem().highest;
                }));
      }
      if (search.incumbent().cost() < first) {
        assertThat(found.get(found.size() - 1).schedule()).isEqualTo(optimum);
        loaded++;
      }
    }
    assertThat(loaded).isGreaterThan(4);
  }
}
