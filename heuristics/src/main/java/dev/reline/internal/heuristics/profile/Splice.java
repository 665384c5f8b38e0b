package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest chain through a set of lines. Periods are coupled only by cost and move limits, so
 * any line that fits a period may follow any other.
 */
public final class Splice {
  private record Step(
      @Nullable Step before, @Nullable Line line, int index, long cost, int owned) {}

  /** Past this many steps, a splice costs more than it gains. */
  private static final long MOST_EFFORT = 300_000_000;

  private Splice() {}

  /** Returns about how many steps a splice of so many lines takes. */
  static long effort(CountEstimates estimates, int lines) {
    long periods = estimates.problem.periods;
    long jobs = estimates.problem.jobs;
    return lines * periods * jobs
        + (long) lines * lines * (jobs + periods * estimates.mostUseful / 4);
  }

  /**
   * Takes lines that keep precedence and allowed stations. Purchases make the choice approximate.
   * Returns nothing if they make no chain, or are too many.
   */
  public static Optional<Schedule> cheapest(CountEstimates estimates, Collection<Line> pool) {
    CompiledProblem problem = estimates.problem;
    List<Line> lines = pool.stream().distinct().toList();
    if (effort(estimates, lines.size()) > MOST_EFFORT) {
      return Optional.empty();
    }
    // Row 0 is today; -1 stands for not yet priced.
    long[][] moveCost = new long[lines.size() + 1][lines.size()];
    Arrays.stream(moveCost).forEach(row -> Arrays.fill(row, -1));
    List<Step> steps = List.of(new Step(null, null, -1, 0, problem.stationCosts.ownedToday));
    for (int t = 0; t < problem.periods; t++) {
      List<Step> reached = new ArrayList<>();
      for (int i = 0; i < lines.size(); i++) {
        if (estimates.fits(lines.get(i), t)) {
          reach(problem, t, steps, lines.get(i), i, moveCost).ifPresent(reached::add);
        }
      }
      steps = reached;
    }
    return steps.stream().min(Comparator.comparingLong(Step::cost)).map(Splice::schedule);
  }

  private static Optional<Step> reach(
      CompiledProblem problem,
      int period,
      List<Step> steps,
      Line line,
      int index,
      long[][] moveCost) {
    Step best = null;
    long charge = problem.stationFunction.cost(line, period, period + 1);
    for (Step step : steps) {
      Line before = step.line();
      long cost =
          step.cost()
              + charge
              + problem.stationCosts.period(
                  before == null ? problem.stationCosts.today : before, line, step.owned());
      if (best != null && cost >= best.cost()) {
        continue;
      }
      long[] row = moveCost[step.index() + 1];
      row[index] = row[index] < 0 ? problem.moveCosts.between(before, line) : row[index];
      cost += row[index];
      int limit = problem.changeLimit[period];
      if ((best == null || cost < best.cost())
          && (limit == CompiledProblem.UNLIMITED
              || problem.moveCosts.countBetween(before, line) <= limit)) {
        best = new Step(step, line, index, cost, Math.max(step.owned(), line.workplaces));
      }
    }
    return Optional.ofNullable(best);
  }

  private static Schedule schedule(Step last) {
    Deque<Line> lines = new ArrayDeque<>();
    for (Step step = last; step != null && step.line() != null; step = step.before()) {
      lines.addFirst(step.line());
    }
    return new Schedule(List.copyOf(lines));
  }
}
