package dev.reline.internal.search;

import dev.reline.internal.compiled.Line;
import dev.reline.internal.compiled.Schedule;
import dev.reline.internal.engine.Budget;
import dev.reline.internal.engine.Incumbent;
import dev.reline.internal.kernel.Crew;
import dev.reline.internal.kernel.Tune;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * One thread's part in the race of profiles. Early on it tries many, briefly; later it kicks and
 * anneals again the few that lead, for longer.
 */
final class Explorer {
  private static final double SWEEPS = Tune.of("sweeps", 250);
  private static final double GROWTH = Tune.of("growth", 6);
  private static final double DRAFTING = Tune.of("drafting", 0.3);
  private static final double AMONG = Tune.of("among", 10);

  private final Drafts drafts;
  private final Elite elite;
  private final Incumbent incumbent;
  private final SplittableRandom random;
  private final Kicks kicks;
  private final Improver improver;

  Explorer(
      Landscape landscape,
      Drafts drafts,
      Firmness firmness,
      Elite elite,
      Incumbent incumbent,
      SplittableRandom random) {
    this.drafts = drafts;
    this.elite = elite;
    this.incumbent = incumbent;
    this.random = random;
    kicks = new Kicks(landscape, random);
    improver = new Improver(landscape, firmness, Crew.alone(), random);
  }

  /** Explores until the budget ends; {@code patience} scales the length of the kernel's runs. */
  void explore(double patience, Budget budget) {
    while (!budget.exhausted()) {
      double used = budget.used();
      double sweeps = patience * SWEEPS * StrictMath.pow(GROWTH, used);
      Elite.Entry parent = elite.draw(2 + AMONG * (1 - used), random);
      if (random.nextDouble() < (used < DRAFTING ? 0.8 : 0.1)) {
        boolean afar = random.nextInt(3) == 0;
        drafts
            .near(afar ? MoveGuess.USUAL : parent.guess(), afar ? 3.5 : 1.7, random, budget)
            .ifPresent(
                draft ->
                    file(
                        improver.improve(draft.schedule(), sweeps, 1, bestLines(), budget),
                        draft.guess()));
      } else {
        boolean again = random.nextDouble() < Tune.of("again", 0.3) || parent.failures() > 0;
        Optional<Schedule> kicked =
            again ? Optional.empty() : kicks.kick(parent.schedule(), budget);
        double firm = kicked.isPresent() ? 1 : StrictMath.pow(1.5, Math.min(4, parent.failures()));
        file(
            improver.improve(kicked.orElse(parent.schedule()), sweeps, firm, bestLines(), budget),
            parent.guess());
      }
    }
  }

  private List<Line> bestLines() {
    return incumbent.schedule().map(Schedule::lines).orElse(List.of());
  }

  private void file(Outcome outcome, MoveGuess guess) {
    elite.add(outcome.reached(), outcome.repair(), guess);
    outcome
        .valid()
        .ifPresent(
            schedule -> {
              if (incumbent.offer(schedule, PlanSearch.SOURCE)) {
                elite.add(schedule, 0, guess);
              }
            });
  }
}
