package dev.reline.internal.solver.scheduler;

import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;

/**
 * Gives the cores to three kinds of work by their progress, until the budget ends or all are done.
 * Under a limit by work they take turns on one core, and the clock has no say.
 *
 * @param plans makes the search for plans, which is told how many of its threads should be busy
 * @param bounds makes the engine that raises the bound on one thread. While it is near a proof, it
 *     reports an engine with which further threads can join it
 * @param model an exact solver. It cannot be paused, so each of its turns begins anew from the best
 *     plan
 */
public record Scheduler(
    SchedulerParameters parameters,
    Optional<Function<IntSupplier, Engine>> plans,
    Function<Consumer<Engine>, Engine> bounds,
    Optional<Engine> model)
    implements Engine {

  @Override
  public void solve(Search search) {
    if (!search.budget().exhausted()) {
      new Turns(this, search.budget().limitsWork() ? search.withThreads(1) : search).run();
    }
  }
}
