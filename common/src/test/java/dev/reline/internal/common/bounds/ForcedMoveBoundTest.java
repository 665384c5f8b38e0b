package dev.reline.internal.common.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import java.util.List;
import org.junit.jupiter.api.Test;

class ForcedMoveBoundTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new ForcedMoveBound();
  }

  @Override
  protected double shareSolved() {
    return 0;
  }

  @Test
  void provesTheCostOfOpeningAStationAndMovingATask() {
    // 6 + 5 stop fitting one station. B must go, though A is cheaper, since A comes first.
    Problem problem =
        Problem.of(
                "",
                List.of(
                    Task.of("A", 6).withStation(1).withMoveCost(1),
                    Task.of("B", 5).withAfter("A").withStation(1).withMoveCost(3)),
                List.of(Period.of(11), Period.of(10)))
            .withCosts(Costs.NONE.withOpening(Series.of(20)).withWage(Series.of(4)));
    Search search = Search.of(problem, Budget.ofWork(100_000), 0);
    engine().solve(search);
    assertThat(CostFloor.of(search.problem(), StationBounds.of(search.problem()))).isEqualTo(32);
    assertThat(search.incumbent().bound()).isEqualTo(35);
    assertThat(search.budget().exhausted()).isFalse();
  }

  @Test
  void provesTheCostOfTeachingASecondWorker() {
    // The task outgrows one worker, so a second joins it, or it moves to a station of two.
    Problem problem =
        Problem.of(
                "",
                List.of(Task.of("A", 12).withStation(1).withMoveCost(3)),
                List.of(Period.of(10)))
            .withStations(Stations.DEFAULT.withMaxWorkers(Series.of(2)))
            .withCosts(
                Costs.NONE
                    .withOpening(Series.of(20))
                    .withWage(Series.of(4))
                    .withParallel(Series.of(1)));
    Search search = Search.of(problem, Budget.ofWork(100_000), 0);
    engine().solve(search);
    assertThat(CostFloor.of(search.problem(), StationBounds.of(search.problem()))).isEqualTo(29);
    assertThat(search.incumbent().bound()).isEqualTo(32);
  }
}
