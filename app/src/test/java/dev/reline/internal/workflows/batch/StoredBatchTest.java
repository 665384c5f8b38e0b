package dev.reline.internal.workflows.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.app.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A batch folder of format 1. Every release must find it up to date, so it is never regenerated.
 */
class StoredBatchTest {
  private static final Path STORED =
      Path.of("src/test/resources/dev/reline/internal/workflows/batch/format1");

  @Test
  void aFolderOfFormat1IsUpToDate(@TempDir Path copy) throws IOException {
    try (Stream<Path> files = Files.walk(STORED)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, copy.resolve(STORED.relativize(file)));
      }
    }
    Path out = copy.resolve("plans");
    StringWriter log = new StringWriter();
    PrintWriter printer = new PrintWriter(log);

    int code =
        Main.execute(
            printer,
            printer,
            "batch",
            copy.resolve("lines").toString(),
            "--out-dir",
            out.toString(),
            "--engine",
            "construct",
            "--time",
            "1s",
            "--wage",
            "12.5",
            "--compare");

    assertThat(log.toString()).contains("2 up to date, 0 to solve");
    assertThat(code).isEqualTo(1);
    var rows = Lines.summary(out);
    var before = Lines.summary(STORED.resolve("plans"));
    assertThat(rows.get("press.json").getField("status")).isEqualTo("infeasible");
    assertThat(rows.get("stool.json").getField("change")).isEqualTo("0");
    for (String column :
        List.of("problem", "status", "cost", "lowerBound", "seconds", "heuristicGap", "plan")) {
      assertThat(rows.get("stool.json").getField(column))
          .isEqualTo(before.get("stool.json").getField(column));
    }
    assertThat(rows.get("stool.json").getHeader())
        .containsAll(before.get("stool.json").getHeader());
  }
}
