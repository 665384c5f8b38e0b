package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.anneal.Annealer;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.LineBuilder;
import dev.reline.internal.heuristics.construct.PriorityRule;
import dev.reline.internal.heuristics.construct.ReferenceLine;
import dev.reline.internal.heuristics.construct.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A first plan: a {@link PlannedStart} and each priority rule give lines, and the cheapest chain of
 * them wins. Where the rules fail, the kernel repairs a rough plan.
 */
public final class Construction implements Engine {
  private static final String SOURCE = "construction";
  private static final int[] WIDTHS = {2, 12, 100};
  private static final int REPAIRS = 60;

  /** Above this many job-periods, the first rule that works is enough. */
  private static final long ALL_RULES = 30_000;

  private final boolean allRules;

  /** Tries every rule, where the problem is not too large for that. */
  public Construction() {
    this(true);
  }

  /** Tries every rule, or stops at the first that gives a plan. */
  public Construction(boolean allRules) {
    this.allRules = allRules;
  }

  @Override
  public Set<Shape> shapes() {
    return Annealer.shapes();
  }

  @Override
  public void solve(Search search) {
    construct(
        new CountEstimates(search.problem()),
        search,
        allRules && (long) search.problem().jobs * search.problem().periods <= ALL_RULES);
  }

  /**
   * Returns the incumbent's plan, after making one quickly if need be; failing that, today's line
   * throughout.
   */
  public static Schedule start(CountEstimates estimates, Search search) {
    if (search.incumbent().best().isEmpty()) {
      construct(estimates, search.withBudget(search.budget().part(0.6)), false);
    }
    return search
        .incumbent()
        .schedule()
        .orElseGet(
            () -> new Schedule(Collections.nCopies(search.problem().periods, estimates.today())));
  }

  private static void construct(CountEstimates estimates, Search search, boolean allRules) {
    Incumbent incumbent = search.incumbent();
    List<Line> pool = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(search.seed());
    // Under a change limit, lines that were built apart seldom make a chain.
    if (!estimates.problem.has(Shape.CHANGE_LIMIT)) {
      pool.addAll(PlannedStart.lines(estimates, random, search.budget()));
      Splice.cheapest(estimates, pool).ifPresent(schedule -> incumbent.offer(schedule, SOURCE));
      if (!allRules && incumbent.best().isPresent()) {
        return;
      }
    }
    List<Line> planned = allRules ? List.of() : List.copyOf(pool);
    Budget budget = search.budget().part(0.9);
    for (PriorityRule rule : PriorityRule.values()) {
      List<Line> lines = sweep(estimates, planned, rule, budget);
      if (lines.size() == estimates.problem.periods && !estimates.problem.has(Shape.CHANGE_LIMIT)) {
        incumbent.offer(new Schedule(lines), SOURCE);
      }
      pool.addAll(lines);
      Splice.cheapest(estimates, pool).ifPresent(schedule -> incumbent.offer(schedule, SOURCE));
      if (!allRules || lines.size() < estimates.problem.periods) {
        break;
      }
    }
    Repair repair = new Repair(estimates, pool);
    for (int attempt = 0;
        attempt < REPAIRS && incumbent.best().isEmpty() && !search.budget().exhausted();
        attempt++) {
      repair
          .attempt(random, search.budget())
          .ifPresent(schedule -> incumbent.offer(schedule, SOURCE));
    }
  }

  /**
   * Holds the line while it fits, and then takes a planned one or builds a new one. Skips periods
   * that defeat it.
   */
  private static List<Line> sweep(
      CountEstimates estimates, List<Line> planned, PriorityRule rule, Budget budget) {
    List<Line> lines = new ArrayList<>();
    Line line = null;
    int owned = estimates.problem.stationCosts.ownedToday;
    for (int t = 0; t < estimates.problem.periods && !budget.exhausted(); t++) {
      int period = t;
      Line next =
          Stream.concat(Stream.ofNullable(line), planned.stream())
              .filter(known -> estimates.fits(known, period))
              .findFirst()
              .orElse(null);
      next = next == null ? build(estimates, t, line, owned, rule, budget) : next;
      if (next != null) {
        line = next;
        owned = Math.max(owned, line.workplaces);
        lines.add(line);
      }
    }
    return lines;
  }

  /**
   * Tries the cheapest count that leaves some room first, then other rules, counts and wider beams.
   */
  private static @Nullable Line build(
      CountEstimates estimates,
      int period,
      @Nullable Line before,
      int owned,
      PriorityRule rule,
      Budget budget) {
    CompiledProblem problem = estimates.problem;
    int end = estimates.frozenEnd(period);
    Span span = new Span(problem, period, end);
    ReferenceLine reference = ReferenceLine.of(problem, before);
    int least = estimates.least(period, end);
    int most = Math.max(least, estimates.most(period, end));
    int room = Math.min((most - least) / 3, 1 + least / 20);
    int cheap =
        estimates.bestCount(period, end, reference.count(), owned, least + room, most - room);
    int safe = Math.min((least + most) / 2, 2 * least);
    List<PriorityRule> rules = List.of(PriorityRule.values());
    for (int width : WIDTHS) {
      for (int i = 0;
          i <= rules.size() && !budget.exhausted() && (long) width * problem.jobs <= 200_000;
          i++) {
        PriorityRule tried = rules.get((rules.indexOf(rule) + i) % rules.size());
        BeamParameters beam =
            new BeamParameters(i == 0 ? cheap : safe, i == 0, 3, tried, width, false);
        Optional<Line> line =
            new LineBuilder(problem, span, reference, beam, estimates.moveCost).build(budget);
        if (line.isPresent()) {
          return line.get();
        }
        if (problem.placement.confined && problem.jobs > 300) {
          return null;
        }
      }
    }
    return null;
  }
}
