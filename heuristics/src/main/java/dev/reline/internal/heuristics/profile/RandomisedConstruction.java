package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.LineBuilder;
import dev.reline.internal.heuristics.construct.PriorityRule;
import dev.reline.internal.heuristics.construct.ReferenceLine;
import dev.reline.internal.heuristics.construct.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Fresh plans for the kernel: a profile under some guess, and lines built to it. Threads may share
 * it.
 */
public final class RandomisedConstruction {
  /** A plan in which precedence and allowed stations hold, and the guess that led to it. */
  record Constructed(Schedule schedule, MoveGuess guess) {}

  /** The width of the beam, where the kernel does most of the work. */
  static final int WIDTH = 3;

  private static final int TRIES = 3;

  private final CountEstimates estimates;
  private final CompiledProblem problem;
  private final ProfilePlanner planner;
  private final Set<Profile> drawn = ConcurrentHashMap.newKeySet();

  public RandomisedConstruction(CountEstimates estimates) {
    this.estimates = estimates;
    problem = estimates.problem;
    planner = new ProfilePlanner(estimates);
  }

  /** Returns a plan under a guess from a wide range. */
  public Optional<Schedule> any(SplittableRandom random, Budget budget) {
    return near(MoveGuess.USUAL, 3, WIDTH, random, budget).map(Constructed::schedule);
  }

  /** Varies a guess, more and more while it leads to profiles that have been drawn before. */
  Optional<Constructed> near(
      MoveGuess guess, double spread, int width, SplittableRandom random, Budget budget) {
    for (int attempt = 1; ; attempt++) {
      MoveGuess varied = guess.vary(spread, random);
      Optional<Profile> profile =
          planner.plan(varied, 0.1 * attempt * (spread - 1), random, budget);
      if (profile.isEmpty() || drawn.add(profile.get()) || attempt == TRIES) {
        return profile.map(
            found -> new Constructed(build(found, varied, width, random, budget), varied));
      }
    }
  }

  private Schedule build(
      Profile profile, MoveGuess guess, int width, SplittableRandom random, Budget budget) {
    List<Line> lines = new ArrayList<>();
    Line line = null;
    boolean gently =
        (problem.has(Shape.CHANGE_LIMIT)
                || problem.has(Shape.DOMAIN)
                || problem.has(Shape.CAPACITY)
                || problem.has(Shape.STATION_FUNCTION))
            && random.nextBoolean();
    boolean lazy = random.nextInt(problem.staffing.gaps ? 2 : 5) > 0;
    double pull = (lazy ? 4 : 1.5) * StrictMath.pow(2, random.nextDouble(-1, 1));
    for (Profile.Run run : profile.runs()) {
      Span span = new Span(problem, run.first(), run.end());
      ReferenceLine reference = ReferenceLine.of(problem, line);
      Optional<Line> built = Optional.empty();
      for (int attempt = 0; attempt < 2 && built.isEmpty() && !gently; attempt++) {
        built =
            new LineBuilder(
                    problem,
                    span,
                    reference,
                    new BeamParameters(
                        run.count(),
                        lazy,
                        pull,
                        PriorityRule.DUE,
                        width,
                        attempt > 0,
                        guess.crews() < 0.5 ? 0 : guess.crews()),
                    estimates.moveCost)
                .build(budget);
      }
      line = built.orElse(line == null ? estimates.today() : line);
      // On a short line one station is much, and the kernel can often find what the beam missed.
      if (built.isEmpty() || (line.workplaces < 60 && random.nextInt(4) > 0)) {
        line = Resize.to(problem, span, line, run.count(), random);
      }
      lines.addAll(Collections.nCopies(run.end() - run.first(), line));
    }
    return new Schedule(lines);
  }
}
