package dev.reline.internal.formats.problem;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.limits.Limits;
import dev.reline.model.InvalidInputException;
import dev.reline.read.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  @TempDir Path folder;

  private void assertRefused(Path file, String limit) {
    assertThatThrownBy(() -> ProblemFiles.read(file, Samples.CYCLE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(file.toString(), "limit of " + limit);
  }

  private void assertRefused(String text, String limit) {
    assertRefused(Samples.write(folder, text.replace('\'', '"')), limit);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining());
  }

  @Test
  void size() throws IOException {
    Path file = folder.resolve("big.json");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1);
    }
    assertRefused(file, "128 MB");
  }

  @Test
  void unpackedSize() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, StandardCharsets.UTF_8)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      byte[] block = new byte[1 << 20];
      for (long size = 0; size <= Limits.UNPACKED_WORKBOOK_BYTES; size += block.length) {
        zip.write(block);
      }
    }
    assertRefused(Samples.write(folder, "big.xlsx", bytes.toByteArray()), "256 MB unpacked");
  }

  @Test
  void nesting() {
    assertRefused("{'tasks': " + "[".repeat(100_000), "32 levels");
  }

  @Test
  void digits() {
    for (String number :
        List.of("1e999999999", "1e-999999999", "9".repeat(31), "9".repeat(100_000))) {
      assertRefused("{'tasks': [{'id': 'A', 'time': " + number + "}]}", "30 digits");
      assertRefused("Task,Time\nA,1\nB," + number, "30 digits");
      assertRefused("<task times>\n1 " + number, "30 digits");
    }
  }

  @Test
  void stationNumbers() {
    assertRefused("{'tasks': [{'id': 'A', 'time': 1, 'station': 100001}]}", "100000");
    assertRefused("Task,Time,Station\nA,1,1\nB,1,2000000000", "100000");
  }

  @Test
  void tasksAndPeriods() {
    int over = Limits.TASKS + 1;
    assertRefused(
        "{'tasks': [" + lines(over, i -> "{'id': " + i + ", 'time': 1},") + "1]}", "100000 tasks");
    assertRefused("Task,Time\n" + lines(over, i -> i + ",1\n"), "100000 tasks");
    assertRefused("2000000000\n1\n", "100000 tasks");
    Path months =
        Samples.write(folder, "Period,Cycle time\n" + lines(Limits.PERIODS + 1, i -> i + ",60\n"));
    assertThatThrownBy(() -> ProblemFiles.readForecast(months, ReadOptions.defaults()))
        .hasMessageContaining("limit of 2000 periods");
  }
}
