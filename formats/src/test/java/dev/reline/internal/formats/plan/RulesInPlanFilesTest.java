package dev.reline.internal.formats.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.check.Checker;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import dev.reline.result.Status;
import dev.reline.rules.StationRule;
import dev.reline.rules.Verdict;
import dev.reline.rules.Workstation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesInPlanFilesTest {
  private record Lighting() implements StationRule {
    @Override
    public Verdict judge(Workstation station) {
      return Verdict.costs(2.5, "a lamp");
    }
  }

  private static final List<Lighting> RULES = List.of(new Lighting());
  private static final Problem PROBLEM =
      Problem.of("", List.of(Task.of("A", 1)), List.of(Period.of(5)));
  private static final Plan PLAN =
      new Plan(List.of(new Plan.Layout(List.of(new Plan.Station(1, List.of("A"))))));

  @TempDir Path folder;

  private Path writeOptimal(List<Lighting> rules) {
    Evaluation evaluation = new Checker(PROBLEM, rules).check(PLAN);
    Path file = folder.resolve("plan.json");
    PlanFiles.write(
        new Result(
            PROBLEM,
            Status.OPTIMAL,
            Optional.of(evaluation),
            Optional.of(evaluation.cost().total()),
            Optional.empty(),
            List.of(),
            Optional.empty()),
        file);
    return file;
  }

  @Test
  void theFileNamesItsRulesAndTheirCost() {
    Path file = writeOptimal(RULES);
    assertThat(file).content().contains("\"Lighting\"", "\"rules\": 2.5", "a lamp");
    assertThat(PlanFiles.read(file).toResult(PROBLEM, RULES).status()).isEqualTo(Status.OPTIMAL);
    assertThat(writeOptimal(List.of())).content().doesNotContain("rules", "charges");
  }

  @Test
  void withoutItsRulesAPlanIsValidButNotOptimalAndSaysSo() {
    Result result = PlanFiles.read(writeOptimal(RULES)).toResult(PROBLEM);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.lowerBound()).isEmpty();
    assertThat(result.warnings()).singleElement().asString().contains("Lighting", "--rules");
  }

  @Test
  void underAFurtherRuleItIsPricedAnew() {
    Result result = PlanFiles.read(writeOptimal(List.of())).toResult(PROBLEM, RULES);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.cost().orElseThrow()).isEqualByComparingTo("2.5");
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aWrongCostIsFoundWithOrWithoutTheRules() throws IOException {
    Path file = writeOptimal(RULES);
    Files.writeString(file, Files.readString(file).replaceFirst("\"cost\": 2.5", "\"cost\": 3"));
    assertThat(PlanFiles.read(file).check(PROBLEM).valid()).isFalse();
    assertThat(PlanFiles.read(file).check(PROBLEM, RULES).valid()).isFalse();
  }
}
