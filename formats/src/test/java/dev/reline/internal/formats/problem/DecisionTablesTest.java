package dev.reline.internal.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.text.Phrases;
import dev.reline.model.Equipment;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions;
import dev.reline.read.ReadOptions.Figure;
import dev.reline.result.Warning;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the cases of {@code decisions.txt}, and reads forecasts that stand side by side. */
class DecisionTablesTest {
  private static final String TASKS = "Task,Time (s),Predecessors\nA,10,\nB,20,A\n";

  @TempDir Path folder;

  static Stream<Samples.Case> decisions() {
    return Samples.cases("decisions.txt");
  }

  @ParameterizedTest
  @MethodSource
  void decisions(Samples.Case sample) {
    Path file =
        sample.content().startsWith("--demand")
            ? Samples.write(folder, TASKS)
            : sample.write(folder);
    ReadOptions options = options(sample);
    if (!TableCasesTest.isOnlyRefused(sample, () -> ProblemFiles.read(file, options))) {
      Loaded loaded = ProblemFiles.read(file, options);
      String json =
          new String(ProblemFiles.toBytes(loaded, Path.of("p.json")), StandardCharsets.UTF_8)
              .replaceAll("[\\s\"]", "");
      sample.all("has").forEach(part -> assertThat(json).contains(part));
      sample.all("lacks").forEach(part -> assertThat(json).doesNotContain(part));
      TableCasesTest.assertNotes(sample, loaded);
    }
  }

  private ReadOptions options(Samples.Case sample) {
    ReadOptions options = sample.withForecast(folder, ReadOptions.defaults());
    for (String figure : sample.all("figure")) {
      String[] parts = figure.split(" ", 2);
      options = options.withFigure(Figure.valueOf(parts[0]), Series.of(new BigDecimal(parts[1])));
    }
    for (String kind : sample.all("equipment")) {
      options = options.withEquipment(kind, Equipment.of(6000, 900, 0));
    }
    return options;
  }

  @Test
  void casesTakeTheirWeightsFromARowOrATitle() {
    assertThat(
            cases(
                "Month,Low,Demand,High,Hours\nJan,8,10,12,1\nFeb,9,11,15,1\nProbability,25%,50%,25%,\n"))
        .containsExactly(
            "Low 0.25: Jan 3600/8, Feb 3600/9",
            "Demand 0.5: Jan 3600/10, Feb 3600/11",
            "High 0.25: Jan 3600/12, Feb 3600/15");
    assertThat(
            cases("Month,Jan,Feb\nForecast,10,11\nPossible order (30%),,5\nAvailable time,60,60\n"))
        .containsExactly(
            "Forecast 0.7: Jan 60/10, Feb 60/11", "Possible order 0.3: Jan 60/10, Feb 60/16");
  }

  @Test
  void casesNeedNoWeightsAndNoMiddle() {
    assertThat(cases("Month,Min,Max,Available time\nJan,8,12,60\nFeb,9,15,60\n"))
        .containsExactly("Min none: Jan 60/8, Feb 60/9", "Max none: Jan 60/12, Feb 60/15");
    assertThat(cases("Month,Demand,Max moves,Available time\nJan,8,2,60\nFeb,9,1,60\n")).isEmpty();
  }

  @Test
  void casesShareTheirShutdowns() {
    assertThatThrownBy(() -> cases("Month,Low,Base,Available time\nJan,0,2,60\nFeb,9,10,60\n"))
        .hasMessageContaining("the forecast \"Low\" has other shutdowns");
  }

  @Test
  void warningsHaveKindsAndNoAdvice() {
    Loaded loaded =
        ProblemFiles.read(Samples.write(folder, "Task,Time,Side\nA,5,L\nB,6,R\n"), Samples.CYCLE);
    assertThat(loaded.typedWarnings())
        .map(Warning::kind)
        .containsExactly(Warning.Kind.UNUSED_DATA, Warning.Kind.NO_PRECEDENCE);
    assertThat(loaded.typedWarnings()).noneMatch(warning -> warning.text().contains("--"));
  }

  @Test
  void partsOfATimeAreNotOfferedAsModelsAndAListOfWagesIsExplained() {
    Path parts = Samples.write(folder, "Task,Manual (s),Walk (s)\nA,5,1\nB,6,2\n");
    assertThatThrownBy(() -> ProblemFiles.read(parts, Samples.CYCLE))
        .hasMessageContaining("time=B,C")
        .hasMessageNotContaining("--mix");
    assertThat(
            ProblemFiles.read(
                    Samples.write(folder, TASKS),
                    Samples.CYCLE.withFigure(Figure.WAGE, Series.of(5, 6)))
                .notes())
        .contains("the list of --wage runs by station, not by period");
  }

  private List<String> cases(String forecast) {
    Path demand = Samples.write(folder, "demand.csv", forecast.getBytes(StandardCharsets.UTF_8));
    return ForecastCases.read(
            Samples.write(folder, TASKS), ReadOptions.defaults().withDemand(demand))
        .cases()
        .stream()
        .map(
            one ->
                one.name()
                    + " "
                    + one.weight().map(Phrases::exact).orElse("none")
                    + ": "
                    + Samples.periods(one.problem().periods()))
        .toList();
  }
}
