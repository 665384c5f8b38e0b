package dev.reline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.app.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs a batch again on a copy of a folder that an earlier release wrote. */
final class StoredBatches {
  private StoredBatches() {}

  /** Asserts that its one problem is up to date and keeps its plans, and returns the copy. */
  static Path rerun(Path files, String problems, String batch, Path folder, String options)
      throws IOException {
    List<Path> stored;
    try (Stream<Path> all = Files.walk(files.resolve(batch))) {
      stored = all.map(files::relativize).toList();
    }
    for (Path file : stored) {
      Files.copy(files.resolve(file), folder.resolve(file));
    }
    Path out = folder.resolve(batch);
    StringWriter text = new StringWriter();
    PrintWriter printer = new PrintWriter(text);
    String[] command =
        Stream.concat(
                Stream.of("batch", files.resolve(problems).toString(), "--out-dir", out.toString()),
                Stream.of(options.split(" ")))
            .toArray(String[]::new);

    assertThat(Main.execute(printer, printer, command)).as("%s", text).isZero();

    assertThat(text.toString()).contains("1 up to date");
    assertThat(stored)
        .filteredOn(file -> file.toString().contains(".plan."))
        .isNotEmpty()
        .allSatisfy(
            file -> assertThat(folder.resolve(file)).hasSameBinaryContentAs(files.resolve(file)));
    return out;
  }
}
