package dev.reline.internal.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatTwoProblemTest {
  private static final String KETTLE =
      """
      {
        "format": 2,
        "models": ["Steel", "12\\" glass"],
        "load": {"target": 0.9, "maxExcess": 0.1, "maxSlack": 0.9, "maxModel": 1.3},
        "limits": {"floor": [8, 6]},
        "costs": {"wage": 100, "parallel": 15},
        "stations": {"maxWorkers": 2, "workers": [2, 1]},
        "periods": [
          {"demand": {"Steel": 90, "12\\" glass": 30}, "availableTime": 3600},
          {"demand": 100, "mix": {"Steel": 2}, "availableTime": 3600},
          {"mix": {"Steel": 1, "12\\" glass": 1}, "cycleTime": 40}
        ],
        "tasks": [
          {"id": "A", "time": {"Steel": [20, 18]}, "uses": {"floor": 2.5}, "attributes": {"tool": "press"}},
          {"id": "B", "time": 7}
        ]
      }
      """;

  private static Problem read(String json) {
    return ProblemJsonReader.read(new InputFile(Path.of("line.json"), json.getBytes(UTF_8)))
        .build();
  }

  private static String written(Problem problem) {
    return new String(ProblemJsonWriter.toBytes(problem), UTF_8);
  }

  @Test
  void everyAdditionIsReadAndWrittenAsItWas() {
    Problem problem = read(KETTLE);
    assertThat(problem.periods().get(0).cycleTime().demand().orElseThrow())
        .isEqualByComparingTo("120");
    assertThat(problem.tasks().get(0).timeOf("12\" glass")).isEqualTo(Series.ZERO);
    assertThat(problem.tasks().get(1).timeOf("Steel")).isEqualTo(Series.of(7));
    assertThat(written(problem)).isEqualTo(KETTLE);
  }

  @Test
  void randomProblemsComeBackEqual() {
    for (long seed = 0; seed < 200; seed++) {
      Problem problem = RandomProblems.real(seed);
      assertThat(read(written(problem))).isEqualTo(problem);
    }
  }

  @Test
  void aProblemWithNoAdditionStaysFormatOne() {
    String json =
        """
        {"format": 2, "models": [], "limits": {}, "stations": {"maxWorkers": [1, 1]},
         "periods": [{"cycleTime": 9}], "tasks": [{"id": "A", "time": 1, "attributes": {}}]}
        """;
    assertThat(written(read(json))).contains("\"format\": 1").doesNotContain("orkers", "models");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"Steel": [20       | {"Stel": [20    | line 14, tasks[0].time: unknown model "Stel"
      {"floor": 2.5}      | {"area": 2.5}   | line 14, tasks[0].uses: unknown limit "area"
      {"floor": 2.5}      | 2.5             | line 14, tasks[0].uses: expected an object
      {"Steel": 90        | {"Iron": 90     | line 9, periods[0].demand: unknown model "Iron"
      {"Steel": 2}        | {"Iron": 2}     | line 10, periods[1].mix: unknown model "Iron"
      "mix": {"Steel": 2} | "name": "Feb"   | line 10, periods[1].mix: with models, a period needs
      "demand": 100       | "demand": {"Steel": 5} | line 10, periods[1].mix: the demand by model is the mix
      "maxWorkers": 2     | "maxWorkers": 0 | line 7, stations.maxWorkers: workers are whole numbers
      """)
  void aFaultIsNamedWithItsPlace(String good, String bad, String message) {
    assertThatThrownBy(() -> read(KETTLE.replace(good, bad)))
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            InvalidInputException.class, e -> assertThat(e.faults()).hasSize(1));
  }
}
