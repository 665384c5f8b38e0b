package dev.reline.internal.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.formats.problem.Entries.Kind;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntriesTest {
  private static final Loaded LINE =
      new Loaded(
          Problem.of(
              "kettle",
              List.of(
                  Task.of("A", 10).withStation(1), Task.of("B", 20).withAfter("A").withStation(2)),
              List.of(Period.of(CycleTime.ofDemand(new BigDecimal(72000), new BigDecimal(1000))))),
          List.of(),
          List.of(),
          Optional.of("s"),
          Optional.empty());
  private static final Entries GERMAN = new Entries(LINE, ',');

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3.200|,|AMOUNT|3200", "3.200|.|AMOUNT|3.2", "1,125|,|TIME|1.125", "12.5|,|TIME|12.5",
            "160h|,|WORKING_TIME|576000",
        "7:30|.|WORKING_TIME|27000", "1 min|.|TIME|60", "1:30|.|TIME|90", "3200 EUR|.|AMOUNT|3200",
            "15%|.|AMOUNT|0.15",
        "15|.|PERCENT|0.15", "12,5 %|,|PERCENT|0.125", "1,200 pcs|.|COUNT|1200"
      })
  void readsATypedFigureAndShowsItSoThatItReadsBack(
      String text, char mark, Kind kind, String meant) {
    Entries entries = new Entries(LINE, mark);
    BigDecimal figure = entries.figure(text, kind).orElseThrow();
    assertThat(figure.toPlainString()).isEqualTo(meant);
    assertThat(entries.figure(entries.shown(figure), Kind.AMOUNT)).contains(figure);
  }

  @Test
  void readsListsAndRefusesWords() {
    assertThat(GERMAN.figures("1,5; 2 min", Kind.TIME))
        .map(BigDecimal::toPlainString)
        .containsExactly("1.5", "120");
    assertThat(GERMAN.stations("1; 3-5")).containsExactly(1, 3, 4, 5);
    assertThat(GERMAN.ids("a, B")).containsExactly("A", "B");
    assertThat(GERMAN.figure(" ", Kind.TIME)).isEmpty();
    assertThat(Entries.cells("1,5\t\"a\nb\"\n\n2\n"))
        .containsExactly(List.of("1,5", "a\nb"), List.of("", ""), List.of("2", ""));
    assertThatThrownBy(() -> GERMAN.figure("soon", Kind.TIME))
        .hasMessageContaining("expected a time, found \"soon\"");
  }

  @Test
  void readsAForecastByItsTitles() {
    assertThat(
            periods(
                "Month\tAvailable time (h)\tDemand\nJan\t160\t1.100\nFeb\t150\t900\nTotal\t310\t2.000\n"))
        .isEqualTo("Jan 576000/1100, Feb 540000/900");
    assertThat(periods("\tJan\tFeb\nDemand\t1100\t900\n"))
        .isEqualTo("Jan 72000/1100, Feb 72000/900");
  }

  @Test
  void givesABlockWithNoTitlesThoseOfItsPlace() {
    assertThat(GERMAN.hasTitles("Jan\t1100\nFeb\t900")).isFalse();
    assertThat(periods("Jan\t1100\nFeb\t900\nTotal\t2000"))
        .isEqualTo("Jan 72000/1100, Feb 72000/900");
    assertThat(
            Samples.periods(
                GERMAN
                    .forecast("61,125\n55,250\n", List.of("Cycle time (s)"))
                    .orElseThrow()
                    .problem()
                    .periods()))
        .isEqualTo("61.125, 55.25");
  }

  @Test
  void pastedTasksKeepWhatTheBlockHasNoColumnFor() {
    Loaded loaded =
        GERMAN.tasks("Task\tTime (min)\nA\t0,5\nB\t0,25\nC\t1\n", List.of()).orElseThrow();
    assertThat(Samples.graph(loaded.problem())).isEqualTo("30 15<1 60");
    assertThat(loaded.problem().tasks().get(1).station()).hasValue(2);
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void moreTasksMayFollowThoseOfTheLine() {
    Loaded loaded =
        GERMAN
            .moreTasks("C\t7\tB\nA\t12\t\n", List.of("Task", "Time (s)", "Predecessors"))
            .orElseThrow();
    assertThat(Samples.graph(loaded.problem())).isEqualTo("12 20<1 7<2");
  }

  @Test
  void aPastedPeriodTakesTheWorkingTimeOfItsNamesake() {
    Loaded line =
        GERMAN
            .forecast(
                "Month\tDemand\tAvailable time\nJan\t1\t70\nFeb\t1\t80\nMar\t1\t90\n", List.of())
            .orElseThrow();
    Loaded again =
        new Entries(line, '.').forecast("Month\tDemand\nFeb\t2\nApr\t3\n", List.of()).orElseThrow();
    assertThat(Samples.periods(again.problem().periods())).isEqualTo("Feb 80/2, Apr 90/3");
  }

  @Property(tries = 60, seed = "21")
  void aPastedTableAndTheSameAsAFileGiveOneProblem(@ForAll long seed, @ForAll boolean german)
      throws IOException {
    Random random = new Random(seed);
    Locale locale = german ? Locale.GERMANY : Locale.US;
    StringBuilder tasks = new StringBuilder("Task\tTime (min)\tMove cost\tPredecessors\n");
    StringBuilder forecast = new StringBuilder("Month\tAvailable time (h)\tDemand\n");
    for (int i = 1; i <= 3 + seed % 2; i++) {
      tasks.append(
          String.format(
              locale,
              "T%d\t%.3f\t%,.2f\t%s%n",
              i,
              0.1 + random.nextDouble() * (i == 1 ? 0.8 : 3),
              random.nextDouble() * 3000,
              i == 1 ? "" : "T" + (1 + random.nextInt(i - 1))));
      forecast.append(
          String.format(
              locale,
              "M%d\t%.1f\t%,d%n",
              i,
              140 + random.nextDouble() * 40,
              900 + random.nextInt(900)));
    }
    Loaded blank = Loaded.of(LINE.problem());
    char mark = german ? ',' : '.';
    Loaded half = new Entries(blank, mark).tasks(tasks.toString(), List.of()).orElseThrow();
    Problem pasted =
        new Entries(half, mark).forecast(forecast.toString(), List.of()).orElseThrow().problem();
    Path taskFile = Files.writeString(Files.createTempFile("tasks", ".tsv"), tasks);
    Path demandFile = Files.writeString(Files.createTempFile("demand", ".tsv"), forecast);
    try {
      Problem read =
          ProblemFiles.read(taskFile, ReadOptions.defaults().withDemand(demandFile)).problem();
      assertThat(pasted.tasks()).isEqualTo(read.tasks());
      assertThat(pasted.periods()).isEqualTo(read.periods());
    } finally {
      Files.delete(taskFile);
      Files.delete(demandFile);
    }
  }

  @Test
  void tellsAForecastFromTasks() {
    assertThat(ProblemFiles.isForecast(Samples.write(folder, "Month,Base,Lux\nJan,8,2\nFeb,6,3\n")))
        .isTrue();
    assertThat(ProblemFiles.isForecast(Samples.write(folder, "Jan,800\nFeb,600\n"))).isTrue();
    assertThat(ProblemFiles.isForecast(Samples.write(folder, "Task,Time\nA,8\nB,6\n"))).isFalse();
  }

  private static String periods(String block) {
    return Samples.periods(
        GERMAN
            .forecast(block, List.of("Period", "Demand (units)"))
            .orElseThrow()
            .problem()
            .periods());
  }
}
