package dev.reline.internal.exact.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Reduction;
import java.util.EnumSet;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DomainsTest {
  private static final int PROBLEMS = Integer.getInteger("reline.problems", 150);

  @Test
  void everyReductionSparesABestPlan() {
    int tried = 0;
    for (long seed = 0; seed < PROBLEMS; seed++) {
      Problem source = RandomProblems.whole(seed);
      Optional<Plan> plan = Enumerator.bestPlan(source);
      if (plan.isEmpty()) {
        continue;
      }
      CompiledProblem problem = new CompiledProblem(source);
      long cost = problem.cost(problem.encode(plan.get()));
      Schedule best = problem.encode(plan.get());
      best = problem.workerLimits.gaps ? SpareStations.closeUp(problem, best) : best;
      assertThat(new Checker(source).check(problem.decode(best)).violations())
          .as("seed %d", seed)
          .isEmpty();
      assertThat(problem.cost(best)).as("seed %d", seed).isEqualTo(cost);
      CountArcs arcs =
          CountArcs.of(Domains.of(problem, EnumSet.allOf(Reduction.class)), cost).orElseThrow();
      assertThat(arcs.path(best)).as("seed %d", seed).isPresent();
      assertThat(arcs.floor()).as("seed %d", seed).isLessThanOrEqualTo(cost);
      Domains domains = arcs.domains();
      assertThat(domains.contains(best)).as("seed %d", seed).isTrue();
      for (int t = 0; t < problem.periods; t++) {
        for (int job = 0; job < problem.jobs; job++) {
          assertThat(domains.allows(t, job, best.line(t).station[job]))
              .as("seed %d", seed)
              .isTrue();
        }
      }
      tried++;
    }
    assertThat(tried).isGreaterThan(PROBLEMS / 4);
  }
}
