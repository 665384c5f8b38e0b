package dev.reline.internal.heuristics.timefold;

import ai.timefold.solver.core.api.solver.Solver;
import dev.reline.internal.common.bounds.Refutations;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.compiled.StationCosts;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.anneal.Annealer;
import dev.reline.internal.heuristics.construct.PaceChanges;
import dev.reline.internal.heuristics.profile.Breeding;
import dev.reline.internal.heuristics.profile.CountEstimates;
import dev.reline.internal.heuristics.provider.GivenConstraints;
import dev.reline.model.LoadWindow;
import dev.reline.model.Problem;
import dev.reline.result.Charge;
import dev.reline.result.Evaluation;
import dev.reline.result.Violation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * One thread's rounds of annealing, each from the plan that the last one left. The penalties rise
 * until a round ends on a valid plan, and then fall a little.
 */
final class RepairChain {
  // In typical move costs: temperatures, and the first penalties for a mean job's time outside the
  // window and for a breach of 1.
  private static final double LEAST_HEAT = 0.3;
  private static final double MOST_HEAT = 1.2;
  private static final double FIRST_LOAD_PENALTY = 8;
  private static final double FIRST_BREACH_PENALTY = 5;
  private static final double MOST_PENALTY = 1e9;

  /** Where moves cost less than this share of a station, the station sets the scale. */
  private static final double MOVES_PER_STATION = 20;

  private static final double RISE = 2.5;
  private static final double FALL = 0.8;

  // The moves of a round: for each job and period, and at least.
  private static final int SWEEPS = 15;
  private static final int LEAST_MOVES = 300;

  // Rounds without progress before the chain starts from another plan: while it repairs, and after.
  private static final int PATIENCE = 3;
  private static final int PATIENCE_ONCE_VALID = 2;

  // What a roomy plan keeps free at each end of the load window: a share of its width, and at most
  // of the cycle time.
  private static final double LEAST_MARGIN_SHARE = 0.06;
  private static final double MOST_MARGIN = 0.05;

  /** The jobs times periods for which a run of the kernel takes a second. */
  private static final double KERNEL_SIZE_PER_SECOND = 1_000;

  // A start by the search's operators: the steps, the kernel's moves for each job and stage, and
  // the least time.
  private static final int MUTATIONS = 1000;
  private static final int MUTATION_SWEEPS = 100;
  private static final double MUTATION_SECONDS = 0.1;

  private final Search search;
  private final CompiledProblem problem;
  private final CompiledProblem relaxation;
  private final Engine kernel;
  private final Checker checker;
  private final SplittableRandom random;
  private final PaceTrials paces;
  private final double moveCost;
  private double loadPenalty = FIRST_LOAD_PENALTY;
  private double breachPenalty = FIRST_BREACH_PENALTY;
  private double movesPerSecond = (double) Budget.WORK_PER_SECOND / SolverThread.WORK_PER_MOVE;

  RepairChain(Search search, CompiledProblem relaxation, Engine kernel) {
    this.search = search;
    this.relaxation = relaxation;
    this.kernel = kernel;
    problem = search.problem();
    checker = new Checker(problem.source, problem.plantRules);
    random = new SplittableRandom(search.seed());
    paces = new PaceTrials(problem, checker, random);
    StationCosts prices = problem.stationCosts;
    long station =
        prices.payroll(1, 1) + prices.opening(1) + prices.purchase(1) + prices.recoverableAt(1);
    moveCost = Math.max(Annealer.typicalMoveCost(problem), station / MOVES_PER_STATION);
  }

  /**
   * Starts from the supplied plan or, if {@code roomy}, from one that leaves room for the rules.
   */
  void run(Schedule supplied, boolean roomy) {
    improve(roomy ? roomy().orElse(supplied) : supplied, roomy);
    for (int restart = 0; !search.budget().exhausted(); restart++) {
      Optional<Schedule> best = search.incumbent().schedule();
      // A rule may cost far more to keep than a few rounds can raise its penalty to.
      double stiffer =
          best.isPresent()
              ? 1 + 4 * random.nextDouble()
              : StrictMath.pow(1 + 10.0 * restart, random.nextDouble());
      loadPenalty = FIRST_LOAD_PENALTY * stiffer;
      breachPenalty = FIRST_BREACH_PENALTY * stiffer;
      Schedule base = best.orElse(supplied);
      Schedule start =
          switch (best.isEmpty() && restart % 3 < 2 ? restart % 3 : random.nextInt(6)) {
            case 0 -> roomy().filter(plan -> !plan.equals(supplied)).orElseGet(() -> mutated(base));
            case 1 -> mutated(base);
            case 3 -> solved(relaxation, random.nextDouble() / 4).orElse(supplied);
            case 2 -> base;

            default -> withOtherStations(base);
          };
      improve(
          problem.has(Shape.PACE) && random.nextBoolean()
              ? PaceChanges.random(problem, start, random)
              : start,
          true);
    }
  }

