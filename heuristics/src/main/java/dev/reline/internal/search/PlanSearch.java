package dev.reline.internal.search;

import dev.reline.internal.compiled.Schedule;
import dev.reline.internal.engine.Budget;
import dev.reline.internal.engine.Engine;
import dev.reline.internal.engine.Incumbent;
import dev.reline.internal.engine.Search;
import dev.reline.internal.kernel.Crew;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Improves the incumbent, or finds a first plan, until the budget ends. */
public final class PlanSearch implements Engine {
  static final String SOURCE = "kernel";

  @Override
  public void solve(Search search) {
    Landscape landscape = new Landscape(search.problem());
    Incumbent incumbent = search.incumbent();
    Budget budget = search.budget();
    SplittableRandom random = new SplittableRandom(search.seed());
    while (incumbent.best().isEmpty() && !budget.exhausted()) {
      Construction.construct(landscape, search.withSeed(random.nextLong()), false);
    }
    if (budget.exhausted()) {
      return;
    }
    try (Crew crew = new Crew(search.threads())) {
      for (Schedule planned :
          new ChangeoverPlanner(landscape, 0.7, 2).plan(crew, budget.part(0.2))) {
        Splice.cheapest(landscape, planned.lines())
            .ifPresent(schedule -> incumbent.offer(schedule, SOURCE));
      }
      List<SplittableRandom> randoms = Stream.generate(random::split).limit(crew.size()).toList();
      crew.run(
          crew.size(),
          i ->
              new Explorer(landscape, Crew.alone(), randoms.get(i))
                  .explore(incumbent.schedule().orElseThrow(), incumbent, budget));
    }
  }
}
