package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Placement;
import dev.reline.model.Task;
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

/** Shop-floor rules that contradict each other in every period, whatever the times. */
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
    return IntStream.range(0, placement.apart.length)
        .mapToObj(this::apart)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private String noStation(int job) {
    List<Task> confined =
        Arrays.stream(problem.graph.members[job])
            .mapToObj(words::task)
            .filter(task -> !task.allowedStations().isEmpty())
            .toList();
    Set<Integer> common = new TreeSet<>(confined.get(0).allowedStations());
    for (Task task : confined) {
      if (Collections.min(task.allowedStations()) > problem.highest) {
        return Wording.allowed(task) + ", and the highest station is " + problem.highest;
      }
      common.retainAll(new HashSet<>(task.allowedStations()));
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
    return Wording.list(chain.stream().map(words::job).toList())
        + " must come in this order, but "
        + Wording.list(chain.stream().map(words::allowed).toList())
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
    return Arrays.stream(problem.graph.members[job])
        .map(task -> words.task(task).allowedStations().stream().min(Integer::compare).orElse(1))
        .max()
        .orElseThrow();
  }

  private Optional<String> apart(int group) {
    List<String> ids = problem.source.apart().get(group);
    int[] jobs = placement.apart[group];
    Map<Integer, String> byJob = new HashMap<>();
    for (int i = 0; i < jobs.length; i++) {
      String other = byJob.putIfAbsent(jobs[i], ids.get(i));
      if (other != null) {
        return Optional.of(
            other
                + " and "
                + ids.get(i)
                + " must keep apart, but "
                + sharing(other, ids.get(i), jobs[i]));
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
        List<String> crowd =
            order.subList(0, done + 1).stream()
                .filter(i -> placement.earliest[jobs[i]] >= first)
                .sorted()
                .map(ids::get)
                .toList();
        return Optional.of(
            Wording.list(crowd)
                + " must keep apart, but can only be at "
                + (first == last ? "station " + first : "stations " + first + " to " + last));
      }
      taken.set(free);
    }
    return Optional.empty();
  }

  private String sharing(String one, String other, int job) {
    boolean direct =
        problem.source.together().stream()
            .anyMatch(group -> group.contains(one) && group.contains(other));
    return direct ? "they must also share a station" : words.sharing(job);
  }
}
