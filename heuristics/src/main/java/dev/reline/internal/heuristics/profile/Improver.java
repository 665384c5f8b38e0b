package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.PacePath;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.anneal.Annealer;
import dev.reline.internal.heuristics.anneal.AnnealingParameters;
import dev.reline.internal.heuristics.anneal.Stages;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.PriorityRule;
import dev.reline.internal.heuristics.construct.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The kernel as the search uses it: a plan in, valid or not, and a better one out. */
final class Improver {
  private static final int SPELLS = 4;

  /**
   * Jobs added to a line's own when judging a miss, since few cells make a short line's a far one.
   */
  private static final int FEW_JOBS = 300;

  private final CountEstimates estimates;
  private final CompiledProblem problem;
  private final SearchParameters parameters;
  private final WorkerPool pool;
  private final SplittableRandom random;

  /** Takes the estimates at the paces of the plans that it will get. */
  Improver(
      CountEstimates estimates,
      SearchParameters parameters,
      WorkerPool pool,
      SplittableRandom random) {
    this.estimates = estimates;
    this.problem = estimates.problem;
    this.parameters = parameters;
    this.pool = pool;
    this.random = random;
  }

  /** Merges the periods that share a line, if asked to and if their common window can hold it. */
  Stages stages(Schedule schedule, boolean merged) {
    Stages stages = Stages.held(problem, schedule);
    boolean holds = merged;
    for (int stage = 0; stage < stages.count() && holds; stage++) {
      Span span = stages.span(stage);
      int count = schedule.line(stages.first(stage)).workplaces;
      holds = count >= span.fewest(span.total) && count <= span.most(span.total);
    }
    return holds ? stages : Stages.finest(problem, schedule);
  }

  /**
   * Draws how to anneal.
   *
   * @param scale a factor on the stiffness
   * @param caution a further one, which also makes the run cooler
   */
  AnnealingParameters annealing(double scale, double caution, double spread) {
    AnnealingParameters usual =
        new AnnealingParameters(
            parameters.heat() * MoveGuess.chance(spread, random) / Math.sqrt(caution),
            parameters.stiffness() * MoveGuess.chance(spread, random) * scale * caution);
    double tolerance =
        usual.tolerance()
            * MoveGuess.chance(spread, random)
            / spread
            / caution
            / Math.sqrt(Math.max(1, scale));
    return new AnnealingParameters(usual.heat(), usual.stiffness(), tolerance);
  }

  /**
   * Anneals a plan, mends it, and splices the result with other lines.
   *
   * @param spares lines to stand in where the result is invalid or dear
   * @param bar the cost above which an invalid result is not worth mending
   */
  AnnealingOutcome improve(
      Schedule start,
      Stages stages,
      AnnealingParameters annealing,
      List<Line> spares,
      double bar,
      Budget cooling,
      Budget budget) {
    Annealer annealer = new Annealer(problem, stages, start, annealing, pool, random);
    annealer.cool(cooling);
    double sweeps = (1.0 + cooling.spent()) / problem.jobs / stages.free();
    long spell = (long) (cooling.spent() * parameters.mending());
    boolean hopeful = (double) problem.cost(annealer.current()) <= bar;
    if (hopeful) {
      inSpells(annealer, spell, budget.part(0.4));
    }
    double missed = annealer.repairEstimate() / estimates.moveCost;
    boolean strayed = hopeful && missed > parameters.stray() * (problem.jobs + FEW_JOBS);
    if (hopeful && missed > 0) {
      force(annealer, spell, budget.part(0.6));
    }
    Schedule current = start.withLines(annealer.current().lines());
    double repair = annealer.repairEstimate();
    List<Line> lines = new ArrayList<>(annealer.validLines());
    Optional<Schedule> best = annealer.best().map(plan -> start.withLines(plan.lines()));
    best.ifPresent(plan -> lines.addAll(plan.lines()));
    if (repair > 0 && problem.cost(current) + repair <= bar) {
      lines.addAll(replacements(current, stages, spell, sweeps, budget));
    }
    lines.addAll(spares);
    Optional<Schedule> valid =
        Stream.of(
                best,
                Splice.cheapest(estimates, lines, budget),
                repair > 0 && problem.paces.cycles.chosen()
                    ? repaced(estimates, current.lines())
                    : best)
            .flatMap(Optional::stream)
            .distinct()
            .map(plan -> atBestPaces(estimates, plan))
            .min(Comparator.comparingLong(estimates::cost));
    // A splice that falls back on the spares says nothing about the profile that was tried.
    Optional<Schedule> settled =
        valid
            .filter(plan -> Profile.of(plan).runs().equals(Profile.of(current).runs()))
            .or(() -> best.map(plan -> atBestPaces(estimates, plan)))
            .filter(
                plan -> repair == 0 || estimates.cost(plan) <= problem.cost(current) + 2 * repair);
    return new AnnealingOutcome(
        valid, settled.orElse(current), settled.isPresent() ? 0 : repair, strayed, sweeps);
  }

