package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/**
 * One round of the race of profiles, run by all threads. Plans compare fairly only after runs of
 * like length, so each round has a ranking of its own.
 */
final class Race {
  /** How many of the leaders a first round draws from at its start. */
  private static final double AMONG = 10;

  private static final RaceParameters TUNED = RaceParameters.DEFAULT;

  /** Ranks an invalid entrant behind every plan that this round makes. */
  private static final double UNPROVEN = 4.0 * Limits.EXACT_SUM;

  /**
   * How a round spends its time.
   *
   * @param sweeps the moves for each job and stage in its first runs
   * @param growth how many times longer its last runs are
   * @param constructing the share of it that mostly goes to fresh plans
   * @param aim the share of its budget after which no run begins; the rest lets those begun finish
   */
  record Pace(double sweeps, double growth, double constructing, double aim) {}

  final Elite elite;
  final PenaltyScale penaltyScale;

  private final CountEstimates estimates;
  private final RandomisedConstruction constructions;
  private final Incumbent incumbent;
  private final Pace pace;

  /** Grows more cautious each time that the leading profiles prove too tight. */
  private final AtomicReference<MoveGuess> caution = new AtomicReference<>(MoveGuess.USUAL);

  Race(
      CountEstimates estimates,
      RandomisedConstruction constructions,
      Incumbent incumbent,
      PenaltyScale penaltyScale,
      Pace pace) {
    this.estimates = estimates;
    this.constructions = constructions;
    this.incumbent = incumbent;
    this.pace = pace;
    elite = new Elite(estimates);
    // A long line's first runs are too short to end valid however stiff, and rank profiles best if
    // loose.
    this.penaltyScale = penaltyScale;
    penaltyScale.restart(estimates.isLong() && pace.constructing() > 0 ? 1 : PenaltyScale.MOST);
  }

  /**
   * Anneals each entrant once, and then constructs, perturbs and anneals again until the budget
   * ends.
   */
  void run(List<Elite.Entry> entrants, WorkerPool pool, SplittableRandom random, Budget budget) {
    entrants.forEach(
        entry -> elite.add(entry.schedule(), entry.repair() > 0 ? UNPROVEN : 0, entry.guess()));
    Queue<Elite.Entry> waiting = new ConcurrentLinkedQueue<>(entrants);
    List<SplittableRandom> randoms = Stream.generate(random::split).limit(pool.size()).toList();
    AtomicBoolean over = new AtomicBoolean();
    pool.run(
        pool.size(),
        thread -> {
          Runnable awaitCore =
              () -> pool.awaitCore(thread, () -> !over.get() && !budget.exhausted());
          try {
            awaitCore.run();
            if (!over.get()) {
              explore(waiting, randoms.get(thread), budget, awaitCore);
            }
          } finally {
            over.set(true);
          }
        });
  }

