package dev.reline.internal.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.formats.problem.builder.TableLayout;
import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import dev.reline.read.ReadOptions.Figure;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private static final Path EXAMPLES = Path.of("../instances/examples");
  private static final Path JSON = EXAMPLES.resolve("desk-lamp.json");
  private static final Path TASKS = EXAMPLES.resolve("desk-lamp-tasks.csv");

  @TempDir Path folder;

  private static Problem read(Path file, ReadOptions options) {
    return ProblemFiles.read(file, options).problem();
  }

  @Test
  void theExamplesAndTheTemplateAreOneLine() {
    Problem template = Template.problem().withLoad(LoadWindow.of(0.85, 0.15, 0.3));
    assertThat(read(JSON, ReadOptions.defaults())).isEqualTo(template);
    assertThat(read(EXAMPLES.resolve("desk-lamp.xlsx"), ReadOptions.defaults()))
        .isEqualTo(template);
    Problem plain =
        read(TASKS, ReadOptions.defaults().withDemand(EXAMPLES.resolve("desk-lamp-demand.csv")));
    assertThat(plain.periods()).isEqualTo(template.periods());
    assertThat(plain.tasks())
        .isEqualTo(template.tasks().stream().map(task -> task.withMoveCost(0)).toList());
  }

  @Test
  void theEBikeHasModelsWorkersAndALimitWithNoOption() {
    Inspection inspection =
        ProblemFiles.inspect(EXAMPLES.resolve("e-bike.xlsx"), ReadOptions.defaults());
    Loaded loaded = inspection.orElseThrow();
    assertThat(loaded.problem().models()).containsExactly("City", "Trekking", "Cargo");
    assertThat(loaded.problem().stations().maxWorkers()).isEqualTo(Series.of(2));
    assertThat(loaded.problem().limits()).containsOnlyKeys("Strain");
    assertThat(loaded.problem().periods().get(0).cycleTime().value()).isEqualByComparingTo("252");
    assertThat(loaded.timeUnit()).contains("s");
    assertThat(loaded.currency()).contains("€");
    assertThat(loaded.warnings()).isEmpty();
    assertThat(inspection.tables())
        .extracting(TableLayout::sheet)
        .containsExactly("Tasks", "Demand");
    assertThat(inspection.tables().get(0).columns())
        .extracting(TableLayout.Column::role)
        .containsExactly(
            "id",
            "name",
            "time",
            "time",
            "time",
            "after",
            "station",
            "move-cost",
            "uses",
            "attribute");
  }

  @Test
  void stationsAreCountedOnlyWhereNoCostIsGiven() {
    Loaded bare = ProblemFiles.read(TASKS, Samples.CYCLE);
    assertThat(bare.problem().costs()).isEqualTo(Costs.STATION_COUNT);
    assertThat(bare.notes()).anyMatch(note -> note.contains("number of stations is minimised"));
    assertThat(read(TASKS, Samples.CYCLE.withFigure(Figure.OPENING, Series.of(5))).costs())
        .isEqualTo(Costs.NONE.withOpening(Series.of(5)));
  }

  @Test
  void optionsOverrideTheFile() {
    ReadOptions options =
        Samples.CYCLE
            .withFigure(Figure.WAGE, Series.of(7, 8))
            .withFigure(Figure.MOVE_COST, Series.of(3))
            .withFigure(Figure.MAX_SLACK, Series.of(0.5))
            .withClosing(Closing.ANYWHERE);
    for (Path file : List.of(JSON, EXAMPLES.resolve("desk-lamp.xlsx"))) {
      Problem problem = read(file, options);
      assertThat(problem.periods()).containsExactly(Period.of(60));
      assertThat(problem.costs()).isEqualTo(Template.problem().costs().withWage(Series.of(7, 8)));
      assertThat(problem.load()).isEqualTo(LoadWindow.of(0.85, 0.15, 0.5));
      assertThat(problem.tasks()).extracting(Task::moveCost).containsOnly(Series.of(3));
      assertThat(problem.stations().closing()).isEqualTo(Closing.ANYWHERE);
    }
  }

  @Test
  void availableTimeIsConvertedOnlyToAKnownUnit() {
    ReadOptions hours = ReadOptions.defaults().withAvailableTime(Series.of(100), ChronoUnit.HOURS);
    assertThatThrownBy(() -> read(JSON, hours)).hasMessageContaining("--time-unit");
    assertThat(Samples.periods(read(JSON, hours.withTimeUnit(ChronoUnit.SECONDS)).periods()))
        .startsWith("Jul 360000/7200, Aug 360000/8600");
  }

  @Test
  void aFaultOfAnOptionNamesIt() {
    ReadOptions options =
        ReadOptions.defaults()
            .withCycleTimes(List.of(BigDecimal.ZERO))
            .withFigure(Figure.OPENING, Series.of(-1))
            .withFigure(Figure.MAX_EXCESS, Series.of(0.5));
    assertThatThrownBy(() -> read(JSON, options))
        .hasMessageContainingAll(
            "--cycle-time: must be above 0",
            "--opening-cost: the figure is negative",
            "--max-excess: target + maxExcess is 1.35");
    assertThatThrownBy(() -> read(TASKS, Samples.CYCLE.withColumn("station", "Bay")))
        .hasMessageContaining("there is no column \"Bay\"");
    assertThatThrownBy(() -> read(TASKS, Samples.CYCLE.withColumn("colour", "A")))
        .hasMessageContaining("unknown role \"colour\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UTF-16|Tâche;Désignation;Durée;Antécédents|Câble", "UTF-16LE|Task;Name;Time;After|Câble",
            "windows-1252|Nr;Bezeichnung;Dauer;Vorgänger|Fuß prüfen",
        "x-MacRoman|Tâche;Désignation;Durée;Antécédents|Câble",
            "IBM850|Nr;Bezeichnung;Dauer;Vorgänger|Fuß prüfen",
            "windows-1254|Görev;Açıklama;İşlem Süresi;Öncül|Bağlantı",
        "x-windows-949|번호;작업명;작업시간;선행작업|조립", "windows-31j|番号;作業名;時間;先行作業|組立",
            "windows-1251|Номер;Название;Время;Предшественники|Сборка"
      })
  void findsTheEncoding(String charset, String header, String name) {
    Path file =
        Samples.write(
            folder,
            "a.csv",
            (header + "\r1;" + name + ";5;\r2;x;6;1\r").getBytes(Charset.forName(charset)));
    Problem problem = read(file, Samples.CYCLE);
    assertThat(Samples.graph(problem)).isEqualTo("5 6<1");
    assertThat(problem.tasks().get(0).name()).isEqualTo(name);
  }
}
