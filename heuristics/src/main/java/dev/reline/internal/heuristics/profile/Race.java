package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/**
 * One round of the race of profiles, run by all threads. Plans compare fairly only after runs of
 * like length, so each round has a ranking of its own.
 */
final class Race {
  /** How many of the leaders a first round draws from at its start. */
  private static final double AMONG = 10;

  /** The share of its runs that anneal a plan again, unperturbed. */
  private static final double AGAIN = 0.3;

  /** Ranks an invalid entrant behind every plan that this round makes. */
  private static final double UNPROVEN = 4.0 * Limits.EXACT_SUM;

  /**
   * How a round spends its time.
   *
   * @param sweeps the moves for each job and stage in its first runs
   * @param growth how many times longer its last runs are
   * @param constructing the share of it that mostly goes to fresh plans
   */
  record Pace(double sweeps, double growth, double constructing) {}

  final Elite elite;
  final PenaltyScale penaltyScale;

  private final CountEstimates estimates;
  private final RandomisedConstruction constructions;
  private final Incumbent incumbent;
  private final Pace pace;

  Race(
      CountEstimates estimates,
      RandomisedConstruction constructions,
      Incumbent incumbent,
      Pace pace) {
    this.estimates = estimates;
    this.constructions = constructions;
    this.incumbent = incumbent;
    this.pace = pace;
    elite = new Elite(estimates);
    // A long line's first runs are too short to end valid however stiff, and rank profiles best if
    // loose.
    penaltyScale =
        new PenaltyScale(estimates.isLong() && pace.constructing() > 0 ? 1 : PenaltyScale.MOST);
  }

  /**
   * Anneals each entrant once, and then constructs, perturbs and anneals again until the budget
   * ends.
   */
  void run(List<Elite.Entry> entrants, WorkerPool pool, SplittableRandom random, Budget budget) {
    entrants.forEach(
        entry -> elite.add(entry.schedule(), entry.repair() > 0 ? UNPROVEN : 0, entry.guess()));
    Queue<Elite.Entry> waiting =
        new ConcurrentLinkedQueue<>(pace.constructing() > 0 ? List.of() : entrants);
    List<SplittableRandom> randoms = Stream.generate(random::split).limit(pool.size()).toList();
    pool.run(
        pool.size(),
        thread ->
            explore(waiting, randoms.get(thread), budget, () -> pool.awaitCore(thread, budget)));
  }

  private void explore(
      Queue<Elite.Entry> waiting, SplittableRandom random, Budget budget, Runnable awaitCore) {
    Perturbations perturbations = new Perturbations(estimates, random);
    Improver improver = new Improver(estimates, penaltyScale, WorkerPool.alone(), random);
    double spent = 0;
    // A run that would be cut short is not begun, if later rounds can use the time.
    for (int runs = 0;
        !budget.exhausted()
            && (!estimates.isLong()
                || runs < (pace.constructing() > 0 ? 3 : 1)
                || 1 - budget.used() > 0.6 * spent / runs);
        runs++, spent = budget.used(), awaitCore.run()) {
      double used = budget.used();
      double sweeps = pace.sweeps() * StrictMath.pow(pace.growth(), used);
      Elite.Entry entrant = waiting.poll();
      Elite.Entry parent =
          entrant != null
              ? entrant
              : elite.draw(2 + (pace.constructing() > 0 ? AMONG : 1) * (1 - used), random);
      boolean opening = pace.constructing() > 0 && runs < 3;
      if (opening
          || (entrant == null && random.nextDouble() < (used < pace.constructing() ? 0.8 : 0.1))) {
        boolean afar = runs > 0 && random.nextInt(3) == 0;
        constructions
            .near(
                afar ? MoveGuess.USUAL : parent.guess(),
                !afar ? 1.7 : estimates.isLong() ? 2.3 : 3.5,
                random,
                budget)
            .ifPresent(
                built ->
                    file(
                        improver.improve(built.schedule(), sweeps, 1, bestLines(), budget),
                        built.guess()));
      } else {
        boolean again =
            entrant != null
                || parent.failures() > 0
                || (pace.constructing() > 0 && random.nextDouble() < AGAIN);
        Optional<Schedule> perturbed =
            again ? Optional.empty() : perturbations.perturb(parent.schedule(), budget);
        double stiffer =
            perturbed.isPresent() || entrant != null
                ? 1
                : StrictMath.pow(1.5, Math.min(4, parent.failures()));
        file(
            improver.improve(
                perturbed.orElse(parent.schedule()), sweeps, stiffer, bestLines(), budget),
            parent.guess());
      }
    }
  }

  List<Line> bestLines() {
    return incumbent.schedule().map(Schedule::lines).orElse(List.of());
  }

  void file(AnnealingOutcome outcome, MoveGuess guess) {
    boolean improved =
        outcome.valid().filter(schedule -> incumbent.offer(schedule, "kernel")).isPresent();
    // What a long run cannot mend, the next will not either.
    boolean givenUp =
        pace.constructing() == 0 && outcome.repair() > 0 && outcome.valid().isPresent();
    if (!givenUp) {
      elite.add(outcome.reached(), outcome.repair(), guess);
    }
    if (improved || givenUp) {
      elite.add(outcome.valid().orElseThrow(), 0, guess);
    }
  }
}
