package dev.reline.internal.common.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What every engine promises. A test class of an engine extends this. */
public abstract class EngineContract {
  /** Returns a fresh engine. */
  protected abstract Engine engine();

  /** Tells whether the engine takes this problem. */
  protected boolean suits(CompiledProblem problem) {
    return true;
  }

  /** Returns the problem of a seed. */
  protected Problem problem(long seed) {
    return RandomProblems.tiny(seed);
  }

  /** Returns how many problems to try. */
  protected int problems() {
    return 120;
  }

  /** Returns the work allowed for one problem. */
  protected long work() {
    return 200_000;
  }

  /** Returns the least share of feasible problems that get a plan; 0 for an engine of bounds. */
  protected double shareSolved() {
    return 1;
  }

  @Test
  protected void agreesWithTheEnumerator() {
    List<Long> missed = new ArrayList<>();
    int feasible = 0;
    for (long seed : seeds(problems())) {
      Search search = solve(seed, Budget.ofWork(work()));
      Problem problem = search.problem().source;
      Optional<BigDecimal> optimum = Enumerator.optimum(problem);
      Result result = search.incumbent().result("contract", seed, false);
      if (optimum.isEmpty()) {
        assertThat(result.plan()).as("plan of seed %d", seed).isEmpty();
        continue;
      }
      feasible++;
      assertThat(result.reason()).as("refutation of seed %d", seed).isEmpty();
      result
          .lowerBound()
          .ifPresent(
              bound ->
                  assertThat(bound)
                      .as("bound of seed %d", seed)
                      .isLessThanOrEqualTo(optimum.get()));
      if (result.plan().isEmpty()) {
        missed.add(seed);
        continue;
      }
      Evaluation checked = new Checker(problem).check(result.plan().get());
      assertThat(checked.violations()).as("violations of seed %d", seed).isEmpty();
      assertThat(checked.cost().total())
          .as("cost of seed %d", seed)
          .isGreaterThanOrEqualTo(optimum.get());
    }
    assertThat(feasible).isPositive();
    assertThat(missed)
        .as("feasible seeds with no plan")
        .hasSizeLessThanOrEqualTo((int) ((1 - shareSolved()) * feasible));
  }

  @Test
  protected void sameSeedAndWorkGiveTheSamePlan() {
    for (long seed : seeds(8)) {
      Incumbent first = solve(seed, Budget.ofWork(work())).incumbent();
      Incumbent second = solve(seed, Budget.ofWork(work())).incumbent();
      assertThat(second.schedule()).as("seed %d", seed).isEqualTo(first.schedule());
      assertThat(second.bound()).as("seed %d", seed).isEqualTo(first.bound());
    }
  }

  /** The budget never ends by itself; the timeout only turns a hang into a failure. */
  @Test
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  protected void stopsWhenCancelled() {
    for (long seed : seeds(4)) {
      Budget before = Budget.ofWork(1_000_000 * work());
      before.cancel();
      assertThat(solve(seed, before).budget().spent()).isLessThanOrEqualTo(work());

      CompiledProblem problem = new CompiledProblem(problem(seed));
      if (Enumerator.optimum(problem.source).isPresent()) {
        Budget during = Budget.ofWork(1_000_000 * work());
        engine()
            .solve(
                new Search(
                    problem,
                    during,
                    seed,
                    1,
                    new Incumbent(problem, during, progress -> during.cancel())));
        assertThat(during.spent()).as("seed %d", seed).isLessThan(1000 * work());
      }
    }
  }

  /** Engines book their work in batches, so they may run over a little. */
  @Test
  protected void keepsToItsBudget() {
    for (long seed : seeds(8)) {
      assertThat(solve(seed, Budget.ofWork(work())).budget().spent())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(work() + work() / 4 + 20_000);
    }
  }

  /** Tells whether a solve refutes the problem before any engine runs. */
  public static boolean refutedAtOnce(CompiledProblem problem) {
    for (int job = 0; job < problem.jobs; job++) {
      if (problem.placement.earliest[job] > problem.placement.latest[job]) {
        return true;
      }
    }
    return IntStream.range(0, problem.periods)
        .boxed()
        .flatMap(
            t ->
                Stream.concat(
                    Stream.of(problem.capacities.load(t)), problem.capacities.further(t).stream()))
        .anyMatch(
            capacity ->
                capacity.weights.greatest()
                    > capacity.highAnywhere(problem.workerLimits.mostWorkers));
  }

  private long[] seeds(int count) {
    long[] seeds =
        LongStream.range(0, 100L * count)
            .filter(
                seed -> {
                  CompiledProblem problem = new CompiledProblem(problem(seed));
                  return !refutedAtOnce(problem) && suits(problem);
                })
            .limit(count)
            .toArray();
    assertThat(seeds).as("problems that suit the engine").hasSize(count);
    return seeds;
  }

  private Search solve(long seed, Budget budget) {
    Search search = Search.of(problem(seed), budget, seed);
    try {
      engine().solve(search);
    } catch (RuntimeException e) {
      throw new AssertionError("the engine failed on seed " + seed, e);
    }
    return search;
  }
}
