package dev.reline.internal.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged files give a problem or a refusal that names the file, and never any other exception. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("mutation.rounds", 1);
  private static final List<String> PIECES =
      List.of(
          "",
          "",
          ",",
          ";",
          "\n",
          "\t",
          "\"",
          " ",
          "-",
          "0",
          "-1",
          "1",
          "2",
          "9",
          ".",
          ":",
          "1e99",
          "99999999999",
          "{",
          "]",
          "null",
          "<",
          "A",
          "Total",
          "Time",
          "Demand",
          "\0",
          "\u00ff");

  @TempDir Path folder;
  private final Random random = new Random(ROUNDS);
  private int accepted;
  private int refused;

  @Test
  void json() {
    for (int i = 0; i < 500 * ROUNDS; i++) {
      read(mutate(ProblemFiles.toBytes(RandomProblems.tiny(i % 20), Path.of("p.json"))), "p.json");
    }
    assertBothOutcomes();
  }

  @Test
  void albAndIn2() {
    for (int i = 0; i < 300 * ROUNDS; i++) {
      read(mutate(BenchmarkFormatsTest.ALB.getBytes(StandardCharsets.UTF_8)), "p.alb");
      read(mutate(BenchmarkFormatsTest.IN2.getBytes(StandardCharsets.UTF_8)), "p.in2");
    }
    assertBothOutcomes();
  }

  @Test
  void tablesAndForecasts() {
    Stream.concat(Samples.cases("tasks.txt"), Samples.cases("periods.txt"))
        .forEach(
            sample -> {
              for (int i = 0; i < 6 * ROUNDS; i++) {
                byte[] text = sample.content().getBytes(StandardCharsets.UTF_8);
                if (sample.content().startsWith("==")) {
                  text = sample.content().replace('|', '\t').getBytes(StandardCharsets.UTF_8);
                }
                read(mutate(text), "p.csv");
              }
            });
    assertBothOutcomes();
  }

  @Test
  void workbooks() throws IOException {
    List<byte[]> books =
        new ArrayList<>(
            Stream.concat(Samples.cases("tasks.txt"), Samples.cases("periods.txt"))
                .map(Samples.Case::content)
                .filter(content -> content.startsWith("=="))
                .map(Samples::workbook)
                .toList());
    IntStream.range(0, 10)
        .forEach(
            seed -> books.add(ProblemFiles.toBytes(RandomProblems.tiny(seed), Path.of("p.xlsx"))));
    for (int i = 0; i < 240 * ROUNDS; i++) {
      byte[] book = books.get(i % books.size());
      read(i % 5 == 0 ? mutate(book) : mutatePart(book), "p.xlsx");
    }
    assertBothOutcomes();
  }

  private void assertBothOutcomes() {
    assertThat(accepted).isGreaterThan(10);
    assertThat(refused).isGreaterThan(10);
  }

  private void read(byte[] content, String name) {
    Path file = Samples.write(folder, name, content);
    for (Runnable reader :
        List.<Runnable>of(
            () ->
                ProblemFiles.read(
                    file, random.nextBoolean() ? Samples.CYCLE : ReadOptions.defaults()),
            () ->
                ProblemFiles.readForecast(
                    file, ReadOptions.defaults().withAvailableTime(Series.of(100))))) {
      try {
        reader.run();
        accepted++;
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).startsWith(file.toString()).doesNotContain("Exception");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(new String(content, StandardCharsets.UTF_8), e);
      }
    }
  }

  private byte[] mutate(byte[] bytes) {
    StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(random.nextInt(8) == 0 ? 200 : 3));
      text.replace(
          at,
          end,
          random.nextInt(6) == 0
              ? text.substring(at, end).repeat(2)
              : PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Damages the XML of some parts, or only the values in it, inside a sound archive. */
  private byte[] mutatePart(byte[] book) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    boolean valuesOnly = random.nextBoolean();
    try (var in = ZipFile.builder().setByteArray(book).get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (var entry : Collections.list(in.getEntries())) {
        byte[] part = in.getInputStream(entry).readAllBytes();
        if (valuesOnly) {
          part =
              Pattern.compile("(?<=<[vt]>|preserve\">| r=\")[^<\"]*")
                  .matcher(new String(part, StandardCharsets.UTF_8))
                  .replaceAll(
                      value ->
                          random.nextInt(25) == 0
                              ? List.of("", "0", "1", "-1", "3", "1e400", "A9", "x;y")
                                  .get(random.nextInt(8))
                              : "$0")
                  .getBytes(StandardCharsets.UTF_8);
        } else if (random.nextInt(6) == 0) {
          part = mutate(part);
        }
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(part);
      }
    }
    return bytes.toByteArray();
  }
}
