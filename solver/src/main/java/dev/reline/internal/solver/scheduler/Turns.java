package dev.reline.internal.solver.scheduler;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.solver.scheduler.Claims.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a {@link Scheduler}. Each core goes to the kind that has had least for its claim. */
final class Turns {
  /** The first slices are this share of the longest, so that every kind soon has a look. */
  private static final double FIRST_SLICE = 0.1;

  /** On a single core, one turn of the model takes at most this share of what is left. */
  private static final double LONGEST_TURN = 0.7;

  /** Native code is loaded no later than at this share of a short budget. */
  private static final double LATEST_LOADING = 0.2;

  private final Scheduler work;
  private final SchedulerParameters parameters;
  private final Search search;
  private final int cores;
  private final Claims claims;
  private final Object lock = new Object();

  /** The lanes that can be paused. */
  private final List<Lane> lanes = new ArrayList<>();

  private @Nullable Lane model;
  private int modelTurns;
  private boolean modelHasMore;
  private boolean interrupted;
  private volatile @Nullable Engine assistant;
  private boolean assisted;

  Turns(Scheduler work, Search search) {
    this.work = work;
    this.search = search;
    parameters = work.parameters();
    cores = search.threads();
    CompiledProblem problem = search.problem();
    claims =
        new Claims(
            parameters,
            (double) problem.jobs * problem.periods,
            IntStream.range(0, problem.jobs)
                .mapToLong(problem.moveCosts::least)
                .average()
                .orElse(0),
            Math.min(
                parameters.loadingSeconds(), LATEST_LOADING * search.budget().remainingSeconds()));
    modelHasMore = work.model().isPresent();
  }

