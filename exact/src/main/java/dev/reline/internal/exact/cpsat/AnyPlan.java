package dev.reline.internal.exact.cpsat;

import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.PacePath;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Refutation;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.exact.domain.Domains;
import dev.reline.internal.exact.domain.SpareStations;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds some plan whatever its cost, or proves that there is none. Only limits on moves and stock
 * tie the periods together, so each is tried alone first.
 */
public final class AnyPlan {
  private final Search search;
  private final Domains domains;
  private final CompiledProblem problem;
  private final @Nullable Line[] lines;

  public AnyPlan(Search search, Domains domains) {
    this.search = search;
    problem = domains.problem;
    lines = new Line[problem.periods];
    int[] least = IntStream.range(0, problem.periods).map(domains::leastWorkplaces).toArray();
    int[] most = IntStream.range(0, problem.periods).map(domains::mostWorkplaces).toArray();
    long needed = SpareStations.lastDistinct(problem) + Arrays.stream(most).asLongStream().sum();
    this.domains = domains.narrowed(least, most, (int) Math.min(problem.highest, needed));
  }

  public void solve() {
    // A short first round, so that a hard period does not hide one that is easily refuted.
    if (!findLines(0.25 / problem.periods)
        || !findLines(1)
        || Arrays.asList(lines).contains(null)) {
      return;
    }
    List<Line> found = Arrays.stream(lines).map(Objects::requireNonNull).toList();
    Optional<Schedule> schedule = PacePath.best(problem, found);
    if (schedule.isPresent()
        && IntStream.range(0, problem.periods)
            .allMatch(
                t ->
                    problem.moveCosts.countBetween(t == 0 ? null : found.get(t - 1), found.get(t))
                        <= problem.changeLimit[t])) {
      search.incumbent().offer(schedule.get(), CpSatEngine.SOURCE);
    } else if (ModelSize.fits(domains, Limits.EXACT_SUM)) {
      findChain();
    }
  }

  /** Gives each period that lacks a line a share of the budget; returns whether to go on. */
  private boolean findLines(double share) {
    for (int t = 0; t < problem.periods; t++) {
      if (search.budget().exhausted() || search.incumbent().best().isPresent()) {
        return false;
      }
      Line before = t == 0 ? null : lines[t - 1];
      if (lines[t] == null && before != null && fits(before, t)) {
        lines[t] = before;
      }
      if (lines[t] == null && ModelSize.fitsPeriod(domains, t)) {
        SatModel model = new SatModel();
        LineModel line = new LineModel(model, domains, t, Limits.EXACT_SUM, null);
        SatSolve<Line> solve =
            new SatSolve<>(
                search.budget().part(share), search.seed(), model.withoutObjective(), line::decode);
        if (refutes(solve)) {
          search.incumbent().refute(Refutation.inPeriod(t, ""), CpSatEngine.SOURCE);
          return false;
        }
        lines[t] = solve.takeSolution().orElse(null);
      }
    }
    return true;
  }

  private void findChain() {
    SatModel model = new SatModel();
    MoveModel moves = new MoveModel(model, problem);
    List<LineModel> chain =
        IntStream.range(0, problem.periods)
            .mapToObj(t -> new LineModel(model, domains, t, Limits.EXACT_SUM, null))
            .toList();
    PaceModel paces = new PaceModel(model, problem.paces, List.of());
    chain.forEach(paces::add);
    moves.addFirst(chain.get(0));
    for (int t = 1; t < problem.periods; t++) {
      if (problem.changeLimit[t] != CompiledProblem.UNLIMITED) {
        moves.add(t, chain.get(t - 1), chain.get(t));
      }
    }
    SatSolve<Schedule> solve =
        new SatSolve<>(
            search.budget(),
            search.seed(),
            model.withoutObjective(),
            holds ->
                new Schedule(
                    chain.stream().map(line -> line.decode(holds)).toList(), paces.decode(holds)));
    if (refutes(solve)) {
      search.incumbent().refute(Refutation.overall(""), CpSatEngine.SOURCE);
    }
    solve
        .takeSolution()
        .ifPresent(schedule -> search.incumbent().offer(schedule, CpSatEngine.SOURCE));
  }

  private boolean refutes(SatSolve<?> solve) {
    return solve.run(
            SatParameters.newBuilder().setNumWorkers(1).setLinearizationLevel(0),
            () -> search.incumbent().best().isEmpty())
        == CpSolverStatus.INFEASIBLE;
  }

  /** Tells whether another period's line keeps to this one's capacities; all else is the same. */
  private boolean fits(Line line, int period) {
    for (StationCapacity capacity : problem.capacities.all(period)) {
      long[] sums = new long[line.last() + 1];
      for (int job : capacity.weights.jobs) {
        sums[line.station[job]] += capacity.weights.of(job);
      }
      for (int k : line.open) {
        if (sums[k] < capacity.low(line.workersAt[k])
            || sums[k] > capacity.high(k, line.workersAt[k])) {
          return false;
        }
      }
    }
    return Arrays.stream(problem.paces.cycles.shifts(period))
        .mapToObj(shift -> PacePath.surpluses(problem, period, shift, line))
        .anyMatch(range -> range.least() <= range.most());
  }
}
