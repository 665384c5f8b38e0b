package dev.reline.internal.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("shared")
class SharedFilesTest {
  private static final Path SHARED = Path.of("../../shared");

  @BeforeEach
  void needsTheSharedData() {
    assumeTrue(Files.isDirectory(SHARED));
  }

  private static List<Path> files(String folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(SHARED.resolve(folder))) {
      return files.filter(file -> file.getFileName().toString().matches(pattern)).sorted().toList();
    }
  }

  /** Forms 17 to 20 have the times doubled. */
  @Test
  void everyFormIsTheSameLine() throws IOException {
    List<Path> forms = files("forms", "\\d\\d_.*");
    Problem clean = ProblemFiles.read(forms.get(0), Samples.CYCLE).problem();
    Problem doubled =
        clean.withTasks(
            clean.tasks().stream()
                .map(task -> task.withTime(Series.of(task.time().at(1).add(task.time().at(1)))))
                .toList());
    assertThat(clean.tasks().stream().mapToInt(task -> task.after().size()).sum()).isEqualTo(11);
    assertThat(forms)
        .hasSize(20)
        .allSatisfy(
            form ->
                assertThat(Samples.graph(ProblemFiles.read(form, Samples.CYCLE).problem()))
                    .isEqualTo(Samples.graph(forms.indexOf(form) < 16 ? clean : doubled)));
  }

  @Test
  void everyLineButTheHugeOnesSurvivesAWorkbook(@TempDir Path folder) throws IOException {
    assertThat(files("lines", ".*\\.json"))
        .filteredOn(file -> !file.getParent().endsWith("huge"))
        .hasSizeGreaterThan(50)
        .allSatisfy(
            file -> {
              Problem problem = ProblemFiles.read(file, ReadOptions.defaults()).problem();
              assertThat(RoundTripTest.throughFile(problem, folder.resolve("p.xlsx")))
                  .isEqualTo(problem);
            });
  }
}
