package dev.reline.internal.formats.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.formats.io.LibreOffice;
import dev.reline.result.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs where LibreOffice is installed. */
class LibreOfficePlanTest {

  @TempDir Path folder;

  @Test
  void aPlanThatLibreOfficeSavesAgainReadsTheSame() throws IOException, InterruptedException {

    Map<String, Result> plans =
        Map.of(
            "lamp.xlsx",
            SamplePlans.lamp(),
            "awkward.xlsx",
            SamplePlans.awkward(),
            "table.csv",
            SamplePlans.lamp());

    plans.forEach((name, result) -> PlanFiles.write(result, folder.resolve(name)));
    LibreOffice.saveAgain(folder, plans.keySet());
    plans.forEach(
        (name, result) ->
            assertThat(
                    PlanFiles.read(folder.resolve("saved").resolve(name.replace(".csv", ".xlsx")))
                        .plan())
                .as(name)
                .isEqualTo(result.plan().orElseThrow()));
  }
}