  /** Returns a valid plan at the cheapest paces that its lines can keep. */
  static Schedule atBestPaces(CountEstimates estimates, Schedule plan) {
    return estimates.whole.problem.has(Shape.PACE)
        ? repaced(estimates, plan.lines())
            .filter(other -> estimates.cost(other) <= estimates.cost(plan))
            .orElse(plan)
        : plan;
  }

  /** Returns a valid plan of these lines, one for each period, if some paces allow one. */
  static Optional<Schedule> repaced(CountEstimates estimates, List<Line> lines) {
    CompiledProblem whole = estimates.whole.problem;
    return Optional.of(new Schedule(lines))
        .filter(plan -> lines.size() == whole.periods)
        .flatMap(plan -> whole.has(Shape.PACE) ? PacePath.best(whole, lines) : Optional.of(plan))
        .filter(plan -> estimates.at(plan.paces()).valid(plan))
        .map(whole::paced);
  }

  /** Mends under stiff weights, which ends sooner and at more moves. Tells whether it did. */
  static boolean force(Annealer annealer, long spell, Budget budget) {
    annealer.stiffen();
    return inSpells(annealer, spell, budget);
  }

  /** Goes on for as long as each spell makes good progress. */
  private static boolean inSpells(Annealer annealer, long work, Budget budget) {
    double before = Double.POSITIVE_INFINITY;
    for (int spell = 0; spell < SPELLS && annealer.repairEstimate() < 0.7 * before; spell++) {
      before = annealer.repairEstimate();
      annealer.mend(budget.ofWorkWithin(work));
    }
    return annealer.repairEstimate() == 0;
  }

  /**
   * Returns valid lines close to those that still miss their windows. A broken stage is cut in two,
   * which widens its windows. Failing that, the broken periods get another count, and the beam
   * tries too, since it packs tighter than the kernel.
   */
  private List<Line> replacements(
      Schedule broken, Stages stages, long spell, double sweeps, Budget budget) {
    List<Line> lines = new ArrayList<>();
    Stages finer = stages.splitWhereBroken(problem, broken);
    if (finer.count() > stages.count() && mended(broken, finer, spell, lines, budget.part(0.7))) {
      return lines;
    }
    Line[] relieved = broken.lines().toArray(Line[]::new);
    for (int t = 0; t < relieved.length; t++) {
      Line line = relieved[t];
      Span span = estimates.span(t);
      if (!estimates.fits(line, t)) {
        boolean more =
            span.low == 0 || 2.0 * span.total > (double) (span.low + span.high) * line.workplaces;
        int count = estimates.nearest(line.workplaces + (more ? 1 : -1), t, t + 1, 0);
        boolean held =
            t > 0 && line.equals(broken.line(t - 1)) && relieved[t - 1].workplaces == count;
        relieved[t] = held ? relieved[t - 1] : Resize.to(problem, span, line, count, random);
      }
    }
    Schedule other = broken.withLines(List.of(relieved));
    if (!other.equals(broken)) {
      mended(other, Stages.held(problem, other), spell, lines, budget.part(0.7));
    }
    int width = (int) Math.min(40, 3 + sweeps / 200);
    for (int stage = 0; stage < stages.count(); stage++) {
      Line line = broken.line(stages.first(stage));
      if (!stages.span(stage).fits(line)) {
        BeamParameters beam =
            new BeamParameters(line.workplaces, true, 4, PriorityRule.DUE, width, false);
        Span span = stages.span(stage);
        estimates
            .beam(span, line, beam, budget)
            .or(() -> estimates.beam(span, line, beam.strict(line.workplaces, 3 * width), budget))
            .ifPresent(lines::add);
      }
    }
    return lines;
  }

  /** Forces a plan towards a valid one, adds its valid lines, and tells whether all are. */
  private boolean mended(
      Schedule plan, Stages stages, long spell, List<Line> lines, Budget budget) {
    Annealer annealer =
        new Annealer(problem, stages, plan, AnnealingParameters.MENDING, pool, random);
    boolean valid = force(annealer, spell, budget);
    lines.addAll(valid ? annealer.current().lines() : annealer.validLines());
    return valid;
  }
}
