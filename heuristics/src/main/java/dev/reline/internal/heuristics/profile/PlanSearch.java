package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.anneal.Annealer;
import dev.reline.internal.heuristics.anneal.WarmUp;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Improves the incumbent, or finds a first plan, until the budget ends. Profiles race each other;
 * on a long line they do so in {@link Rounds}.
 */
public final class PlanSearch implements Engine {
  private static final RaceParameters TUNED = RaceParameters.DEFAULT;

  private final BooleanSupplier coreLent;

  public PlanSearch() {
    this(() -> false);
  }

  /** Takes a signal on which the search leaves one of its cores to another engine. */
  public PlanSearch(BooleanSupplier coreLent) {
    this.coreLent = coreLent;
  }

  @Override
  public Set<Shape> shapes() {
    return Annealer.shapes();
  }

  @Override
  public void solve(Search search) {
    Budget budget = search.budget();
    if (budget.exhausted()) {
      return;
    }
    CountEstimates estimates = new CountEstimates(search.problem());
    Schedule start = Construction.start(estimates, search);
    double repair = search.incumbent().best().isPresent() ? 0 : estimates.moveCost;
    // Only the many runs of a short line can find out where a further worker pays.
    MoveGuess guess = estimates.isLong() ? MoveGuess.USUAL : MoveGuess.USUAL.withCrews(2);
    List<Elite.Entry> first =
        List.of(new Elite.Entry(Profile.of(start), start, 0, repair, 0, guess));
    try (WorkerPool pool =
        new WorkerPool(search.threads(), () -> WarmUp.pending() || coreLent.getAsBoolean())) {
      Rounds rounds = new Rounds(estimates, search, pool);
      if (estimates.isLong()) {
        rounds.runAll(first.get(0), budget);
      } else {
        rounds.run(
            first,
            new Race.Pace(TUNED.sweeps() * Improver.patience(search), TUNED.growth(), 0.3, 1),
            budget);
      }
    }
  }
}
