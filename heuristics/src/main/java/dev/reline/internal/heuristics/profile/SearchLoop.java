package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Paces;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.OperatorUse;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.heuristics.anneal.Annealer;
import dev.reline.internal.heuristics.anneal.Stages;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * One step of the search: an operator makes a child of one of the elite, the kernel anneals it, and
 * the result is spliced with the elite's lines. Threads share it.
 */
final class SearchLoop {
  private static final String SOURCE = "kernel";

  private final CountEstimates estimates;
  private final CompiledProblem problem;
  private final SearchParameters parameters;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Effort effort;
  private final BusyThreads threads;
  private final Elite elite;
  private final OperatorShares shares;
  private final PenaltyScale shortRuns;
  private final PenaltyScale longRuns;

  /** Takes a plan to start from, valid or not. */
  SearchLoop(
      CountEstimates estimates,
      SearchParameters parameters,
      Search search,
      BusyThreads threads,
      Schedule start) {
    this.estimates = estimates;
    this.parameters = parameters;
    this.threads = threads;
    problem = estimates.problem;
    incumbent = search.incumbent();
    budget = search.budget().part(1);
    shortRuns = new PenaltyScale(parameters.stiffening());
    // Long runs are few, so each must tell more.
    longRuns = new PenaltyScale(StrictMath.pow(parameters.stiffening(), 3));
    effort = new Effort(parameters, problem, budget);
    elite = new Elite(estimates.at(start.paces()), parameters, start);
    shares = new OperatorShares(problem, parameters, search.threads());
  }

  List<OperatorUse> counters() {
    return shares.counters();
  }

  void step(SplittableRandom random) {
    double sweeps = effort.sweeps();
    incumbent.best().ifPresent(best -> elite.adopt(best, sweeps));
    double odds =
        Math.min(parameters.mostReheating(), parameters.reheating() * elite.shortfall(sweeps));
    double seconds = effort.longRun(odds / (1 + odds));
    elite.aimAt(sweeps, effort.worth(seconds));
    OperatorShares.Turn turn =
        shares.next(
            odds,
            (double) effort.work(sweeps, problem.periods),
            effort.worth(seconds),
            effort.needsTheRest(seconds));
    Operator.Scope scope = turn.operator().scope();
    Elite.Entry parent = scope == Operator.Scope.DEEP ? elite.leader() : elite.draw(random);
    Budget step = budget.part(1);
    Optional<Schedule> child = turn.operator().apply(input(parent, sweeps, random, step));
    long gain = 0;
    double credit = 0;
    if (child.isPresent() && !step.exhausted()) {
      AnnealingOutcome outcome =
          scope == Operator.Scope.DEEP
              ? annealLong(parent, seconds, random, step)
              : annealShort(child.get(), scope, parent, sweeps, random, step);
      credit = elite.add(outcome.reached(), outcome.repair(), outcome.sweeps());
      long before = incumbent.cost();
      Optional<Schedule> taken = outcome.valid().filter(plan -> incumbent.offer(plan, SOURCE));
      if (taken.isPresent()) {
        gain = before == Incumbent.NO_PLAN ? 0 : before - problem.cost(taken.get());
        elite.add(taken.get(), 0, outcome.repair() == 0 ? outcome.sweeps() : parent.sweeps());
      }
    }
    step.spend(1);
    shares.count(turn, step.spent(), gain, Math.max((double) gain, credit));
  }

  /** Where a change moves most jobs or runs stray, the kernel gains little and the beam much. */
  private Operator.Input input(
      Elite.Entry parent, double sweeps, SplittableRandom random, Budget step) {
    double tight = Math.max(parent.tightness(), Math.min(1, shortRuns.factor() - 1));
    double width = parameters.beam() * sweeps / 1000 * (1 + tight * (parameters.tightBeam() - 1));
    return new Operator.Input(
        parent.schedule(),
        estimates.at(parent.schedule().paces()),
        () -> MoveGuess.fitted(estimates, elite, random),
        random.nextDouble() < tight,
        2 + (int) width,
        random,
        step);
  }

