package plant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import dev.reline.Reline;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.options.SolveOptions;
import dev.reline.result.Result;
import dev.reline.rules.streams.OpenStation;
import dev.reline.rules.streams.PlanningModel;
import dev.reline.rules.streams.RuleConstraints;
import dev.reline.rules.streams.TaskAssignment;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OneOutletTest {
  private static final Map<String, String> DRILL = Map.of("machine", "drill");
  private static final Task LID = Task.of("lid", 4).withAttributes(DRILL);
  private static final Task BASE = Task.of("base", 4).withAttributes(DRILL);

  @Test
  void twoStationsThatDrillAreOneTooMany() {
    ConstraintVerifier.build(
            new RuleConstraints(new OneOutlet()),
            PlanningModel.class,
            TaskAssignment.class,
            OpenStation.class)
        .verifyThat(RuleConstraints::breaches)
        .given(new TaskAssignment(LID, 1, 1), new TaskAssignment(BASE, 1, 2))
        .penalizesBy(1);
  }

  @Test
  void theCheaperTaskMovesToTheOther() {
    Problem problem = Reline.read(Path.of("box.json"));
    SolveOptions options = SolveOptions.defaults().withWork(3_000_000);
    List<OneOutlet> rules = List.of(new OneOutlet());

    Plan unaware = Reline.solve(problem, options).plan().orElseThrow();
    Result aware = Reline.solve(problem, options.withRules(rules));

    assertFalse(Reline.check(problem, unaware, rules).valid());
    assertEquals(20, aware.cost().orElseThrow().intValueExact());
  }
}
