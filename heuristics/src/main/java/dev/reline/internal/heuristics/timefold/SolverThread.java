package dev.reline.internal.heuristics.timefold;

import ai.timefold.solver.core.api.solver.Solver;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.plant.RuleCalls;
import dev.reline.internal.common.plant.RuleWatch;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.model.InvalidInputException;
import dev.reline.rules.PlanRule;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One run of a Timefold solver on a thread of its own, which sets up while the engine's thread runs
 * the kernel, and then takes over. Set-up cannot be stopped, so a run that ends early leaves it
 * behind to finish unheard: only the engine's thread ever offers a plan to the incumbent.
 */
final class SolverThread implements AutoCloseable {
  /** What one move through the constraint streams costs, in moves of the kernel. */
  static final long WORK_PER_MOVE = 1_000;

  private static final long POLL_MILLIS = 20;

  private final Search search;
  private final SplittableRandom random;
  private final CountDownLatch kernelDone = new CountDownLatch(1);
  private final AtomicReference<LinePlan> improved = new AtomicReference<>();
  private final @Nullable RoundSettings round;
  private volatile boolean moving;

  /** Belongs to Timefold's thread. */
  private Runnable stop = () -> {};

  SolverThread(Search search) {
    this(search, null);
  }

  SolverThread(Search search, @Nullable RoundSettings round) {
    this.round = round;
    // A budget of its own, so that closing this run does not end the whole solve.
    this.search = search.withBudget(search.budget().part(1));
    this.random = new SplittableRandom(search.seed());
  }

  Search search() {
    return search;
  }

  /** Returns the settings, if this is a round of annealing. */
  @Nullable RoundSettings round() {
    return round;
  }

  /** Runs a solver on the calling thread instead, and returns its best plan, valid or not. */
  Schedule solveHere(Solver<LinePlan> solver, Schedule first, int reach) {
    stop = solver::terminateEarly;
    try {
      return RuleWatch.calling(
          search.problem().plantRules.ofPlans().stream().map(Object::getClass).toList(),
          () -> solver.solve(new LinePlan(this, first, reach)).schedule());
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  SplittableRandom random() {
    return random;
  }

  /**
   * Starts Timefold's thread.
   *
   * @param due tells when to begin the set-up, so that a solve that is proven early never pays for
   *     it
   * @param reach the highest station to use, given the first plan
   */
  Future<?> start(
      BooleanSupplier due, Supplier<Solver<LinePlan>> builder, ToIntFunction<Schedule> reach) {
    FutureTask<Void> task = new FutureTask<>(() -> solve(due, builder, reach), null);
    Thread thread = new Thread(task, "reline-timefold");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  /** Lets the local search begin, and passes on its plans until the budget ends. */
  void handOver(Future<?> run) {
    kernelDone.countDown();
    // Once it moves, Timefold stops within a move; waiting for that keeps a run repeatable.
    while (!search.budget().exhausted() || moving) {
      boolean over = await(run);
      offer();
      if (over) {
        return;
      }
    }
  }

  /** Returns the best plan once the kernel has ended, or nothing if the run is over by then. */
  Optional<Schedule> awaitKernel() {
    return awaitKernelOr(() -> false) ? search.incumbent().schedule() : Optional.empty();
  }

  void bookMove() {
    moving = true;
    RuleWatch.advance();
    if (search.budget().exhausted()) {
      stop.run();
    } else {
      search.budget().spend(WORK_PER_MOVE);
    }
  }

  @Override
  public void close() {
    search.budget().cancel();
  }

  private void solve(
      BooleanSupplier due, Supplier<Solver<LinePlan>> builder, ToIntFunction<Schedule> reach) {
    if (!awaitKernelOr(due)) {
      return;
    }
    Solver<LinePlan> solver = builder.get();
    stop = solver::terminateEarly;
    solver.addEventListener(event -> improved.set(event.getNewBestSolution()));
    // A plan's paces are fixed, so under them it waits for the kernel's last word.
    if (awaitKernelOr(
        () -> !search.problem().has(Shape.PACE) && search.incumbent().best().isPresent())) {
      search
          .incumbent()
          .schedule()
          .ifPresent(first -> solver.solve(new LinePlan(this, first, reach.applyAsInt(first))));
    }
  }

  /** Waits until the kernel has ended or the condition holds; false if the run is over. */
  private boolean awaitKernelOr(BooleanSupplier condition) {
    try {
      boolean done = false;
      while (!done && !search.budget().exhausted()) {
        done = condition.getAsBoolean() || kernelDone.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      close();
    }
    return !search.budget().exhausted();
  }

  /** Waits a moment, and tells whether the run is over. */
  private boolean await(Future<?> run) {
    try {
      run.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw failure(e);
    }
  }

  private void offer() {
    LinePlan plan = improved.getAndSet(null);
    if (plan == null || !plan.score().isFeasible()) {
      return;
    }
    Schedule schedule = plan.schedule();
    long cost = plan.problem.cost(schedule);
    if (plan.score().softScore() != -cost) {
      throw new IllegalStateException(
          "the score " + plan.score() + " differs from the cost " + cost);
    }
    search.incumbent().offer(schedule, "timefold");
    if (search.problem().has(Shape.PACE)) {
      // Other paces may suit the new lines better.
      search.incumbent().offer(new Schedule(schedule.lines()), "timefold");
    }
  }

  /** Timefold wraps what a plant's rule throws, which is the user's to mend. */
  private RuntimeException failure(Exception wrapped) {
    for (Throwable cause = wrapped; cause != null; cause = cause.getCause()) {
      if (cause instanceof InvalidInputException worded) {
        return worded;
      }
    }
    for (PlanRule rule : search.problem().plantRules.ofPlans()) {
      Optional<InvalidInputException> blamed = RuleCalls.blame(rule.getClass(), wrapped);
      if (blamed.isPresent()) {
        return blamed.get();
      }
    }
    return new IllegalStateException(
        "Timefold failed: " + Objects.requireNonNullElse(wrapped.getCause(), wrapped), wrapped);
  }
}
