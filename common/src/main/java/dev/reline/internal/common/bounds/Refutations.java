package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Placement;
import dev.reline.internal.common.engine.Refutation;
import dev.reline.internal.common.shapes.Cycles;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import dev.reline.internal.common.text.Phrases;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Instant proofs that a problem has no plan, each naming a small set that conflicts. */
public final class Refutations {
  private final CompiledProblem problem;
  private final StationBounds bounds;
  private final Wording words;
  private final int period;
  private final StationCapacity load;

  private Refutations(CompiledProblem problem, StationBounds bounds, int period) {
    this.problem = problem;
    this.bounds = bounds;
    this.period = period;
    words = new Wording(problem);
    load = problem.capacities.load(period);
  }

  /**
   * Returns a proof if one is plain to see. Without one, every job has a station that it may use,
   * fits each capacity of some station, and each period has a count of stations and of workers.
   */
  public static Optional<Refutation> find(CompiledProblem problem, StationBounds bounds) {
    Optional<Refutation> found =
        new RuleConflicts(problem)
            .find()
            .map(Refutation::overall)
            .or(() -> nothingToBuild(problem));
    for (int t = 0; t < problem.periods && found.isEmpty(); t++) {
      found = new Refutations(problem, bounds, t).inPeriod();
    }
    return found
        .or(() -> new SetUpConflicts(problem, bounds).find())
        .or(() -> noPace(problem))
        .or(() -> new MoveLimits(problem, bounds).find());
  }

  private static Optional<Refutation> nothingToBuild(CompiledProblem problem) {
    Cycles cycles = problem.paces.cycles;
    return cycles.leastSurplus(0) <= cycles.mostStock(0)
        ? Optional.empty()
        : Optional.of(
            Refutation.inPeriod(
                0,
                "today's stock leaves nothing to build, since it covers the demand and the most stock allowed"));
  }

  private static Optional<Refutation> noPace(CompiledProblem problem) {
    return PaceWindows.relaxed(problem).firstBlocked().stream()
        .mapToObj(t -> Refutation.inPeriod(t, whyNoPace(problem.paces.cycles, t)))
        .findAny();
  }

  private static String whyNoPace(Cycles cycles, int period) {
    return cycles.mostStock(period) == 0 && cycles.leastSurplus(period) == 0
        ? "no shift pattern gives a cycle time that some number of stations can serve"
        : "no shift pattern, with any stock that can be built up to it, gives a cycle time that some number of stations can serve";
  }

  private Optional<Refutation> inPeriod() {
    return firstOfCapacities(this::heavyJob)
        .or(
            () ->
                problem.has(Shape.DOMAIN)
                    ? firstOfCapacities(this::pinnedJobs).or(this::confinedJob)
                    : Optional.empty())
        .or(this::noCount)
        .map(cause -> Refutation.inPeriod(period, cause));
  }

