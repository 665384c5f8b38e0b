package dev.reline.internal.heuristics.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.plant.PlantRules;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.heuristics.profile.PlanSearch;
import dev.reline.internal.heuristics.provider.GivenConstraints;
import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.rules.Finding;
import dev.reline.rules.PlantRule;
import dev.reline.rules.StationRule;
import dev.reline.rules.Verdict;
import dev.reline.rules.streams.NumberedPeriod;
import dev.reline.rules.streams.OpenStation;
import dev.reline.rules.streams.StreamRule;
import dev.reline.rules.streams.TaskAssignment;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RuleSearchTest {
  /** The first and the last task keep apart, and a station pays for its tasks and workers. */
  private static Verdict verdict(
      Problem problem, int period, int station, int workers, Collection<Task> tasks) {
    List<String> ids = tasks.stream().map(Task::id).toList();
    boolean both =
        ids.contains(problem.tasks().get(0).id())
            && ids.contains(problem.tasks().get(problem.tasks().size() - 1).id());
    return new Verdict(
        both ? 1 : 0,
        BigDecimal.valueOf((long) tasks.size() * (period + station * workers), 1),
        "");
  }

  private static StationRule ofStation(Problem problem) {
    return station ->
        verdict(problem, station.period(), station.number(), station.workers(), station.tasks());
  }

  private static StreamRule asStream(Problem problem) {
    return new StreamRule() {
      @Override
      public UniConstraintStream<Finding> findings(ConstraintFactory factory) {
        return factory
            .forEach(OpenStation.class)
            .join(
                TaskAssignment.class,
                Joiners.equal(OpenStation::period, TaskAssignment::period),
                Joiners.equal(OpenStation::number, TaskAssignment::station))
            .groupBy((open, at) -> open, ConstraintCollectors.toList((open, at) -> at.task()))
            .map(
                (open, tasks) ->
                    verdict(problem, open.period(), open.number(), open.workers(), tasks)
                        .at(open.period(), open.number()));
      }
    };
  }

  @Test
  void theScoreOfARoundFollowsTheCheckerUnderBothKindsOfRule() {
    int valid = 0;
    for (long seed = 0; seed < 24; seed++) {
      Problem source = seed % 2 == 0 ? RandomProblems.real(seed) : RandomProblems.whole(seed);
      Search search =
          search(
              source,
              150 * SolverThread.WORK_PER_MOVE,
              List.of(ofStation(source), asStream(source)));
      Optional<Plan> first = Enumerator.bestPlan(source);
      if (first.isEmpty()) {
        continue;
      }
      CompiledProblem problem = search.problem();
      RoundSettings round =
          new RoundSettings(
              1e4,
              1e8,
              Collections.nCopies(problem.periods, 1.0),
              100_000_000,
              List.of(),
              0,
              false);
      SolverFactory<LinePlan> factory =
          GivenConstraints.factory(
              Solvers.annealing(round, 100, seed).withEnvironmentMode(EnvironmentMode.FULL_ASSERT),
              new PenalisedConstraints(problem, round));
      try (SolverThread run = new SolverThread(search, round)) {
        Schedule reached =
            run.solveHere(factory.buildSolver(), problem.encode(first.get()), problem.highest);
        Evaluation checked = new Checker(source, problem.plantRules).check(problem.decode(reached));
        HardSoftLongScore score =
            SolutionManager.<LinePlan, HardSoftLongScore>create(factory)
                .update(new LinePlan(run, reached, problem.highest));
        boolean exact =
            score.isFeasible() && -score.softScore() == problem.money.whole(checked.cost().total());
        assertThat(exact).as("seed %d", seed).isEqualTo(checked.valid());
        valid += checked.valid() ? 1 : 0;
      }
    }
    assertThat(valid).isGreaterThan(5);
  }

  @Test
  void aStreamFindsPlansAsGoodAsTheKernelsUnderTheSameRule() {
    int solved = 0;
    int matched = 0;
    for (long seed = 0; seed < 12; seed++) {
      Problem source = RandomProblems.real(seed);
      Optional<BigDecimal> floor = Enumerator.optimum(source);
      if (floor.isEmpty()) {
        continue;
      }
      Search kernel = search(source, 200_000, List.of(ofStation(source)));
      new PlanSearch().solve(kernel);
      if (kernel.incumbent().best().isPresent()) {
        Incumbent streams = solveAsStream(source, 1_500_000);
        assertThat(streams.cost())
            .isGreaterThanOrEqualTo(kernel.problem().money.whole(floor.get()));
        solved++;
        matched += streams.cost() <= kernel.incumbent().cost() ? 1 : 0;
      }
    }
    assertThat(solved).isGreaterThan(3);
    assertThat(matched).isGreaterThanOrEqualTo(solved - 1);
  }

  @Test
  void sameSeedAndWorkGiveTheSamePlan() {
    Problem source =
        Problem.of(
            "",
            IntStream.range(0, 12).mapToObj(i -> Task.of("t" + i, 1 + i).withMoveCost(i)).toList(),
            List.of(Period.of(30), Period.of(20)));
    assertThat(solveAsStream(source, 1_500_000).schedule())
        .isPresent()
        .isEqualTo(solveAsStream(source, 1_500_000).schedule());
  }

  /**
   * The cheapest plan has one station, so the rule calls for a second, and that for other paces.
   * Seeds differ in the work that this takes, from 2.6 to 4.8 million.
   */
  @Test
  void findsAPlanThatNeedsOtherStationsAndPacesAtOnce() {
    Problem source = RandomProblems.whole(3);
    Evaluation found = solveAsStream(source, 6_000_000).best().orElseThrow().evaluation();
    assertThat(found.plan().periods()).allMatch(layout -> layout.stations().size() >= 2);
    assertThat(found.cost().total()).isGreaterThan(Enumerator.optimum(source).orElseThrow());
  }

  private static Incumbent solveAsStream(Problem source, long work) {
    Search search = search(source, work, List.of(asStream(source)));
    new RuleSearch(new PlanSearch(), new PlanSearch()).solve(search);
    return search.incumbent();
  }

  private static Search search(Problem problem, long work, List<PlantRule> rules) {
    return Search.of(
        new CompiledProblem(problem, PlantRules.of(problem, rules)), Budget.ofWork(work), 1);
  }

  /**
   * The day shift is cheapest, and a stream alone says that it is too fast in the second period.
   */
  @Test
  void aStreamSeesTheCycleTimeOfThePaceAndTheSearchChangesThePace() {
    Problem source =
        Problem.of(
                "",
                List.of(Task.of("A", 4), Task.of("B", 4)),
                Collections.nCopies(3, Period.of(10)))
            .toBuilder()
            .costs(Costs.STATION_COUNT)
            .shifts(List.of(Shift.of("Day", 1, 1), Shift.of("Long", 1.5, 2)))
            .build();
    StreamRule unhurried =
        new StreamRule() {
          @Override
          public UniConstraintStream<Finding> findings(ConstraintFactory factory) {
            return factory
                .forEach(NumberedPeriod.class)
                .filter(at -> at.number() == 2 && at.period().cycleTime().value().intValue() < 15)
                .map(at -> Verdict.broken(1, "too fast").in(at.number()));
          }
        };
    Search search = search(source, 1_500_000, List.of(unhurried));
    new RuleSearch(new PlanSearch(), new PlanSearch()).solve(search);
    Evaluation best = search.incumbent().best().orElseThrow().evaluation();
    assertThat(best.plan().periods())
        .map(layout -> layout.pace().shift().orElseThrow())
        .containsExactly("Day", "Long", "Day");
    assertThat(best.cost().total()).isEqualByComparingTo("4");
  }
}
