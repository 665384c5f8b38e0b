package dev.reline.internal.formats.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A real spreadsheet program, for tests of what it makes of our files. */
public final class LibreOffice {
  private LibreOffice() {}

  /**
   * Saves files of a folder as workbooks in its subfolder {@code saved}; skips the test if it is
   * not installed.
   */
  public static void saveAgain(Path folder, Collection<String> names)
      throws IOException, InterruptedException {
    saveAs("xlsx", folder, names);
  }

  /** Does the same in the format of the given extension. */
  public static void saveAs(String extension, Path folder, Collection<String> names)
      throws IOException, InterruptedException {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "soffice"))),
        "LibreOffice is not installed");
    List<String> command =
        new ArrayList<>(
            List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                extension,
                "--outdir",
                "saved"));
    command.addAll(names);
    Process office =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(office.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      office.descendants().forEach(ProcessHandle::destroyForcibly);
      office.destroyForcibly();
    }
  }
}
