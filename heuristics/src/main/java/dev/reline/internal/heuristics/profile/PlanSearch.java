package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.anneal.Annealer;
import dev.reline.internal.heuristics.anneal.WarmUp;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Improves the incumbent, or finds a first plan, by the {@link SearchLoop} on every thread. */
public final class PlanSearch implements Engine {
  private final SearchParameters parameters;
  private final IntUnaryOperator cores;

  public PlanSearch() {
    this(SearchParameters.DEFAULT);
  }

  public PlanSearch(SearchParameters parameters) {
    this(parameters, threads -> threads);
  }

  private PlanSearch(SearchParameters parameters, IntUnaryOperator cores) {
    this.parameters = parameters;
    this.cores = cores;
  }

  /** Returns a search that keeps as many of its threads busy as it is told, and at least one. */
  public static PlanSearch onCores(IntSupplier cores) {
    return new PlanSearch(SearchParameters.DEFAULT, threads -> cores.getAsInt());
  }

  @Override
  public Set<Shape> shapes() {
    Set<Shape> shapes = EnumSet.of(Shape.PACE);
    shapes.addAll(Annealer.shapes());
    return shapes;
  }

  @Override
  public void solve(Search search) {
    Budget budget = search.budget();
    if (budget.exhausted()) {
      return;
    }
    CountEstimates estimates = new CountEstimates(search.problem());
    Optional<Schedule> start = Construction.start(estimates, search);
    if (start.isEmpty()) {
      return;
    }
    int threads = search.threads();
    BusyThreads busy =
        new BusyThreads(
            threads,
            () -> Math.min(cores.applyAsInt(threads), threads - (WarmUp.pending() ? 1 : 0)));
    SearchLoop loop = new SearchLoop(estimates, parameters, search, busy, start.get());
    List<SplittableRandom> randoms =
        Stream.generate(new SplittableRandom(search.seed())::split).limit(threads).toList();
    busy.repeat(thread -> loop.step(randoms.get(thread)), budget);
    search.incumbent().count(loop.counters());
  }
}
