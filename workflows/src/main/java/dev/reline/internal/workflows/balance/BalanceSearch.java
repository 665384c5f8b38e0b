package dev.reline.internal.workflows.balance;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.formats.report.Proof;
import dev.reline.internal.workflows.series.Salbp;
import dev.reline.internal.workflows.series.SolveSeries;
import dev.reline.model.CycleTime;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the line of so many workplaces with the shortest cycle time, then the least sum of squared
 * loads, then the fewest moves. Annealing and branch and bound take turns, in rounds of growing
 * length; until the cycle time is proven, {@link CycleSearch} takes the larger part of each.
 */
final class BalanceSearch {
  /** The trials of a first run of annealing, for each job. */
  private static final long FIRST_SWEEPS = 300;

  /** Runs in a round. They differ in their start and their settings. */
  private static final int RUNS = 8;

  /** The most that probing cycle times takes of the whole budget. */
  private static final double PROBING = 0.7;

  final BestLine best;
  private final LineRules rules;
  private final CycleSearch cycles;
  private final SizeInterval interval;
  private final SplittableRandom random;
  private final StartLines starts;

  /** The best line from the probes, which knows nothing of today's and may be invalid. */
  private @Nullable Line probed;

  private Proof proof = Proof.NOTHING;

  /**
   * @param period its least load holds, and its greatest load does not
   * @param slowest a cycle time that the line must keep
   * @param valid the last word on a line, given the shortest cycle time that it keeps
   */
  BalanceSearch(
      CompiledProblem period,
      int workplaces,
      Optional<CycleTime> slowest,
      BiPredicate<Plan.Layout, CycleTime> valid,
      SolveSeries solves) {
    this(period, workplaces, slowest, valid, cycles(period, workplaces, solves), solves.seed());
  }

  private BalanceSearch(
      CompiledProblem period,
      int workplaces,
      Optional<CycleTime> slowest,
      BiPredicate<Plan.Layout, CycleTime> valid,
      CycleSearch cycles,
      long seed) {
    this.cycles = cycles;
    interval = cycles.size(workplaces);
    rules = new LineRules(period, cycles.grid, workplaces, slowest.orElse(cycles.grid.longest()));
    best = new BestLine(rules, valid);
    random = new SplittableRandom(seed);
    starts = new StartLines(rules, random);
  }

  private static CycleSearch cycles(CompiledProblem period, int workplaces, SolveSeries solves) {
    Problem source = period.source;
    int highest = period.workerLimits.gaps ? period.highest : Math.min(period.highest, workplaces);
    Problem counted =
        period.has(Shape.CHANGE_LIMIT)
            ? Salbp.fromToday(source.withStations(source.stations().withMax(highest)))
            : Salbp.of(source, highest);
    return new CycleSearch(counted, workplaces, workplaces, solves);
  }

  /**
   * Narrows one size of a range by a round of annealing and by branch and bound. The problem must
   * have as many station numbers as the size, so that empty stations can make up a smaller line.
   */
  static void narrow(
      CompiledProblem period, CycleSearch cycles, SizeInterval size, long seed, Budget budget) {
    Checker checker = new Checker(period.source);
    BalanceSearch search =
        new BalanceSearch(
            period,
            size.workplaces,
            Optional.empty(),
            (line, cycle) -> checker.check(new Plan(List.of(line))).valid(),
            cycles,
            seed);
    size.line().ifPresent(known -> search.adopt(known.plan().periods().get(0)));
    search.round(
        search.starts.today(Optional.empty()), FIRST_SWEEPS * period.jobs, budget.part(0.5));
    boolean proven = LineEnumeration.prove(search.rules, search.best, Proof.CYCLE, budget);
    search.shareBest();
    if (proven) {
      size.raise(size.best());
    }
  }

  Proof proof() {
    return proof;
  }

  /** Returns a cycle time that no line undercuts. */
  CycleTime bound() {
    return best.get()
        .filter(line -> proof.covers(Proof.CYCLE))
        .map(BestLine.Rated::cycle)
        .orElse(interval.bound());
  }

  /** Takes a cycle time that no line undercuts. */
  void raise(CycleTime bound) {
    interval.raise(bound);
  }

  CycleGrid grid() {
    return cycles.grid;
  }

