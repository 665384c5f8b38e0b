package dev.reline.internal.workflows.assess;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.engine.Budget;
import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Lines of up to a few hundred tasks, built so that their fewest stations are known. */
class KnownOptimaTest {
  private static final int CYCLE = 1000;

  @Test
  void theBoundsReachAKnownOptimumAndNeverPassIt() {
    for (int seed = 0; seed < 60; seed++) {
      int stations = 2 + seed;
      Assessment.Row row =
          Assessment.of(line(stations, new SplittableRandom(seed)), Budget.ofWork(30_000))
              .periods()
              .get(0);
      assertThat(row.least()).as("seed %d", seed).isEqualTo(stations);
      assertThat(row.bounds().least()).as("seed %d", seed).isEqualTo(stations);
    }
  }

  /**
   * Splits stations into tasks. Their idle time adds up to less than one cycle, so none is spare.
   */
  private static Problem line(int stations, SplittableRandom random) {
    List<Task> tasks = new ArrayList<>();
    int longest = random.nextInt(CYCLE / 4, CYCLE);
    double density = random.nextDouble(0.6);
    for (int k = 0; k < stations; k++) {
      for (int left = CYCLE - random.nextInt(CYCLE / stations); left > 0; ) {
        int time = Math.min(left, random.nextInt(1, longest));
        String[] after =
            IntStream.range(Math.max(0, tasks.size() - 6), tasks.size())
                .filter(i -> random.nextDouble() < density)
                .mapToObj(i -> "T" + i)
                .toArray(String[]::new);
        tasks.add(Task.of("T" + tasks.size(), time).withAfter(after));
        left -= time;
      }
    }
    return Problem.of("known", tasks, List.of(Period.of(CYCLE))).withCosts(Costs.STATION_COUNT);
  }
}
