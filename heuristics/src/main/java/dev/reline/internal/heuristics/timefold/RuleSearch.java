package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * The search under a plant's constraint streams, which only Timefold can follow. The other engines
 * solve the problem without them, and on each thread Timefold then repairs and improves their plan.
 *
 * @param supplier finds the first plan, and bounds
 * @param kernel finds other plans to start from, where Timefold is stuck
 */
public record RuleSearch(Engine supplier, Engine kernel) implements Engine {
  /** The share of the budget for the first plan. */
  private static final double SUPPLY = 0.2;

  @Override
  public Set<Shape> shapes() {
    return EnumSet.allOf(Shape.class);
  }

  @Override
  public void solve(Search search) {
    Search relaxed = search.withoutPlanConstraints();
    supplier.solve(relaxed.withBudget(relaxed.budget().part(SUPPLY)));
    for (int seed = 1;
        relaxed.incumbent().best().isEmpty() && !relaxed.budget().exhausted();
        seed++) {
      Budget share = relaxed.budget().part(relaxed.budget().remainingSeconds() > 1 ? 0.5 : 1);
      kernel.solve(relaxed.withSeed(search.seed() + seed).withBudget(share));
      // Work that the kernel leaves unused counts, so that this loop ends.
      share.spend(share.limitsWork() ? share.remainingWork() : 0);
    }
    Optional<Schedule> supplied = relaxed.incumbent().schedule();
    if (supplied.isEmpty() || search.budget().exhausted()) {
      return;
    }
    Budget budget = search.budget().part(1);
    int chains = Math.min(search.threads(), chainsInMemory(search.problem()));
    try (WorkerPool pool = new WorkerPool(chains)) {
      pool.run(
          chains,
          chain -> {
            try {
              new RepairChain(
                      search.withBudget(budget).withThreads(1).withSeed(search.seed() + chain),
                      relaxed.problem(),
                      kernel)
                  .run(supplied.get(), chain % 2 == 1);
            } finally {
              budget.cancel();
            }
          });
    }
  }

  /** Timefold takes some kilobytes for each job in each period. */
  private static int chainsInMemory(CompiledProblem problem) {
    return (int)
        Math.max(1, Runtime.getRuntime().maxMemory() / (16_000L * problem.jobs * problem.periods));
  }
}