  /**
   * Lines of the kernel are a dear way to a first plan, so they come last, if {@code exchanging}.
   */
  private void improve(Schedule start, boolean exchanging) {
    Schedule plan = start;
    Evaluation checked = checker.check(problem.decode(plan));
    int fewestFaults = Integer.MAX_VALUE;
    BigDecimal leastCost = null;
    for (int idle = 0;
        idle < (leastCost == null ? PATIENCE : PATIENCE_ONCE_VALID) && !search.budget().exhausted();
        idle++) {
      plan = anneal(plan, settings(checked, idle));
      if (problem.has(Shape.PACE)) {
        plan = paces.improve(plan, search.budget());
      }
      checked = checker.check(problem.decode(plan));
      adapt(checked);
      if (exchanging
          && idle > 0
          && !checked.valid()
          && search.incumbent().best().isEmpty()
          && keepsOrder(checked)) {
        LineExchange exchange = new LineExchange(relaxation.atPaces(plan.paces()), checker, random);
        plan = plan.withLines(exchange.mend(plan, search.budget()).lines());
        checked = checker.check(problem.decode(plan));
      }
      if (checked.valid()) {
        search.incumbent().offer(plan, "timefold");
      }
      BigDecimal cost = checked.cost().total();
      if (checked.violations().size() < fewestFaults
          || (checked.valid() && (leastCost == null || cost.compareTo(leastCost) < 0))) {
        fewestFaults = checked.violations().size();
        leastCost = checked.valid() ? cost : null;
        idle = -1;
      }
    }
  }

  private Schedule anneal(Schedule plan, RoundSettings round) {
    Budget budget = search.budget();
    double affordable = budget.remainingSeconds() * movesPerSecond;
    // Until there is a plan, short rounds raise the penalties sooner.
    double sweeps = search.incumbent().best().isPresent() ? SWEEPS : SWEEPS / 2.0;
    long moves =
        (long)
            Math.max(
                LEAST_MOVES, Math.min(affordable / 4, sweeps * problem.jobs * problem.periods));
    long seed = random.nextLong();
    Duration began = budget.elapsed();
    try (SolverThread run = new SolverThread(search.withSeed(seed), round)) {
      Solver<LinePlan> solver =
          GivenConstraints.<LinePlan>factory(
                  Solvers.annealing(round, moves, seed), new PenalisedConstraints(problem, round))
              .buildSolver();
      Schedule reached = run.solveHere(solver, plan, TimefoldEngine.nearby(problem, plan));
      if (!budget.limitsWork()) {
        movesPerSecond = moves * 1e9 / Math.max(1, budget.elapsed().minus(began).toNanos());
      }
      return reached;
    }
  }

  /** The kernel needs a start that keeps the order and the domains. */
  private static boolean keepsOrder(Evaluation checked) {
    return checked.violations().stream()
        .map(Violation::rule)
        .noneMatch(
            rule -> rule == Violation.Rule.PRECEDENCE || rule == Violation.Rule.ALLOWED_STATIONS);
  }

  private void adapt(Evaluation checked) {
    boolean breached =
        checked.violations().stream().anyMatch(fault -> fault.rule() == Violation.Rule.PLANT_RULE);
    boolean overloaded =
        checked.violations().stream().anyMatch(fault -> fault.rule() != Violation.Rule.PLANT_RULE);
    breachPenalty =
        Math.min(MOST_PENALTY, breachPenalty * (breached ? RISE : checked.valid() ? FALL : 1));
    loadPenalty =
        Math.min(
            MOST_PENALTY, loadPenalty * (!overloaded ? FALL : breached ? Math.sqrt(RISE) : RISE));
  }

