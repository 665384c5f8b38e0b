package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.PeriodPace;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.heuristics.anneal.Annealer;
import dev.reline.internal.heuristics.anneal.AnnealingParameters;
import dev.reline.internal.heuristics.anneal.Stages;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import dev.reline.internal.heuristics.construct.Recut;
import dev.reline.model.Plan;
import dev.reline.result.Evaluation;
import dev.reline.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Takes a user's plan as the incumbent, mending it first if the problem has changed under it. */
public record StartPlan(Plan plan) implements Engine {
  private static final String SOURCE = "start plan";
  private static final long SWEEPS = 1_500;

  @Override
  public Set<Shape> shapes() {
    return new PlanSearch().shapes();
  }

  @Override
  public void solve(Search search) {
    CompiledProblem problem = search.problem();
    Evaluation checked = new Checker(problem.source, problem.plantRules).check(plan);
    if (checked.valid()) {
      search.incumbent().offer(problem.encode(plan), SOURCE);
      return;
    }
    Optional<Schedule> mended = plan.periods().isEmpty() ? Optional.empty() : mend(search);
    mended.ifPresent(schedule -> search.incumbent().offer(schedule, SOURCE));
    search
        .incumbent()
        .warn(
            Warning.Kind.START_PLAN,
            "the start plan no longer fits ("
                + Phrases.violation(problem.source, checked.violations().get(0))
                + "), and "
                + (mended.isPresent() ? "was repaired" : "was set aside"));
  }

  /** Tries other paces first, and then has the kernel mend the lines, with ever more room. */
  private Optional<Schedule> mend(Search search) {
    CountEstimates whole = new CountEstimates(search.problem());
    SplittableRandom random = new SplittableRandom(search.seed());
    Budget budget = search.budget().part(0.3);
    List<Line> given =
        IntStream.range(0, whole.problem.periods)
            .mapToObj(
                t ->
                    rough(
                        whole.problem, plan.periods().get(Math.min(t, plan.periods().size() - 1))))
            .toList();
    Optional<Schedule> mended = Improver.repaced(whole, given);
    Optional<List<PeriodPace>> paced =
        ProfilePlanner.of(whole)
            .paces(given, MoveGuess.usual(whole), 0, random, budget)
            .or(() -> Profile.steady(whole).map(Profile::paces));
    for (int room = 0; room < 3 && mended.isEmpty() && paced.isPresent(); room++) {
      CountEstimates estimates = whole.at(paced.get());
      CompiledProblem problem = estimates.problem;
      List<Line> lines = new ArrayList<>();
      for (int t = 0; t < problem.periods; t++) {
        double margin = room * (0.04 + 1.0 / estimates.least(t, t + 1));
        int count = estimates.nearest(given.get(t).workplaces, t, t + 1, margin);
        lines.add(Resize.to(problem, estimates.span(t), given.get(t), count, random));
      }
      Schedule rough = new Schedule(lines);
      Annealer annealer =
          new Annealer(
              problem,
              Stages.finest(problem, rough),
              rough,
              AnnealingParameters.MENDING,
              WorkerPool.alone(),
              random);
      annealer.mend(budget.ofWorkWithin(SWEEPS * problem.jobs * problem.periods));
      mended = annealer.best().map(problem::paced);
    }
    return mended;
  }

  /** Drops tasks that are gone; a new task goes to its station of today, or to its predecessors. */
  private static Line rough(CompiledProblem problem, Plan.Layout layout) {
    int[] wish = problem.moveCosts.home.clone();
    for (Plan.Station station : layout.stations()) {
      station.tasks().stream()
          .mapToInt(problem.graph::task)
          .filter(task -> task >= 0)
          .forEach(task -> wish[problem.graph.jobOfTask[task]] = station.number());
    }
    int[] workersAt = new int[problem.highest + 1];
    layout.stations().stream()
        .filter(station -> station.number() > 0 && station.number() <= problem.highest)
        .forEach(station -> workersAt[station.number()] = Math.max(1, station.workers()));
    return Recut.ofWorkers(problem, wish, workersAt);
  }
}
