package dev.reline.internal.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.exact.domain.CountArcs;
import dev.reline.internal.exact.domain.Domains;
import dev.reline.internal.exact.ortools.Natives;
import dev.reline.model.Reduction;
import dev.reline.result.Status;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One CP-SAT model of several problems whose first lines are equal, while their paces may differ.
 * Its cost is the weighted sum of theirs. It uses only the reductions that every valid line obeys,
 * since a line that is needless in one case may be what another needs.
 */
public final class SharedStartModel {
  private static final Set<Reduction> REDUCTIONS =
      EnumSet.of(Reduction.STATION_BOUNDS, Reduction.STATION_RANGES, Reduction.PROCEDURE_1);

  /** A problem, and its weight above 0. */
  public record Case(CompiledProblem problem, long weight) {}

  /**
   * What a solve has established.
   *
   * @param schedules one for each case, no dearer than the hint; empty if none was found
   * @param bound a weighted sum of costs that no choice undercuts, or {@link Incumbent#NO_BOUND}
   */
  public record Solution(Status status, List<Schedule> schedules, long bound) {}

  private final List<Case> cases;
  private final int shared;

  /**
   * Takes problems that differ only in their periods' demand or cycle time.
   *
   * @param shared how many of the first lines are equal
   */
  public SharedStartModel(List<Case> cases, int shared) {
    this.cases = List.copyOf(cases);
    this.shared = shared;
    CompiledProblem first = cases.get(0).problem;
    for (Case each : cases) {
      if (each.weight <= 0
          || shared > each.problem.periods
          || each.problem.jobs != first.jobs
          || each.problem.money.decimals() != first.money.decimals()) {
        throw new IllegalArgumentException("the cases are not of one line");
      }
    }
  }

  /** Tells whether a proof is likely enough to deserve the time. Loads no native code. */
  public boolean worthTrying() {
    return supported() && ModelSize.promising(cases.stream().map(Case::problem).toList());
  }

  /**
   * Solves until proof or the end of the budget. Without native code, or if the model is too large,
   * it returns the hint.
   *
   * @param hint a valid schedule for each case, with equal first lines; or none
   */
  public Solution solve(Budget budget, int threads, long seed, List<Schedule> hint) {
    Solution known =
        new Solution(
            hint.isEmpty() ? Status.UNKNOWN : Status.FEASIBLE,
            List.copyOf(hint),
            Incumbent.NO_BOUND);
    if (!supported() || Natives.unavailable().isPresent()) {
      return known;
    }
    known = solve(CpSatEngine.partForCores(budget), threads, seed, known, true);
    return known.status == Status.OPTIMAL || known.status == Status.INFEASIBLE
        ? known
        : solve(budget, threads, seed, known, false);
  }

  /** Returns the weighted sum of the costs of a schedule for each case. */
  public long cost(List<Schedule> schedules) {
    return IntStream.range(0, schedules.size())
        .mapToLong(
            i ->
                Math.multiplyExact(
                    cases.get(i).weight, cases.get(i).problem.cost(schedules.get(i))))
        .reduce(0, Math::addExact);
  }

  private boolean supported() {
    return cases.stream()
        .map(Case::problem)
        .noneMatch(
            problem ->
                problem.has(Shape.STATION_FUNCTION)
                    || problem.has(Shape.PLAN_CONSTRAINTS)
                    || !problem.fixedPaces.isEmpty());
  }

  private Solution solve(Budget budget, int threads, long seed, Solution known, boolean byCores) {
    long ceiling = known.schedules.isEmpty() ? Incumbent.NO_PLAN : cost(known.schedules);
    List<Domains> domains =
        cases.stream().map(each -> Domains.of(each.problem, REDUCTIONS)).toList();
    List<CountArcs> graphs = graphs(domains, ceiling);
    if (budget.exhausted() || graphs.size() < cases.size()) {
      return known;
    }
    if (graphs.stream().anyMatch(CountArcs::isEmpty)) {
      return refuted(known);
    }
    // The spare stations can be renumbered only in all cases at once, and each may open its own.
    int highest = graphs.stream().mapToInt(graph -> graph.domains().lastStation(0)).sum();
    SatModel model = new SatModel();
    List<PlanModel> plans = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      Domains own = upTo(graphs.get(i).domains(), highest);
      long room = room(graphs, ceiling, i);
      PlanModel plan =
          new PlanModel(
              model, graphs.get(i), own, known.schedules.stream().skip(i).findFirst(), room);
      model.weighCharges(cases.get(i).weight);
      if (!ModelSize.fits(own, room) || !plan.build(budget) || !model.isExact()) {
        return known;
      }
      plans.add(plan);
      for (int t = 0; t < shared && i > 0; t++) {
        plan.line(t).equate(plans.get(0).line(t));
      }
    }
    CpModel whole = model.withObjective(ceiling, plans.stream().allMatch(plan -> plan.hinted));
    SatSolve<List<Schedule>> solve =
        new SatSolve<>(
            budget, seed, whole, holds -> plans.stream().map(plan -> plan.decode(holds)).toList());
    CpSolverStatus status =
        solve.run(CpSatEngine.parameters(whole, budget, threads, byCores), () -> true);
    if (status == CpSolverStatus.INFEASIBLE) {
      return refuted(known);
    }
    List<Schedule> best =
        solve.takeSolution().filter(found -> cost(found) < ceiling).orElse(known.schedules);
    long bound =
        solve.bound().stream().map(own -> own + model.offset()).reduce(known.bound, Math::max);
    if (best.isEmpty() || bound > cost(best)) {
      return known;
    }
    return status == CpSolverStatus.OPTIMAL || bound == cost(best)
        ? new Solution(Status.OPTIMAL, best, cost(best))
        : new Solution(Status.FEASIBLE, best, bound);
  }

  /** A claim against the hint exposes the solver, and is set aside. */
  private static Solution refuted(Solution known) {
    return known.schedules.isEmpty()
        ? new Solution(Status.INFEASIBLE, List.of(), Incumbent.NO_BOUND)
        : known;
  }

  /**
   * Returns each case's graph, of the profiles that it can afford while the others cost their
   * least. A graph that is too large is left out.
   */
  private List<CountArcs> graphs(List<Domains> domains, long ceiling) {
    List<CountArcs> floors =
        domains.stream().flatMap(own -> CountArcs.of(own, Incumbent.NO_PLAN).stream()).toList();
    if (ceiling == Incumbent.NO_PLAN
        || floors.size() < cases.size()
        || floors.stream().anyMatch(CountArcs::isEmpty)) {
      return floors;
    }
    return IntStream.range(0, cases.size())
        .boxed()
        .flatMap(
            i ->
                CountArcs.of(domains.get(i), floors.get(i).floor() + room(floors, ceiling, i))
                    .stream())
        .toList();
  }

  /** Returns the most that one case may cost above its floor. */
  private long room(List<CountArcs> graphs, long ceiling, int index) {
    if (ceiling == Incumbent.NO_PLAN) {
      return Limits.EXACT_SUM;
    }
    long left = ceiling;
    for (int i = 0; i < cases.size(); i++) {
      left -= Math.multiplyExact(cases.get(i).weight, graphs.get(i).floor());
    }
    return Math.floorDiv(left, cases.get(index).weight);
  }

  private static Domains upTo(Domains domains, int highest) {
    int periods = domains.problem.periods;
    return domains.narrowed(
        IntStream.range(0, periods).map(domains::leastWorkplaces).toArray(),
        IntStream.range(0, periods).map(domains::mostWorkplaces).toArray(),
        Math.min(domains.problem.highest, highest));
  }
}
