package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.anneal.Annealer;
import dev.reline.internal.heuristics.anneal.AnnealingParameters;
import dev.reline.internal.heuristics.anneal.Stages;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import dev.reline.internal.heuristics.construct.Recut;
import dev.reline.internal.heuristics.construct.ReferenceLine;
import dev.reline.internal.heuristics.construct.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Looks for any valid plan by letting the kernel mend rough ones, keeping every line that comes out
 * valid.
 */
final class Repair {
  private static final int POOL = 60;

  private final CountEstimates estimates;
  private final CompiledProblem problem;
  private final List<Line> pool;
  private int attempts;

  Repair(CountEstimates estimates, List<Line> validLines) {
    this.estimates = estimates;
    this.problem = estimates.problem;
    this.pool = new ArrayList<>(validLines);
  }

  Optional<Schedule> attempt(SplittableRandom random, Budget budget) {
    attempts++;
    Schedule rough = rough(random);
    Stages stages = attempts % 3 == 2 ? Stages.held(problem, rough) : Stages.finest(problem, rough);
    Annealer annealer =
        new Annealer(
            problem, stages, rough, AnnealingParameters.MENDING, WorkerPool.alone(), random);
    annealer.mend(
        budget.ofWorkWithin(
            (long) problem.jobs
                * stages.count()
                * (problem.jobs <= 20 ? 60 : 300 + 60 * attempts)));
    Optional<Schedule> mended = annealer.best();
    if (mended.isPresent()) {
      return mended;
    }
    // A line is worth keeping for a period that no other serves, or for the sake of move limits.
    for (Line line : annealer.validLines()) {
      boolean needed =
          IntStream.range(0, problem.periods)
              .anyMatch(t -> estimates.fits(line, t) && fitting(t).isEmpty());
      if (needed
          || (problem.has(Shape.CHANGE_LIMIT) && pool.size() < POOL && !pool.contains(line))) {
        pool.add(line);
      }
    }
    return Splice.cheapest(estimates, pool);
  }

  private Optional<Line> fitting(int period) {
    return pool.stream().filter(line -> estimates.fits(line, period)).findFirst();
  }

  /**
   * Changes the count as little as a margin allows at first; later attempts draw margins and counts
   * at random.
   */
  private Schedule rough(SplittableRandom random) {
    List<Line> lines = new ArrayList<>();
    Line line = estimates.today();
    boolean bound = problem.has(Shape.CHANGE_LIMIT) || problem.placement.confined;
    double margin = attempts == 1 ? 0.2 : 0.5 * random.nextDouble();
    for (int t = 0; t < problem.periods; t = lines.size()) {
      int end = estimates.frozenEnd(t);
      Span span = new Span(problem, t, end);
      int least = estimates.least(t, end);
      int most = Math.max(least, estimates.most(t, end));
      int room =
          (int) Math.min(Math.round(margin * Math.min(least, most - least)), (most - least) / 2);
      int count = Math.max(least + room, Math.min(most - room, line.workplaces));
      if (attempts > 2 && random.nextInt(3) == 0) {
        count = random.nextInt(least, Math.min(most, Math.max(count, 2 * least) + 1) + 1);
      }
      Optional<Line> valid = problem.has(Shape.CHANGE_LIMIT) ? Optional.empty() : fitting(t);
      if (valid.isPresent()) {
        line = valid.get();
      } else if (!bound || (attempts > 2 && random.nextInt(4) == 0)) {
        line = Recut.evenly(problem, span, ReferenceLine.of(problem, line), count);
      } else if (problem.changeLimit[t] > 0 || problem.low[t] == 0) {
        line = Resize.to(problem, span, line, count, random);
      }
      if (problem.workerLimits.gaps && attempts > 4 && valid.isEmpty() && random.nextInt(3) == 0) {
        line = Resize.exchange(problem, line, random);
      }
      if (problem.has(Shape.WORKERS)
          && valid.isEmpty()
          && (attempts == 2 || random.nextInt(3) == 0)) {
        line = Recut.toLoads(span, line);
      }
      lines.addAll(Collections.nCopies(end - t, line));
    }
    return new Schedule(lines);
  }
}
