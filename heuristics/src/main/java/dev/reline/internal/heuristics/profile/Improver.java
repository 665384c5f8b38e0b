package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Search;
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
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * The kernel as the search uses it: a plan in, valid or not, and a better one out. For one thread.
 */
public final class Improver {
  // The middle of the parameters drawn.
  private static final double HEAT = 0.35;
  private static final double STIFFNESS = 1.7;

  private final CountEstimates estimates;
  private final CompiledProblem problem;
  private final PenaltyScale penaltyScale;
  private final WorkerPool pool;
  private final SplittableRandom random;

  public Improver(
      CountEstimates estimates,
      PenaltyScale penaltyScale,
      WorkerPool pool,
      SplittableRandom random) {
    this.penaltyScale = penaltyScale;
    this.estimates = estimates;
    this.problem = estimates.problem;
    this.pool = pool;
    this.random = random;
  }

  /**
   * Returns the factor on the length of runs that suits a search: more work for each job buys
   * longer runs as well as more.
   */
  public static double patience(Search search) {
    int jobs = search.problem().jobs;
    double workPerJob =
        search.budget().remainingSeconds() * Budget.WORK_PER_SECOND * search.threads() / jobs;
    return Math.max(0.05, Math.min(4, Math.sqrt(workPerJob / 250_000))) * Math.min(1, jobs / 50.0);
  }

  /**
   * Anneals a plan for about so many moves for each job and stage, under a parameter set drawn at
   * random.
   *
   * @param stiffer a factor on the stiffness that the problem usually gets
   */
  public AnnealingOutcome improve(
      Schedule start, double sweeps, double stiffer, List<Line> spares, Budget budget) {
    Stages stages = stages(start, estimates.isLong() || random.nextDouble() >= 0.1);
    long work =
        (long)
            (sweeps
                * problem.jobs
                * Math.min(stages.count(), 2 * Stages.held(problem, start).count()));
    AnnealingParameters parameters =
        parameters(
            HEAT * random.nextDouble(0.6, 1.4),
            stiffer * StrictMath.pow(1.5, random.nextDouble(-1, 1)));
    return improve(
        start,
        stages,
        parameters,
        spares,
        budget.ofWorkWithin(work),
        budget.ofWorkWithin(work / 3));
  }

  AnnealingParameters parameters(double heat, double stiffer) {
    return new AnnealingParameters(heat, STIFFNESS * penaltyScale.factor() * stiffer);
  }

  /**
   * Anneals a plan, and splices the result with other lines.
   *
   * @param spares lines that keep precedence and allowed stations, to stand in where the result is
   *     invalid or dear
   * @param mending what may be spent on top, if the cooling ends on an invalid plan
   */
  AnnealingOutcome improve(
      Schedule start,
      Stages stages,
      AnnealingParameters parameters,
      List<Line> spares,
      Budget cooling,
      Budget mending) {
    Annealer annealer = new Annealer(problem, stages, start, parameters, pool, random);
    annealer.cool(cooling);
    annealer.mend(mending.part(0.8));
    List<Line> lines = new ArrayList<>(annealer.validLines());
    annealer.best().ifPresent(best -> lines.addAll(best.lines()));
    lines.addAll(spares);
    Schedule current = annealer.current();
    double repair = annealer.repairEstimate();
    // A run that was cut short says nothing about the penalty scale; nor does a short line's, whose
    // count
    // may be impossible.
    if ((annealer.best().isPresent() || estimates.isLong()) && !mending.exhausted()) {
      penaltyScale.learn(repair / estimates.moveCost);
    }
    if (repair > 0) {
      lines.addAll(rebuilt(current, stages, mending));
    }
    List<Line> distinct = lines.stream().distinct().toList();
    cooling.spend(
        Math.min(Splice.effort(estimates, distinct.size()) / 60, 5_000_000)
            + 20L * problem.periods * distinct.size());
    Optional<Schedule> spliced = Splice.cheapest(estimates, distinct);
    Optional<Schedule> valid =
        Stream.concat(annealer.best().stream(), spliced.stream())
            .min(Comparator.comparingLong(problem::cost));
    boolean mended =
        repair == 0
            || (valid.isPresent()
                && problem.cost(valid.get()) <= problem.cost(current) + repair / 2
                && Profile.of(valid.get()).equals(Profile.of(current)));
    if (!mended) {
      return new AnnealingOutcome(valid, current, repair);
    }
    // A splice that falls back on the spares says nothing about the profile that was tried.
    return new AnnealingOutcome(
        valid,
        valid
            .filter(plan -> Profile.of(plan).equals(Profile.of(current)))
            .or(annealer::best)
            .orElseThrow(),
        0);
  }

  /**
   * Builds valid lines close to those that still miss their windows. The beam packs tighter than
   * the kernel.
   */
  private List<Line> rebuilt(Schedule schedule, Stages stages, Budget budget) {
    List<Line> lines = new ArrayList<>();
    for (int stage = 0; stage < stages.count(); stage++) {
      Line line = schedule.line(stages.first(stage));
      Span span = stages.span(stage);
      if (!span.fits(line)) {
        BeamParameters beam =
            new BeamParameters(line.workplaces, true, 4, PriorityRule.DUE, 4, false);
        new LineBuilder(problem, span, ReferenceLine.of(problem, line), beam, estimates.moveCost)
            .build(budget)
            .ifPresent(lines::add);
      }
    }
    return lines;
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
}
