package dev.reline.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Today's line, a forecast, the costs and the shop-floor rules. A problem is always well formed;
 * whether it has a plan is for a solve to say.
 *
 * @param name a label, or the empty string
 * @param tasks in any order
 * @param periods in order of time
 * @param load the window of every open station
 * @param costs what stations cost
 * @param stations the stations that exist
 * @param together groups of task ids that share a station
 * @param apart groups of task ids of which no two share a station
 */
public record Problem(
    String name,
    List<Task> tasks,
    List<Period> periods,
    LoadWindow load,
    Costs costs,
    Stations stations,
    List<List<String>> together,
    List<List<String>> apart) {
  /**
   * Checks every part.
   *
   * @throws InvalidInputException with all faults found
   */
  public Problem {
    tasks = List.copyOf(tasks);
    periods = List.copyOf(periods);
    together = together.stream().map(List::copyOf).toList();
    apart = apart.stream().map(List::copyOf).toList();
    new ProblemValidator(tasks, periods).check(load, costs, stations, together, apart);
  }

  /** Returns a problem with the default load window, no station costs and no shop-floor rules. */
  public static Problem of(String name, List<Task> tasks, List<Period> periods) {
    return new Problem(
        name,
        tasks,
        periods,
        LoadWindow.DEFAULT,
        Costs.NONE,
        Stations.DEFAULT,
        List.of(),
        List.of());
  }

  /** Returns this problem under another name. */
  public Problem withName(String name) {
    return new Problem(name, tasks, periods, load, costs, stations, together, apart);
  }

  /** Returns this problem with other tasks. */
  public Problem withTasks(List<Task> tasks) {
    return new Problem(name, tasks, periods, load, costs, stations, together, apart);
  }

  /** Returns this problem with another forecast. */
  public Problem withPeriods(List<Period> periods) {
    return new Problem(name, tasks, periods, load, costs, stations, together, apart);
  }

  /** Returns this problem with another load window. */
  public Problem withLoad(LoadWindow load) {
    return new Problem(name, tasks, periods, load, costs, stations, together, apart);
  }

  /** Returns this problem with other station costs. */
  public Problem withCosts(Costs costs) {
    return new Problem(name, tasks, periods, load, costs, stations, together, apart);
  }

  /** Returns this problem with other stations. */
  public Problem withStations(Stations stations) {
    return new Problem(name, tasks, periods, load, costs, stations, together, apart);
  }

  /** Returns this problem with other groups that share a station. */
  public Problem withTogether(List<List<String>> together) {
    return new Problem(name, tasks, periods, load, costs, stations, together, apart);
  }

  /** Returns this problem with other groups that keep apart. */
  public Problem withApart(List<List<String>> apart) {
    return new Problem(name, tasks, periods, load, costs, stations, together, apart);
  }

  /**
   * Returns the stations open today, ascending. Unless they are stated, they are those in use, or 1
   * to the highest in use where stations close at the end.
   */
  public List<Integer> openToday() {
    if (stations.open().isPresent()) {
      return stations.open().get();
    }
    IntStream used = tasks.stream().flatMapToInt(task -> task.station().stream());
    IntStream open =
        stations.closing() == Closing.END
            ? IntStream.rangeClosed(1, used.max().orElse(0))
            : used.distinct().sorted();
    return open.boxed().toList();
  }

  /**
   * Returns the highest station number that a plan may use. Unless it is stated, it is the number
   * of tasks, or the highest station open today if that is more.
   */
  public int highestStation() {
    return stations.max().orElseGet(() -> openToday().stream().reduce(tasks.size(), Math::max));
  }
}
