package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.heuristics.anneal.Annealer;
import dev.reline.internal.heuristics.anneal.AnnealingParameters;
import dev.reline.internal.heuristics.anneal.Stages;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.LineBuilder;
import dev.reline.internal.heuristics.construct.PriorityRule;
import dev.reline.internal.heuristics.construct.ReferenceLine;
import dev.reline.internal.heuristics.construct.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * First lines that look ahead: the beam builds them to the likeliest profile, and the kernel mends
 * what the beam missed. They are fewer than a priority rule needs, and far cheaper.
 */
final class PlannedStart {
  // Mending gets spells of so many moves for each job and stage, while they make progress.
  private static final int MENDING_SWEEPS = 20;
  private static final int SPELLS = 6;

  private PlannedStart() {}

  /** Returns valid lines, which need not cover every period. */
  static List<Line> lines(CountEstimates estimates, SplittableRandom random, Budget budget) {
    CompiledProblem problem = estimates.problem;
    List<Line> lines = new ArrayList<>();
    Line line = null;
    for (Profile.Run run :
        new ProfilePlanner(estimates)
            .plan(MoveGuess.USUAL, 0, random, budget.part(0.5))
            .map(Profile::runs)
            .orElse(List.of())) {
      line = build(estimates, run, line, random, budget);
      lines.addAll(Collections.nCopies(run.end() - run.first(), line));
    }
    if (lines.isEmpty()) {
      return lines;
    }
    Schedule rough = new Schedule(lines);
    Stages stages = Stages.held(problem, rough);
    Annealer annealer =
        new Annealer(
            problem, stages, rough, AnnealingParameters.MENDING, WorkerPool.alone(), random);
    annealer.stiffen();
    Improver.mend(annealer, (long) MENDING_SWEEPS * problem.jobs * stages.count(), SPELLS, budget);
    return annealer.best().map(Schedule::lines).orElseGet(annealer::validLines);
  }

  private static Line build(
      CountEstimates estimates,
      Profile.Run run,
      @Nullable Line before,
      SplittableRandom random,
      Budget budget) {
    CompiledProblem problem = estimates.problem;
    Span span = new Span(problem, run.first(), run.end());
    ReferenceLine reference = ReferenceLine.of(problem, before);
    Optional<Line> line = Optional.empty();
    for (BeamParameters beam :
        List.of(
            new BeamParameters(run.count(), true, 4, PriorityRule.DUE, 2, false),
            new BeamParameters(run.count(), false, 4, PriorityRule.DUE, 4, true))) {
      line =
          line.or(
              () ->
                  new LineBuilder(problem, span, reference, beam, estimates.moveCost)
                      .build(budget));
    }
    return line.orElseGet(
        () ->
            Resize.to(
                problem, span, before == null ? estimates.today() : before, run.count(), random));
  }
}
