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
    CompiledProblem compiled = new CompiledProblem(problem);
    return new Search(compiled, budget, seed, 1, new Incumbent(compiled, budget, progress -> {}));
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
}
