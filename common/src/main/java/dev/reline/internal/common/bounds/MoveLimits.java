package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Refutation;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** What frozen periods and limits on moves plainly rule out. */
final class MoveLimits {
  private final CompiledProblem problem;
  private final StationBounds bounds;
  private final Wording words;

  /** Today's station of each task, or 0. */
  private final int[] today;

  MoveLimits(CompiledProblem problem, StationBounds bounds) {
    this.problem = problem;
    this.bounds = bounds;
    words = new Wording(problem);
    today = problem.source.tasks().stream().mapToInt(task -> task.station().orElse(0)).toArray();
  }

  Optional<Refutation> find() {
    return problem.has(Shape.CHANGE_LIMIT)
        ? fromToday().or(this::betweenPeriods)
        : Optional.empty();
  }

  /** Compares the tasks that must leave today's station with all moves allowed until a period. */
  private Optional<Refutation> fromToday() {
    Map<Integer, List<Integer>> stations = new TreeMap<>();
    for (int task = 0; task < today.length; task++) {
      stations.computeIfAbsent(today[task], station -> new ArrayList<>()).add(task);
    }
    List<Integer> unplaced = Objects.requireNonNullElse(stations.remove(0), List.of());
    long allowed = 0;
    for (int t = 0; t < problem.periods; t++) {
      allowed += problem.changeLimit[t];
      if (allowed >= today.length) {
        break;
      }
      List<Need> needs = new ArrayList<>(List.of(t == 0 ? brokenRules() : new Need()));
      problem.statement.capacities(t).stream()
          .filter(capacity -> capacity.measure.exclusion().isEmpty())
          .forEach(capacity -> needs.add(overloads(capacity, stations)));
      needs.add(shortfalls(problem.statement.load(t), stations, unplaced));
      for (Need need : needs) {
        if (need.moves > allowed) {
          String until = t == 0 ? "" : " up to this period";
          String limit =
              allowed == 0
                  ? "no task may move" + until
                  : "at least "
                      + need.moves
                      + " tasks must move and only "
                      + allowed
                      + " may"
                      + until;
          return Optional.of(
              Refutation.inPeriod(t, limit + ", but on today's line " + need.example));
        }
      }
    }
    return Optional.empty();
  }

  /** Counts broken rules that have no task in common, since each takes a move of its own. */
  private Need brokenRules() {
    Need need = new Need();
    Statement statement = problem.statement;
    boolean[] used = new boolean[today.length];
    BitSet barred = new BitSet();
    statement.domains.stream()
        .filter(domain -> !domain.stations().contains(today[domain.task()]))
        .forEach(domain -> barred.set(domain.task()));
    for (int task = 0; task < today.length; task++) {
      int station = today[task];
      used[task] = station == 0 || station > problem.highest || barred.get(task);
      if (used[task] && station > 0) {
        String id = words.id(task);
        need.add(1, () -> "task " + id + " is at station " + station + ", where it may not be");
      }
    }
    for (int task = 0; task < today.length; task++) {
      for (int before : statement.predecessors[task]) {
        if (today[before] > today[task]) {
          pair(need, used, task, before, "are in the wrong order");
        }
      }
    }
    for (int[] members : problem.graph.members) {
      int anchor = members[0];
      for (int task : members) {
        anchor = used[anchor] ? task : anchor;
        if (today[task] != today[anchor]) {
          pair(need, used, anchor, task, "do not share a station, as they must");
        }
      }
    }
    for (StationCapacity capacity : statement.capacities) {
      Optional<String> exclusion = capacity.measure.exclusion();
      Map<Integer, Integer> byStation = new HashMap<>();
      for (int task : exclusion.isPresent() ? capacity.weights.jobs : new int[0]) {
        Integer other = byStation.put(today[task], task);
        if (other != null) {
          pair(need, used, other, task, "share a station, and must " + exclusion.get());
        }
      }
    }
    return need;
  }

  private void pair(Need need, boolean[] used, int one, int other, String fault) {
    if (!used[one] && !used[other]) {
      used[one] = true;
      used[other] = true;
      need.add(1, () -> words.id(one) + " and " + words.id(other) + " " + fault);
    }
  }

  /** An overloaded station loses at least as many tasks as if its heaviest left. */
  private Need overloads(StationCapacity capacity, Map<Integer, List<Integer>> stations) {
    Need need = new Need();
    stations.forEach(
        (station, tasks) -> {
          long[] weights = tasks.stream().mapToLong(capacity.weights::of).sorted().toArray();
          long sum = Arrays.stream(weights).sum();
          int staying = weights.length;
          for (long rest = sum;
              rest > capacity.high(station, problem.workerLimits.most(station)); ) {
            rest -= weights[--staying];
          }
          need.add(
              weights.length - staying,
              () ->
                  "station "
                      + station
                      + " carries "
                      + Wording.surplus(capacity, sum)
                      + ", and "
                      + words.holds(capacity, station));
        });
    return need;
  }

  /** A station short of work gains a task or closes; one move mends two, a new task one. */
  private Need shortfalls(
      StationCapacity window, Map<Integer, List<Integer>> stations, List<Integer> unplaced) {
    Need need = new Need();
    stations.forEach(
        (station, tasks) -> {
          long load = tasks.stream().mapToLong(window.weights::of).sum();
          need.add(
              load < window.low(1) ? 1 : 0,
              () ->
                  "station "
                      + station
                      + " carries "
                      + Wording.shortage(window, load)
                      + ", and "
                      + Wording.needs(window));
        });
    need.moves = Packing.ceil(need.moves - unplaced.size(), 2);
    return need;
  }

  /** One move changes the number of stations with work by at most one. */
  private Optional<Refutation> betweenPeriods() {
    for (int t = 1; t < problem.periods; t++) {
      long allowed = 0;
      for (int s = t - 1; s >= 0 && allowed < problem.jobs; s--) {
        allowed += problem.changeLimit[s + 1];
        boolean grows = bounds.period(t).least() - allowed > bounds.most(s);
        if (grows || bounds.period(s).least() - allowed > bounds.most(t)) {
          String here =
              grows ? "at least " + bounds.period(t).least() : "no more than " + bounds.most(t);
          String there =
              grows ? "no more than " + bounds.most(s) : "at least " + bounds.period(s).least();
          String moves = allowed == 0 ? "no task" : "only " + Phrases.count(allowed, "task");
          return Optional.of(
              Refutation.inPeriod(
                  t,
                  "the load window spreads the work over "
                      + here
                      + " stations, and in "
                      + Phrases.period(problem.source, s)
                      + " over "
                      + there
                      + ", but "
                      + moves
                      + " may move in between"));
        }
      }
    }
    return Optional.empty();
  }

  /** Moves that are needed, and the first reason. */
  private static final class Need {
    long moves;
    String example = "";

    void add(int count, Supplier<String> reason) {
      if (moves == 0 && count > 0) {
        example = reason.get();
      }
      moves += count;
    }
  }
}