  void run() {
    synchronized (lock) {
      work.plans()
          .ifPresent(
              plans ->
                  lanes.add(new Lane(Kind.PLANS, lane -> plans.apply(lane::cores), search, lock)));
      addBounds(work.bounds().apply(helper -> assistant = helper));
      try {
        while (!interrupted && !search.budget().exhausted() && takeStock()) {
          double slice = slice();
          allot(slice);
          await(slice);
        }
      } finally {
        all().forEach(Lane::stop);
        while (all().anyMatch(lane -> lane.started() && !lane.done())) {
          sleep(parameters.sliceSeconds());
        }
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
      all().forEach(Lane::rethrow);
    }
  }

  /** Books the time and the gains of the last slice, and tells whether any work is left. */
  private boolean takeStock() {
    all().forEach(Lane::rethrow);
    all().forEach(lane -> claims.spend(lane.kind, lane.book()));
    Kind prover = Kind.BOUNDS;
    if (model != null && model.done()) {
      // A model reports its bound as its turn ends. One that left its turn unused can do no more.
      prover = Kind.MODEL;
      modelHasMore =
          model.stopped()
              || (cores == 1
                  && model.budget.used() > 0.5
                  && 2 * model.seconds() >= parameters.leastTurnSeconds());
      model = null;
    }
    claims.observe(search.incumbent().cost(), search.incumbent().bound(), prover);
    lanes.removeIf(Lane::done);
    if (lanes.stream().noneMatch(lane -> lane.kind == Kind.PLANS)) {
      claims.endSearch();
    }
    Engine helper = assistant;
    if (helper != null) {
      assistant = null;
      claims.proofIsNear();
      for (int i = 1; i < cores && !assisted; i++) {
        addBounds(helper);
      }
      assisted = true;
    }
    return !lanes.isEmpty() || modelHasMore;
  }

  private void addBounds(Engine engine) {
    lanes.add(new Lane(Kind.BOUNDS, lane -> engine, search.withThreads(1), lock));
  }

  private double slice() {

    double most = parameters.sliceSeconds();
    return Math.min(most, FIRST_SLICE * Math.max(most, claims.seconds()));
  }

  private void allot(double slice) {
    int[] wanted = divide(cores - (model == null ? 0 : model.width), slice);
    if (model != null) {
      stopModelIfOverdue(model);
    } else if (modelHasMore && modelIsDue()) {
      model = nextModelTurn();
      wanted = divide(cores - model.width, slice);
    }
    for (int i = 0; i < wanted.length; i++) {
      lanes.get(i).allow(Math.min(wanted[i], lanes.get(i).cores()), slice);
    }
    if (model != null && !model.started() && free() >= model.width) {
      model.allow(model.width, slice);
    }
    for (int i = 0; i < wanted.length; i++) {
      Lane lane = lanes.get(i);
      lane.allow(Math.max(0, Math.min(wanted[i], lane.held() + free())), slice);
    }
  }

  /** Returns the cores of each lane. Lanes of one kind take turns, as each may hold a node. */
  private int[] divide(int available, double slice) {
    int[] wanted = new int[lanes.size()];
    Map<Kind, Double> granted = new EnumMap<>(Kind.class);
    for (int core = 0; core < available; core++) {
      IntStream.range(0, wanted.length)
          .filter(i -> wanted[i] < lanes.get(i).width)
          .boxed()
          .min(
              Comparator.comparingDouble(
                      (Integer i) ->
                          claims.served(lanes.get(i).kind)
                              + granted.getOrDefault(lanes.get(i).kind, 0.0))
                  .thenComparing(i -> lanes.get(i).kind)
                  .thenComparingDouble(i -> lanes.get(i).seconds()))
          .ifPresent(
              i -> {
                wanted[i]++;
                granted.merge(lanes.get(i).kind, slice / claims.of(lanes.get(i).kind), Double::sum);
              });
    }
    return wanted;
  }

  /** Returns the seconds that are due to the model so far. */
  private double dueToModel() {
    long provers = lanes.stream().filter(lane -> lane.kind == Kind.BOUNDS).count();
    return claims.shareOfModel((double) provers / cores) * claims.seconds();
  }

  private boolean modelIsDue() {
    boolean idleCore = lanes.stream().mapToInt(lane -> lane.width).sum() < cores;
    return claims.of(Kind.MODEL) > 0 && (idleCore || claims.seconds(Kind.MODEL) <= dueToModel());
  }

  /**
   * On a single core the others stand still, so the turn's length is known. On several it lasts
   * until it has had far more than its share.
   */
  private Lane nextModelTurn() {
    Budget budget = search.budget().part(1);
    if (cores == 1 && !lanes.isEmpty()) {
      double seconds = parameters.overrun() * dueToModel() - claims.seconds(Kind.MODEL);
      budget = search.budget().part(LONGEST_TURN, Math.max(parameters.leastTurnSeconds(), seconds));
    }
    int width = Math.max(1, work.plans().isPresent() ? cores / 2 : cores - 1);
    return new Lane(
        Kind.MODEL,
        lane -> work.model().orElseThrow(),
        search.withBudget(budget).withThreads(width).withSeed(search.seed() + modelTurns++),
        lock);
  }

  private void stopModelIfOverdue(Lane turn) {
    boolean wanted = lanes.stream().mapToInt(lane -> lane.width).sum() > cores - turn.width;
    if (cores > 1
        && wanted
        && turn.seconds() >= parameters.leastTurnSeconds()
        && claims.seconds(Kind.MODEL) > parameters.overrun() * dueToModel()) {
      turn.stop();
    }
  }

  private int free() {
    return cores - all().mapToInt(Lane::held).sum();
  }

  /** Waits for a slice, or until a lane pauses or ends. Under a limit by work, only the latter. */
  private void await(double slice) {
    do {
      sleep(slice);
    } while (search.budget().limitsWork() && free() < cores && !interrupted);
  }

  private void sleep(double seconds) {
    try {
      TimeUnit.NANOSECONDS.timedWait(lock, 1 + (long) (seconds * 1e9));
    } catch (InterruptedException e) {
      interrupted = true;
    }
  }

  private Stream<Lane> all() {
    return Stream.concat(lanes.stream(), Optional.ofNullable(model).stream());
  }
}