  private AnnealingOutcome annealShort(
      Schedule child,
      Operator.Scope scope,
      Elite.Entry parent,
      double sweeps,
      SplittableRandom random,
      Budget step) {
    Improver improver =
        new Improver(estimates.at(child.paces()), parameters, WorkerPool.alone(), random);
    // Further stages make every later run on the plan slower, which matters until runs converge.
    double shortfall = Math.max(1, elite.shortfall(sweeps));
    Stages stages =
        improver.stages(child, random.nextDouble(shortfall * shortfall) >= parameters.unmerged());
    boolean inherits = scope == Operator.Scope.CHANGED && parent.failures() == 0;
    // With many stages, a run on all of them is slow and seldom lucky in each.
    double whole = (1 - parameters.local()) * Math.min(1, parameters.stages() / stages.count());
    if (inherits && random.nextDouble() >= whole) {
      stages = changed(stages, child, parent.schedule(), random);
    }
    double caution =
        Math.max(
            1 + parent.tightness() * parent.tightness() * parameters.tightCaution(),
            scope == Operator.Scope.FRESH ? 1 : caution(parent, sweeps));
    AnnealingOutcome outcome =
        improver.improve(
            child,
            stages,
            improver.annealing(shortRuns.factor(), caution, parameters.spread()),
            elite.spares(parent),
            elite.bar(),
            step.ofWorkWithin(effort.work(sweeps, stages.free()), 1 - parameters.mending()),
            step);
    shortRuns.learn(outcome);
    // A child keeps what longer runs did for its parent: half of it, in the stages that were free.
    double own = inherits ? stages.free() / (2.0 * stages.count()) : 1;
    return outcome.worth(
        outcome.sweeps()
            * StrictMath.pow(Math.max(1, parent.sweeps() / outcome.sweeps()), 1 - own));
  }

  private AnnealingOutcome annealLong(
      Elite.Entry parent, double seconds, SplittableRandom random, Budget step) {
    Schedule start = parent.schedule();
    double sweeps = effort.worth(seconds) / parent.slots();
    double stiffness = parameters.longStiffness() * longRuns.factor();
    AnnealingOutcome outcome =
        threads.joinedBy(
            Annealer.mostThreads(start) - 1,
            pool -> {
              Improver improver =
                  new Improver(estimates.at(start.paces()), parameters, pool, random);
              return improver.improve(
                  start,
                  improver.stages(start, true),
                  improver.annealing(stiffness, caution(parent, sweeps), 1),
                  elite.spares(parent),
                  elite.bar(),
                  step.part(1, seconds),
                  step);
            });
    // On a tight line, a loose run may undo the beam's packing and still end valid.
    if (elite.learn(parent, outcome) && !outcome.strayed()) {
      longRuns.raise(parameters.fruitless());
    } else {
      longRuns.learn(outcome);
    }
    return outcome;
  }

  /** A run must not undo what a longer one did, and is stiffer for each that ended invalid. */
  private double caution(Elite.Entry parent, double sweeps) {
    double wanted =
        parent.failures() > 0
            ? 1 + parent.failures()
            : Math.sqrt(Math.min(parent.sweeps() / sweeps, elite.shortfall(sweeps)));
    return Math.max(1, Math.min(parameters.caution(), wanted));
  }

  /** Returns the stages in which a child differs from its parent, or any, and their neighbours. */
  private Stages changed(Stages all, Schedule child, Schedule parent, SplittableRandom random) {
    int[] changed =
        IntStream.range(0, problem.periods).filter(t -> differ(child, parent, t)).toArray();
    int first = changed.length == 0 ? random.nextInt(problem.periods) : changed[0];
    int last = changed.length == 0 ? first : changed[changed.length - 1];
    return all.around(first, last, random.nextInt(3));
  }

  private static boolean differ(Schedule child, Schedule parent, int period) {
    return !child.line(period).equals(parent.line(period))
        || (!child.paces().isEmpty()
            && (child.paces().get(period).shift() != parent.paces().get(period).shift()
                || Paces.surplus(child.paces(), period) != Paces.surplus(parent.paces(), period)));
  }
}
