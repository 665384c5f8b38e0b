package dev.reline.internal.common.plant;

import dev.reline.model.InvalidInputException;
import dev.reline.rules.PlanRule;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Ends work in which a plant's rule never returns. No thread can be stopped from outside, so the
 * work runs on a daemon, and its caller watches it and the threads that it starts. Time is counted
 * in looks, so that a machine that slept is not taken for a rule that hangs.
 */
public final class RuleWatch {
  /** How long one call of a rule may take. */
  public static final Duration PATIENCE = Duration.ofSeconds(10);

  /** The same, once the work's own time is up. */
  private static final long OVERDUE_MILLIS = 500;

  private static final long LOOK_MILLIS = 50;

  /** Searches recurse to the depth of the line. */
  private static final long STACK_BYTES = 256L << 20;

  private static final ThreadLocal<@Nullable RuleWatch> CURRENT = new InheritableThreadLocal<>();
  private static final ThreadLocal<Caller> CALLER = ThreadLocal.withInitial(Caller::new);

  private final Queue<Caller> callers = new ConcurrentLinkedQueue<>();
  private volatile boolean over;

  private RuleWatch() {}

  /** Runs work that calls rules. If a watch is already kept on this thread, that one serves. */
  public static <T> T over(Supplier<T> work) {
    return over(work, PATIENCE, () -> false);
  }

  /**
   * Does the same with another patience.
   *
   * @param overdue tells when the work should have ended
   * @throws InvalidInputException if a rule does not return; its thread is left behind
   */
  public static <T> T over(Supplier<T> work, Duration patience, BooleanSupplier overdue) {
    RuleWatch current = CURRENT.get();
    if (current != null && !current.over) {
      return work.get();
    }
    RuleWatch watch = new RuleWatch();
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              CURRENT.set(watch);
              return work.get();
            });
    Thread thread = new Thread(null, task, "reline-rules", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return watch.await(
          task, thread, () -> overdue.getAsBoolean() ? OVERDUE_MILLIS : patience.toMillis());
    } finally {
      watch.over = true;
    }
  }

  /** Runs code that calls rules of these classes, and that must end or {@link #advance} soon. */
  public static <T> T calling(List<? extends Class<?>> rules, Supplier<T> code) {
    Caller caller = CALLER.get();
    RuleWatch watch = CURRENT.get();
    if (watch != null && caller.watch != watch) {
      caller.watch = watch;
      watch.callers.add(caller);
    }
    Call outer = caller.call;
    caller.call = new Call(rules);
    try {
      return code.get();
    } finally {
      caller.call = outer;
    }
  }

  /** Says that the code in {@link #calling} has come back from its rules once more. */
  public static void advance() {
    Caller caller = CALLER.get();
    Call call = caller.call;
    if (call != null) {
      caller.call = new Call(call.rules);
    }
  }

  private <T> T await(FutureTask<T> task, Thread thread, Supplier<Long> patienceMillis) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException running) {
          callers.removeIf(caller -> !caller.thread.isAlive());
          callers.forEach(caller -> caller.look(patienceMillis.get()));
        } catch (InterruptedException passedOn) {
          interrupted = true;
          thread.interrupt();
        } catch (ExecutionException failure) {
          if (failure.getCause() instanceof Error error) {
            throw error;
          }
          throw failure.getCause() instanceof RuntimeException cause
              ? cause
              : new IllegalStateException(failure);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** One call into rules. */
  private static final class Call {
    final List<? extends Class<?>> rules;

    /** How long the watching thread has seen it in a rule's own code. */
    long millis;

    Call(List<? extends Class<?>> rules) {
      this.rules = rules;
    }
  }

  /** A thread that calls rules. */
  private static final class Caller {
    final Thread thread = Thread.currentThread();
    @Nullable RuleWatch watch;
    volatile @Nullable Call call;
    private @Nullable Call seen;

    /** Throws if it has been in one call for too long. */
    void look(long patienceMillis) {
      Call now = call;
      Call before = seen;
      seen = now;
      if (now == null || now != before) {
        return;
      }
      StackTraceElement[] stack = thread.getStackTrace();
      for (Class<?> rule : now.rules) {
        Optional<StackTraceElement> frame = RuleCalls.frameOf(rule, stack);
        // Timefold may take long over a whole plan, with no fault of the rule's.
        if (frame.isPresent() || !PlanRule.class.isAssignableFrom(rule)) {
          now.millis += LOOK_MILLIS;
          if (now.millis >= patienceMillis) {
            thread.interrupt();
            throw hung(rule, frame, now.millis);
          }
          return;
        }
      }
      now.millis = 0;
    }

    private static InvalidInputException hung(
        Class<?> rule, Optional<StackTraceElement> frame, long millis) {
      String name = rule.isSynthetic() || rule.isAnonymousClass() ? "" : rule.getSimpleName() + " ";
      String cause =
          "the rule %shas not returned in %s s; look for a loop that never ends"
              .formatted(name, millis % 1000 == 0 ? "" + millis / 1000 : "" + millis / 1000.0);
      return frame
          .map(place -> RuleCalls.at(place, cause))
          .orElseGet(
              () -> new InvalidInputException(RuleCalls.outermost(rule.getName()), "", cause));
    }
  }
}
