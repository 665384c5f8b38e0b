package dev.reline.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.reline.result.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs where LibreOffice is installed. */
class LibreOfficePlanTest {
  private static final Path OFFICE = Path.of("/usr/bin/soffice");

  @TempDir Path folder;

  @Test
  void aPlanThatLibreOfficeSavesAgainReadsTheSame() throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(OFFICE));
    Map<String, Result> plans =
        Map.of(
            "lamp.xlsx",
            SamplePlans.lamp(),
            "awkward.xlsx",
            SamplePlans.awkward(),
            "table.csv",
            SamplePlans.lamp());
    List<String> command =
        new ArrayList<>(
            List.of(
                OFFICE.toString(),
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                "saved"));
    plans.forEach((name, result) -> PlanFiles.write(result, folder.resolve(name)));
    command.addAll(plans.keySet());
    Process office =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      assertThat(office.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      office.descendants().forEach(ProcessHandle::destroyForcibly);
      office.destroyForcibly();
    }
    plans.forEach(
        (name, result) ->
            assertThat(
                    PlanFiles.read(folder.resolve("saved").resolve(name.replace(".csv", ".xlsx")))
                        .plan())
                .as(name)
                .isEqualTo(result.plan().orElseThrow()));
  }
}
