package dev.reline.internal.heuristics.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.heuristics.anneal.KernelLines;
import dev.reline.internal.heuristics.construct.Span;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** How profiles are guessed at, planned and built. */
class ProfileTest {
  private static final Problem LINE = KernelLines.seasonal(200, 12, 0.2, 1);

  @Test
  void aChangeOfCountIsThoughtDearerOnAStronglyOrderedLine() {
    assertThat(resizing(QualityTest.chains(LINE, 2)))
        .isGreaterThan(3 * resizing(QualityTest.chains(LINE, 40)));
  }

  @Test
  void aLineThatIsYetToBeBuiltIsGuessedAtByItsOrder() {
    Problem placed = QualityTest.chains(LINE, 20);
    Problem unplaced = placed.withTasks(placed.tasks().stream().map(Task::withoutStation).toList());
    assertThat(resizing(unplaced)).isCloseTo(resizing(placed), withinPercentage(20));
  }

  @Test
  void aCostOnHoldingMakesTheLineChangeInThatPeriod() {
    CountEstimates estimates = estimates(LINE);
    assertThat(plan(estimates, new double[12]).runs()).hasSizeLessThan(6);
    for (int period = 1; period < 12; period++) {
      double[] holding = new double[12];
      holding[period] = 10 * estimates.allMoves(period);
      assertThat(plan(estimates, holding).runs()).extracting(Profile.Run::first).contains(period);
    }
  }

  @Test
  void aBuiltLineHasNoLessRoomThanPlanned() {
    for (long seed = 0; seed < 8; seed++) {
      CountEstimates estimates = estimates(KernelLines.seasonal(150, 6, 0.05, seed));
      Profile profile = plan(estimates, new double[6]);
      Schedule built =
          profile.build(estimates, Profile.USUAL_BEAM, 0, new SplittableRandom(seed), budget());
      for (Profile.Run run : profile.runs()) {
        MoveGuess.Fit planned =
            MoveGuess.Fit.of(new Span(estimates.problem, run.first(), run.end()), run.count());
        assertThat(planned.at(built.line(run.first()).workplaces).room())
            .as("seed %d, %s", seed, run)
            .isGreaterThanOrEqualTo(planned.room());
      }
    }
  }

  private static Profile plan(CountEstimates estimates, double[] holding) {
    return ProfilePlanner.of(estimates)
        .plan(MoveGuess.usual(estimates), 0, holding, new SplittableRandom(1), budget())
        .orElseThrow();
  }

  private static double resizing(Problem line) {
    return MoveGuess.usual(estimates(line)).resizing();
  }

  private static CountEstimates estimates(Problem line) {
    return new CountEstimates(new CompiledProblem(line));
  }

  private static Budget budget() {
    return Budget.ofWork(30_000_000);
  }
}
