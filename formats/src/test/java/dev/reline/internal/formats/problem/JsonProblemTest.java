package dev.reline.internal.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonProblemTest {
  private static final String SMALL =
      "{'periods': [{'cycleTime': 9}], 'tasks': [{'id': 'Ä', 'time': 0.1}, {'id': 2, 'time': [1e1, 2.50], 'after': ['Ä']}]}";

  @TempDir Path folder;

  private Problem read(String json, Charset charset) {
    return ProblemFiles.read(
            Samples.write(folder, "line.json", json.replace('\'', '"').getBytes(charset)),
            ReadOptions.defaults())
        .problem();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32"})
  void readsExactFiguresAndAddsNoCosts(String charset) {
    assertThat(read(SMALL, Charset.forName(charset)))
        .isEqualTo(
            Problem.of(
                "",
                List.of(Task.of("Ä", 0.1), Task.of("2", Series.of(10, 2.5)).withAfter("Ä")),
                List.of(Period.of(9))));
  }

  @Test
  void reportsEveryFaultWithItsLine() {
    String json =
        """
        {'periods': [{'cycletime': 9}],
         'tasks': [
          {'id': 'A', 'time': -1, 'after': ['C']},
          {'id': 'B', 'time': '5', 'predecessors': []},
          {'id': 'B', 'time': 5, 'after': ['Z'], 'station': 1.5},
          {'id': 'C', 'after': ['A']}],
         'cost': {}, 'load': {'target': 1}}
        """;
    assertThatThrownBy(() -> read(json, StandardCharsets.UTF_8))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(
            "line.json: line 1, periods[0]: unknown key \"cycletime\"; did you mean \"cycleTime\"?",
            "line 3, tasks[0].time: the time of task \"A\" is negative",
            "line 4, tasks[1].time: expected a number, found the text \"5\"",
            "line 4, tasks[1]: unknown key \"predecessors\"; did you mean \"after\"?",
            "line 5, tasks[2].id: duplicate id \"B\"",
            "line 5, tasks[2].after: task \"B\" has the unknown predecessor \"Z\"",
            "line 5, tasks[2].station: expected a whole number",
            "line 6, tasks[3]: the key \"time\" is missing",
            "precedence cycle: A -> C -> A",
            "line 7: unknown key \"cost\"; did you mean \"costs\"?",
            "line 7, load: the key \"maxSlack\" is missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'format': 4, 'robots': []}|format 4 is newer than this Reline",
        "{'name': 'a', 'name': 'b'}|duplicate key \"name\"",
        "{'tasks': [1,]}|line 1, column 14: not valid JSON",
        "{} {}|more follows",
        "[]|expected an object, found a list",
        "` `|the file is empty",
        "{'periods': [{'stations': []}]}|this is a plan file"
      })
  void refusesWithOneClearFault(String json, String message) {
    assertThatThrownBy(() -> read(json, StandardCharsets.UTF_8))
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            InvalidInputException.class, e -> assertThat(e.faults()).hasSize(1));
  }
}
