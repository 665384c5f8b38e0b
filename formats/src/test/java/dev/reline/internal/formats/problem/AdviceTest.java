package dev.reline.internal.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.read.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever a message offers must make the file read, when it is typed as shown. */
class AdviceTest {
  private static final List<Samples.Case> CASES =
      Stream.of("tasks.txt", "evidence.txt", "plants.txt", "decisions.txt")
          .flatMap(Samples::cases)
          .toList();
  private static final List<Samples.Case> FORECASTS = Samples.cases("periods.txt").toList();
  private static final List<String> CELLS =
      List.of(
          "", "0", "7", "1,250", "1-3", "2 min", "x", "Time", "Demand", "Station", "Total", "Base",
          "A");

  /** An option with its value, where it is not merely mentioned, as in "(see --dash)". */
  private static final Pattern TYPED =
      Pattern.compile(
          "(?:give|or) (--(?:column|sheet|decimal|dash|clock|matrix|time-unit|mix|max-workers)) \\S");

  @Property(tries = 500, seed = "13")
  void everyOfferedOptionWorks(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Path folder = Files.createTempDirectory("advice");
    try {
      Samples.Case sample = CASES.get(random.nextInt(CASES.size()));
      boolean ofForecast = random.nextInt(4) == 0;
      sample =
          new Samples.Case(
              sample.name(),
              List.of(),
              ofForecast
                  ? "Task,Time,Predecessors\nA,10,\nB,20,A\n--demand\n"
                      + changed(FORECASTS.get(random.nextInt(FORECASTS.size())).content(), random)
                  : changed(sample.content(), random));
      Path file = sample.write(folder);
      ReadOptions options =
          sample.withForecast(
              folder,
              sample.content().contains("--demand") || random.nextInt(4) == 0
                  ? ReadOptions.defaults()
                  : Samples.CYCLE);
      Inspection inspection = ProblemFiles.inspect(file, options);
      String said =
          inspection
              .refusal()
              .map(Throwable::getMessage)
              .orElseGet(() -> inspection.orElseThrow().warnings().toString());
      TYPED
          .matcher(said)
          .results()
          .forEach(
              typed ->
                  assertThat(inspection.offers())
                      .as(said)
                      .anyMatch(offer -> said.startsWith(offer.toString(), typed.start(1))));
      for (Offer offer : inspection.offers()) {
        Inspection again = ProblemFiles.inspect(file, offer.applyTo(options));
        assertThat(again.refusal()).as("%s on%n%s", offer, sample.content()).isEmpty();
        if (ofForecast) {
          assertThat(Samples.graph(again.orElseThrow().problem())).isEqualTo("10 20<1");
        }
      }
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  /** Overwrites up to two cells, or copies a column with other figures. */
  private static String changed(String content, Random random) {
    String separator = content.startsWith("==") ? "|" : content.contains(";") ? ";" : ",";
    List<List<String>> rows =
        content
            .lines()
            .<List<String>>map(
                line -> new ArrayList<>(List.of(line.split(Pattern.quote(separator), -1))))
            .toList();
    List<List<String>> cells = rows.stream().filter(row -> row.size() > 1).toList();
    for (int changes = random.nextInt(3); changes > 0 && !cells.isEmpty(); changes--) {
      List<String> row = cells.get(random.nextInt(cells.size()));
      int column = random.nextInt(row.size());
      if (random.nextBoolean()) {
        row.set(column, CELLS.get(random.nextInt(CELLS.size())));
      } else {
        cells.stream()
            .filter(other -> other.size() > column)
            .forEach(
                other ->
                    other.add(
                        column, other.get(column).replace('1', '3').replaceAll("^[<^]+$", "")));
      }
    }
    return rows.stream()
        .map(row -> String.join(separator, row) + "\n")
        .collect(Collectors.joining());
  }
}
