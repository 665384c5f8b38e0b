package dev.reline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of format 2, as the release that brought it wrote them. Never write them anew. */
class FormatTwoTest {
  private static final Path FILES = Path.of("src/test/resources/compatibility/format-2");

  @ParameterizedTest
  @ValueSource(strings = {"json", "xlsx", "csv"})
  void oldPlansOfOldProblemsStayValidAtTheSameCost(String format) {
    for (String problem : List.of("problems/scooter.json", "scooter.xlsx")) {
      Evaluation checked =
          Reline.check(
              Reline.read(FILES.resolve(problem)), FILES.resolve("scooter.plan." + format));
      assertThat(checked.violations()).isEmpty();
      assertThat(checked.cost().total()).isEqualByComparingTo("2599.75");
    }
  }

  @Test
  void theOldWorkbookAndTheOldJsonAreOneProblemOfFormat2() {
    Problem problem = Reline.read(FILES.resolve("scooter.xlsx"));
    assertThat(problem).isEqualTo(Reline.read(FILES.resolve("problems/scooter.json")));
    assertThat(problem.format()).isEqualTo(2);
  }

  @Test
  void anOldBatchFolderIsStillUpToDate(@TempDir Path folder) throws IOException {
    Path out =
        StoredBatches.rerun(FILES, "problems", "batch", folder, "--work 300000 --format csv,xlsx");
    assertThat(Files.readString(out.resolve("summary.csv")))
        .contains("scooter.json,feasible,2599.75");
  }

  @Test
  void soIsOneOfTablesWithAForecastAndReadingOptions(@TempDir Path folder) throws IOException {
    Path out =
        StoredBatches.rerun(
            FILES,
            "tables",
            "table-batch",
            folder,
            "--time 20s --available-time 160h --wage 3000 --move-cost 50 --max-workers 2"
                + " --limit strain=8 --closing anywhere --no-native --seed 3 --demand "
                + FILES.resolve("demand.csv"));
    assertThat(Files.readString(out.resolve("summary.csv")))
        .contains("trolley.csv,optimal,21100", "kept as attributes");
  }
}