  /** Capacities that exclude are left to {@link RuleConflicts}, as they know no period. */
  private Optional<String> firstOfCapacities(Function<StationCapacity, Optional<String>> fault) {
    return problem.capacities.all(period).stream()
        .filter(capacity -> capacity.measure.exclusion().isEmpty())
        .map(fault)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<String> heavyJob(StationCapacity capacity) {
    return capacity.weights.greatest() <= high(capacity)
        ? Optional.empty()
        : Arrays.stream(capacity.weights.jobs)
            .filter(job -> capacity.weights.of(job) == capacity.weights.greatest())
            .mapToObj(job -> tooHeavy(capacity, job) + ", and " + words.holds(capacity))
            .findFirst();
  }

  /** Blames one task if that is enough, else one group, else the whole job. */
  private String tooHeavy(StationCapacity capacity, int job) {
    Weights byTask = words.byTask(period, capacity);
    for (int task : problem.graph.members[job]) {
      if (byTask.of(task) > high(capacity)) {
        return "task " + words.id(task) + " takes " + Wording.surplus(capacity, byTask.of(task));
      }
    }
    for (int[] group : problem.statement.shared) {
      long sum = Arrays.stream(group).distinct().mapToLong(byTask::of).sum();
      if (sum > high(capacity)) {
        return words.tasks(Arrays.stream(group))
            + " must share a station; together they take "
            + Wording.surplus(capacity, sum);
      }
    }
    return words.sharing(job)
        + "; together they take "
        + Wording.surplus(capacity, capacity.weights.of(job));
  }

  /** Finds jobs that have only one station, and overfill it. */
  private Optional<String> pinnedJobs(StationCapacity capacity) {
    Map<Integer, Long> pinned = new HashMap<>();
    for (int job : capacity.weights.jobs) {
      int station = problem.placement.earliest[job];
      if (isPinned(job, station)) {
        long sum = pinned.merge(station, capacity.weights.of(job), Long::sum);
        if (sum > capacity.high(station, problem.workerLimits.most(station))) {
          int[] tasks =
              Arrays.stream(capacity.weights.jobs)
                  .filter(other -> other <= job && isPinned(other, station))
                  .flatMap(other -> Arrays.stream(problem.graph.members[other]))
                  .toArray();
          return Optional.of(
              words.tasks(Arrays.stream(tasks))
                  + " can only be at station "
                  + station
                  + (tasks.length == 1 ? "; it takes " : "; together they take ")
                  + Wording.surplus(capacity, sum)
                  + ", and "
                  + words.holds(capacity, station));
        }
      }
    }
    return Optional.empty();
  }

  private boolean isPinned(int job, int station) {
    return problem.placement.earliest[job] == station && problem.placement.latest[job] == station;
  }

  /** Finds a job whose stations leave no room for the work before or after it. */
  private Optional<String> confinedJob() {
    Placement placement = problem.placement;
    for (int job = 0; job < problem.jobs; job++) {
      int first = placement.earliest[job];
      int last = placement.latest[job];
      if (placement.isConfined(job)
          && bounds.earliest(period, job) > last
          && last < problem.highest) {
        return Optional.of(
            words.job(job)
                + " can be no later than station "
                + last
                + ", but with the tasks before it, it needs "
                + stations(bounds.earliest(period, job))
                + ", as "
                + words.holds(load));
      }
      if (placement.isConfined(job)
          && first > 1
          && first > bounds.latest(period, job, problem.highest)) {
        return Optional.of(
            words.job(job)
                + " can be no earlier than station "
                + first
                + ", and with the tasks after it, it needs "
                + stations(bounds.tail(period, job))
                + ", as "
                + words.holds(load)
                + "; the highest station is "
                + problem.highest);
      }
    }
    return Optional.empty();
  }

  private Optional<String> noCount() {
    if (bounds.hasCount(period)) {
      return Optional.empty();
    }
    PeriodBounds apart = bounds.period(period);
    if (apart.most() == 0) {
      return Optional.of(
          "the tasks take "
              + Wording.shortage(load, load.weights.total)
              + " in all, and "
              + Wording.needs(load));
    }
    int most = bounds.most(period);
    if (bounds.least(period) <= most) {
      return Optional.of(noCountOfWorkers());
    }
    String limit =
        apart.most() >= problem.highest
            ? "the highest station is " + problem.highest
            : Wording.needs(load) + ", so there is work for at most " + most;
    return Optional.of(whyMoreThan(most) + "; but " + limit);
  }

  private String noCountOfWorkers() {
    int most = bounds.mostWorkplaces(period);
    return "the tasks call for at least "
        + Phrases.count(bounds.leastWorkplaces(period), "worker")
        + "; but "
        + (most == problem.workerLimits.mostWorkplaces
            ? "the stations may have " + most + " in all"
            : Wording.needs(load)
                + " for each worker, so there is room and work for at most "
                + most);
  }

  private String whyMoreThan(int most) {
    List<StationCapacity> capacities = problem.capacities.all(period);
    for (StationCapacity capacity : capacities) {
      long count = Packing.ceil(capacity.weights.total, Math.max(1, high(capacity)));
      if (count > most) {
        String cause =
            capacity.measure.exclusion().isPresent()
                ? words.exclusion(capacity, Arrays.stream(words.byTask(period, capacity).jobs))
                : "the tasks take "
                    + Wording.surplus(capacity, capacity.weights.total)
                    + " in all and "
                    + words.holds(capacity);
        return cause + ", which calls for " + stations(count);
      }
    }
    for (StationCapacity capacity : capacities.subList(1, capacities.size())) {
      int count = new Packing(capacity.weights.amounts).best(Math.max(1, high(capacity)));
      if (count > most) {
        return words.holds(capacity)
            + ", so the tasks, kept whole, call for at least "
            + stations(count);
      }
    }
    for (int job = 0;
        job < problem.jobs && !problem.workerLimits.gaps && bounds.period(period).least() <= most;
        job++) {
      int first = problem.placement.earliest[job];
      int count = first + bounds.tail(period, job) - 1;
      if (count > most) {
        return words.job(job)
            + " can be no earlier than station "
            + first
            + ", which calls for "
            + Phrases.count(count, "open station");
      }
    }
    return words.holds(load)
        + ", so the tasks, kept whole and in their order, call for at least "
        + stations(bounds.least(period));
  }

  private long high(StationCapacity capacity) {
    return capacity.highAnywhere(problem.workerLimits.mostWorkers);
  }

  private static String stations(long count) {
    return Phrases.count(count, "station");
  }
}
