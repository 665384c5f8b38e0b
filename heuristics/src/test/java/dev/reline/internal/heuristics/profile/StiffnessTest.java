package dev.reline.internal.heuristics.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.heuristics.anneal.KernelLines;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a long run teaches about the stiffness of the next. */
class StiffnessTest {
  private final Search search =
      Search.of(KernelLines.seasonal(200, 6, 0.15, 2), Budget.ofWork(3_000_000), 1);
  private final Schedule first = firstPlan();

  @Test
  void aLongRunIsFruitlessOnlyIfItSavesNothingOfAClearPromise() {
    new PlanSearch().solve(search);
    Schedule cheaper = search.incumbent().schedule().orElseThrow();
    assertThat(fruitless(valid(first, 50_000))).as("long, and no cheaper").isTrue();
    assertThat(fruitless(valid(first, 100))).as("too short to promise anything").isFalse();
    assertThat(fruitless(valid(cheaper, 50_000))).as("long, and cheaper").isFalse();
  }

  @Test
  void aRaiseOutlastsARunThatStraysAndIsTakenBackByGoodRuns() {
    PenaltyScale scale = new PenaltyScale(2);
    scale.raise(12);
    scale.learn(new AnnealingOutcome(Optional.empty(), first, 1_000, true, 50_000));
    assertThat(scale.factor()).isEqualTo(12);
    for (int run = 0; run < 4; run++) {
      scale.learn(valid(first, 50_000));
    }
    assertThat(scale.factor()).isLessThanOrEqualTo(1);
  }

  private Schedule firstPlan() {
    new Construction(false).solve(search);
    return search.incumbent().schedule().orElseThrow();
  }

  private boolean fruitless(AnnealingOutcome outcome) {
    Elite elite = new Elite(new CountEstimates(search.problem()), SearchParameters.DEFAULT, first);
    elite.aimAt(500, 0);
    return elite.learn(elite.leader(), outcome);
  }

  private static AnnealingOutcome valid(Schedule plan, double sweeps) {
    return new AnnealingOutcome(Optional.of(plan), plan, 0, false, sweeps);
  }
}
