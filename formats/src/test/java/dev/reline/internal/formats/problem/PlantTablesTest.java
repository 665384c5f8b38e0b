package dev.reline.internal.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the cases of {@code plants.txt}. */
class PlantTablesTest {
  private static final String TIMES = "A Base=10 Lux=14, B Lux=8, C Base=20";
  private static final String PERIODS =
      "Jan 72000/1000 Base=800 Lux=200, Feb 72000/900 Base=600 Lux=300";

  @TempDir Path folder;

  static Stream<Samples.Case> plants() {
    return Samples.cases("plants.txt");
  }

  @ParameterizedTest
  @MethodSource
  void plants(Samples.Case sample) {
    Path file = sample.write(folder);
    ReadOptions options = sample.withForecast(folder, ReadOptions.defaults());
    if (TableCasesTest.isOnlyRefused(sample, () -> ProblemFiles.read(file, options))) {
      return;
    }
    Loaded loaded = ProblemFiles.read(file, sample.options(options));
    Problem problem = loaded.problem();
    List<Task> tasks = problem.tasks();
    expect(sample, "times", TIMES, list(tasks, task -> task.id() + " " + times(task)));
    expect(
        sample,
        "arcs",
        "A<, B<A, C<B",
        list(tasks, task -> task.id() + "<" + String.join(" ", task.after())));
    expect(
        sample,
        "periods",
        PERIODS,
        list(
            problem.periods(),
            period ->
                (Samples.periods(List.of(period))
                        + " "
                        + pairs(period.mix(), BigDecimal::toPlainString))
                    .strip()));
    expect(sample, "limits", "", pairs(problem.limits(), Series::values));
    expect(
        sample,
        "attributes",
        "//",
        TableCasesTest.join(tasks, task -> pairs(task.attributes(), text -> text)));
    expect(
        sample,
        "workers",
        "[1] of [1]",
        problem.stations().workers().values() + " of " + problem.stations().maxWorkers().values());
    sample
        .all("uses")
        .forEach(
            uses ->
                assertThat(
                        TableCasesTest.join(
                            tasks, task -> pairs(task.uses(), BigDecimal::toPlainString)))
                    .isEqualTo(uses));
    TableCasesTest.assertNotes(sample, loaded);
  }

  private static void expect(Samples.Case sample, String key, String usual, String actual) {
    assertThat(actual).as(key).isEqualTo(sample.all(key).stream().findFirst().orElse(usual));
  }

  private static String times(Task task) {
    Map<String, Series> done = new LinkedHashMap<>(task.modelTimes());
    done.values().removeIf(Series::isZero);
    return done.isEmpty()
        ? task.time().at(1).toPlainString()
        : pairs(done, time -> time.at(1).toPlainString());
  }

  private static <T> String list(List<T> items, Function<T, String> shown) {
    return items.stream().map(shown).collect(Collectors.joining(", "));
  }

  private static <T> String pairs(Map<String, T> map, Function<T, Object> shown) {
    return map.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + shown.apply(entry.getValue()))
        .collect(Collectors.joining(" "));
  }
}