  /** The longer a chain is idle, the hotter its rounds may be. */
  private RoundSettings settings(Evaluation checked, int idle) {
    double heat =
        LEAST_HEAT
            * StrictMath.pow(
                MOST_HEAT / LEAST_HEAT, random.nextDouble() * (1 + Math.min(2, idle) / 2.0));
    if (!checked.valid()) {
      // Under a high penalty, a cold round could not move a job.
      heat *= Math.max(1, loadPenalty / FIRST_LOAD_PENALTY / 4);
    }
    List<RoundSettings.Spot> faults = new ArrayList<>();
    double dearest = 0;
    for (Violation fault : checked.violations()) {
      int t = fault.period() - 1;
      if (fault.rule() == Violation.Rule.PLANT_RULE) {
        dearest = breachPenalty * moveCost;
        fault.tasks().stream()
            .mapToInt(problem.graph::task)
            .filter(task -> task >= 0)
            .forEach(
                task -> faults.add(new RoundSettings.Spot(t, 0, problem.graph.jobOfTask[task])));
      }
      faults.add(new RoundSettings.Spot(t, fault.station().orElse(0), -1));
    }
    for (Charge charge : checked.charges()) {
      dearest = Math.max(dearest, charge.cost().multiply(problem.money.steps()).doubleValue());
      faults.add(new RoundSettings.Spot(charge.period() - 1, charge.station().orElse(0), -1));
    }
    return new RoundSettings(
        heat * moveCost,
        loadPenalty * moveCost,
        Arrays.stream(problem.totalTime)
            .mapToObj(total -> (double) Math.max(1, total) / problem.jobs)
            .toList(),
        (long) Math.ceil(breachPenalty * moveCost),
        faults,
        dearest,
        !checked.valid());
  }

  /**
   * Returns the kernel's plan for a narrower load window. The cheapest plan without the rules often
   * has loads so near the ends that no job can move.
   */
  private Optional<Schedule> roomy() {
    LoadWindow window = problem.source.load();
    double width = window.high().subtract(window.low()).doubleValue();
    BigDecimal margin =
        BigDecimal.valueOf(
                Math.min(
                    MOST_MARGIN,
                    width * random.nextDouble(LEAST_MARGIN_SHARE, 2 * LEAST_MARGIN_SHARE)))
            .setScale(3, RoundingMode.DOWN);
    BigDecimal high = window.high().subtract(margin);
    BigDecimal low = window.low().signum() == 0 ? BigDecimal.ZERO : window.low().add(margin);
    Problem narrower =
        problem.source.withLoad(window.withShares(high, BigDecimal.ZERO, high.subtract(low)));
    CompiledProblem compiled = new CompiledProblem(narrower, relaxation.plantRules);
    boolean refuted = Refutations.find(compiled, StationBounds.of(compiled)).isPresent();
    return refuted ? Optional.empty() : solved(compiled, 1);
  }

  /** Returns the plan of a short run of the kernel, or of a share of one. */
  private Optional<Schedule> solved(CompiledProblem variant, double share) {
    double seconds = share * problem.jobs * problem.periods / KERNEL_SIZE_PER_SECOND;
    Search own = Search.of(variant, search.budget().part(0.1, seconds), random.nextLong());
    kernel.solve(own);
    return own.incumbent().schedule();
  }

  /**
   * Walks on from a plan by the search's own operators, which change counts and paces together, to
   * plans that break no more rules.
   */
  private Schedule mutated(Schedule start) {
    Breeding breeding = new Breeding(new CountEstimates(relaxation));
    Budget budget =
        search
            .budget()
            .part(0.5, MUTATION_SECONDS + problem.jobs * problem.periods / KERNEL_SIZE_PER_SECOND);
    Schedule plan = start;
    int fewest = checker.check(problem.decode(plan)).violations().size();
    for (int step = 0;
        step < MUTATIONS && !budget.exhausted() && (fewest > 0 || plan.equals(start));
        step++) {
      Schedule child = breeding.mutate(breeding.mutate(plan, random, budget), random, budget);
      child = breeding.improve(child, MUTATION_SWEEPS, List.of(), random, budget).reached();
      int faults = checker.check(problem.decode(child)).violations().size();
      budget.spend(SolverThread.WORK_PER_MOVE);
      if (faults == 0) {
        search.incumbent().offer(child, "timefold");
      }
      if (faults <= fewest) {
        plan = child;
        fewest = faults;
      }
    }
    return plan;
  }

  /** Changes the stations of some periods whatever that costs: the rules may need more of them. */
  private Schedule withOtherStations(Schedule plan) {
    Schedule changed = plan;
    for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
      FlatPlan flat = new FlatPlan(problem, changed, TimefoldEngine.nearby(problem, changed));
      changed =
          new StationMoves(problem.atPaces(plan.paces()), flat, random)
              .any(random.nextInt(problem.periods))
              .applied(changed);
    }
    return changed;
  }
}
