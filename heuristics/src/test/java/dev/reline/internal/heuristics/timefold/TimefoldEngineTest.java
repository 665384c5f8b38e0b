package dev.reline.internal.heuristics.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.heuristics.anneal.KernelLines;
import dev.reline.internal.heuristics.profile.Construction;
import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimefoldEngineTest extends EngineContract {
  private static final Engine IDLE = search -> {};

  @Override
  protected Engine engine() {
    return new TimefoldEngine(new FirstPlan(), IDLE);
  }

  @Override
  protected long work() {
    return 500_000;
  }

  @Override
  protected int problems() {
    return 60;
  }

  @Test
  void kernelGetsMostOfTheWorkAndLocalSearchTheRest() {
    AtomicLong granted = new AtomicLong();
    Engine kernel =
        search -> {
          granted.set(search.budget().remainingWork());
          search.budget().spend(granted.get());
        };
    Search search = Search.of(wasteful(), Budget.ofWork(5_000_000), 1);
    new TimefoldEngine(TimefoldEngineTest::spreadOut, kernel).solve(search);
    assertThat(granted.get()).isEqualTo(4_650_000);
    assertThat(search.budget().spent()).isEqualTo(5_000_000);
    assertThat(search.incumbent().cost()).isLessThan(8);
  }

  @Test
  void baselinesImproveTheFirstPlan() {
    for (Engine engine :
        List.of(
            TimefoldEngine.stock(TimefoldEngineTest::spreadOut),
            TimefoldEngine.withoutKernel(TimefoldEngineTest::spreadOut))) {
      Search search = Search.of(wasteful(), Budget.ofWork(5_000_000), 1);
      engine.solve(search);
      assertThat(search.incumbent().cost()).isLessThan(8);
    }
  }

  /** Opening a station in today's line would earn its refund for nothing. */
  @Test
  void defaultMovesLeaveTodaysStationsAlone() {
    Search search = Search.of(KernelLines.seasonal(20, 2, 0.2, 1), Budget.ofWork(20_000_000), 1);
    TimefoldEngine.stock(new Construction()).solve(search);
    assertThat(search.incumbent().best().orElseThrow().evaluation().valid()).isTrue();
  }

  @Test
  void kernelGetsAllOfAHugeProblemAndOfAShortRun() {
    List<Task> tasks = IntStream.range(0, 10_000).mapToObj(i -> Task.of("t" + i, 1)).toList();
    Problem huge = Problem.of("", tasks, Collections.nCopies(12, Period.of(10)));
    assertThat(
            TimefoldEngine.localSearchPays(Search.of(huge, Budget.ofTime(Duration.ofHours(1)), 1)))
        .isFalse();
    assertThat(
            TimefoldEngine.localSearchPays(
                Search.of(wasteful(), Budget.ofTime(Duration.ofSeconds(1)), 1)))
        .isFalse();
    assertThat(
            TimefoldEngine.localSearchPays(
                Search.of(wasteful(), Budget.ofTime(Duration.ofHours(1)), 1)))
        .isTrue();
  }

  @Test
  void kernelKeepsLookingWhileThereIsNoPlan() {
    List<Long> granted = new ArrayList<>();
    Engine kernel =
        search -> {
          granted.add(search.budget().remainingWork());
          search.budget().spend(search.budget().remainingWork());
        };
    new TimefoldEngine(IDLE, kernel).solve(Search.of(wasteful(), Budget.ofWork(5_000_000), 1));
    assertThat(granted).containsExactly(4_650_000L, 350_000L);
  }

  @Test
  void doesNotWaitForASetUpThatOutlastsTheBudget() {
    Search search = Search.of(wasteful(), Budget.ofWork(5_000_000), 1);
    CompletableFuture<Void> released = new CompletableFuture<>();
    try (SolverThread solverThread = new SolverThread(search)) {
      Future<?> run =
          solverThread.start(
              () -> true,
              () -> {
                search.budget().cancel();
                released.join();
                return Solvers.shared();
              },
              first -> 1);
      solverThread.handOver(run);
      assertThat(run.isDone()).isFalse();
    } finally {
      released.complete(null);
    }
  }

  @Test
  void failureOnTimefoldsThreadReachesTheCaller() {
    try (SolverThread solverThread =
        new SolverThread(Search.of(wasteful(), Budget.ofWork(1000), 1))) {
      Future<?> run =
          solverThread.start(
              () -> true,
              () -> {
                throw new IllegalArgumentException("no factory");
              },
              first -> 1);
      assertThatThrownBy(() -> solverThread.handOver(run)).hasMessageContaining("no factory");
    }
  }

  /** Four tasks that fit two stations, for two periods, at a wage of 1. */
  private static Problem wasteful() {
    List<Task> tasks = IntStream.range(0, 4).mapToObj(i -> Task.of("t" + i, 5)).toList();
    return Problem.of("", tasks, List.of(Period.of(10), Period.of(10)))
        .withCosts(Costs.STATION_COUNT);
  }

  private static void spreadOut(Search search) {
    Line line = Line.ofCount(new int[] {1, 2, 3, 4}, 4);
    search.incumbent().offer(new Schedule(List.of(line, line)), "spread");
  }
}
