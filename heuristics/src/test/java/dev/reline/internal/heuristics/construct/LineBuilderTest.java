package dev.reline.internal.heuristics.construct;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.heuristics.anneal.KernelLines;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LineBuilderTest {
  @ParameterizedTest
  @EnumSource(PriorityRule.class)
  void everyRuleBuildsAValidLine(PriorityRule rule) {
    CompiledProblem problem = new CompiledProblem(KernelLines.seasonal(120, 1, 0.1, 5));
    Span span = new Span(problem, 0, 1);
    int count = (int) (2 * span.total / (span.low + span.high));
    Line line = build(problem, new BeamParameters(count, false, 3, rule, 12, false));
    assertThat(
            new Checker(problem.source)
                .check(problem.decode(new Schedule(List.of(line))))
                .violations())
        .isEmpty();
  }

  @Test
  void stayLeavesALineThatFitsAsItIs() {
    Problem roomy =
        KernelLines.seasonal(120, 1, 0.1, 5)
            .withLoad(LoadWindow.DEFAULT)
            .withPeriods(List.of(Period.of(200)));
    CompiledProblem problem = new CompiledProblem(roomy);
    assertThat(build(problem, new BeamParameters(24, true, 3, PriorityRule.STAY, 2, false)).station)
        .isEqualTo(problem.moveCosts.home);
  }

  private static Line build(CompiledProblem problem, BeamParameters beam) {
    return new LineBuilder(
            problem, new Span(problem, 0, 1), ReferenceLine.of(problem, null), beam, 100)
        .build(Budget.ofWork(10_000_000))
        .orElseThrow();
  }

  @Test
  void theBeamKeepsToTheMostKindsAndPricesTheUnits() {
    Problem free = KernelLines.seasonal(120, 1, 0.2, 5);
    Problem dear = KernelLines.equipped(free, 5000);
    CompiledProblem problem =
        new CompiledProblem(dear.withStations(dear.stations().withMaxKinds(Series.of(1))));
    BeamParameters beam = new BeamParameters(23, false, 3, PriorityRule.DUE, 20, false);
    Line seeing = build(problem, beam);
    Line blind = build(new CompiledProblem(free), beam);
    assertThat(problem.setUps.allows(blind)).isFalse();
    assertThat(problem.setUps.allows(seeing)).isTrue();
    assertThat(problem.cost(new Schedule(List.of(seeing))))
        .isLessThan(problem.cost(new Schedule(List.of(blind))));
  }
}
