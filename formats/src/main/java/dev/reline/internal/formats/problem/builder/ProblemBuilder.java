package dev.reline.internal.formats.problem.builder;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.model.Costs;
import dev.reline.model.Equipment;
import dev.reline.model.Fault;
import dev.reline.model.InvalidInputException;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stations;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import dev.reline.result.Warning;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The parts of a problem as a reader finds them. A reader that meets a bad value reports it and
 * puts a harmless one in its place, so that the remaining faults are found in the same run.
 */
public final class ProblemBuilder {
  public final Faults faults;
  public final List<String> notes = new ArrayList<>();

  /** Each with the options that are worth trying on it. */
  public final Map<Warning, List<Offer>> warnings = new LinkedHashMap<>();

  public final List<Task> tasks = new ArrayList<>();
  public final List<Period> periods = new ArrayList<>();
  public final List<List<String>> together = new ArrayList<>();
  public final List<List<String>> apart = new ArrayList<>();
  public final List<String> models = new ArrayList<>();
  public final Map<String, Series> limits = new LinkedHashMap<>();
  public final List<Shift> shifts = new ArrayList<>();
  public final Map<String, Equipment> equipment = new LinkedHashMap<>();
  public final List<TableLayout> tables = new ArrayList<>();

  /** The mix of every period that has none of its own. */
  public final Map<String, BigDecimal> mix = new LinkedHashMap<>();

  /** The positions, from 0, that periods with no demand had in their table. */
  public final List<Integer> shutdowns = new ArrayList<>();

  /** What the user's file calls a key of the model, such as {@code maxSlack}. */
  public final Map<String, String> labels = new HashMap<>();

  /** The figures on working time and stock, which become patterns and rules once all are known. */
  public final Allowances allowances = new Allowances();

  /** By the id of a task: the text that lists the equipment that it needs. */
  public final Map<String, String> machines = new HashMap<>();

  /** By kind of equipment: the units owned today, where a table counts those and not the spare. */
  public final Map<String, Integer> ownedUnits = new HashMap<>();

  /** The ids of tasks that a table does not list, but may refer to. */
  public final List<String> knownIds = new ArrayList<>();

  /** The forecasts that a table gives side by side, of which the periods hold the middle one. */
  public final List<CaseColumns> cases = new ArrayList<>();

  public String name = "";
  public LoadWindow load = LoadWindow.DEFAULT;
  public Costs costs = Costs.NONE;
  public Stations stations = Stations.DEFAULT;
  public Optional<Stock> stock = Optional.empty();

  /** Whether the costs stand as they are, even if all are 0. */
  public boolean costsStated;

  /** The unit of the task times, where it is known. */
  public Optional<ChronoUnit> unit = Optional.empty();

  /** The sign or code beside the first sum of money that has one. */
  public Optional<String> currency = Optional.empty();

  /** Turns a place of the model, such as {@code tasks[3].time}, into a line or a cell. */
  public UnaryOperator<String> locator = UnaryOperator.identity();

  private final Map<String, String> origins = new HashMap<>();

  public ProblemBuilder(String source) {
    faults = new Faults(source);
  }

  /** Records the cell, line or option behind a place of the model and all places within it. */
  public void origin(String place, String origin) {
    origins.put(place, origin);
  }

  /** Adds a warning, with any options that may settle it. */
  public void warn(Warning.Kind kind, String text, Offer... options) {
    warnings.put(new Warning(kind, text), List.of(options));
  }

  /** Returns the problem, or throws the faults of reading together with those of the model. */
  public Problem build() {
    Problem problem;
    try {
      problem =
          new Problem(
              name, tasks, periods, load, costs, stations, together, apart, models, limits, shifts,
              stock, equipment);
    } catch (InvalidInputException e) {
      e.faults().forEach(fault -> faults.add(locate(fault.place()), worded(fault)));
      faults.throwIfAny();
      throw e;
    }
    faults.throwIfAny();
    return problem;
  }

  private String locate(String place) {
    // The outermost origin wins: an option that replaces the periods hides the file's cells.
    if (place.endsWith("].mix") && origins.containsKey("mix")) {
      return origins.get("mix");
    }
    for (int end = 1; end <= place.length(); end++) {
      if (end == place.length() || place.charAt(end) == '.' || place.charAt(end) == '[') {
        String origin = origins.get(place.substring(0, end));
        if (origin != null) {
          return origin;
        }
      }
    }
    return locator.apply(place);
  }

  private String worded(Fault fault) {
    return fault.place().equals("load")
        ? Pattern.compile("\\w+")
            .matcher(fault.cause())
            .replaceAll(
                key -> Matcher.quoteReplacement(labels.getOrDefault(key.group(), key.group())))
        : fault.cause();
  }
}
