package dev.reline.internal.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.formats.io.LibreOffice;
import dev.reline.model.Problem;
import dev.reline.read.ReadOptions;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibreOfficeProblemTest {
  @Test
  void aWorkbookSavedAgainReadsTheSame(@TempDir Path folder) throws Exception {

    Map<String, Problem> problems =
        new TreeMap<>(
            Map.of("template.xlsx", Template.problem(), "awkward.xlsx", RoundTripTest.awkward()));

    problems.forEach((name, problem) -> ProblemFiles.write(problem, folder.resolve(name)));
    LibreOffice.saveAgain(folder, problems.keySet());
    problems.forEach(
        (name, problem) ->
            assertThat(
                    ProblemFiles.read(folder.resolve("saved").resolve(name), ReadOptions.defaults())
                        .problem())
                .isEqualTo(problem));
  }
}
