package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Placement;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Domains, orders and exclusions that contradict each other in every period, whatever the times.
 */
final class RuleConflicts {
  private final CompiledProblem problem;
  private final Placement placement;
  private final Wording words;

  RuleConflicts(CompiledProblem problem) {
    this.problem = problem;
    placement = problem.placement;
    words = new Wording(problem);
  }

  Optional<String> find() {
    // If every job has a first station, these make a line, so no range is empty.
    for (int job = 0; job < problem.jobs; job++) {
      if (placement.earliest[job] > problem.highest) {
        return Optional.of(noStation(job));
      }
    }
    return problem.statement.capacities.stream()
        .filter(capacity -> capacity.measure.exclusion().isPresent())
        .map(this::apart)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private String noStation(int job) {
    List<Statement.Domain> confined = words.domains(job);
    Set<Integer> common = new TreeSet<>(confined.get(0).stations());
    for (Statement.Domain domain : confined) {
      if (Collections.min(domain.stations()) > problem.highest) {
        return domain.wording() + ", and the highest station is " + problem.highest;
      }
      common.retainAll(new HashSet<>(domain.stations()));
    }
    if (common.isEmpty() || Collections.min(common) > problem.highest) {
      return words.sharing(job)
          + ", but "
          + words.allowed(job)
          + (common.isEmpty() ? "" : ", and the highest station is " + problem.highest);
    }
    // Walks back through the jobs whose allowed stations pushed this one on.
    List<Integer> chain = new ArrayList<>(List.of(job));
    for (int at = pusher(job); at >= 0; at = pusher(at)) {
      int before = pusher(at);
      if (before < 0 || placement.earliest[before] < placement.earliest[at]) {
        chain.add(0, at);
        if (ownFirst(at) == placement.earliest[at]) {
          break;
        }
      }
    }
    boolean capped = Collections.max(common) > problem.highest;
    return Phrases.list(chain.stream().map(words::job).toList())
        + " must come in this order, but "
        + Phrases.list(chain.stream().map(words::allowed).toList())
        + (capped ? ", and the highest station is " + problem.highest : "");
  }

  /** Returns the predecessor with the latest first station past station 1, or -1. */
  private int pusher(int job) {
    int found = -1;
    for (int before : problem.graph.predecessors[job]) {
      if (placement.earliest[before] > (found < 0 ? 1 : placement.earliest[found])) {
        found = before;
      }
    }
    return found;
  }

  /** Returns a station before which the job's own tasks rule it out. */
  private int ownFirst(int job) {
    return words.domains(job).stream()
        .mapToInt(domain -> Collections.min(domain.stations()))
        .max()
        .orElse(1);
  }

  private Optional<String> apart(StationCapacity capacity) {
    int[] tasks = capacity.weights.jobs;
    int[] jobs = Arrays.stream(tasks).map(task -> problem.graph.jobOfTask[task]).toArray();
    Map<Integer, Integer> byJob = new HashMap<>();
    for (int i = 0; i < jobs.length; i++) {
      Integer other = byJob.putIfAbsent(jobs[i], tasks[i]);
      if (other != null) {
        return Optional.of(
            words.exclusion(capacity, IntStream.of(other, tasks[i]))
                + ", but "
                + sharing(other, tasks[i], jobs[i]));
      }
    }
    // Each job takes the first free station of its range, those that end soonest first.
    List<Integer> order =
        IntStream.range(0, jobs.length)
            .boxed()
            .sorted(Comparator.comparingInt(i -> placement.latest[jobs[i]]))
            .toList();
    BitSet taken = new BitSet();
    for (int done = 0; done < order.size(); done++) {
      int job = jobs[order.get(done)];
      int free = taken.nextClearBit(placement.earliest[job]);
      int last = placement.latest[job];
      if (free > last) {
        int first = Math.max(1, taken.previousClearBit(last) + 1);
        IntStream crowd =
            order.subList(0, done + 1).stream()
                .filter(i -> placement.earliest[jobs[i]] >= first)
                .sorted()
                .mapToInt(i -> tasks[i]);
        return Optional.of(
            words.exclusion(capacity, crowd)
                + ", but can only be at "
                + (first == last ? "station " + first : "stations " + first + " to " + last));
      }
      taken.set(free);
    }
    return Optional.empty();
  }

  private String sharing(int one, int other, int job) {
    boolean direct =
        problem.statement.shared.stream()
            .anyMatch(
                group ->
                    Arrays.stream(group)
                            .filter(task -> task == one || task == other)
                            .distinct()
                            .count()
                        == 2);
    return direct ? "they must also share a station" : words.sharing(job);
  }
}
