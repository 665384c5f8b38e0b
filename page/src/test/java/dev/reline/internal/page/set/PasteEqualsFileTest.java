package dev.reline.internal.page.set;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.page.work.Folders;
import dev.reline.internal.page.work.Work;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * A table pasted on the page and the same table as a file give the same problem, in any browser.
 */
class PasteEqualsFileTest {
  private static final List<String> MONTHS = List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun");
  private static final List<String> MODELS = List.of("Base", "Lux");

  @Property(tries = 80, seed = "22")
  void aPastedTableGivesTheProblemThatItsFileGives(@ForAll long seed, @ForAll boolean german)
      throws IOException {
    Random random = new Random(seed);
    char mark = german ? ',' : '.';
    DecimalFormat notation =
        new DecimalFormat(
            random.nextBoolean() ? "#,##0.###" : "0.###",
            DecimalFormatSymbols.getInstance(german ? Locale.GERMANY : Locale.US));
    List<String> models = random.nextBoolean() ? MODELS : List.of();
    List<Period> months = new ArrayList<>();
    String forecast = text(forecast(random, models, notation, months), random.nextInt(4) == 0);
    String tasks = text(tasks(random, models, notation), false);

    Period any =
        models.isEmpty() ? Period.of(60) : Period.of(60).withMix(Map.of("Base", BigDecimal.ONE));
    Problem line =
        Problem.builder()
            .models(models)
            .tasks(List.of(Task.of("old", 1)))
            .periods(List.of(any))
            .build();
    Work work = Work.of(line, new ReportContext("s", "", Optional.empty()));
    for (PastedBlock block : List.of(whole(ForecastGrid.ID, forecast), whole(TaskGrid.ID, tasks))) {
      assertThat(block.preview(work, mark).faults()).as(block.text()).isEmpty();
      work = block.applyTo(work, mark).toWork(Reline::check);
    }

    Problem file = asFiles(tasks, forecast, mark);
    assertThat(work.problem().periods()).as(forecast).isEqualTo(file.periods()).isEqualTo(months);
    assertThat(work.problem().tasks()).as(tasks).isEqualTo(file.tasks());
  }

  /**
   * Has its columns in any order, times in any unit, a shutdown and a total; and adds what it means
   * to a list.
   */
  private static List<List<String>> forecast(
      Random random, List<String> models, DecimalFormat notation, List<Period> meant) {
    int unit = random.nextInt(3);
    List<String> figures = new ArrayList<>(models.isEmpty() ? List.of("Demand") : models);
    figures.add("Available time (" + List.of("s", "min", "h").get(unit) + ")");
    List<String> shuffled = new ArrayList<>(figures);
    Collections.shuffle(shuffled, random);
    List<List<String>> rows = new ArrayList<>(List.of(row("Month", shuffled.stream())));
    Map<String, BigDecimal> totals = new HashMap<>();
    for (String month : MONTHS.subList(0, 3 + random.nextInt(4))) {
      boolean shutdown = !meant.isEmpty() && random.nextInt(6) == 0;
      Map<String, BigDecimal> cells = new LinkedHashMap<>();
      figures
          .subList(0, figures.size() - 1)
          .forEach(
              name ->
                  cells.put(name, BigDecimal.valueOf(shutdown ? 0 : 500 + random.nextInt(4000))));
      BigDecimal hours = BigDecimal.valueOf(1200 + 5L * random.nextInt(100), 1);
      BigDecimal seconds = hours.multiply(BigDecimal.valueOf(3600));
      if (!shutdown) {
        meant.add(
            (models.isEmpty()
                    ? Period.of(CycleTime.ofDemand(seconds, cells.get("Demand")))
                    : Period.ofDemand(seconds, cells))
                .withName(month));
      }
      cells.put(
          figures.get(figures.size() - 1), hours.multiply(BigDecimal.valueOf(60).pow(2 - unit)));
      cells.forEach((name, figure) -> totals.merge(name, figure, BigDecimal::add));
      rows.add(row(month, shuffled.stream().map(cells::get).map(notation::format)));
    }
    if (random.nextBoolean()) {
      rows.add(row("Total", shuffled.stream().map(totals::get).map(notation::format)));
    }
    return rows;
  }

  private static List<List<String>> tasks(
      Random random, List<String> models, DecimalFormat notation) {
    List<String> times =
        models.isEmpty() ? List.of("Time (s)") : List.of("Time Lux (s)", "Time Base (s)");
    List<List<String>> rows =
        new ArrayList<>(
            List.of(row("Task", Stream.concat(Stream.of("Predecessors"), times.stream()))));
    for (int task = 0, count = 2 + random.nextInt(5); task < count; task++) {
      Stream<String> cells =
          times.stream()
              .map(any -> notation.format(BigDecimal.valueOf(1000 + random.nextInt(50_000), 3)));
      rows.add(
          row(
              "T" + task,
              Stream.concat(Stream.of(task == 0 ? "" : "T" + random.nextInt(task)), cells)));
    }
    return rows;
  }

  /** A file knows no browser, so it is told the decimal mark. */
  private static Problem asFiles(String tasks, String forecast, char mark) throws IOException {
    Path folder = Folders.temporary();
    try {
      ReadOptions options =
          ReadOptions.defaults()
              .withDecimalMark(mark)
              .withDemand(Files.writeString(folder.resolve("demand.txt"), forecast));
      return ProblemFiles.read(Files.writeString(folder.resolve("tasks.txt"), tasks), options)
          .problem();
    } finally {
      Folders.discard(folder);
    }
  }

  private static PastedBlock whole(String table, String text) {
    return new PastedBlock(table, 0, 0, text, PastedBlock.Mode.UNSAID);
  }

  private static List<String> row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  private static String text(List<List<String>> rows, boolean across) {
    Stream<List<String>> lines =
        across
            ? IntStream.range(0, rows.get(0).size())
                .mapToObj(i -> rows.stream().map(row -> row.get(i)).toList())
            : rows.stream();
    return lines.map(cells -> String.join("\t", cells)).collect(Collectors.joining("\r\n"));
  }
}
