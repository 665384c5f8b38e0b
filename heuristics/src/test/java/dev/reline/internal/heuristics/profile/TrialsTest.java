package dev.reline.internal.heuristics.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.heuristics.anneal.KernelLines;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TrialsTest {
  private static final int TASKS = 400;

  private record Verdict(Optional<Elite.Entry> leader, boolean tight, long first, long best) {}

  @Test
  void aLooselyOrderedLineGoesOnWithTheKernel() {
    Verdict verdict = tryOut(chains(100));
    assertThat(verdict.tight()).isFalse();
    assertThat(verdict.leader()).isPresent();
    assertThat(verdict.best()).isLessThan(verdict.first());
  }

  /** Every change of count shifts nearly all that follows, which no annealing undoes. */
  @Test
  void aStronglyOrderedLineIsLeftToTheBeam() {
    Verdict verdict = tryOut(chains(3));
    assertThat(verdict.tight()).isTrue();
    assertThat(verdict.leader()).isEmpty();
  }

  /** Returns a line whose tasks form so many chains, side by side. */
  private static Problem chains(int count) {
    Problem line = KernelLines.seasonal(TASKS, 6, 0.08, 1);
    List<Task> tasks = new ArrayList<>();
    for (Task task : line.tasks()) {
      int before = tasks.size() - count;
      tasks.add(task.withAfter(before < 0 ? new String[0] : new String[] {"t" + before}));
    }
    return line.withTasks(tasks);
  }

  private static Verdict tryOut(Problem problem) {
    Search search = Search.of(problem, Budget.ofWork(40_000L * TASKS), 1);
    CountEstimates estimates = new CountEstimates(search.problem());
    Schedule start = Construction.start(estimates, search);
    long first = search.incumbent().cost();
    PenaltyScale scale = new PenaltyScale(PenaltyScale.MOST);
    SplittableRandom random = new SplittableRandom(1);
    Race race =
        new Race(
            estimates,
            new RandomisedConstruction(estimates),
            search.incumbent(),
            scale,
            new Race.Pace(0, 1, 0, 1));
    Improver improver =
        new Improver(estimates, search.incumbent(), scale, WorkerPool.alone(), random);
    Optional<Elite.Entry> leader =
        new Trials(estimates, race, improver, random)
            .run(
                new Elite.Entry(Profile.of(start), start, 0, 0, 0, MoveGuess.USUAL),
                search.budget());
    return new Verdict(leader, scale.tight(), first, search.incumbent().cost());
  }
}
