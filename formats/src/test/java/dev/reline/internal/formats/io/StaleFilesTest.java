package dev.reline.internal.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaleFilesTest {
  @TempDir Path folder;

  @Test
  void onlyAFileThatDiffersIsKeptAndItStaysPrivate() throws IOException {
    Path file = folder.resolve("line.2027.json");
    Path stale = folder.resolve("line.2027.stale.json");
    assertThat(StaleFiles.replace(file, "one".getBytes(UTF_8))).isEmpty();
    assertThat(StaleFiles.replace(file, "one".getBytes(UTF_8))).isEmpty();
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    assertThat(StaleFiles.replace(file, "on".getBytes(UTF_8))).contains(stale);
    assertThat(file).hasContent("on");
    assertThat(stale).hasContent("one");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(stale)))
        .isEqualTo("rw-------");
  }

  @Test
  void aWorkbookWrittenAtAnotherTimeDoesNotDiffer() throws IOException {
    Path file = Files.write(folder.resolve("line.xlsx"), workbook("Monday", "12"));
    byte[] second = workbook("Tuesday", "12");
    assertThat(StaleFiles.replace(file, second)).isEmpty();
    assertThat(StaleFiles.replace(file, workbook("Tuesday", "13")).orElseThrow())
        .hasBinaryContent(second);
  }

  @Test
  void aFileSetAsideLeavesItsNameFree() throws IOException {
    Path file = Files.writeString(folder.resolve("a.plan.csv"), "rows");
    assertThat(StaleFiles.setAside(file).orElseThrow())
        .hasFileName("a.plan.stale.csv")
        .hasContent("rows");
    assertThat(StaleFiles.setAside(file)).isEmpty();
  }

  private static byte[] workbook(String written, String cells) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("docProps/core.xml"));
      zip.write(written.getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      zip.write(cells.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
