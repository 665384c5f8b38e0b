package dev.reline.internal.heuristics.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.engine.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The timeout only turns a hang into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BusyThreadsTest {
  @Test
  void everyThreadWorksAtOnce() {
    Budget budget = Budget.ofWork(1);
    Phaser together = new Phaser(3);
    Set<Integer> seen = ConcurrentHashMap.newKeySet();
    new BusyThreads(3, () -> 3)
        .repeat(
            thread -> {
              seen.add(thread);
              together.arriveAndAwaitAdvance();
              budget.spend(1);
              together.arriveAndAwaitAdvance();
            },
            budget);
    assertThat(seen).containsExactlyInAnyOrder(0, 1, 2);
  }

  @Test
  void noMoreWorkThanAreAllowed() {
    Budget budget = Budget.ofWork(2_000);
    AtomicInteger busy = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    new BusyThreads(4, () -> 1)
        .repeat(
            thread -> {
              most.accumulateAndGet(busy.incrementAndGet(), Math::max);
              Thread.yield();
              budget.spend(1);
              busy.decrementAndGet();
            },
            budget);
    assertThat(most).hasValue(1);
  }

  @Test
  void aLongRunGetsTheOtherCoresAndGivesThemBackWhenAsked() {
    Budget budget = Budget.ofWork(1);
    AtomicInteger allowed = new AtomicInteger(3);
    BusyThreads threads = new BusyThreads(3, allowed::get);
    AtomicBoolean first = new AtomicBoolean(true);
    List<Integer> granted = new ArrayList<>();
    threads.repeat(
        thread -> {
          if (first.getAndSet(false)) {
            threads.joinedBy(
                5,
                pool -> {
                  while (pool.available() < 3) {
                    Thread.yield();
                  }
                  granted.add(pool.available());
                  allowed.set(2);
                  budget.spend(1);
                  return granted.add(pool.available());
                });
          }
        },
        budget);
    assertThat(granted).containsExactly(3, 2);
  }

  @Test
  void aFailureEndsAllThreads() {
    AtomicBoolean first = new AtomicBoolean(true);
    IntConsumer step =
        thread -> {
          if (first.getAndSet(false)) {
            throw new IllegalStateException("broken");
          }
        };
    assertThatThrownBy(() -> new BusyThreads(3, () -> 3).repeat(step, Budget.ofWork(1)))
        .hasMessage("broken");
  }
}