  private void explore(
      Queue<Elite.Entry> waiting, SplittableRandom random, Budget budget, Runnable awaitCore) {
    Perturbations perturbations = new Perturbations(estimates, penaltyScale, random);
    Improver improver =
        new Improver(estimates, incumbent, penaltyScale, WorkerPool.alone(), random);
    boolean constructs = pace.constructing() > 0;
    for (int runs = 0; worthBeginning(runs, budget); runs++, awaitCore.run()) {
      double used = Math.min(1, budget.used() / pace.aim());
      Elite.Entry entrant = waiting.poll();
      Elite.Entry parent =
          entrant != null ? entrant : elite.draw(2 + (constructs ? AMONG : 1) * (1 - used), random);
      // With many stages, a run on all of them is slow and seldom lucky in each.
      double whole =
          estimates.isLong() ? 1 : Math.min(1, TUNED.fewStages() / parent.profile().runs().size());
      double sweeps = whole * pace.sweeps() * StrictMath.pow(pace.growth(), used);
      if (entrant != null) {
        file(improver.improve(parent.schedule(), sweeps, 1, spares(), budget), parent.guess());
      } else if ((constructs && runs < 3)
          || random.nextDouble() < whole * (used < pace.constructing() ? 0.8 : 0.1)) {
        construct(
                parent, runs > 0 && random.nextInt(estimates.isLong() ? 2 : 3) == 0, random, budget)
            .ifPresent(
                built ->
                    file(
                        improver.improve(built.schedule(), sweeps, 1, spares(), budget),
                        built.guess()));
      } else if (parent.failures() > 0) {
        double stiffer = StrictMath.pow(1.5, Math.min(4, parent.failures()));
        file(
            improver.improve(parent.schedule(), sweeps, stiffer, spares(), budget), parent.guess());
      } else {
        Schedule start =
            constructs && random.nextDouble() < TUNED.again()
                ? parent.schedule()
                : perturbations.perturb(parent.schedule(), budget).orElse(parent.schedule());
        boolean local =
            penaltyScale.tight()
                || (!estimates.isLong() && random.nextDouble() < 1 - whole * (1 - TUNED.local()));
        file(
            local
                ? improver.improveLocally(start, parent.schedule(), sweeps, spares(), budget)
                : improver.improve(start, sweeps, 1, spares(), budget),
            parent.guess());
      }
    }
  }

  /** On a long line, a run that would mostly fall past the aim leaves its time to later rounds. */
  private boolean worthBeginning(int runs, Budget budget) {
    double used = budget.used();
    return !budget.exhausted()
        && (!estimates.isLong()
            || (runs == 0 && used < pace.aim())
            || pace.aim() - used > 0.5 * used / runs);
  }

  /**
   * Builds a plan under a guess near a parent's, or from afar; nothing if the budget cuts it short.
   */
  private Optional<RandomisedConstruction.Constructed> construct(
      Elite.Entry parent, boolean afar, SplittableRandom random, Budget budget) {
    boolean tight = penaltyScale.tight();
    boolean stuck =
        !tight
            && parent.failures() > 0
            && estimates.farBelow(incumbent.cost(), parent.schedule(), parent.repair())
            && random.nextBoolean();
    MoveGuess guess =
        stuck
            ? caution.updateAndGet(MoveGuess::cautious)
            : afar ? MoveGuess.USUAL.withCrews(0.3 * (1 << random.nextInt(5))) : parent.guess();
    double spread = !afar ? 1.7 : estimates.isLong() ? 2.3 : 3.5;
    int width = RandomisedConstruction.WIDTH * (tight ? 1 + random.nextInt(5) : 1);
    return constructions
        .near(guess, spread, width, random, budget)
        .filter(built -> !budget.exhausted());
  }

  /**
   * Returns the lines that a run's result is spliced with: the best plan's, and those of the elite.
   */
  private List<Line> spares() {
    List<Line> lines = new ArrayList<>(bestLines());
    int most = TUNED.splicedJobs() / estimates.problem.jobs;
    elite.entries().stream()
        .flatMap(entry -> entry.schedule().lines().stream())
        .distinct()
        .limit(Math.min(200, most))
        .forEach(lines::add);
    return lines;
  }

  List<Line> bestLines() {
    return incumbent.schedule().map(Schedule::lines).orElse(List.of());
  }

  void file(AnnealingOutcome outcome, MoveGuess guess) {
    if (penaltyScale.tight()) {
      elite.dropInvalid();
    }
    boolean improved =
        outcome.valid().filter(schedule -> incumbent.offer(schedule, "kernel")).isPresent();
    // What a long run cannot mend, the next will not either.
    boolean givenUp =
        (pace.constructing() == 0 || penaltyScale.tight())
            && outcome.repair() > 0
            && outcome.valid().isPresent();
    if (!givenUp) {
      elite.add(outcome.reached(), outcome.repair(), guess);
    }
    if (improved || givenUp) {
      elite.add(outcome.valid().orElseThrow(), 0, guess);
    }
  }
}
