package dev.reline.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reline.Reline;
import dev.reline.SampleLines;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Work outlives a crash of the solve and a restart of the server. */
@DisabledOnOs(OS.WINDOWS)
class PageWorkTest {
  private static final String MOVE_B =
      "{'edit': {'kind': 'MOVE', 'period': 1, 'onward': false, 'station': 2, 'task': 'B', 'workers': 0}}";

  @TempDir Path folder;

  @Test
  void anAbortInMidSearchCostsNoPlanAndThePageSolvesAgain() throws Exception {
    try (RunningUi ui = new RunningUi(folder, "--threads", "1")) {
      Problem problem = SampleLines.busy(120);
      ui.tab().open(problem);
      ui.startSolve(600);
      assertThat(ui.tab().attempt("Solve", ui.solveFor(1)).get("faults"))
          .as("a second solve")
          .isNotEmpty();
      RunningUi.await("a plan", () -> ui.state().hasNonNull("plan"));
      BigDecimal seen = cost(ui.state());

      assertThat(
              new ProcessBuilder("sh", "-c", "kill -ABRT " + ui.solver().pid()).start().waitFor())
          .isZero();
      JsonNode crashed = ui.solved();
      assertThat(crashed.at("/line/finding/reason").asText()).contains("crashed");
      assertThat(cost(crashed)).isLessThanOrEqualTo(seen);
      Evaluation saved =
          Reline.check(problem, Path.of(crashed.get("folder").asText(), "plan.json"));
      assertThat(saved.violations()).isEmpty();
      assertThat(saved.cost().total()).isEqualByComparingTo(cost(crashed));

      ui.startSolve(600);
      RunningUi.await("progress", () -> !ui.state().at("/solve/cost").asText().isEmpty());
      ui.tab().act("Stop", "{}");
      JsonNode stopped = ui.solved();
      assertThat(stopped.at("/line/finding/kind").asText()).isEqualTo("PLAN");
      assertThat(cost(stopped)).isLessThanOrEqualTo(cost(crashed));
    }
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void aRestartLosesNothingAndTheUsersFileStays() throws IOException {
    Path file = folder.resolve("line.json");
    Reline.write(SampleLines.chain(), file);
    String original = Files.readString(file);
    JsonNode before;
    JsonNode scenarios;
    try (RunningUi ui = new RunningUi(folder, file.toString())) {
      ui.startSolve(60);
      assertThat(cost(ui.solved())).isEqualByComparingTo("525");
      ui.tab().act("CopyScenario", "{'name': 'By hand'}");
      ui.tab().act("EditPlan", MOVE_B);
      ui.tab().act("Pin", "{'task': 'B', 'station': 2}");
      ui.tab().act("Freeze", "{'periods': 1}");
      ui.tab().act("Enter", "{'entries': [{'field': 'currency', 'row': 0, 'text': 'EUR'}]}");
      before = ui.state();
      scenarios = ui.tab().look("compare").get("comparison");
    }
    try (RunningUi ui = new RunningUi(folder, file.toString())) {
      JsonNode after = ui.state();
      for (String part : List.of("/folder", "/plan", "/board", "/line")) {
        assertThat(after.at(part)).as(part).isEqualTo(before.at(part));
      }
      assertThat(ui.tab().look("compare").get("comparison")).isEqualTo(scenarios);
      assertThat(scenarios.at("/0/plan/status").asText()).isEqualTo("optimal");
      assertThat(ui.tab().attempt("EditPlan", MOVE_B).get("faults").toString())
          .contains("is frozen");
    }
    assertThat(file).hasContent(original);
  }

  @Test
  void aPlantsRuleSteersTheSolveAndIsNamedWhenBroken() throws IOException {
    Path rule =
        Files.writeString(
            folder.resolve("LastAlone.java"),
            """
            import dev.reline.rules.*;

            public class LastAlone implements StationRule {
              public Verdict judge(Workstation station) {
                boolean last = station.tasks().stream().anyMatch(task -> task.id().equals("C"));
                return last && station.tasks().size() > 1 ? Verdict.broken(1, "C needs room") : Verdict.KEPT;
              }
            }
            """);
    try (RunningUi ui = new RunningUi(folder, "--rules", rule.toString())) {
      ui.tab().open(SampleLines.chain());
      ui.startSolve(600);
      RunningUi.await("a plan", () -> ui.state().hasNonNull("plan"));
      ui.tab().act("Stop", "{}");
      assertThat(ui.solved().at("/plan/broken").asInt()).isZero();
      assertThat(ui.tab().act("EditPlan", MOVE_B).at("/plan/faults/0/message").asText())
          .contains("LastAlone", "C needs room");

      Files.writeString(rule, Files.readString(rule).replace("> 1", "> 2"));
      assertThat(ui.tab().attempt("Solve", ui.solveFor(1)).get("faults").toString())
          .contains("rules has changed");
    }
  }

  @Test
  void aSolvePlacesAnAddedTaskAndOneUndoTakesAllOfItBack() throws IOException {
    try (RunningUi ui = new RunningUi(folder)) {
      ui.tab().open(SampleLines.chain());
      ui.tab().open(SampleLines.chain(), ShortPlans.of("A B|C", "A|B|C"), "given");
      JsonNode before = ui.tab().act("InsertRow", "{'table': 'tasks', 'row': 3}");
      assertThat(before.at("/board/unplaced")).hasSize(1);
      ui.startSolve(60);
      assertThat(ui.solved().at("/plan/status").asText()).isEqualTo("optimal");
      assertThat(ui.tab().act("Undo", "{}").get("board")).isEqualTo(before.get("board"));
    }
  }

  private static BigDecimal cost(JsonNode state) {
    return new BigDecimal(state.at("/plan/cost/text").asText());
  }
}
