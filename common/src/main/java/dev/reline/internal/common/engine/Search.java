package dev.reline.internal.common.engine;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.model.Problem;

/**
 * All that an engine is given.
 *
 * @param threads how many threads it may keep busy, the calling one included
 */
public record Search(
    CompiledProblem problem, Budget budget, long seed, int threads, Incumbent incumbent) {
  /**
   * Returns a search on one thread with an incumbent of its own, which ends the budget on proof.
   */
  public static Search of(Problem problem, Budget budget, long seed) {
    return of(new CompiledProblem(problem), budget, seed);
  }

  public static Search of(CompiledProblem compiled, Budget budget, long seed) {
    return new Search(compiled, budget, seed, 1, new Incumbent(compiled, budget, progress -> {}));
  }

  /**
   * Returns the search for an engine that cannot see the plant's rules. What it proves holds here,
   * its plans are offered here, and its own proof of an optimum ends only its own budget.
   */
  public Search withoutPlantRules() {
    return relaxed(problem.withoutPlantRules());
  }

  /**
   * Returns such a search for an engine that sees the station function, but no plan constraints.
   */
  public Search withoutPlanConstraints() {
    return relaxed(problem.withoutPlanConstraints());
  }

  public Search withBudget(Budget budget) {
    return new Search(problem, budget, seed, threads, incumbent);
  }

  public Search withThreads(int threads) {
    return new Search(problem, budget, seed, threads, incumbent);
  }

  public Search withSeed(long seed) {
    return new Search(problem, budget, seed, threads, incumbent);
  }

  private Search relaxed(CompiledProblem relaxation) {
    if (relaxation.shapes.equals(problem.shapes)) {
      return this;
    }
    Budget own = budget.part(1);
    return new Search(relaxation, own, seed, threads, incumbent.relaxed(relaxation, own));
  }
}
