package dev.reline.internal.search;

import dev.reline.internal.compiled.CompiledProblem;
import dev.reline.internal.compiled.Line;
import dev.reline.internal.compiled.Schedule;
import dev.reline.internal.engine.Budget;
import dev.reline.internal.engine.Engine;
import dev.reline.internal.engine.Incumbent;
import dev.reline.internal.engine.Search;
import dev.reline.internal.kernel.Crew;
import dev.reline.internal.kernel.Recipe;
import dev.reline.internal.kernel.Tune;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Improves the incumbent, or finds a first plan, until the budget ends. Profiles race each other;
 * on a long line all threads then anneal the winner together.
 */
public final class PlanSearch implements Engine {
  static final String SOURCE = "kernel";

  @Override
  public void solve(Search search) {
    if (search.budget().exhausted()) {
      return;
    }
    CompiledProblem problem = search.problem();
    Landscape landscape = new Landscape(problem);
    Incumbent incumbent = search.incumbent();
    Budget budget = search.budget();
    SplittableRandom random = new SplittableRandom(search.seed());
    Drafts drafts = new Drafts(landscape);
    Firmness firmness = new Firmness();
    Elite elite = new Elite(landscape);
    Schedule start = Construction.start(landscape, search);
    elite.add(start, incumbent.best().isPresent() ? 0 : Double.MAX_VALUE / 1e6, MoveGuess.USUAL);
    try (Crew crew = new Crew(search.threads())) {
      boolean finale = landscape.isLong();
      Budget race = finale ? budget.part(Tune.of("race", 0.5)) : budget;
      double patience = Improver.patience(search);
      List<SplittableRandom> randoms = Stream.generate(random::split).limit(crew.size()).toList();
      crew.run(
          crew.size(),
          i ->
              new Explorer(landscape, drafts, firmness, elite, incumbent, randoms.get(i))
                  .explore(patience, race));
      if (finale) {
        finish(new Improver(landscape, firmness, crew, random), elite, incumbent, budget);
      }
    }
  }

  /** One long run on the leader; whatever time its mending leaves goes to firmer, cooler runs. */
  private static void finish(Improver improver, Elite elite, Incumbent incumbent, Budget budget) {
    Recipe recipe = improver.recipe(Tune.of("fheat", 0.3), Tune.of("ffirm", 0.9));
    for (double share = 0.88;
        !budget.exhausted();
        share = budget.remainingSeconds() > 0.3 ? 0.8 : 1) {
      Elite.Entry leader = elite.entries().get(0);
      List<Line> spares = incumbent.schedule().map(Schedule::lines).orElse(List.of());
      Outcome outcome =
          improver.improve(
              leader.schedule(),
              improver.stages(leader.schedule(), true),
              recipe,
              spares,
              budget.part(share),
              budget.part(0.97));
      elite.add(outcome.reached(), outcome.repair(), leader.guess());
      outcome.valid().ifPresent(schedule -> incumbent.offer(schedule, SOURCE));
      recipe = improver.recipe(0.08, 5);
    }
  }
}
