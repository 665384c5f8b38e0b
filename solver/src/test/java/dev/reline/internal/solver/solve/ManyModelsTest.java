package dev.reline.internal.solver.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import dev.reline.result.Result;
import dev.reline.result.StationLoad;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManyModelsTest {
  private static final List<String> MODELS =
      IntStream.range(0, 200).mapToObj(i -> "M" + i).toList();

  /**
   * Fifty stations, 200 periods and 200 models make two million loads, at 80 bytes each if kept.
   */
  @Test
  void aSolveKeepsNothingForEachStationPeriodAndModel(@TempDir Path folder) {
    SplittableRandom random = new SplittableRandom(1);
    Problem problem =
        Problem.builder()
            .models(MODELS)
            .load(LoadWindow.DEFAULT.withMaxModel(new BigDecimal("1.2")))
            .tasks(
                IntStream.range(0, 50)
                    .mapToObj(
                        i ->
                            Task.of("t" + i, 0)
                                .withStation(i + 1)
                                .withMoveCost(5)
                                .withModelTimes(byModel(() -> Series.of(60 + random.nextInt(30)))))
                    .toList())
            .periods(
                IntStream.range(0, 200)
                    .mapToObj(
                        t ->
                            Period.of(100)
                                .withMix(byModel(() -> BigDecimal.valueOf(1 + random.nextInt(9)))))
                    .toList())
            .build();
    long before = liveBytes();
    Solver solver =
        new Solver(
            problem,
            SolveOptions.defaults()
                .withEngine(EngineKind.CONSTRUCT)
                .withWork(3_000_000)
                .withNativeCode(false));
    Result result = solver.run();

    assertThat(liveBytes() - before).isLessThan(40L << 20);
    assertThat(solver.snapshot().plan()).isPresent();
    StationLoad station = result.evaluation().orElseThrow().periods().get(199).stations().get(0);
    Task only = problem.tasks().get(Integer.parseInt(station.tasks().get(0).substring(1)));
    assertThat(station.modelLoads().keySet()).containsExactlyElementsOf(MODELS);
    assertThat(station.modelLoads())
        .containsEntry("M7", only.timeOf("M7").at(1))
        .doesNotContainKey("M200");
    Path file = folder.resolve("plan.json");
    Reline.write(result, file);
    assertThat(file).content().contains("\"load\"").doesNotContain("modelLoads");
  }

  private static <T> Map<String, T> byModel(Supplier<T> value) {
    Map<String, T> values = new LinkedHashMap<>();
    MODELS.forEach(model -> values.put(model, value.get()));
    return values;
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
