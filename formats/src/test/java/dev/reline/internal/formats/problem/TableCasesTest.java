package dev.reline.internal.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the cases of {@code tasks.txt} and {@code periods.txt}, which explain their notation. */
class TableCasesTest {
  private static final String TASKS = "Task,Time (s)\nA,10\nB,20\n";

  @TempDir Path folder;

  static Stream<Samples.Case> tasks() {
    return Stream.concat(Samples.cases("tasks.txt"), Samples.cases("evidence.txt"));
  }

  static Stream<Samples.Case> periods() {
    return Samples.cases("periods.txt");
  }

  @ParameterizedTest
  @MethodSource
  void tasks(Samples.Case sample) {
    Path file = Samples.write(folder, sample.content());
    if (isOnlyRefused(sample, () -> ProblemFiles.read(file, Samples.CYCLE))) {
      return;
    }
    Loaded loaded = ProblemFiles.read(file, sample.options(Samples.CYCLE));
    List<Task> tasks = loaded.problem().tasks();
    assertThat(Samples.graph(loaded.problem()))
        .isEqualTo(sample.all("graph").stream().findFirst().orElse(Samples.KETTLE));
    sample.all("ids").forEach(ids -> assertThat(join(tasks, Task::id)).isEqualTo(ids));
    sample.all("names").forEach(names -> assertThat(join(tasks, Task::name)).isEqualTo(names));
    sample
        .all("costs")
        .forEach(
            costs ->
                assertThat(join(tasks, task -> task.moveCost().at(1).toPlainString()))
                    .isEqualTo(costs));
    sample
        .all("stations")
        .forEach(
            stations ->
                assertThat(join(tasks, task -> task.station().orElse(0))).isEqualTo(stations));
    sample
        .all("rules")
        .forEach(
            rules ->
                assertThat(
                        loaded.problem().together()
                            + " "
                            + loaded.problem().apart()
                            + " "
                            + join(tasks, Task::allowedStations))
                    .isEqualTo(rules));
    sample
        .all("wage")
        .forEach(
            wage -> assertThat(loaded.problem().costs().wage().at(1)).isEqualByComparingTo(wage));
    assertNotes(sample, loaded);
  }

  @ParameterizedTest
  @MethodSource
  void periods(Samples.Case sample) {
    Path file = Samples.write(folder, sample.content());
    boolean whole = sample.expected().contains("problem");
    Path problem =
        whole ? file : Samples.write(folder, "tasks.csv", TASKS.getBytes(StandardCharsets.UTF_8));
    ReadOptions options = whole ? ReadOptions.defaults() : ReadOptions.defaults().withDemand(file);
    if (!isOnlyRefused(sample, () -> ProblemFiles.read(problem, options))) {
      Loaded loaded = ProblemFiles.read(problem, sample.options(options));
      Problem read = loaded.problem();
      assertNotes(sample, loaded);
      assertThat(Samples.periods(read.periods()))
          .isEqualTo(
              sample.all("periods").stream()
                  .findFirst()
                  .orElse("Jan 72000/1100, Feb 72000/950, Mar 72000/1250"));
      assertThat(read.tasks()).hasSize(2);
    }
  }

  /** Checks the refusal that a case expects, and tells whether no option settles it. */
  static boolean isOnlyRefused(Samples.Case sample, ThrowingCallable read) {
    List<String> words = sample.all("refused");
    if (!words.isEmpty()) {
      assertThatThrownBy(read)
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll(words.toArray(String[]::new));
    }
    return !words.isEmpty() && sample.all("with").isEmpty();
  }

  static void assertNotes(Samples.Case sample, Loaded loaded) {
    String said = loaded.notes() + " " + loaded.warnings();
    sample.all("says").forEach(words -> assertThat(said).contains(words));
    sample.all("never").forEach(words -> assertThat(said).doesNotContain(words));
  }

  static String join(List<Task> tasks, Function<Task, Object> part) {
    return tasks.stream().map(part).map(String::valueOf).collect(Collectors.joining("/"));
  }
}
