package dev.reline.internal.solver.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The engines here only book work, each step a hundredth of a second's worth. */
@Timeout(60)
class SchedulerTest {
  private static final long STEP = Budget.WORK_PER_SECOND / 100;

  /** The engine of each step, by its initial. A capital marks the beginning of a run. */
  private final StringBuffer steps = new StringBuffer();

  private Engine working(char initial) {
    return search -> {
      steps.append(Character.toUpperCase(initial));
      while (!search.budget().exhausted()) {
        steps.append(initial);
        search.budget().spend(STEP);
      }
    };
  }

  private static Search search(int size, Budget budget) {
    List<Task> tasks = IntStream.range(0, size / 10).mapToObj(i -> Task.of("t" + i, 1)).toList();
    return Search.of(Problem.of("line", tasks, Collections.nCopies(10, Period.of(9))), budget, 1);
  }

  private static Scheduler scheduler(Engine plans, Engine bounds, Engine model) {
    return new Scheduler(
        SchedulerParameters.DEFAULT,
        Optional.of(cores -> plans),
        nearProof -> bounds,
        Optional.of(model));
  }

  private String run(int size, int seconds) {
    steps.setLength(0);
    scheduler(working('p'), working('b'), working('m'))
        .solve(search(size, Budget.ofWork(seconds * Budget.WORK_PER_SECOND)));
    return steps.toString();
  }

  private static long count(String steps, char initial) {
    return steps.chars().filter(step -> step == initial).count();
  }

  @Test
  void aLongSolveBeginsAsAShortOneDoesAndRepeatsItself() {
    String brief = run(3_000, 8);
    assertThat(run(3_000, 60)).startsWith(brief);
    assertThat(run(3_000, 8)).isEqualTo(brief);
  }

  @Test
  void aLongLineKeepsNearlyAllOfAShortSolveForItsPlan() {
    String order = run(12_000, 10);
    assertThat(count(order, 'p')).isGreaterThan(950);
    assertThat(order).contains("b").doesNotContain("M");
  }

  /** With no plan, the bounds get about a ninth: of the last ten seconds, and not of all twenty. */
  @Test
  void theBoundsDoNotMakeUpForTheHeadStartOfThePlans() {
    assertThat(count(run(7_000, 20), 'b')).isBetween(90L, 120L);
  }

  @Test
  void theBoundsGetAtATinyProblemAtOnce() {
    assertThat(run(110, 10).indexOf('b')).isBetween(0, 3);
  }

  @Test
  void plansAndBoundsArePausedButTheModelBeginsAnewForEverLonger() {
    String order = run(100, 200);
    assertThat(List.of(count(order, 'P'), count(order, 'B'))).containsOnly(1L);
    List<Long> turns = new ArrayList<>();
    for (String turn : order.split("M", -1)) {
      turns.add(count(turn, 'm'));
    }
    assertThat(turns.subList(1, 4)).isSorted().allMatch(length -> length >= 200);
    assertThat(turns.get(3)).isGreaterThan(2 * turns.get(1));
  }

  @Test
  void workThatIsDoneLeavesItsShareToTheRest() {
    AtomicInteger tries = new AtomicInteger();
    scheduler(working('p'), search -> {}, search -> tries.incrementAndGet())
        .solve(search(100, Budget.ofWork(1_000 * STEP)));
    assertThat(count(steps.toString(), 'p')).isEqualTo(1_000);
    assertThat(tries).hasValue(1);
  }

  @Test
  void aFailureEndsTheOthersAndReachesTheCaller() {
    Engine failing =
        search -> {
          throw new IllegalStateException("broken");
        };
    for (Budget budget : List.of(Budget.ofWork(1L << 60), Budget.ofTime(Duration.ofHours(1)))) {
      Search search = search(100, budget).withThreads(2);
      assertThatThrownBy(() -> scheduler(SchedulerTest::idle, failing, failing).solve(search))
          .hasMessage("broken");
    }
  }

  @Test
  void nearAProofEveryCoreJoinsTheBoundsAndTheProofEndsAll() {
    Search search = search(100, Budget.ofTime(Duration.ofHours(1))).withThreads(3);
    CountDownLatch joined = new CountDownLatch(2);
    Engine assistant =
        own -> {
          joined.countDown();
          idle(own);
        };
    new Scheduler(
            SchedulerParameters.DEFAULT,
            Optional.of(cores -> SchedulerTest::idle),
            nearProof ->
                own -> {
                  while (joined.getCount() > 0 && !own.budget().exhausted()) {
                    nearProof.accept(assistant);
                    LockSupport.parkNanos(1_000_000);
                  }
                  search.budget().cancel();
                },
            Optional.empty())
        .solve(search);
    assertThat(joined.getCount()).isZero();
  }

  private static void idle(Search search) {
    while (!search.budget().exhausted()) {
      search.budget().spend(STEP);
      LockSupport.parkNanos(1_000_000);
    }
  }
}
