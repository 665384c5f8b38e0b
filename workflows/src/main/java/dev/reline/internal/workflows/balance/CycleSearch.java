package dev.reline.internal.workflows.balance;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.workflows.series.Salbp;
import dev.reline.internal.workflows.series.SolveSeries;
import dev.reline.model.CycleTime;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import dev.reline.result.Progress;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * SALBP-2 for a range of line sizes, by probing cycle times with SALBP-1 solves. Every solve
 * informs every size: its line serves all sizes from its own up, and its bound refutes all below.
 * The sizes take turns, in rounds of ever longer probes, so that a hard one starves no other.
 */
public final class CycleSearch {
  /** So many sizes get a first line even if no time is left. */
  private static final int ALWAYS_CUT = 16;

  /** A probe of the first round gets this share of a size's even part of the budget. */
  private static final double FIRST_PROBE = 1.0 / 24;

  /** The share of the budget for annealing and branch and bound. */
  private static final double BALANCING = 0.3;

  private static final double GROWTH = 2;

  private static final Set<Shape> PLAIN = Set.of(Shape.LOAD, Shape.ORDER);

  public final CycleGrid grid;
  public final List<SizeInterval> sizes;
  private final Problem counted;
  private final SolveSeries solves;

  /** Takes a problem of one period whose cost counts workplaces, as {@link Salbp} makes it. */
  public CycleSearch(Problem counted, int fewest, int most, SolveSeries solves) {
    this.counted = counted;
    this.solves = solves;
    grid = new CycleGrid(counted);
    sizes =
        IntStream.rangeClosed(fewest, most)
            .mapToObj(workplaces -> new SizeInterval(grid, workplaces))
            .toList();
  }

  public SizeInterval size(int workplaces) {
    return sizes.get(workplaces - sizes.get(0).workplaces);
  }

  /**
   * Narrows the sizes until all are settled or the budget ends. Under further rules the probes are
   * slow, so the searches of a balance go first.
   */
  public void run(Budget budget) {
    if (!PLAIN.containsAll(grid.problem.shapes)) {
      CompiledProblem longest = new CompiledProblem(at(grid.longest()));
      cutFirstLines(budget);
      Budget part = budget.part(BALANCING);
      for (int i = 0; i < sizes.size() && !part.exhausted(); i++) {
        SizeInterval size = sizes.get(i);
        if (!size.settled() && size.workplaces <= longest.highest) {
          BalanceSearch.narrow(
              longest, this, size, solves.seed(), part.part(1.0 / (sizes.size() - i)));
        }
      }
    }
    probe(budget);
  }

  void probe(Budget budget) {
    cutFirstLines(budget);
    double seconds = FIRST_PROBE * budget.remainingSeconds() / Math.max(1, unsettled());
    for (int round = 0; !budget.exhausted() && unsettled() > 0; round++) {
      while (!budget.exhausted() && sizes.stream().anyMatch(SizeInterval::open)) {
        for (SizeInterval size : sizes) {
          if (size.open() && !budget.exhausted()) {
            long open = sizes.stream().filter(SizeInterval::open).count();
            probe(size, budget.part(1.0 / open, seconds), round);
          }
        }
      }
      sizes.forEach(SizeInterval::beginRound);
      seconds *= GROWTH;
      // One long round proves more than a shorter one and the scrap that it would leave.
      if (GROWTH * seconds * unsettled() > budget.remainingSeconds()) {
        seconds = budget.remainingSeconds();
      }
    }
  }

  private long unsettled() {
    return sizes.stream().filter(size -> !size.settled()).count();
  }

  /** Gives each size a line before any solve, where the rules allow a plain cut. */
  private void cutFirstLines(Budget budget) {
    CompiledProblem compiled = new CompiledProblem(at(grid.longest()));
    Checker checker = new Checker(compiled.source);
    for (int i = 0; i < sizes.size() && (i < ALWAYS_CUT || !budget.exhausted()); i++) {
      SizeInterval size = sizes.get(i);
      if (!size.settled()) {
        Line line = OrderCut.of(compiled.time[0], size.workplaces);
        Evaluation cut = checker.check(compiled.decode(new Schedule(List.of(line))));
        if (cut.valid()) {
          keep(cut);
        }
      }
    }
  }

  /** Returns the problem at a cycle time, with no least load. */
  Problem at(CycleTime cycle) {
    return Salbp.atCycle(counted, cycle);
  }

  private void probe(SizeInterval asked, Budget budget, int round) {
    CycleTime cycle = asked.nextProbe();
    Result result =
        solves.solve(
            at(cycle),
            budget,
            Optional.empty(),
            round,
            progress -> decides(progress, asked.workplaces));
    int needed =
        result.status() == Status.INFEASIBLE
            ? Integer.MAX_VALUE
            : result.lowerBound().map(BigDecimal::intValue).orElse(0);
    result.evaluation().ifPresent(this::keep);
    CycleTime above = grid.above(cycle);
    sizes.stream().filter(size -> size.workplaces < needed).forEach(size -> size.raise(above));
    asked.probed(cycle);
  }

  /** Progress with neither figure is a refutation, which needs no explaining here. */
  private static boolean decides(Progress progress, int workplaces) {
    return (progress.cost().isEmpty() && progress.lowerBound().isEmpty())
        || progress.cost().filter(count -> count.intValue() <= workplaces).isPresent()
        || progress.lowerBound().filter(count -> count.intValue() > workplaces).isPresent();
  }

  void keep(Evaluation found) {
    CycleTime cycle = grid.of(found.plan());
    int workplaces = found.periods().get(0).workers();
    sizes.stream()
        .filter(size -> size.workplaces >= workplaces)
        .forEach(size -> size.offer(found, cycle));
  }
}
