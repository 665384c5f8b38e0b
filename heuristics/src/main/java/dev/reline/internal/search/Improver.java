package dev.reline.internal.search;

import dev.reline.internal.compiled.CompiledProblem;
import dev.reline.internal.compiled.Line;
import dev.reline.internal.compiled.Schedule;
import dev.reline.internal.construct.Span;
import dev.reline.internal.engine.Budget;
import dev.reline.internal.kernel.Annealer;
import dev.reline.internal.kernel.Crew;
import dev.reline.internal.kernel.Stages;
import dev.reline.internal.kernel.Tune;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * The kernel as the search uses it: a plan in, valid or not, and a better valid one out. For one
 * thread.
 */
public final class Improver {
  private static final int SETTLING_ROUNDS = (int) Tune.of("rounds", 12);

  private final Landscape landscape;
  private final CompiledProblem problem;
  private final Crew crew;
  private final SplittableRandom random;

  public Improver(Landscape landscape, Crew crew, SplittableRandom random) {
    this.landscape = landscape;
    this.problem = landscape.problem;
    this.crew = crew;
    this.random = random;
  }

  /**
   * Anneals a plan, and splices the outcome with valid lines from elsewhere.
   *
   * @param merged whether periods that share a line go on sharing one
   * @param spares valid lines that may stand in for periods that come out invalid or dear
   */
  public Optional<Schedule> improve(
      Schedule start, boolean merged, double heat, List<Line> spares, Budget budget) {
    Stages stages =
        merged && canHold(start) ? Stages.held(problem, start) : Stages.finest(problem, start);
    Annealer annealer = new Annealer(problem, stages, start, crew, random);
    Optional<Schedule> cooled = annealer.cool(heat, budget);
    List<Line> lines = new ArrayList<>(cooled.map(Schedule::lines).orElseGet(annealer::validLines));
    lines.addAll(spares);
    if ((long) lines.size() * lines.size() * problem.jobs > 50_000_000) {
      return cooled;
    }
    return Stream.concat(cooled.stream(), Splice.cheapest(landscape, lines).stream())
        .min(Comparator.comparingLong(problem::cost));
  }

  private boolean canHold(Schedule schedule) {
    Stages stages = Stages.held(problem, schedule);
    for (int stage = 0; stage < stages.count(); stage++) {
      Span span = new Span(problem, stages.first(stage), stages.end(stage));
      int count = schedule.line(stages.first(stage)).open.length;
      if (count < span.fewest(span.total) || count > span.most(span.total)) {
        return false;
      }
    }
    return true;
  }
}
