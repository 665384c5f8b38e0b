package dev.reline.internal.workflows.generate;

import dev.reline.internal.common.limits.Limits;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.Stream;

/** Tasks with their times and precedence, and one order in which they can be done. */
final class Product {
  /** A mix is given in whole percent, so its mean times have two more decimals. */
  static final int MIX_TOTAL = 100;

  private static final int MIX_DECIMALS = 2;

  /** As given or drawn, with no stations, move costs or rules. */
  final List<Task> tasks;

  final List<String> models;

  /** The place in the order of each of those tasks. */
  final int[] placeOf;

  /** By place: the id, and the places of the predecessors. */
  final String[] ids;

  final int[][] before;

  /** By model, or for the one product, and by place. */
  private final long[][] ticks;

  private final int decimals;

  /** Keeps the graph, the first period's times, the uses and the attributes of these tasks. */
  Product(List<Task> given, List<String> models) {
    this.models = models;
    tasks = given.stream().map(Product::bare).toList();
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
    ids = new String[size];
    before = new int[size][];
    Task[] ordered = new Task[size];
    for (int i = 0; i < size; i++) {
      ordered[placeOf[i]] = tasks.get(i);
      ids[placeOf[i]] = tasks.get(i).id();
      before[placeOf[i]] = Arrays.stream(arcs[i]).map(other -> placeOf[other]).toArray();
    }
    List<List<BigDecimal>> times =
        (models.isEmpty() ? List.of("") : models)
            .stream()
                .map(model -> Stream.of(ordered).map(task -> task.timeOf(model).at(1)).toList())
                .toList();
    decimals =
        times.stream().flatMap(List::stream).mapToInt(BigDecimal::scale).reduce(0, Math::max);
    ticks = times.stream().map(this::ticks).toArray(long[][]::new);
  }

  /** Returns the times of a line with one product, or their mean over a mix in percent. */
  Workload workload(Map<String, BigDecimal> mix) {
    if (models.isEmpty()) {
      return new Workload(ticks[0], decimals);
    }
    long[] mean = new long[size()];
    for (int model = 0; model < ticks.length; model++) {
      long percent = mix.getOrDefault(models.get(model), BigDecimal.ZERO).longValueExact();
      for (int place = 0; place < mean.length; place++) {
        mean[place] += percent * ticks[model][place];
      }
    }
    return new Workload(mean, decimals + MIX_DECIMALS);
  }

  private long[] ticks(List<BigDecimal> times) {
    BigDecimal total = times.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal steps = total.movePointRight(decimals + (models.isEmpty() ? 0 : MIX_DECIMALS));
    GeneratorParameters.require(
        steps.compareTo(BigDecimal.valueOf(Limits.EXACT_SUM)) <= 0,
        "tasks",
        "the times must add up to at most 2^53 steps of their last decimal");
    return times.stream()
        .mapToLong(time -> time.movePointRight(decimals).longValueExact())
        .toArray();
  }

  private static Task bare(Task task) {
    Task plain = task.withoutStation().withMoveCost(Series.ZERO).withAllowedStations(List.of());
    if (task.modelTimes().isEmpty()) {
      return plain.withTime(Series.of(task.time().at(1)));
    }
    Map<String, Series> times = new LinkedHashMap<>(task.modelTimes());
    times.replaceAll((model, time) -> Series.of(time.at(1)));
    return plain.withModelTimes(times);
  }

  static List<Task> drawTasks(GeneratorParameters parameters, Random random) {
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
    return tasks;
  }

  int size() {
    return ids.length;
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
