package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.PeriodPace;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest chain through a set of lines. At fixed paces, periods are coupled only by cost and
 * move limits, so any line that fits a period may follow any other.
 */
public final class Splice {
  /** Past this many steps, a splice costs more than it gains. */
  private static final long MOST_EFFORT = 300_000_000;

  /**
   * The best way to a line in some period.
   *
   * @param away the tasks so far that stand elsewhere than agreed, which break ties
   * @param owned the workplaces owned, and then the units of each kind
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Step(@Nullable Step before, int index, long cost, long away, int[] owned) {
    boolean beats(@Nullable Step other) {
      return other == null || cost < other.cost || (cost == other.cost && away < other.away);
    }
  }

  private final CompiledProblem problem;
  private final List<Line> lines;

  /** What going from one line to another costs in moves and set-ups. Row 0 is today's. */
  private final long[][] between;

  private Splice(CompiledProblem problem, List<Line> lines) {
    this.problem = problem;
    this.lines = lines;
    between = new long[lines.size() + 1][lines.size()];
    Arrays.stream(between).forEach(row -> Arrays.fill(row, -1));
  }

  /**
   * Takes lines that keep precedence and allowed stations. Purchases make the choice approximate.
   * Returns nothing if they make no chain, or are too many.
   */
  public static Optional<Schedule> cheapest(CountEstimates estimates, Collection<Line> pool) {
    return cheapest(estimates, pool, Budget.ofWork(0));
  }

  /** Books its work too. */
  static Optional<Schedule> cheapest(
      CountEstimates estimates, Collection<Line> pool, Budget budget) {
    CompiledProblem problem = estimates.problem;
    List<Line> lines = pool.stream().distinct().toList();
    long size = lines.size();
    long counts = estimates.least(0, problem.periods);
    long effort =
        size * problem.periods * problem.jobs
            + size * size * (problem.jobs + problem.periods * counts / 3);
    budget.spend(Math.min(effort / 60, 5_000_000) + 20L * problem.periods * size);
    return effort > MOST_EFFORT ? Optional.empty() : new Splice(problem, lines).chain(estimates);
  }

  private Optional<Schedule> chain(CountEstimates estimates) {
    int[] owned = with(problem.stationCosts.ownedToday, problem.setUps.ownedToday);
    List<Step> steps = List.of(new Step(null, -1, 0, 0, owned));
    List<PeriodPace> paces = problem.paced(new Schedule(lines)).paces();
    for (int t = 0; t < problem.periods; t++) {
      List<Step> reached = new ArrayList<>();
      for (int i = 0; i < lines.size(); i++) {
        if (estimates.fits(lines.get(i), t)) {
          long premium =
              paces.isEmpty() ? 0 : problem.paces.premium(paces.get(t).shift(), lines.get(i));
          reach(t, steps, i, premium).ifPresent(reached::add);
        }
      }
      steps = reached;
    }
    return steps.stream()
        .reduce((best, step) -> step.beats(best) ? step : best)
        .map(
            last -> {
              Deque<Line> chain = new ArrayDeque<>();
              for (Step step = last; step.before != null; step = step.before) {
                chain.addFirst(lines.get(step.index));
              }
              return new Schedule(List.copyOf(chain), paces);
            });
  }

  private Optional<Step> reach(int period, List<Step> steps, int index, long premium) {
    Line line = lines.get(index);
    int[] used = with(line.workplaces, problem.setUps.units(line));
    int away = problem.placementCosts.away(period, line);
    long own =
        premium
            + problem.stationFunction.cost(line, period, period + 1)
            + away * problem.placementCosts.rate(period);
    int limit = problem.changeLimit[period];
    Step best = null;
    for (Step step : steps) {
      Line before = step.index < 0 ? null : lines.get(step.index);
      long cost = step.cost + own;
      cost +=
          problem.stationCosts.period(
              before == null ? problem.stationCosts.today : before, line, step.owned[0]);
      for (int kind = 0; kind < problem.setUps.kinds; kind++) {
        cost += problem.setUps.purchase[kind] * Math.max(0, used[kind + 1] - step.owned[kind + 1]);
      }
      if (best != null && cost > best.cost) {
        continue;
      }
      long[] row = between[step.index + 1];
      if (row[index] < 0) {
        row[index] = problem.moveCosts.between(before, line) + problem.setUps.between(before, line);
      }
      Step next = new Step(step, index, cost + row[index], step.away + away, used.clone());
      if (next.beats(best)
          && (limit == CompiledProblem.UNLIMITED
              || problem.moveCosts.countBetween(before, line) <= limit)) {
        Arrays.setAll(next.owned, i -> Math.max(used[i], step.owned[i]));
        best = next;
      }
    }
    return Optional.ofNullable(best);
  }

  private static int[] with(int workplaces, int[] units) {
    return IntStream.concat(IntStream.of(workplaces), Arrays.stream(units)).toArray();
  }
}
