package dev.reline.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * @param models the product models that share the line; empty for one product
 * @param limits by name and station: the most that the tasks of one station may use
 * @param shifts the shift patterns, of which each period works one; empty for one at no cost
 * @param stock how far the plant may build ahead or fall short; empty if it builds each demand
 * @param equipment the kinds of equipment, by name
 */
public record Problem(
    String name,
    List<Task> tasks,
    List<Period> periods,
    LoadWindow load,
    Costs costs,
    Stations stations,
    List<List<String>> together,
    List<List<String>> apart,
    List<String> models,
    Map<String, Series> limits,
    List<Shift> shifts,
    Optional<Stock> stock,
    Map<String, Equipment> equipment) {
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
    models = List.copyOf(models);
    limits = Maps.ordered(limits);
    shifts = List.copyOf(shifts);
    equipment = Maps.ordered(equipment);
    ProblemValidator validator = new ProblemValidator(tasks, periods);
    if (validator.check(load, costs, stations, together, apart, models, limits)) {
      DecisionValidator decisions = new DecisionValidator(validator, tasks, periods);
      decisions.checkShifts(shifts);
      stock.ifPresent(decisions::checkStock);
      decisions.checkEquipment(equipment, stations.maxKinds());
      decisions.checkAgreed(costs.deviation());
    }
    validator.throwIfAny();
  }

  /** Makes a problem with no shift patterns, stock or equipment. */
  public Problem(
      String name,
      List<Task> tasks,
      List<Period> periods,
      LoadWindow load,
      Costs costs,
      Stations stations,
      List<List<String>> together,
      List<List<String>> apart,
      List<String> models,
      Map<String, Series> limits) {
    this(
        name,
        tasks,
        periods,
        load,
        costs,
        stations,
        together,
        apart,
        models,
        limits,
        List.of(),
        Optional.empty(),
        Map.of());
  }

  /** Makes a problem of one product, with no limits. */
  public Problem(
      String name,
      List<Task> tasks,
      List<Period> periods,
      LoadWindow load,
      Costs costs,
      Stations stations,
      List<List<String>> together,
      List<List<String>> apart) {
    this(name, tasks, periods, load, costs, stations, together, apart, List.of(), Map.of());
  }

  /** Returns a problem with the default load window, no station costs and no shop-floor rules. */
  public static Problem of(String name, List<Task> tasks, List<Period> periods) {
    return builder().name(name).tasks(tasks).periods(periods).build();
  }

  /** Returns this problem under another name. */
  public Problem withName(String name) {
    return toBuilder().name(name).build();
  }

  /** Returns this problem with other tasks. */
  public Problem withTasks(List<Task> tasks) {
    return toBuilder().tasks(tasks).build();
  }

  /** Returns this problem with another forecast. */
  public Problem withPeriods(List<Period> periods) {
    return toBuilder().periods(periods).build();
  }

  /** Returns this problem with another load window. */
  public Problem withLoad(LoadWindow load) {
    return toBuilder().load(load).build();
  }

  /** Returns this problem with other station costs. */
  public Problem withCosts(Costs costs) {
    return toBuilder().costs(costs).build();
  }

  /** Returns this problem with other stations. */
  public Problem withStations(Stations stations) {
    return toBuilder().stations(stations).build();
  }

  /** Returns this problem with other groups that share a station. */
  public Problem withTogether(List<List<String>> together) {
    return toBuilder().together(together).build();
  }

  /** Returns this problem with other groups that keep apart. */
  public Problem withApart(List<List<String>> apart) {
    return toBuilder().apart(apart).build();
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

  /** Returns the workplaces owned today: the workers of the open stations, and those on standby. */
  public int ownedToday() {
    return openToday().stream().mapToInt(number -> stations.workers().at(number).intValue()).sum()
        + stations.standby();
  }

  /** Returns the shift pattern that is worked today, if the problem has patterns. */
  public Optional<Shift> shiftToday() {
    return shifts.stream().filter(Shift::today).findFirst().or(() -> shifts.stream().findFirst());
  }

  /** Returns the shift patterns that a period may work. */
  public List<Shift> shiftsOf(Period period) {
    return shifts.stream()
        .filter(shift -> period.shifts().isEmpty() || period.shifts().contains(shift.name()))
        .toList();
  }

  /**
   * Returns the file format that can hold this problem: 3 with shift patterns, stock, equipment or
   * an agreed plan; else 2 with workers, models, limits or attributes; else 1.
   */
  public int format() {
    if (!shifts.isEmpty()
        || stock.isPresent()
        || !equipment.isEmpty()
        || stations.maxKinds().isPresent()
        || !costs.deviation().isZero()
        || tasks.stream().anyMatch(task -> !task.agreed().isEmpty())) {
      return 3;
    }
    boolean plain =
        models.isEmpty()
            && limits.isEmpty()
            && load.maxModel().isEmpty()
            && costs.parallel().isZero()
            && stations.maxWorkers().equals(Series.ONE)
            && stations.workers().equals(Series.ONE)
            && tasks.stream().allMatch(task -> task.attributes().isEmpty());
    return plain ? 1 : 2;
  }

  /** Returns a builder with every default, and as yet no task or period. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds every part of this problem. */
  public Builder toBuilder() {
    return builder()
        .name(name)
        .tasks(tasks)
        .periods(periods)
        .load(load)
        .costs(costs)
        .stations(stations)
        .together(together)
        .apart(apart)
        .models(models)
        .limits(limits)
        .shifts(shifts)
        .stock(stock)
        .equipment(equipment);
  }

  /** Changes parts that depend on each other, such as models and mixes, and checks them once. */
  public static final class Builder {
    private String name = "";
    private List<Task> tasks = List.of();
    private List<Period> periods = List.of();
    private LoadWindow load = LoadWindow.DEFAULT;
    private Costs costs = Costs.NONE;
    private Stations stations = Stations.DEFAULT;
    private List<List<String>> together = List.of();
    private List<List<String>> apart = List.of();
    private List<String> models = List.of();
    private Map<String, Series> limits = Map.of();
    private List<Shift> shifts = List.of();
    private Optional<Stock> stock = Optional.empty();
    private Map<String, Equipment> equipment = Map.of();

    private Builder() {}

    /** Sets the label. */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /** Sets the tasks. */
    public Builder tasks(List<Task> tasks) {
      this.tasks = tasks;
      return this;
    }

    /** Sets the forecast. */
    public Builder periods(List<Period> periods) {
      this.periods = periods;
      return this;
    }

    /** Sets the load window. */
    public Builder load(LoadWindow load) {
      this.load = load;
      return this;
    }

    /** Sets the station costs. */
    public Builder costs(Costs costs) {
      this.costs = costs;
      return this;
    }

    /** Sets the stations. */
    public Builder stations(Stations stations) {
      this.stations = stations;
      return this;
    }

    /** Sets the groups that share a station. */
    public Builder together(List<List<String>> together) {
      this.together = together;
      return this;
    }

    /** Sets the groups that keep apart. */
    public Builder apart(List<List<String>> apart) {
      this.apart = apart;
      return this;
    }

    /** Sets the product models. */
    public Builder models(List<String> models) {
      this.models = models;
      return this;
    }

    /** Sets the limits of a station. */
    public Builder limits(Map<String, Series> limits) {
      this.limits = limits;
      return this;
    }

    /** Sets the shift patterns. */
    public Builder shifts(List<Shift> shifts) {
      this.shifts = shifts;
      return this;
    }

    /** Sets the rules of stock, or takes them away. */
    public Builder stock(Optional<Stock> stock) {
      this.stock = stock;
      return this;
    }

    /** Sets the kinds of equipment. */
    public Builder equipment(Map<String, Equipment> equipment) {
      this.equipment = equipment;
      return this;
    }

    /** Sets the rules of stock. */
    public Builder stock(Stock stock) {
      return stock(Optional.of(stock));
    }

    /**
     * Returns the problem.
     *
     * @throws InvalidInputException with all faults found
     */
    public Problem build() {
      return new Problem(
          name, tasks, periods, load, costs, stations, together, apart, models, limits, shifts,
          stock, equipment);
    }
  }
}
