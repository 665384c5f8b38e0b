package dev.reline.internal.formats.problem;

import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes small files for the readers, and sums up what was read. */
final class Samples {
  static final ReadOptions CYCLE =
      ReadOptions.defaults().withCycleTimes(List.of(new BigDecimal(60)));

  /** A five-task kettle: each task's time, then the positions of its predecessors. */
  static final String KETTLE = "10.5 20<1 7<1 31<2,3 4.25<4";

  private Samples() {}

  static Path write(Path folder, String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a text file, or a workbook if the content starts with a sheet's name. */
  static Path write(Path folder, String content) {
    return content.startsWith("==")
        ? write(folder, "line.xlsx", workbook(content))
        : write(folder, "line.txt", content.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Builds a workbook from lines of cells between bars. "== Name" starts a sheet, and "==- Name" a
   * hidden one. A cell is a number, a date, "number@format", "^" to merge with the one above, a "<"
   * for each cell to merge with the one to the left, "=formula" with no result, or else text; a
   * leading apostrophe forces text, and a tilde strikes the cell through.
   */
  static byte[] workbook(String content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = null;
      int row = 0;
      for (String line : content.lines().toList()) {
        if (line.startsWith("==")) {
          sheet = book.newWorksheet(line.substring(line.indexOf(' ') + 1));
          sheet.setVisibilityState(
              line.startsWith("==-") ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
          row = 0;
        } else {
          String[] cells = line.split("\\|", -1);
          for (int column = 0; column < cells.length; column++) {
            put(sheet, row, column, cells[column]);
          }
          row++;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void put(Worksheet sheet, int row, int column, String cell) {
    if (cell.startsWith("~")) {
      put(sheet, row, column, cell.substring(1));
      sheet.style(row, column).strikethrough().set();
    } else if (cell.matches("-?[\\d.]+(E-?\\d+)?(@.*)?")) {
      String[] parts = cell.split("@", 2);
      sheet.value(row, column, new BigDecimal(parts[0]));
      if (parts.length > 1) {
        sheet.style(row, column).format(parts[1]).set();
      }
    } else if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
      sheet.value(row, column, LocalDate.parse(cell));
      sheet.style(row, column).format("mmm-yy").set();
    } else if (cell.equals("^")) {
      sheet.range(row - 1, column, row, column).merge();
    } else if (cell.matches("<+")) {
      sheet.range(row, column - 1, row, column - 1 + cell.length()).merge();
    } else if (cell.startsWith("=")) {
      sheet.formula(row, column, cell.substring(1));
    } else if (!cell.isEmpty()) {
      sheet.value(row, column, cell.replaceFirst("^'", ""));
    }
  }

  /** Returns times and arcs in the notation of {@link #KETTLE}, whatever the ids. */
  static String graph(Problem problem) {
    List<String> ids = problem.tasks().stream().map(Task::id).toList();
    return problem.tasks().stream()
        .map(
            task ->
                task.time().at(1).toPlainString()
                    + (task.after().isEmpty() ? "" : "<")
                    + task.after().stream()
                        .map(id -> ids.indexOf(id) + 1)
                        .sorted()
                        .map(String::valueOf)
                        .collect(Collectors.joining(",")))
        .collect(Collectors.joining(" "));
  }

  static String periods(List<Period> periods) {
    return periods.stream()
        .map(
            period ->
                (period.name() + " " + period.cycleTime().time().toPlainString()).strip()
                    + period
                        .cycleTime()
                        .demand()
                        .map(demand -> "/" + demand.toPlainString())
                        .orElse(""))
        .collect(Collectors.joining(", "));
  }

  /** Reads a resource of cases, each headed "### name" and then "> " lines of expectations. */
  static Stream<Case> cases(String resource) {
    try (var in = Samples.class.getResourceAsStream(resource)) {
      return Arrays.stream(
              new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^### ", -1))
          .skip(1)
          .map(
              block -> {
                List<String> lines = block.stripTrailing().lines().toList();
                List<String> expected =
                    lines.stream()
                        .skip(1)
                        .takeWhile(line -> line.startsWith("> "))
                        .map(line -> line.substring(2))
                        .toList();
                return new Case(
                    lines.get(0),
                    expected,
                    String.join("\n", lines.subList(1 + expected.size(), lines.size()))
                            .replace("⇥", "\t")
                        + "\n");
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  record Case(String name, List<String> expected, String content) {
    /** Returns what follows a key in the lines of expectations. */
    List<String> all(String key) {
      return expected.stream()
          .filter(line -> line.startsWith(key + " "))
          .map(line -> line.substring(key.length() + 1))
          .toList();
    }

    /** Writes the case's file, and returns its path. */
    Path write(Path folder) {
      return Samples.write(folder, content.split("--demand\n", -1)[0]);
    }

    /** Writes the forecast that follows a line "--demand", and returns the options that name it. */
    ReadOptions withForecast(Path folder, ReadOptions base) {
      String[] files = content.split("--demand\n", -1);
      return files.length == 1
          ? base
          : base.withDemand(
              Samples.write(folder, "demand.csv", files[1].getBytes(StandardCharsets.UTF_8)));
    }

    /** Returns the options that the case's "with" lines give. */
    ReadOptions options(ReadOptions base) {
      ReadOptions options = base;
      for (String option : all("with")) {
        String value = option.substring(option.indexOf(' ') + 1);
        options =
            switch (option.substring(0, option.indexOf(' '))) {
              case "--column" -> options.withColumn(value.split("=", 2)[0], value.split("=", 2)[1]);
              case "--sheet" -> options.withSheet(value);
              case "--decimal" -> options.withDecimalMark(value.equals("point") ? '.' : ',');
              case "--dash" ->
                  options.withDash(ReadOptions.Dash.valueOf(value.toUpperCase(Locale.ROOT)));
              case "--matrix" ->
                  options.withMatrix(
                      value.equals("row-first")
                          ? ReadOptions.Matrix.ROW_FIRST
                          : ReadOptions.Matrix.COLUMN_FIRST);
              case "--clock" ->
                  options.withClock(
                      value.equals("mm:ss")
                          ? ReadOptions.Clock.MINUTES_SECONDS
                          : ReadOptions.Clock.HOURS_MINUTES);
              case "--time-unit" ->
                  options.withTimeUnit(value.equals("s") ? ChronoUnit.SECONDS : ChronoUnit.MINUTES);
              case "--available-time" ->
                  options.withAvailableTime(Series.of(new BigDecimal(value)));
              case "--limit" ->
                  options.withLimit(
                      value.split("=", 2)[0], Series.of(new BigDecimal(value.split("=", 2)[1])));
              default ->
                  Offer.of("", option.substring(0, option.indexOf(' ')), value).applyTo(options);
            };
      }
      return options;
    }

    @Override
    public String toString() {
      return name;
    }
  }
}
