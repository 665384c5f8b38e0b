package dev.reline.internal.app.workflow.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.reline.Reline;
import dev.reline.internal.common.engine.Budget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The public SALBP-1 problems, where they are at hand. */
@Tag("shared")
class KnownOptimaTest {
  private static final Path SALBP = Path.of("../../shared/salbp");

  @Test
  void noBoundExceedsAKnownLine() throws IOException {
    assumeTrue(Files.isDirectory(SALBP));
    Map<String, Integer> best =
        Files.readAllLines(SALBP.resolve("best.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .collect(
                Collectors.toMap(cells -> cells[0] + ".alb", cells -> Integer.valueOf(cells[1])));
    List<Path> files;
    try (Stream<Path> all = Files.walk(SALBP)) {
      files = all.filter(file -> file.toString().endsWith(".alb")).sorted().toList();
    }
    assertThat(files).hasSameSizeAs(best.keySet());
    for (Path file : files) {
      Assessment.Row row = Assessment.of(Reline.read(file), Budget.ofWork(30_000)).periods().get(0);
      assertThat(row.least())
          .as("%s", file)
          .isBetween(row.bounds().least(), best.get(file.getFileName().toString()));
    }
  }
}
