package dev.reline.internal.search;

import dev.reline.internal.compiled.CompiledProblem;
import dev.reline.internal.compiled.Line;
import dev.reline.internal.compiled.Schedule;
import dev.reline.internal.engine.Budget;
import dev.reline.internal.engine.Incumbent;
import dev.reline.internal.kernel.Crew;
import dev.reline.internal.kernel.Stages;
import dev.reline.internal.kernel.Tune;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Iterated local search over plans: kick, anneal, splice, and mostly keep the cheaper. For one
 * thread.
 */
public final class Explorer {
  private static final double SWEEPS = Tune.of("sweeps", 200);
  private static final double HEAT = Tune.of("heat", 0.3);
  private static final double DRIFT = Tune.of("drift", 1);

  private final Landscape landscape;
  private final CompiledProblem problem;
  private final SplittableRandom random;
  private final Kicks kicks;
  private final Improver improver;

  public Explorer(Landscape landscape, Crew crew, SplittableRandom random) {
    this.landscape = landscape;
    this.problem = landscape.problem;
    this.random = random;
    kicks = new Kicks(landscape, random);
    improver = new Improver(landscape, crew, random);
  }

  /** Explores from a valid plan while the budget lasts, and returns the best one met. */
  Schedule explore(Schedule start, Incumbent incumbent, Budget budget) {
    Schedule current = start;
    Schedule best = start;
    while (!budget.exhausted()) {
      Schedule next = step(current, budget).orElse(current);
      double tolerance =
          -DRIFT
              * landscape.moveCost
              * (1 - budget.used())
              * StrictMath.log(1 - random.nextDouble());
      current = problem.cost(next) <= problem.cost(current) + tolerance ? next : current;
      if (problem.cost(current) < problem.cost(best)) {
        best = current;
        incumbent.offer(best, PlanSearch.SOURCE);
      }
    }
    return best;
  }

  /** Returns a valid neighbour of a valid plan, which may be dearer. */
  public Optional<Schedule> step(Schedule schedule, Budget budget) {
    Optional<Schedule> kicked = random.nextInt(5) == 0 ? Optional.empty() : kick(schedule, budget);
    Schedule start = kicked.orElse(schedule);
    boolean merged = random.nextInt(4) > 0;
    int stages = merged ? Stages.held(problem, start).count() : problem.periods;
    double heat = HEAT * (0.5 + random.nextDouble());
    Optional<Schedule> next =
        improver.improve(
            start,
            merged,
            heat,
            List.of(),
            budget.ofWorkWithin((long) (SWEEPS * problem.jobs * stages)));
    List<Line> lines = new ArrayList<>(schedule.lines());
    next.ifPresent(found -> lines.addAll(found.lines()));
    Optional<Schedule> spliced =
        Splice.cheapest(landscape, lines)
            .filter(chain -> problem.cost(chain) < problem.cost(schedule));
    return spliced.or(() -> next);
  }

  /**
   * Draws kicks until one leaves hope: its stations must not cost more than fewer moves could save.
   */
  private Optional<Schedule> kick(Schedule schedule, Budget budget) {
    long cost = problem.cost(schedule);
    long moves = moveCost(schedule);
    for (int attempt = 0; attempt < 10; attempt++) {
      Kicks.Kind kind = Kicks.Kind.values()[random.nextInt(problem.closeAnywhere ? 4 : 3)];
      Optional<Schedule> kicked = kicks.kick(schedule, kind, budget);
      if (kicked.isPresent()
          && problem.cost(kicked.get()) - moveCost(kicked.get()) + moves * random.nextDouble(0.3, 1)
              < cost + landscape.moveCost) {
        return kicked;
      }
    }
    return Optional.empty();
  }

  private long moveCost(Schedule schedule) {
    long cost = 0;
    Line before = null;
    for (Line line : schedule.lines()) {
      cost += problem.moveCosts.between(before, line);
      before = line;
    }
    return cost;
  }
}
