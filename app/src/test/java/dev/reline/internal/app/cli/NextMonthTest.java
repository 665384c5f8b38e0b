package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Last month's plan, in each of its formats, meets this month's problem. */
class NextMonthTest {
  private static final String LINE =
      """
      {"costs": {"wage": 10},
       "periods": [{"name": "Jan", "cycleTime": 10}, {"name": "Feb", "cycleTime": 5},
                   {"name": "Mar", "cycleTime": 10}],
       "tasks": [{"id": "A", "time": 5, "station": 1, "moveCost": 1},
                 {"id": "B", "time": 5, "station": 1, "moveCost": 1, "after": ["A"]}]}
      """;

  @TempDir Path folder;
  private CommandRunner reline;

  @BeforeEach
  void planAndAdvance() throws IOException {
    reline = new CommandRunner(folder);
    reline.write("line.json", LINE);
    reline.expect(0, "solve @line.json --work 100000 --no-native --out @old.json");
    reline.expect(0, "advance @line.json @old.json --out @next.json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "html", "xlsx", "csv"})
  void itIsReadByTheNamesOfItsPeriods(String format) {
    reline.expect(0, "report @line.json @old.json --out @plan." + format);

    assertThat(reline.expect(0, "check @next.json @plan." + format))
        .contains("plan's Jan is left out", "No lower bound is known")
        .containsPattern("Total cost +32");
  }

  @Test
  void itCanBeFrozenAsAStart() {
    assertThat(
            reline.expect(
                0, "solve @next.json --work 100000 --no-native --start @old.json --freeze 2"))
        .containsPattern("Total cost +32");
  }

  @Test
  void aMonthThatItLacksIsTheOnlyBrokenRule() throws IOException {
    reline.write(
        "rolled.json",
        LINE.replace("\"Jan\", \"cycleTime\": 10", "\"Dec\", \"cycleTime\": 5")
            .replace("{\"name\": \"Feb\", \"cycleTime\": 5},", ""));

    assertThat(reline.expect(1, "check @rolled.json @old.json"))
        .contains("1 broken rule", "the plan has no line for period 1 (Dec)");
  }

  @Test
  void aNewTaskIsNamedAndIsAStepOfTheChangeover() throws IOException {
    reline.write(
        "more.json", LINE.replace("\"tasks\": [", "\"tasks\": [{\"id\": \"D\", \"time\": 0}, "));

    assertThat(reline.expect(1, "check @more.json @old.json"))
        .containsPattern("added since .*: task D");
    reline.expect(
        0, "solve @more.json --work 100000 --no-native --start @old.json --out @new.html");
    assertThat(reline.text("new.html")).containsOnlyOnce("\"action\":\"set up task\"");
  }

  @Test
  void diffSaysWhatChangedInTheMonthsThatAreLeft() throws IOException {
    reline.write("new.csv", "period,station,task\n1,1,A\n1,2,B\n2,1,A\n2,2,B\n");

    assertThat(
            reline.expect(
                0,
                "diff @next.json @old.json @new.csv --out @changes.csv --out @changes.json --out @changes.html"))
        .containsPattern("Mar +B +1 +2")
        .contains(
            "1 task placed differently, in 1 period.",
            "Workers: 1 \u2192 2 in Mar.",
            "32 \u2192 41");
    assertThat(reline.text("changes.csv")).contains("2,Mar,station,B,1,2", "2,Mar,cost,,11,20");
    assertThat(reline.expect(0, "diff @next.json @old.json @old.json"))
        .contains("Nothing differs.");
  }
}
