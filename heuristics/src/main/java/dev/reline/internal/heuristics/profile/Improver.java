package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.heuristics.anneal.Annealer;
import dev.reline.internal.heuristics.anneal.AnnealingParameters;
import dev.reline.internal.heuristics.anneal.Stages;
import dev.reline.internal.heuristics.anneal.WarmUp;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The kernel as the search uses it: a plan in, valid or not, and a better one out. For one thread.
 */
public final class Improver {
  private static final RaceParameters TUNED = RaceParameters.DEFAULT;

  /** The most work that mending gets, as a share of the cooling's. */
  private static final double MENDING = 0.25;

  private final CountEstimates estimates;
  private final CompiledProblem problem;
  private final PenaltyScale penaltyScale;
  private final Incumbent incumbent;
  private final WorkerPool pool;
  private final SplittableRandom random;

  public Improver(
      CountEstimates estimates,
      Incumbent incumbent,
      PenaltyScale penaltyScale,
      WorkerPool pool,
      SplittableRandom random) {
    this.penaltyScale = penaltyScale;
    this.estimates = estimates;
    this.problem = estimates.problem;
    this.incumbent = incumbent;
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
    return improve(start, stages(start), sweeps, stiffer, spares, budget);
  }

  /**
   * Anneals only some stages of a plan made from a valid one: those that differ from it, or any,
   * and their neighbours. What the rest of the horizon has gained then stays, and chance in it does
   * not hide whether the change paid.
   */
  AnnealingOutcome improveLocally(
      Schedule start, Schedule parent, double sweeps, List<Line> spares, Budget budget) {
    int[] changed =
        IntStream.range(0, problem.periods)
            .filter(t -> !start.line(t).equals(parent.line(t)))
            .toArray();
    int first = changed.length == 0 ? random.nextInt(problem.periods) : changed[0];
    int last = changed.length == 0 ? first : changed[changed.length - 1];
    List<Line> lines = new ArrayList<>(spares);
    lines.addAll(parent.lines());
    return improve(
        start, stages(start).around(first, last, random.nextInt(3)), sweeps, 1, lines, budget);
  }

  private Stages stages(Schedule start) {
    return stages(start, estimates.isLong() || random.nextDouble() >= 0.1);
  }

  private AnnealingOutcome improve(
      Schedule start,
      Stages stages,
      double sweeps,
      double stiffer,
      List<Line> spares,
      Budget budget) {
    long work =
        (long)
            (sweeps
                * problem.jobs
                * Math.min(stages.free(), 2 * Stages.held(problem, start).count()));
    AnnealingParameters parameters =
        parameters(
            TUNED.heat() * random.nextDouble(0.6, 1.4),
            stiffer * StrictMath.pow(1.5, random.nextDouble(-1, 1)));
    return improve(
        start,
        stages,
        parameters,
        spares,
        budget.ofWorkWithin(
            !budget.limitsWork() && WarmUp.pending() && !estimates.isLong() ? work / 3 : work, 0.7),
        budget);
  }

  AnnealingParameters parameters(double heat, double stiffer) {
    if (penaltyScale.tight()) {
      return AnnealingParameters.POLISHING;
    }
    AnnealingParameters usual =
        new AnnealingParameters(heat, TUNED.stiffness() * penaltyScale.factor() * stiffer);
    // Some short lines do better with few cells outside their window.
    return estimates.isLong()
        ? usual
        : new AnnealingParameters(
            heat, usual.stiffness(), usual.tolerance() * random.nextDouble(0.2, 1));
  }

  /**
   * Anneals a plan, and splices the result with other lines.
   *
   * @param spares lines that keep precedence and allowed stations, to stand in where the result is
   *     invalid or dear
   * @param mending what may be drawn on, if the cooling ends on an invalid plan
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
    // A plan far below the best is worth much mending, and at first there is no good one.
    boolean precious =
        estimates.farBelow(incumbent.cost(), annealer.current(), annealer.repairEstimate());
    long work = (long) (cooling.spent() * MENDING);
    Mending mended = Mending.of(annealer, estimates, work, precious, mending);
    List<Line> lines = new ArrayList<>(annealer.validLines());
    annealer.best().ifPresent(best -> lines.addAll(best.lines()));
    lines.addAll(spares);
    Schedule current = mended.plan();
    double repair = mended.repair();
    boolean broken = annealer.repairEstimate() > 0;
    Optional<Schedule> split =
        broken && !penaltyScale.tight()
            ? split(current, stages, (precious ? 2 : 1) * work, mending.part(0.7))
            : Optional.empty();
    split.ifPresent(plan -> lines.addAll(plan.lines()));
    if (broken && split.isEmpty()) {
      lines.addAll(
          rebuilt(
              current,
              stages,
              cooling.spent() / problem.jobs / stages.count()
                  + (precious && !estimates.isLong() ? 12_000 : 0),
              mending));
    }
    List<Line> distinct = lines.stream().distinct().toList();
    cooling.spend(
        Math.min(Splice.effort(estimates, distinct.size()) / 60, 5_000_000)
            + 20L * problem.periods * distinct.size());
    Optional<Schedule> spliced = Splice.cheapest(estimates, distinct);
    Optional<Schedule> valid =
        Stream.concat(annealer.best().stream(), spliced.stream())
            .min(Comparator.comparingLong(problem::cost));
    // A run that was cut short says nothing about the penalty scale; nor does a short line's, whose
    // count may be impossible.
    if ((annealer.best().isPresent() || estimates.isLong()) && !mending.exhausted()) {
      boolean beamDoesAsWell =
          valid.isPresent()
              && problem.cost(valid.get()) - problem.cost(current)
                  < 0.3 * estimates.moveCost(current);
      penaltyScale.learn(
          mended.gentleRepair() / estimates.moveCost,
          estimates.farFromValid(repair) && beamDoesAsWell);
    }
    boolean settled =
        repair == 0
            || (valid.isPresent()
                && problem.cost(valid.get()) <= problem.cost(current) + repair / 2
                && Profile.of(valid.get()).equals(Profile.of(current)));
    if (!settled) {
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

  /** Mends a plan by letting the line change once more within each stage that it does not fit. */
  private Optional<Schedule> split(Schedule schedule, Stages stages, long work, Budget budget) {
    Stages finer = stages.splitWhereBroken(problem, schedule);
    if (finer.count() == stages.count()) {
      return Optional.empty();
    }
    Annealer annealer =
        new Annealer(problem, finer, schedule, AnnealingParameters.MENDING, pool, random);
    Mending.force(annealer, work, 3, budget);
    return annealer.best();
  }

  /**
   * Builds valid lines close to those that still miss their windows. The beam packs tighter than
   * the kernel; the longer the run was, the wider it is.
   */
  private List<Line> rebuilt(Schedule schedule, Stages stages, long sweeps, Budget budget) {
    int width = (int) Math.max(3, Math.min(40, sweeps / 1000));
    List<Line> lines = new ArrayList<>();
    for (int stage = 0; stage < stages.count(); stage++) {
      Line line = schedule.line(stages.first(stage));
      Span span = stages.span(stage);
      if (!span.fits(line)) {
        ReferenceLine reference = ReferenceLine.of(problem, line);
        Optional<Line> built = Optional.empty();
        for (int tried = width;
            tried <= (width > 3 ? 4 * width : width) && built.isEmpty();
            tried *= 4) {
          BeamParameters beam =
              new BeamParameters(line.workplaces, true, 4, PriorityRule.DUE, tried, false);
          built = new LineBuilder(problem, span, reference, beam, estimates.moveCost).build(budget);
        }
        built.ifPresent(lines::add);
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
