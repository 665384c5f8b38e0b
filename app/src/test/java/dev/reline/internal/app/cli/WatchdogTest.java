package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.Reline;
import dev.reline.SampleLines;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import dev.reline.result.Result;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  private static final Result BEST =
      Reline.solve(
          SampleLines.chain(),
          SolveOptions.defaults().withEngine(EngineKind.CONSTRUCT).withWork(10_000));
  private static final Supplier<Duration> AMPLE = () -> Duration.ofDays(1);

  private final CompletableFuture<Result> outcome = new CompletableFuture<>();
  private final CompletableFuture<Boolean> signal = new CompletableFuture<>();
  private final AtomicBoolean cancelled = new AtomicBoolean();
  private final Watchdog watchdog =
      new Watchdog(outcome, () -> BEST, () -> cancelled.set(true), Duration.ZERO);

  @Test
  void anEngineThatOverrunsIsLeftBehind() {
    assertThat(watchdog.await(() -> Duration.ofSeconds(-1), signal, () -> {})).isSameAs(BEST);
    assertThat(cancelled).isTrue();
  }

  @Test
  void anEngineThatIgnoresASignalIsLeftBehind() {
    assertThat(watchdog.await(AMPLE, signal, () -> signal.complete(true))).isSameAs(BEST);
    assertThat(cancelled).isTrue();
  }

  @Test
  void runningOutOfMemoryKeepsThePlan() {
    outcome.completeExceptionally(new IllegalStateException(new OutOfMemoryError()));
    Result result = watchdog.await(AMPLE, signal, () -> {});
    assertThat(result.plan()).isPresent().isEqualTo(BEST.plan());
    assertThat(result.warnings()).singleElement().asString().contains("RELINE_OPTS=-Xmx");
  }

  @Test
  void anInternalErrorIsNeverAResult() {
    IllegalStateException failure = new IllegalStateException("a bound above a checked plan");
    outcome.completeExceptionally(failure);
    assertThatThrownBy(() -> watchdog.await(AMPLE, signal, () -> {})).isSameAs(failure);
  }
}
