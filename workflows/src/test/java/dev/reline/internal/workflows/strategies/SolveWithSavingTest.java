package dev.reline.internal.workflows.strategies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.MyopicCost;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import dev.reline.result.Result;
import dev.reline.rules.StationRule;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolveWithSavingTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withWork(5_000_000);

  @Test
  void statesWhatPlanningEachPeriodByItselfCosts() {
    SolveWithSaving solve = SolveWithSaving.start(StudyTest.DIP, OPTIONS, true);
    Result result = solve.result().join();
    assertThat(result.cost().orElseThrow()).isEqualByComparingTo("60");
    assertThat(solve.best()).isEqualTo(result);
    MyopicCost myopic = solve.myopic().orElseThrow();
    assertThat(myopic.cost()).isEqualByComparingTo("94");
    assertThat(myopic.moves()).isEqualTo(4);
    assertThat(myopic.proven()).isTrue();
  }

  @Test
  void statesWhatTheLineAloneAndThePaceAloneCost() {
    SolveWithSaving solve = SolveWithSaving.start(StudyTest.PEAK, OPTIONS, true);
    assertThat(solve.result().join().cost().orElseThrow()).isEqualByComparingTo("72");
    // Two more stations for the peak alone: 80 lost on them, 8 wages and 4 moves.
    assertThat(solve.addTo(ReportContext.NONE).alternatives())
        .extracting(way -> way.name() + " " + Figures.plain(way.cost().orElseThrow()))
        .containsExactly("Rebalance only 164", "Keep the line 72");
  }

  @Test
  void statesNothingWhereThereIsNothingToCompare() {
    Problem deadEnd =
        StudyTest.DIP.withPeriods(
            List.of(Period.of(10), Period.of(20), Period.of(10).withMaxMoves(0)));
    SolveWithSaving unwanted = SolveWithSaving.start(StudyTest.DIP, OPTIONS, false);
    StationRule anything = station -> dev.reline.rules.Verdict.KEPT;
    SolveOptions frozen =
        OPTIONS.withStart(unwanted.result().join().plan().orElseThrow()).withFrozenPeriods(2);
    for (SolveWithSaving solve :
        List.of(
            unwanted,
            SolveWithSaving.start(deadEnd, OPTIONS, true),
            SolveWithSaving.start(StudyTest.DIP, OPTIONS.withRules(List.of(anything)), true),
            SolveWithSaving.start(StudyTest.DIP, frozen, true),
            SolveWithSaving.start(
                StudyTest.DIP.withPeriods(List.of(Period.of(10))), OPTIONS, true))) {
      assertThat(solve.result().join().plan()).isPresent();
      assertThat(solve.myopic()).isEmpty();
    }
  }
}
