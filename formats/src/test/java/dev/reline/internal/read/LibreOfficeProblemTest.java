package dev.reline.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.reline.model.Problem;
import dev.reline.read.ReadOptions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibreOfficeProblemTest {
  @Test
  void aWorkbookSavedAgainReadsTheSame(@TempDir Path folder) throws Exception {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "soffice"))),
        "LibreOffice is not installed");
    Map<String, Problem> problems =
        new TreeMap<>(
            Map.of("template.xlsx", Template.problem(), "awkward.xlsx", RoundTripTest.awkward()));
    List<String> command =
        new ArrayList<>(
            List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                "saved"));
    problems.forEach((name, problem) -> ProblemFiles.write(problem, folder.resolve(name)));
    command.addAll(problems.keySet());
    Process office =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(office.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      office.destroyForcibly();
    }
    problems.forEach(
        (name, problem) ->
            assertThat(
                    ProblemFiles.read(folder.resolve("saved").resolve(name), ReadOptions.defaults())
                        .problem())
                .isEqualTo(problem));
  }
}
