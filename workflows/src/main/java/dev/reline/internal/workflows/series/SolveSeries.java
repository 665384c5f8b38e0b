package dev.reline.internal.workflows.series;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import dev.reline.result.Progress;
import dev.reline.result.Result;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Solves that run one after another within one limit. Any thread may cancel them all. */
public final class SolveSeries {
  /** Below this, setting a solve up would take all of its time. */
  private static final Duration SHORTEST = Duration.ofMillis(50);

  /** What setting a solve up counts as. */
  private static final long LEAST_WORK = 10_000;

  private final SolveOptions options;
  private final Optional<Duration> time;
  private final Budget budget;
  private volatile @Nullable Solver running;
  private volatile boolean cancelled;

  /** Starts the clock. The default applies if the options limit neither time nor work. */
  public SolveSeries(SolveOptions options, Duration defaultTime) {
    this.options = options;
    time =
        options.work().isPresent()
            ? options.time()
            : options.time().or(() -> Optional.of(defaultTime));
    budget =
        Budget.of(
            System::nanoTime,
            time.map(TimeUnit.NANOSECONDS::convert).orElse(Budget.ENDLESS),
            options.work().orElse(Budget.ENDLESS));
  }

  /** Returns the whole limit, to take parts of. */
  public Budget budget() {
    return budget;
  }

  public long seed() {
    return options.seed();
  }

  /** Solves within a part of the limit. A part of a limit by work is used up. */
  public Result solve(Problem problem, Budget part, Optional<Plan> start) {
    Result result = solve(problem, part, start, 0, progress -> false);
    if (part.limitsWork()) {
      part.spend(part.remainingWork());
    }
    return result;
  }

  /**
   * Solves likewise, but stops once the progress is enough for the caller, and takes only the work
   * done.
   *
   * @param attempt added to the seed, so that a second try does not repeat the first
   */
  public Result solve(
      Problem problem, Budget part, Optional<Plan> start, int attempt, Predicate<Progress> enough) {
    return solve(
        problem,
        part,
        attempt,
        limited ->
            start
                .map(limited::withStart)
                .orElse(limited)
                .withListener(
                    progress -> {
                      if (enough.test(progress)) {
                        stopRunning();
                      }
                    }));
  }

  /** Solves with the series' options changed, and takes only the work done. */
  public Result solve(
      Problem problem, Budget part, int attempt, UnaryOperator<SolveOptions> change) {
    Solver solver =
        new Solver(problem, change.apply(limit(part).withSeed(options.seed() + attempt)));
    running = solver;
    if (cancelled) {
      solver.cancel();
    }
    Result result = solver.run();
    part.spend(Math.max(LEAST_WORK, solver.work()));
    return result;
  }

  public void cancel() {
    cancelled = true;
    budget.cancel();
    stopRunning();
  }

  private void stopRunning() {
    Solver solver = running;
    if (solver != null) {
      solver.cancel();
    }
  }

  private SolveOptions limit(Budget part) {
    Optional<Duration> left =
        time.map(all -> Collections.max(List.of(Duration.ZERO, all.minus(budget.elapsed()))));
    if (budget.limitsWork()) {
      return left.map(options::withTime)
          .orElse(options)
          .withWork(Math.max(1, part.remainingWork()));
    }
    Duration share =
        Collections.max(
            List.of(SHORTEST, Duration.ofNanos((long) (part.remainingSeconds() * 1e9))));
    return options.withTime(Collections.min(List.of(share, left.orElseThrow())));
  }
}
