package dev.reline.internal.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.model.Problem;
import dev.reline.read.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatThreeProblemTest {
  private static final String LINE =
      """
      {"shifts": [{"name": "Day"}, {"name": "Late", "time": 1.1, "today": true}],
       "stock": {"lot": 50, "max": 200},
       "equipment": {"press": {"install": 90}},
       "periods": [{"demand": 400, "availableTime": 8000, "shifts": ["Late"]}],
       "tasks": [{"id": "A", "time": 9, "needs": ["press"], "agreed": [2]}]}
      """;

  @TempDir Path folder;

  @Test
  void everyPartComesBackFromTheFile() throws IOException {
    for (long seed = 0; seed < 100; seed++) {
      Problem problem = RandomProblems.whole(seed);
      Path file = Files.write(folder.resolve("line.json"), ProblemJsonWriter.toBytes(problem));
      assertThat(ProblemFiles.read(file, ReadOptions.defaults()).problem()).isEqualTo(problem);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[\"Late\"]|[\"Lat\"]|line 4, periods[0].shifts|the shift patterns are Day, Late",
        "[\"Late\"]|[]|line 4, periods[0].shifts|the list is empty",
        "true|1|line 1, shifts[1].today|expected true or false",
        "1.1|0|line 1, shifts[1].time|above 0",
        "\"lot\": 50,|''|line 2, stock|\"lot\" is missing",
        "200|200000|line 2, stock.lot|over the limit of 400 lots",
        "\"install\"|\"instal\"|line 3, equipment.press|did you mean \"install\"",
        "[\"press\"]|[\"saw\"]|line 5, tasks[0].needs|unknown machine \"saw\"",
        "[2]|[0]|line 5, tasks[0].agreed|stations count from 1"
      })
  void aFaultNamesItsPlace(String good, String bad, String place, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.json"), LINE.replace(good, bad));
    assertThatThrownBy(() -> ProblemFiles.read(file, ReadOptions.defaults()))
        .hasMessageContainingAll("bad.json", place, cause);
  }
}
