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
import dev.reline.internal.heuristics.anneal.AnnealingParameters;
import dev.reline.internal.heuristics.anneal.Stages;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.PriorityRule;
import dev.reline.internal.heuristics.construct.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A first plan. The beam builds lines to the likeliest profile and the kernel mends them; priority
 * rules give further lines, and the cheapest chain of all wins. Where they fail, the search loop
 * runs until it has a plan.
 */
public final class Construction implements Engine {
  private static final String SOURCE = "construction";
  private static final int[] WIDTHS = {2, 12, 100};
  private static final int LOOP_STEPS = 200;

  /** A spell of mending, in moves for each job and stage. */
  private static final int MENDING_SWEEPS = 40;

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
    return new PlanSearch().shapes();
  }

  @Override
  public void solve(Search search) {
    CountEstimates estimates = new CountEstimates(search.problem());
    boolean all = allRules && (long) search.problem().jobs * search.problem().periods <= ALL_RULES;
    Optional<Schedule> rough = construct(estimates, search, all);
    if (search.incumbent().best().isEmpty() && rough.isPresent()) {
      SearchLoop loop =
          new SearchLoop(
              estimates,
              SearchParameters.DEFAULT,
              search,
              new BusyThreads(1, () -> 1),
              rough.get());
      SplittableRandom random = new SplittableRandom(search.seed());
      for (int step = 0;
          step < LOOP_STEPS && search.incumbent().best().isEmpty() && !search.budget().exhausted();
          step++) {
        loop.step(random);
      }
    }
  }

  /**
   * Returns the incumbent's plan, after making one quickly if need be; failing that, a plan that
   * breaks some rule. Is empty if there are no paces at all.
   */
  public static Optional<Schedule> start(CountEstimates estimates, Search search) {
    Optional<Schedule> rough =
        search.incumbent().best().isEmpty()
            ? construct(estimates, search.withBudget(search.budget().part(0.6)), false)
            : Optional.empty();
    return search.incumbent().schedule().or(() -> rough);
  }

  /** Offers what plans it finds, and returns the likeliest profile's, valid or not. */
  private static Optional<Schedule> construct(
      CountEstimates whole, Search search, boolean allRules) {
    Incumbent incumbent = search.incumbent();
    SplittableRandom random = new SplittableRandom(search.seed());
    Optional<Profile> planned =
        ProfilePlanner.of(whole).plan(random, search.budget()).or(() -> Profile.steady(whole));
    if (planned.isEmpty()) {
      return Optional.empty();
    }
    CountEstimates estimates = whole.at(planned.get().paces());
    CompiledProblem problem = estimates.problem;
    List<Line> pool = new ArrayList<>(Restore.agreed(estimates));
    Improver.repaced(whole, pool).ifPresent(agreed -> incumbent.offer(agreed, SOURCE));
    Schedule rough = planned.get().build(whole, Profile.USUAL_BEAM, 0, random, search.budget());
    Stages stages = Stages.held(problem, rough);
    Annealer annealer =
        new Annealer(
            problem, stages, rough, AnnealingParameters.MENDING, WorkerPool.alone(), random);
    Improver.force(
        annealer, (long) MENDING_SWEEPS * problem.jobs * stages.count(), search.budget());
    pool.addAll(annealer.best().map(Schedule::lines).orElseGet(annealer::validLines));
    offerChain(estimates, pool, incumbent);
    List<Line> known = allRules ? List.of() : List.copyOf(pool);
    Budget budget = search.budget().part(0.9);
    for (PriorityRule rule : PriorityRule.values()) {
      if (!allRules && incumbent.best().isPresent()) {
        break;
      }
      List<Line> lines = sweep(estimates, planned.get(), known, rule, budget);
      if (lines.size() == problem.periods && !problem.has(Shape.CHANGE_LIMIT)) {
        // A splice may refuse so many lines.
        incumbent.offer(rough.withLines(lines), SOURCE);
      }
      pool.addAll(lines);
      offerChain(estimates, pool, incumbent);
      if (!allRules || lines.size() < problem.periods) {
        break;
      }
    }
    return Optional.of(rough.withLines(annealer.current().lines()));
  }

  private static void offerChain(CountEstimates estimates, List<Line> pool, Incumbent incumbent) {
    Splice.cheapest(estimates, pool)
        .map(plan -> Improver.atBestPaces(estimates, plan))
        .ifPresent(plan -> incumbent.offer(plan, SOURCE));
  }

  /**
   * Holds the line while it fits, and then takes a known one or builds a new one. Skips periods
   * that defeat it.
   */
  private static List<Line> sweep(
      CountEstimates estimates,
      Profile profile,
      List<Line> known,
      PriorityRule rule,
      Budget budget) {
    List<Line> lines = new ArrayList<>();
    for (int t = 0; t < estimates.problem.periods && !budget.exhausted(); t++) {
      int period = t;
      Line before = lines.isEmpty() ? null : lines.get(lines.size() - 1);
      Stream.concat(Stream.ofNullable(before), known.stream())
          .filter(line -> estimates.fits(line, period))
          .findFirst()
          .or(() -> build(estimates, period, profile.count(period), before, rule, budget))
          .ifPresent(lines::add);
    }
    return lines;
  }

  /** Tries the planned count with some room first, then other rules, counts and wider beams. */
  private static Optional<Line> build(
      CountEstimates estimates,
      int period,
      int planned,
      @Nullable Line before,
      PriorityRule rule,
      Budget budget) {
    CompiledProblem problem = estimates.problem;
    int end = estimates.frozenEnd(period);
    Span span = new Span(problem, period, end);
    int cheap = estimates.nearest(planned, period, end, 0.05);
    int safe = estimates.nearest(0, period, end, 1);
    List<PriorityRule> rules = List.of(PriorityRule.values());
    for (int width : WIDTHS) {
      for (int i = 0;
          i <= rules.size() && !budget.exhausted() && (long) width * problem.jobs <= 200_000;
          i++) {
        PriorityRule tried = rules.get((rules.indexOf(rule) + i) % rules.size());
        BeamParameters beam =
            new BeamParameters(i == 0 ? cheap : safe, i == 0, 3, tried, width, false);
        Optional<Line> line =
            estimates.beam(span, before, beam, budget).filter(problem.setUps::allows);
        // Under these rules wider beams fail too, and the kernel finds a line sooner.
        boolean confined = problem.placement.confined && problem.jobs > 300;
        if (line.isPresent() || confined || (i > 0 && problem.setUps.restricts())) {
          return line;
        }
      }
    }
    return Optional.empty();
  }
}
