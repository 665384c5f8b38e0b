package dev.reline.internal.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AtomicFileTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);
  private static final Set<String> JSON = Set.of("json");

  @TempDir Path folder;
  private Path file;

  /** A process that stops in the middle of a write, until it is killed. */
  static final class StuckWriter {
    public static void main(String[] args) {
      AtomicFile.write(
          Path.of(args[0]),
          out -> {
            out.write(NEW);
            out.flush();
            System.out.println("writing");
            throw new IOException("input ended with " + System.in.read());
          });
    }
  }

  @BeforeEach
  void writeOldFile() throws IOException {
    file = Files.writeString(folder.resolve("plan.json"), "old");
  }

  @Test
  void aFullDiskLeavesTheOldFileAndNothingElse() {
    AtomicFile.Content overflowing =
        out -> {
          out.write(new byte[200_000]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, overflowing))
        .isInstanceOf(OutputException.class)
        .hasMessage("cannot write " + file + ": No space left on device");
    assertThat(file).hasContent("old");
    assertThat(files()).containsExactly(file);
  }

  @Test
  void theDraftOfAKilledWriterIsRemovedButThatOfALiveOneIsNot() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process writer =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                StuckWriter.class.getName(),
                file.toString())
            .start();
    try {
      assertThat(writer.inputReader(UTF_8).readLine()).isEqualTo("writing");
      assertThat(file).hasContent("old");
      AtomicFile.write(file, NEW);
      assertThat(files()).hasSize(2);
    } finally {
      writer.toHandle().destroyForcibly();
      writer.waitFor();
    }
    assertThat(files()).hasSize(2);
    AtomicFile.write(file, NEW);
    assertThat(files()).containsExactly(file);
  }

  @Test
  void keepsPermissionsAndLinks() throws IOException {
    Path fresh = folder.resolve("fresh.json");
    AtomicFile.write(
        Files.createSymbolicLink(folder.resolve("dangling.json"), fresh.getFileName()), NEW);
    assertThat(Files.getPosixFilePermissions(fresh)).isEqualTo(Files.getPosixFilePermissions(file));

    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("latest.json"), file.getFileName());
    AtomicFile.write(link, NEW);
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-rw----");
  }

  @Test
  void anInterruptedThreadStillWrites() {
    Thread.currentThread().interrupt();
    AtomicFile.write(file, NEW);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(file).hasContent("new");
  }

  @Test
  void anOutputMayNotBeAnInputUnderAnyName() throws IOException {
    for (Path alias :
        List.of(
            file,
            folder.resolve("./plan.json"),
            Files.createSymbolicLink(folder.resolve("soft.json"), file),
            Files.createLink(folder.resolve("hard.json"), file))) {
      assertThatThrownBy(() -> Outputs.check(List.of(alias), List.of(file), JSON))
          .hasMessageContaining("would overwrite the input");
    }
  }

  @Test
  void aBadOutputIsFoundBeforeTheWork() throws IOException {
    Outputs.check(List.of(file, folder.resolve("OTHER.JSON")), List.of(), JSON);
    assertThat(files()).containsExactly(file);
    assertThat(file).hasContent("old");
    assertRefused(folder.resolve("plan.pdf"), "use .json");
    assertRefused(folder.resolve("missing/plan.json"), "there is no folder");
    assertRefused(Files.createDirectory(folder.resolve("folder.json")), "it is a folder");
    assertRefused(
        Files.createSymbolicLink(folder.resolve("loop.json"), Path.of("loop.json")), "loop");
    assertRefused(folder.resolve("x".repeat(300) + ".json"), "cannot write");
  }

  @Test
  void anUnwritableFolderOrFileIsRefused() throws IOException {
    Path locked =
        Files.createDirectory(
            folder.resolve("locked"),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("r-xr-xr-x")));
    assumeFalse(Files.isWritable(locked), "root may write anywhere");
    assertRefused(locked.resolve("plan.json"), "permission denied");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    assertRefused(file, "read-only");
  }

  private static void assertRefused(Path out, String reason) {
    assertThatThrownBy(() -> Outputs.check(List.of(out), List.of(), JSON))
        .isInstanceOf(OutputException.class)
        .hasMessageContainingAll(out.toString(), reason);
  }

  private List<Path> files() {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A folder that appears in its place refuses the rename, as an open workbook does on Windows. */
  @Test
  void whatCannotReplaceItsTargetIsWrittenBesideIt() throws IOException {
    Path file = folder.resolve("plan.xlsx");
    Files.writeString(folder.resolve("plan.new.xlsx"), "an earlier one");
    List<String> warnings = new ArrayList<>();

    Outputs.writeOrBeside(
        file,
        target ->
            AtomicFile.write(
                target,
                out -> {
                  Files.createDirectories(file);
                  out.write('x');
                }),
        warnings::add);

    assertThat(folder.resolve("plan.new-2.xlsx")).hasContent("x");
    assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".tmp"));
    assertThat(warnings).singleElement().asString().contains("may have it open", "plan.new-2.xlsx");
  }
}
