package dev.reline.internal.app.workflow.generate;

import dev.reline.internal.common.limits.Limits;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;

/** Tasks with their times and precedence, and one order in which they can be done. */
final class Product {
  /** As given or drawn, with no stations, move costs or rules. */
  final List<Task> tasks;

  /** The place in the order of each of those tasks. */
  final int[] placeOf;

  /** By place: the id, and the places of the predecessors. */
  final String[] ids;

  final int[][] before;

  /** The work of the places below each index, in ticks of {@code decimals} decimals. */
  final long[] workBefore;

  final int decimals;

  /** Keeps the graph and the first period's times of these tasks. */
  Product(List<Task> given) {
    tasks =
        given.stream()
            .map(
                task ->
                    new Task(
                        task.id(),
                        task.name(),
                        Series.of(task.time().at(1)),
                        task.after(),
                        OptionalInt.empty(),
                        Series.ZERO,
                        List.of()))
            .toList();
    int size = tasks.size();
    Map<String, Integer> indexOf = new HashMap<>();
    tasks.forEach(task -> indexOf.put(task.id(), indexOf.size()));
    int[][] arcs =
        tasks.stream()
            .map(
                task ->
                    task.after().stream()
                        .mapToInt(id -> Objects.requireNonNull(indexOf.get(id)))
                        .toArray())
            .toArray(int[][]::new);
    placeOf = places(arcs);
    decimals = tasks.stream().mapToInt(task -> task.time().at(1).scale()).reduce(0, Math::max);
    BigDecimal total =
        tasks.stream().map(task -> task.time().at(1)).reduce(BigDecimal.ZERO, BigDecimal::add);
    if (total.signum() == 0
        || total.movePointRight(decimals).compareTo(BigDecimal.valueOf(Limits.EXACT_SUM)) > 0) {
      throw new InvalidInputException(
          "",
          "tasks",
          "the times must add up to more than 0, and to at most 2^53 steps of their last decimal");
    }
    ids = new String[size];
    before = new int[size][];
    workBefore = new long[size + 1];
    for (int i = 0; i < size; i++) {
      ids[placeOf[i]] = tasks.get(i).id();
      before[placeOf[i]] = Arrays.stream(arcs[i]).map(other -> placeOf[other]).toArray();
      workBefore[placeOf[i] + 1] =
          tasks.get(i).time().at(1).movePointRight(decimals).longValueExact();
    }
    for (int place = 0; place < size; place++) {
      workBefore[place + 1] += workBefore[place];
    }
  }

  static Product draw(GeneratorParameters parameters, Random random) {
    boolean paper = parameters.style() == GeneratorParameters.Style.PAPER;
    int[][] graph =
        paper
            ? Graphs.paper(parameters.tasks(), random)
            : Graphs.realistic(parameters.tasks(), parameters.orderStrength(), random);
    List<Task> tasks = new ArrayList<>();
    for (int task = 0; task < graph.length; task++) {
      // Tenths of a second: uniform in 2 to 20 s, or log-normal about 10 s within 1.5 to 40 s.
      long tenths =
          paper
              ? 20 + random.nextInt(181)
              : Math.max(
                  15,
                  Math.min(400, Math.round(100 * StrictMath.exp(0.55 * random.nextGaussian()))));
      String[] after =
          Arrays.stream(graph[task])
              .mapToObj(other -> Integer.toString(other + 1))
              .toArray(String[]::new);
      tasks.add(
          Task.of(Integer.toString(task + 1), Series.of(BigDecimal.valueOf(tenths, 1)))
              .withAfter(after));
    }
    return new Product(tasks);
  }

  int size() {
    return ids.length;
  }

  long work() {
    return workBefore[size()];
  }

  long longestTask() {
    return IntStream.range(0, size())
        .mapToLong(place -> workBefore[place + 1] - workBefore[place])
        .reduce(0, Math::max);
  }

  /** Sorts topologically, and keeps the given order where precedence allows. */
  private static int[] places(int[][] before) {
    List<List<Integer>> followers = new ArrayList<>();
    Arrays.stream(before).forEach(unused -> followers.add(new ArrayList<>()));
    int[] waiting = new int[before.length];
    PriorityQueue<Integer> ready = new PriorityQueue<>();
    for (int task = 0; task < before.length; task++) {
      waiting[task] = before[task].length;
      for (int other : before[task]) {
        followers.get(other).add(task);
      }
      if (waiting[task] == 0) {
        ready.add(task);
      }
    }
    int[] placeOf = new int[before.length];
    for (int place = 0; place < before.length; place++) {
      int task = ready.remove();
      placeOf[task] = place;
      for (int follower : followers.get(task)) {
        if (--waiting[follower] == 0) {
          ready.add(follower);
        }
      }
    }
    return placeOf;
  }
}
