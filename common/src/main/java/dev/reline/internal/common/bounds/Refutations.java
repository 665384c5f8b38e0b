package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Placement;
import dev.reline.internal.common.engine.Refutation;
import dev.reline.internal.common.shapes.StationCapacity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Instant proofs that a problem has no plan, each naming a small set that conflicts. */
public final class Refutations {
  private final CompiledProblem problem;
  private final StationBounds bounds;
  private final Wording words;

  private Refutations(CompiledProblem problem, StationBounds bounds) {
    this.problem = problem;
    this.bounds = bounds;
    words = new Wording(problem);
  }

  /**
   * Returns a proof if one is plain to see. Without one, every job has a station that it may use
   * and fits there, no job is twice in an apart group, and each period has a station count.
   */
  public static Optional<Refutation> find(CompiledProblem problem, StationBounds bounds) {
    Optional<Refutation> found = new RuleConflicts(problem).find().map(Refutation::overall);
    Refutations periods = new Refutations(problem, bounds);
    for (int t = 0; t < problem.periods && found.isEmpty(); t++) {
      int period = t;
      found =
          periods
              .longJob(period)
              .or(() -> periods.confinedJobs(period))
              .or(() -> periods.noCount(period))
              .map(cause -> Refutation.inPeriod(period, cause));
    }
    return found.or(() -> new MoveLimits(problem, bounds).find());
  }

  private Optional<String> longJob(int t) {
    for (int job = 0; job < problem.jobs; job++) {
      if (problem.time[t][job] > high(t)) {
        return Optional.of(tooLong(t, job) + ", and " + words.holds(t));
      }
    }
    for (StationCapacity capacity : problem.capacities.further(t)) {
      long high = capacity.highAnywhere(problem.staffing.mostWorkers);
      for (int job : capacity.weights.jobs) {
        if (capacity.weights.of(job) > high) {
          return Optional.of(
              words.job(job)
                  + " "
                  + words.weigh(capacity, capacity.weights.of(job), false)
                  + ", and a station holds at most "
                  + words.amount(capacity, high));
        }
      }
    }
    return Optional.empty();
  }

  private long high(int t) {
    return problem.capacities.load(t).highAnywhere(problem.staffing.mostWorkers);
  }

  /** Blames one task if that is enough, else one group, else the whole job. */
  private String tooLong(int t, int job) {
    for (int task : problem.graph.members[job]) {
      if (words.ticks(task, t) > high(t)) {
        return "task " + words.task(task).id() + " takes " + words.time(t, words.ticks(task, t));
      }
    }
    for (List<String> group : problem.source.together()) {
      long sum =
          group.stream().distinct().mapToLong(id -> words.ticks(problem.graph.task(id), t)).sum();
      if (sum > high(t)) {
        return Wording.list(group)
            + " must share a station; together they take "
            + words.time(t, sum);
      }
    }
    return words.sharing(job) + "; together they take " + words.time(t, problem.time[t][job]);
  }

  /** Finds jobs whose allowed stations leave no room for them, or for the work around them. */
  private Optional<String> confinedJobs(int t) {
    Placement placement = problem.placement;
    if (!placement.confined) {
      return Optional.empty();
    }
    Map<Integer, Long> pinned = new HashMap<>();
    for (int job = 0; job < problem.jobs; job++) {
      int first = placement.earliest[job];
      int last = placement.latest[job];
      if (first == last && pinned.merge(first, problem.time[t][job], Long::sum) > high(t)) {
        List<String> ids =
            IntStream.rangeClosed(0, job)
                .filter(
                    other -> placement.earliest[other] == first && placement.latest[other] == first)
                .mapToObj(words::ids)
                .flatMap(List::stream)
                .toList();
        return Optional.of(
            Wording.list(ids)
                + " can only be at station "
                + first
                + "; together they take "
                + words.time(t, pinned.getOrDefault(first, 0L))
                + ", and "
                + words.holds(t));
      }
      if (placement.isConfined(job) && bounds.earliest(t, job) > last && last < problem.highest) {
        return Optional.of(
            words.job(job)
                + " can be no later than station "
                + last
                + ", but with the tasks before it, it needs "
                + Wording.count(bounds.earliest(t, job), "station")
                + ", as "
                + words.holds(t));
      }
      if (placement.isConfined(job)
          && first > 1
          && first > bounds.latest(t, job, problem.highest)) {
        return Optional.of(
            words.job(job)
                + " can be no earlier than station "
                + first
                + ", and with the tasks after it, it needs "
                + Wording.count(bounds.tail(t, job), "station")
                + ", as "
                + words.holds(t)
                + "; the highest station is "
                + problem.highest);
      }
    }
    return Optional.empty();
  }

  private Optional<String> noCount(int t) {
    if (bounds.hasCount(t)) {
      return Optional.empty();
    }
    if (bounds.least(t) <= bounds.most(t)) {
      return Optional.of(
          "the tasks call for at least "
              + Wording.count(bounds.leastWorkplaces(t), "worker")
              + ", but the line has room and work for at most "
              + bounds.mostWorkplaces(t));
    }
    PeriodBounds period = bounds.period(t);
    String total = "the tasks take " + words.time(t, problem.totalTime[t]) + " in all";
    if (period.most() == 0) {
      return Optional.of(total + ", and " + words.needs(t));
    }
    int most = bounds.most(t);
    String limit =
        period.most() >= problem.highest
            ? "the highest station is " + problem.highest
            : words.needs(t) + ", so there is work for at most " + most;
    return Optional.of(whyMoreThan(t, most, total) + "; but " + limit);
  }

  private String whyMoreThan(int t, int most, String total) {
    PeriodBounds period = bounds.period(t);
    if (period.lm1() > most) {
      return total
          + " and "
          + words.holds(t)
          + ", which calls for "
          + Wording.count(period.lm1(), "station");
    }
    for (List<String> group : problem.source.apart()) {
      if (group.size() > most) {
        return Wording.list(group)
            + " must keep apart, which calls for "
            + Wording.count(group.size(), "station");
      }
    }
    for (int job = 0;
        job < problem.jobs && !problem.staffing.gaps && period.least() <= most;
        job++) {
      int first = problem.placement.earliest[job];
      int count = first + bounds.tail(t, job) - 1;
      if (count > most) {
        return words.job(job)
            + " can be no earlier than station "
            + first
            + ", which calls for "
            + Wording.count(count, "open station");
      }
    }
    return words.holds(t)
        + ", so the tasks, kept whole and in their order, call for at least "
        + Wording.count(bounds.least(t), "station");
  }
}
