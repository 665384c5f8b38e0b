package dev.reline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import dev.reline.result.Result;
import dev.reline.result.Status;
import dev.reline.result.Violation;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelineTest {
  private static final SolveOptions QUICK = SolveOptions.defaults().withWork(100_000);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"json", "xlsx"})
  void readsSolvesWritesAndChecks(String extension) {
    Reline.write(SampleLines.chain(), folder.resolve("line." + extension));
    Problem problem = Reline.read(folder.resolve("line." + extension));
    Result result = Reline.solve(problem, QUICK);
    assertThat(result.cost().orElseThrow()).isEqualByComparingTo("525");
    Path plan = folder.resolve("plan." + extension);
    Reline.write(result, plan);
    assertThat(Reline.readPlan(plan)).isEqualTo(result.plan().orElseThrow());
    assertThat(Reline.check(problem, plan).valid()).isTrue();
    Problem faster = problem.withPeriods(List.of(Period.of(40), Period.of(40)));
    assertThat(Reline.check(faster, Reline.readPlan(plan)).violations())
        .extracting(Violation::rule)
        .containsExactly(Violation.Rule.LOAD);
  }

  @Test
  void faultsOfFilesArePublicTypes() {
    assertThatThrownBy(() -> Reline.read(folder.resolve("absent.json")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("absent.json");
    assertThatThrownBy(() -> Reline.write(SampleLines.chain(), folder.resolve("absent/line.json")))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("line.json");
  }

  @Test
  void aCancelledSolveReturnsItsBestPlan() throws Exception {
    CountDownLatch planned = new CountDownLatch(1);
    SolveOptions endless =
        QUICK
            .withWork(Long.MAX_VALUE / 8)
            .withEngine(EngineKind.TIMEFOLD)
            .withListener(progress -> progress.cost().ifPresent(cost -> planned.countDown()));
    Solving solving = Reline.start(SampleLines.busy(200), endless);
    try {
      assertThat(planned.await(2, TimeUnit.MINUTES)).isTrue();
      assertThat(solving.best().plan()).isPresent();
    } finally {
      solving.cancel();
    }
    Result result = solving.result().get(2, TimeUnit.MINUTES);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.run().orElseThrow().cancelled()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"TIMEFOLD", "GENETIC"})
  void solvesAtOnceGiveWhatEachGivesAlone(EngineKind engine) {
    Problem problem = SampleLines.busy(40);
    List<SolveOptions> seeds =
        LongStream.of(1, 2, 3).mapToObj(QUICK.withEngine(engine)::withSeed).toList();
    List<Solving> together = seeds.stream().map(options -> Reline.start(problem, options)).toList();
    for (int i = 0; i < seeds.size(); i++) {
      assertThat(together.get(i).result().join().plan())
          .isPresent()
          .isEqualTo(Reline.solve(problem, seeds.get(i)).plan());
    }
  }
}
