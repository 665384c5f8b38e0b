package dev.reline.internal.common.horizon;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanMatchTest {
  /** The line of the plan's nth period is station n alone, so that it can be told afterwards. */
  @ParameterizedTest
  @CsvSource({
    "Jan Feb Mar, Jan Feb Mar, 1 2 3, ''",
    "Jan Feb Mar, feb MAR, 2 3, Jan is left out",
    "Jan Feb Mar, Feb Mar Jan, 2 3, no line for period 3 (Jan)",
    "Q1 Q2 Q3 Q4, Q4 Q1 Q2 Q3, 4, Q2 and Q3 are left out",
    "Feb M\u00e4r Apr, Ma\u0308r Apr, 2 3, Feb is left out",
    "Jan Feb, Feb Jan, 2, Jan is left out",
    "Jan Feb Jan Feb, Feb Jan Feb, 2 3 4, Jan is left out",
    "Jan Feb Mar, Jan Feb, 1 2, Mar is left out",
    "Jan Mar, Dec Jan Feb Mar, 1 1 1 2, no line for period 1 (Dec) and period 3 (Feb)",
    "Jan Feb Mar, Jan February Mar, 1 2 3, Feb for February",
    "W1 W2, Jan Feb, 1 2, by position",
    "- - -, Feb Mar, 1 2 3, ''",
    "Jan Feb, - -, 1 2, ''"
  })
  void matchesPeriodsByNameAndInOrder(String own, String wanted, String lines, String warning) {
    List<String> names = names(own);
    Plan plan =
        new Plan(IntStream.rangeClosed(1, names.size()).mapToObj(n -> line(n, "A")).toList());

    PlanMatch match = PlanMatch.of(plan, names, problem(wanted, "A"));

    assertThat(match.plan().periods())
        .extracting(line -> "" + line.stations().get(0).number())
        .isEqualTo(names(lines));
    assertThat(String.join("\n", match.warnings())).contains(warning);
    assertThat(match.warnings().isEmpty()).isEqualTo(warning.isEmpty());
  }

  @Test
  void namesTheTasksThatCameAndWent() {
    PlanMatch match =
        PlanMatch.of(
            problem("Jan", "A", "B"),
            new Plan(List.of(line(1, "A", "B"))),
            problem("Jan Feb", "A", "C", "D"));

    assertThat(match.addedTasks()).containsExactly("C", "D");
    assertThat(match.removedTasks()).containsExactly("B");
    assertThat(match.lineOf(2)).isEmpty();
    assertThat(String.join("\n", match.warnings()))
        .containsSubsequence("added", "tasks C and D", "removed", "task B");
  }

  private static Plan.Layout line(int station, String... tasks) {
    return new Plan.Layout(List.of(new Plan.Station(station, List.of(tasks))));
  }

  private static List<String> names(String text) {
    return Stream.of(text.split(" ")).map(name -> name.replace("-", "")).toList();
  }

  private static Problem problem(String periods, String... tasks) {
    return Problem.builder()
        .periods(names(periods).stream().map(Period.of(10)::withName).toList())
        .tasks(Stream.of(tasks).map(id -> Task.of(id, 1)).toList())
        .build();
  }
}
