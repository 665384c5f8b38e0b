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
import dev.reline.internal.heuristics.construct.PriorityRule;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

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
    Optional<Profile> profile = profile(estimates, random, budget.part(0.5));
    if (profile.isEmpty()) {
      return List.of();
    }
    Schedule rough = rough(estimates, profile.get(), random, budget);
    Stages stages = Stages.held(problem, rough);
    Annealer annealer =
        new Annealer(
            problem, stages, rough, AnnealingParameters.MENDING, WorkerPool.alone(), random);
    Mending.force(annealer, (long) MENDING_SWEEPS * problem.jobs * stages.count(), SPELLS, budget);
    return annealer.best().map(Schedule::lines).orElseGet(annealer::validLines);
  }

  /** Returns the profile under the usual guess; is empty if the budget ends. */
  static Optional<Profile> profile(
      CountEstimates estimates, SplittableRandom random, Budget budget) {
    return new ProfilePlanner(estimates).plan(MoveGuess.USUAL, 0, random, budget);
  }

  /** Returns a plan, valid or not, that leaves stations as they are for as long as it can. */
  static Schedule rough(
      CountEstimates estimates, Profile profile, SplittableRandom random, Budget budget) {
    return ProfileLines.build(
        estimates,
        profile,
        (before, count) -> List.of(new BeamParameters(count, true, 5, PriorityRule.DUE, 2, true)),
        random,
        budget);
  }
}
