package dev.reline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.result.Evaluation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of release 1.0, with every key of a problem in use. Never write them anew. */
class FormatOneTest {
  private static final Path FILES = Path.of("src/test/resources/compatibility/format-1");

  @ParameterizedTest
  @ValueSource(strings = {"json", "xlsx", "csv"})
  void oldPlansOfOldProblemsStayValidAtTheSameCost(String format) {
    for (String problem : List.of("problems/kettle.json", "kettle.xlsx")) {
      Evaluation checked =
          Reline.check(Reline.read(FILES.resolve(problem)), FILES.resolve("kettle.plan." + format));
      assertThat(checked.violations()).isEmpty();
      assertThat(checked.cost().total()).isEqualByComparingTo("2149.75");
    }
  }

  @Test
  void theOldWorkbookAndTheOldJsonAreOneProblem() {
    assertThat(Reline.read(FILES.resolve("kettle.xlsx")))
        .isEqualTo(Reline.read(FILES.resolve("problems/kettle.json")));
  }

  @Test
  void anOldBatchFolderIsStillUpToDate(@TempDir Path folder) throws IOException {
    Path out = StoredBatches.rerun(FILES, "problems", "batch", folder, "--work 300000");
    assertThat(Files.readString(out.resolve("summary.csv")))
        .contains("kettle.json,feasible,2149.75");
  }
}
