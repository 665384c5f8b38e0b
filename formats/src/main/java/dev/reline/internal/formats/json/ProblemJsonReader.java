package dev.reline.internal.formats.json;

import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads the problem file, format 1. */
public final class ProblemJsonReader {
  static final int FORMAT = 1;
  static final List<String> ROOT_KEYS =
      List.of(
          "format",
          "name",
          "tasks",
          "periods",
          "load",
          "costs",
          "stations",
          "together",
          "apart",
          "$schema");
  static final List<String> TASK_KEYS =
      List.of("id", "name", "time", "after", "station", "moveCost", "allowedStations");
  static final List<String> PERIOD_KEYS =
      List.of("name", "cycleTime", "demand", "availableTime", "maxMoves");
  static final List<String> LOAD_KEYS = List.of("target", "maxExcess", "maxSlack");
  static final List<String> COST_KEYS =
      List.of("opening", "closingRefund", "purchase", "recoverable", "wage");
  static final List<String> STATION_KEYS = List.of("max", "open", "standby", "closing");

  private ProblemJsonReader() {}

  public static ProblemBuilder read(InputFile file) {
    JsonTree tree = JsonTree.read(file);
    ProblemBuilder draft = new ProblemBuilder(file.name());
    JsonField root = new JsonField(tree, "", draft.faults);
    root.get("format").ifPresent(ProblemJsonReader::checkFormat);
    if (tree.get("tasks").isEmpty()
        && tree.get("periods").stream()
            .flatMap(periods -> periods.items().stream())
            .anyMatch(period -> period.get("stations").isPresent())) {
      throw file.refusal("", "this is a plan file, where a problem is expected");
    }
    if (!root.isObject(ROOT_KEYS)) {
      draft.faults.throwIfAny();
    }
    draft.locator = place -> "line " + tree.lineOf(place) + ", " + place;
    draft.costsStated = true;
    draft.name = root.get("name").map(JsonField::text).orElse("");
    root.get("tasks").ifPresent(tasks -> draft.tasks.addAll(tasks.list(ProblemJsonReader::task)));
    root.get("periods")
        .ifPresent(periods -> draft.periods.addAll(periods.list(ProblemJsonReader::period)));
    root.get("load")
        .filter(load -> load.isObject(LOAD_KEYS))
        .ifPresent(load -> draft.load = load(load));
    root.get("costs")
        .filter(costs -> costs.isObject(COST_KEYS))
        .ifPresent(costs -> draft.costs = costs(costs));
    root.get("stations")
        .filter(stations -> stations.isObject(STATION_KEYS))
        .ifPresent(stations -> draft.stations = stations(stations));
    root.get("together")
        .ifPresent(groups -> draft.together.addAll(groups.list(ProblemJsonReader::ids)));
    root.get("apart").ifPresent(groups -> draft.apart.addAll(groups.list(ProblemJsonReader::ids)));
    return draft;
  }

  /** The other faults of a newer file would only mislead. */
  private static void checkFormat(JsonField field) {
    int format = field.whole();
    if (format > FORMAT) {
      field.fault(
          "format "
              + format
              + " is newer than this Reline, which reads format "
              + FORMAT
              + "; upgrade Reline");
      field.faults().throwIfAny();
    } else if (format < FORMAT) {
      field.fault("there is no format " + format + "; the first is 1");
    }
  }

  private static Task task(JsonField task) {
    if (!task.isObject(TASK_KEYS)) {
      return Task.of(task.place(), Series.ZERO);
    }
    List<Integer> allowed =
        task.get("allowedStations").map(list -> list.list(JsonField::whole)).orElse(List.of());
    task.get("allowedStations")
        .filter(list -> allowed.isEmpty() && list.tree().kind() == JsonTree.Kind.ARRAY)
        .ifPresent(
            list ->
                list.fault(
                    "the list is empty, so no station may do the task; leave the key out to allow all"));
    return new Task(
        task.require("id").map(JsonField::text).orElse(task.place()),
        task.get("name").map(JsonField::text).orElse(""),
        task.require("time").map(JsonField::series).orElse(Series.ZERO),
        task.get("after").map(ProblemJsonReader::ids).orElse(List.of()),
        whole(task, "station"),
        series(task, "moveCost"),
        allowed);
  }

  private static Period period(JsonField period) {
    if (!period.isObject(PERIOD_KEYS)) {
      return Period.of(1);
    }
    Optional<BigDecimal> cycle = period.get("cycleTime").map(JsonField::number);
    Optional<BigDecimal> demand = period.get("demand").map(JsonField::number);
    Optional<BigDecimal> available = period.get("availableTime").map(JsonField::number);
    if (cycle.isPresent()
        ? demand.isPresent() || available.isPresent()
        : demand.isEmpty() || available.isEmpty()) {
      period.fault("give either \"cycleTime\", or both \"demand\" and \"availableTime\"");
    }
    return new Period(
        period.get("name").map(JsonField::text).orElse(""),
        cycle
            .map(CycleTime::of)
            .orElseGet(() -> new CycleTime(available.orElse(BigDecimal.ONE), demand)),
        whole(period, "maxMoves"));
  }

  private static LoadWindow load(JsonField load) {
    List<BigDecimal> shares =
        LOAD_KEYS.stream()
            .flatMap(key -> load.require(key).stream())
            .map(JsonField::number)
            .toList();
    return shares.size() == LOAD_KEYS.size()
        ? new LoadWindow(shares.get(0), shares.get(1), shares.get(2))
        : LoadWindow.DEFAULT;
  }

  private static Costs costs(JsonField costs) {
    return new Costs(
        series(costs, "opening"),
        series(costs, "closingRefund"),
        series(costs, "purchase"),
        series(costs, "recoverable"),
        series(costs, "wage"));
  }

  private static Stations stations(JsonField stations) {
    return new Stations(
        whole(stations, "max"),
        stations.get("open").map(open -> open.list(JsonField::whole)),
        whole(stations, "standby").orElse(0),
        stations.get("closing").map(ProblemJsonReader::closing).orElse(Closing.END));
  }

  private static Closing closing(JsonField field) {
    String word = field.tree().text().orElse("");
    if (!word.equals("end") && !word.equals("anywhere")) {
      field.fault("expected \"end\" or \"anywhere\"");
    }
    return word.equals("anywhere") ? Closing.ANYWHERE : Closing.END;
  }

  private static List<String> ids(JsonField list) {
    return list.list(JsonField::text);
  }

  private static Series series(JsonField object, String key) {
    return object.get(key).map(JsonField::series).orElse(Series.ZERO);
  }

  private static OptionalInt whole(JsonField object, String key) {
    return object.get(key).map(field -> OptionalInt.of(field.whole())).orElse(OptionalInt.empty());
  }
}