  /** Searches until all is proven or the budget ends. A start need not be valid. */
  void run(Optional<Plan.Layout> start, Budget budget) {
    if (rules.workplaces > rules.problem.workerLimits.mostWorkplaces) {
      proof = Proof.CYCLE;
      return;
    }
    start.ifPresent(this::adopt);
    Line today = starts.today(Optional.ofNullable(probed));
    best.offer(today);
    best.offer(starts.recut(today));
    long trials = FIRST_SWEEPS * rules.problem.jobs;
    prove(budget.ofWorkWithin(trials, 0.05));
    for (int round = 0; !finished() && !budget.exhausted(); round++) {
      // Before the first probes, a round is only there to give them a good cycle time to beat.
      Budget part = budget.part(round == 0 && !proof.covers(Proof.CYCLE) ? 0.1 : 1);
      long before = budget.spent();
      round(today, trials, part);
      prove(budget.ofWorkWithin((budget.spent() - before) / 2, 0.2));
      // What is left of a limit by work may be too little to share out.
      budget.spend(1);
      if (round == 0 && !proof.covers(Proof.CYCLE)) {
        probe(budget.part(PROBING));
        prove(budget.ofWorkWithin(trials, 0.05));
      }
      trials = Math.min(trials + trials / 2, 100 * Budget.WORK_PER_SECOND);
    }
  }

  private boolean finished() {
    return proof == (best.get().isPresent() ? Proof.MOVES : Proof.CYCLE);
  }

  private void round(Line today, long trials, Budget budget) {
    for (int run = 0; run < RUNS && !budget.exhausted(); run++) {
      anneal(today, run, budget.ofWorkWithin(trials, 1.0 / (RUNS - run)));
    }
  }

  private void shareBest() {
    best.get()
        .map(line -> new Plan(List.of(best.layout(line.line()))))
        .map(plan -> new Checker(cycles.at(cycles.grid.longest())).check(plan))
        .filter(Evaluation::valid)
        .ifPresent(cycles::keep);
  }

  private void probe(Budget budget) {
    shareBest();
    cycles.probe(budget);
    interval.line().ifPresent(found -> adopt(found.plan().periods().get(0)));
  }

  private void adopt(Plan.Layout layout) {
    // A plan that was edited by hand may name tasks that are gone.
    List<Plan.Station> known =
        layout.stations().stream()
            .map(
                open ->
                    new Plan.Station(
                        open.number(),
                        open.tasks().stream()
                            .filter(id -> rules.problem.graph.task(id) >= 0)
                            .toList(),
                        open.workers()))
            .toList();
    Line line = rules.problem.encode(new Plan(List.of(new Plan.Layout(known)))).line(0);
    probed = starts.resized(line.station, line.workersAt);
    best.offer(probed);
  }

  private void prove(Budget budget) {
    CycleTime reached = best.get().map(BestLine.Rated::cycle).orElse(none());
    if (proof == Proof.NOTHING && !CycleGrid.less(interval.bound(), reached)) {
      proof = Proof.CYCLE;
    }
    for (Proof goal : List.of(Proof.CYCLE, Proof.SQUARES, Proof.MOVES)) {
      if (!finished() && !proof.covers(goal)) {
        if (!LineEnumeration.prove(rules, best, goal, budget)) {
          return;
        }
        proof = goal;
      }
    }
  }

  /** Returns the cycle time that stands for no line. */
  private CycleTime none() {
    return cycles.grid.above(rules.slowest);
  }

  /**
   * Every other run begins from the best line, the first of them nearly cold; the rest begin from
   * today's, which needs few moves.
   */
  private void anneal(Line today, int run, Budget budget) {
    boolean fromBest = run % 2 == 1;
    Line known = best.get().map(BestLine.Rated::line).orElse(probed == null ? today : probed);
    Line start = fromBest ? known : today;
    if (run == RUNS - 2 && probed != null) {
      start = probed;
    } else if (run >= 2 && rules.problem.swapsWorkplaces() && random.nextBoolean()) {
      start =
          starts.withWorkerMoved(fromBest ? known : starts.resized(today.station, known.workersAt));
      start = random.nextBoolean() ? starts.recut(start) : start;
    } else if (run % 4 == 2) {
      start = starts.recut(today);
    }
    boolean lowering =
        !proof.covers(Proof.CYCLE) && run != 1 && run < RUNS - 2 && random.nextInt(3) > 0;
    CycleTime cycle = best.get().map(BestLine.Rated::cycle).orElse(none());
    LoadAnnealer.Settings settings =
        new LoadAnnealer.Settings(
            run == 1 ? between(0.0001, 0.01) : between(0.003, fromBest ? 0.3 : 1),
            between(0.1, 5),
            between(0.5, 6),
            lowering);
    new LoadAnnealer(
            rules,
            start,
            lowering || best.get().isEmpty() ? cycles.grid.below(cycle) : cycle,
            settings,
            random)
        .run(budget, best);
  }

  /** Draws evenly on a logarithmic scale. */
  private double between(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
