package dev.reline.internal.common.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class BudgetTest {
  private static final long SECOND = 1_000_000_000;

  private final AtomicLong clock = new AtomicLong(-5);

  @Test
  void endsWithItsTime() {
    Budget budget = Budget.of(clock::get, 10 * SECOND, Budget.ENDLESS);
    clock.addAndGet(4 * SECOND);
    assertThat(budget.exhausted()).isFalse();
    assertThat(budget.remainingSeconds()).isEqualTo(6);
    assertThat(budget.used()).isBetween(0.399, 0.401);
    clock.addAndGet(6 * SECOND);
    assertThat(budget.exhausted()).isTrue();
  }

  @Test
  void partIsAShareOfWhatIsLeft() {
    Budget budget = Budget.of(clock::get, 10 * SECOND, Budget.ENDLESS);
    clock.addAndGet(2 * SECOND);
    Budget part = budget.part(0.5);
    assertThat(part.remainingSeconds()).isEqualTo(4);
    assertThat(budget.part(0.5, 1).remainingSeconds()).isEqualTo(1);
    clock.addAndGet(4 * SECOND);
    assertThat(part.exhausted()).isTrue();
    assertThat(budget.exhausted()).isFalse();
  }

  @Test
  void workOfAPartCountsInTheWhole() {
    Budget budget = Budget.ofWork(1000);
    Budget part = budget.part(0.25);
    part.spend(249);
    assertThat(part.exhausted()).isFalse();
    part.spend(1);
    assertThat(part.exhausted()).isTrue();
    assertThat(budget.remainingWork()).isEqualTo(750);
  }

  @Test
  void underBothLimitsWorkSteersAndTimeStillStops() {
    Budget part = Budget.of(clock::get, SECOND, 1000).part(0.5);
    double used = part.used();
    clock.addAndGet(SECOND - 1);
    assertThat(part.used()).isEqualTo(used);
    assertThat(part.exhausted()).isFalse();
    clock.incrementAndGet();
    assertThat(part.exhausted()).isTrue();
  }

  @Test
  void cancellingReachesPartsButNotTheWhole() {
    Budget budget = Budget.ofTime(Duration.ofDays(1_000_000));
    budget.part(1).cancel();
    assertThat(budget.exhausted()).isFalse();
    Budget part = budget.part(1).part(1);
    budget.cancel();
    assertThat(part.exhausted()).isTrue();
  }

  @Test
  void workWithinAShareIsUsedByWhicheverRunsOutSooner() {
    AtomicLong clock = new AtomicLong();
    Budget run = Budget.of(clock::get, 2_000, Budget.ENDLESS).ofWorkWithin(1_000, 0.5);
    run.spend(200);
    assertThat(run.used()).isBetween(0.19, 0.21);
    clock.set(600);
    assertThat(run.used()).isBetween(0.59, 0.61);

    Budget repeatable = Budget.of(clock::get, 2_000, 10_000).ofWorkWithin(1_000, 0.5);
    clock.set(2_500);
    assertThat(repeatable.used()).isLessThan(0.01);
  }
}
