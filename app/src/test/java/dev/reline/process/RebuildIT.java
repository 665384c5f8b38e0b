package dev.reline.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.process.Launch.Ended;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * When the launcher builds. A stand-in for Maven logs each build and makes a program that echoes.
 */
@DisabledOnOs(OS.WINDOWS)
class RebuildIT {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >>builds
      echo "a compiler's complaint"
      mkdir -p target app/target/reline/bin
      rm -f target/build-finished
      touch target/build-started
      [ ! -f broken ] || exit 1
      sleep 0.3
      echo 'printf "%s|" "$@"' >app/target/reline/bin/reline
      touch target/build-finished
      """;
  private static final String RUN = "PATH=\"$PWD/tools:$PATH\" sh ./reline solve 'a b'";

  @TempDir Path temporary;
  private Path checkout;
  private Path source;

  @BeforeEach
  void layOutCheckout() throws IOException {
    checkout = Files.createDirectory(temporary.resolve("check out"));
    Files.copy(Path.of(Launch.RELINE), checkout.resolve("reline"));
    source =
        Files.createFile(
            Files.createDirectories(checkout.resolve("common/src/main/java")).resolve("A.java"));
    Path maven =
        Files.writeString(Files.createDirectory(checkout.resolve("tools")).resolve("mvn"), MAVEN);
    assertThat(maven.toFile().setExecutable(true)).isTrue();
  }

  @Test
  void buildsOnceAndKeepsStandardOutputClean() throws Exception {
    Ended first = Launch.shell(checkout, RUN);
    assertThat(first.out()).isEqualTo("solve|a b|");
    assertThat(first.err()).startsWith("Building Reline").hasLineCount(1);
    assertThat(Launch.shell(checkout, RUN)).isEqualTo(new Ended(0, "solve|a b|", ""));
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void buildsAgainAfterADeletionOrAnEdit() throws Exception {
    Launch.shell(checkout, RUN);
    Files.move(source, checkout.resolve("A.java"));
    Launch.shell(checkout, RUN);
    assertThat(builds()).isEqualTo(2);
    Files.setLastModifiedTime(
        Files.createFile(checkout.resolve("pom.xml")), FileTime.from(Instant.now()));
    Launch.shell(checkout, RUN);
    assertThat(builds()).isEqualTo(3);
    assertThat(Launch.shell(checkout, "ls -d target/launcher/copy.*").out()).hasLineCount(2);
  }

  @Test
  void startsAtOnceShareOneBuild() throws Exception {
    Ended all = Launch.shell(checkout, (RUN + " &\n").repeat(4) + "wait");
    assertThat(all.out()).isEqualTo("solve|a b|".repeat(4));
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void reusesABuildThatMavenMade() throws Exception {
    assertThat(Launch.shell(checkout, "tools/mvn >/dev/null; " + RUN))
        .isEqualTo(new Ended(0, "solve|a b|", ""));
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aFailedBuildShowsItsLogAndRunsNothingOld() throws Exception {
    Launch.shell(checkout, RUN);
    Ended failed = Launch.shell(checkout, "touch broken common/src/main/java/A.java; " + RUN);
    assertThat(failed.code()).isEqualTo(70);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("a compiler's complaint", "the build failed");
    assertThat(Launch.shell(checkout, "rm broken; " + RUN).out()).isEqualTo("solve|a b|");
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }
}
