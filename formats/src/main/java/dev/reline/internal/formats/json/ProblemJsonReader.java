package dev.reline.internal.formats.json;

import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Equipment;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stations;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the problem file, formats 1 to 3. */
public final class ProblemJsonReader {
  private static final int FORMAT = 3;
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
          "models",
          "limits",
          "shifts",
          "stock",
          "equipment",
          "$schema");
  static final List<String> TASK_KEYS =
      List.of(
          "id",
          "name",
          "time",
          "after",
          "station",
          "moveCost",
          "allowedStations",
          "uses",
          "attributes",
          "needs",
          "agreed");
  static final List<String> PERIOD_KEYS =
      List.of("name", "cycleTime", "demand", "availableTime", "maxMoves", "mix", "shifts");
  static final List<String> LOAD_KEYS = List.of("target", "maxExcess", "maxSlack", "maxModel");
  private static final List<String> WINDOW_KEYS = LOAD_KEYS.subList(0, 3);
  static final List<String> COST_KEYS =
      List.of(
          "opening", "closingRefund", "purchase", "recoverable", "wage", "parallel", "deviation");
  static final List<String> STATION_KEYS =
      List.of("max", "open", "standby", "closing", "maxWorkers", "workers", "maxKinds");
  static final List<String> SHIFT_KEYS =
      List.of("name", "time", "wage", "cost", "startCost", "today");
  static final List<String> STOCK_KEYS = List.of("lot", "today", "max", "holding", "shortage");
  static final List<String> EQUIPMENT_KEYS =
      List.of("purchase", "install", "running", "spare", "max");
  private static final Pattern MIX = Pattern.compile("periods\\[(\\d+)]\\.mix");

  private ProblemJsonReader() {}

  public static ProblemBuilder read(InputFile file) {
    JsonTree tree = JsonTree.read(file);
    ProblemBuilder builder = new ProblemBuilder(file.name());
    JsonField root = new JsonField(tree, "", builder.faults);
    root.get("format").ifPresent(ProblemJsonReader::checkFormat);
    if (tree.get("tasks").isEmpty()
        && tree.get("periods").stream()
            .flatMap(periods -> periods.items().stream())
            .anyMatch(period -> period.get("stations").isPresent())) {
      throw file.refusal("", "this is a plan file, where a problem is expected");
    }
    if (!root.isObject(ROOT_KEYS)) {
      builder.faults.throwIfAny();
    }
    builder.locator = place -> locate(tree, place);
    builder.costsStated = true;
    builder.name = root.get("name").map(JsonField::text).orElse("");
    root.get("tasks").ifPresent(tasks -> builder.tasks.addAll(tasks.list(ProblemJsonReader::task)));
    root.get("periods")
        .ifPresent(periods -> builder.periods.addAll(periods.list(ProblemJsonReader::period)));
    root.get("load")
        .filter(load -> load.isObject(LOAD_KEYS))
        .ifPresent(load -> builder.load = load(load));
    root.get("costs")
        .filter(costs -> costs.isObject(COST_KEYS))
        .ifPresent(costs -> builder.costs = costs(costs));
    root.get("stations")
        .filter(stations -> stations.isObject(STATION_KEYS))
        .ifPresent(stations -> builder.stations = stations(stations));
    root.get("together")
        .ifPresent(groups -> builder.together.addAll(groups.list(ProblemJsonReader::ids)));
    root.get("apart")
        .ifPresent(groups -> builder.apart.addAll(groups.list(ProblemJsonReader::ids)));
    root.get("models").ifPresent(models -> builder.models.addAll(ids(models)));
    builder.limits.putAll(byName(root, "limits", JsonField::series));
    root.get("shifts")
        .ifPresent(shifts -> builder.shifts.addAll(shifts.list(ProblemJsonReader::shift)));
    builder.stock =
        root.get("stock").filter(stock -> stock.isObject(STOCK_KEYS)).map(ProblemJsonReader::stock);
    builder.equipment.putAll(byName(root, "equipment", ProblemJsonReader::equipment));
    return builder;
  }

  /** What the model calls a period's mix, the file may hold as its demand. */
  private static String locate(JsonTree tree, String place) {
    Matcher mix = MIX.matcher(place);
    boolean demand =
        mix.matches()
            && tree.get("periods")
                .flatMap(
                    periods ->
                        periods.items().stream().skip(Long.parseLong(mix.group(1))).findFirst())
                .flatMap(period -> period.get("demand"))
                .filter(units -> units.kind() == JsonTree.Kind.OBJECT)
                .isPresent();
    String inFile = demand ? place.replace(".mix", ".demand") : place;
    return "line " + tree.lineOf(inFile) + ", " + inFile;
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
    } else if (format < 1) {
      field.fault("there is no format " + format + "; the first is 1");
    }
  }

  private static Task task(JsonField task) {
    if (!task.isObject(TASK_KEYS)) {
      return Task.of(task.place(), Series.ZERO);
    }
    List<Integer> allowed =
        choice(task, "allowedStations", JsonField::whole, "no station may do the task");
    Optional<JsonField> time = task.require("time");
    return new Task(
        task.require("id").map(JsonField::text).orElse(task.place()),
        task.get("name").map(JsonField::text).orElse(""),
        time.filter(field -> !field.hasMembers()).map(JsonField::series).orElse(Series.ZERO),
        task.get("after").map(ProblemJsonReader::ids).orElse(List.of()),
        whole(task, "station"),
        series(task, "moveCost"),
        allowed,
        time.filter(JsonField::hasMembers)
            .map(field -> field.byName(JsonField::series))
            .orElse(Map.of()),
        byName(task, "uses", JsonField::number),
        byName(task, "attributes", JsonField::text),
        task.get("needs").map(ProblemJsonReader::ids).orElse(List.of()),
        task.get("agreed").map(list -> list.list(ProblemJsonReader::agreed)).orElse(List.of()));
  }

  private static Period period(JsonField period) {
    if (!period.isObject(PERIOD_KEYS)) {
      return Period.of(1);
    }
    Optional<BigDecimal> cycle = period.get("cycleTime").map(JsonField::number);
    Optional<Map<String, BigDecimal>> unitsByModel =
        period
            .get("demand")
            .filter(JsonField::hasMembers)
            .map(units -> units.byName(JsonField::number));
    Optional<BigDecimal> demand =
        unitsByModel
            .map(units -> units.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add))
            .or(() -> period.get("demand").map(JsonField::number));
    Optional<BigDecimal> available = period.get("availableTime").map(JsonField::number);
    if (cycle.isPresent()
        ? demand.isPresent() || available.isPresent()
        : demand.isEmpty() || available.isEmpty()) {
      period.fault("give either \"cycleTime\", or both \"demand\" and \"availableTime\"");
    }
    if (unitsByModel.isPresent()) {
      period
          .get("mix")
          .ifPresent(
              mix -> mix.fault("the demand by model is the mix already; give only one of them"));
    }
    return new Period(
        period.get("name").map(JsonField::text).orElse(""),
        cycle
            .map(CycleTime::of)
            .orElseGet(() -> new CycleTime(available.orElse(BigDecimal.ONE), demand)),
        whole(period, "maxMoves"),
        unitsByModel.orElseGet(() -> byName(period, "mix", JsonField::number)),
        choice(period, "shifts", JsonField::text, "the period may work no shift pattern"));
  }

  private static LoadWindow load(JsonField load) {
    List<BigDecimal> shares =
        WINDOW_KEYS.stream()
            .flatMap(key -> load.require(key).stream())
            .map(JsonField::number)
            .toList();
    return shares.size() == WINDOW_KEYS.size()
        ? new LoadWindow(
            shares.get(0),
            shares.get(1),
            shares.get(2),
            load.get("maxModel").map(JsonField::number))
        : LoadWindow.DEFAULT;
  }

  private static Costs costs(JsonField costs) {
    return new Costs(
        series(costs, "opening"),
        series(costs, "closingRefund"),
        series(costs, "purchase"),
        series(costs, "recoverable"),
        series(costs, "wage"),
        series(costs, "parallel"),
        series(costs, "deviation"));
  }

  private static Stations stations(JsonField stations) {
    return new Stations(
        whole(stations, "max"),
        stations.get("open").map(open -> open.list(JsonField::whole)),
        whole(stations, "standby").orElse(0),
        stations.get("closing").map(ProblemJsonReader::closing).orElse(Closing.END),
        stations.get("maxWorkers").map(JsonField::series).orElse(Series.ONE),
        stations.get("workers").map(JsonField::series).orElse(Series.ONE),
        stations.get("maxKinds").map(JsonField::series));
  }

  private static Shift shift(JsonField shift) {
    if (!shift.isObject(SHIFT_KEYS)) {
      return Shift.of(shift.place(), 1, 1);
    }
    return new Shift(
        shift.require("name").map(JsonField::text).orElse(shift.place()),
        shift.get("time").map(JsonField::number).orElse(BigDecimal.ONE),
        shift.get("wage").map(JsonField::number).orElse(BigDecimal.ONE),
        number(shift, "cost"),
        number(shift, "startCost"),
        shift.get("today").filter(JsonField::truth).isPresent());
  }

  private static Stock stock(JsonField stock) {
    return new Stock(
        stock.require("lot").map(JsonField::whole).orElse(Integer.MAX_VALUE),
        number(stock, "today"),
        series(stock, "max"),
        number(stock, "holding"),
        stock.get("shortage").map(JsonField::number));
  }

  private static Equipment equipment(JsonField kind) {
    return kind.isObject(EQUIPMENT_KEYS)
        ? new Equipment(
            number(kind, "purchase"),
            number(kind, "install"),
            number(kind, "running"),
            whole(kind, "spare").orElse(0),
            whole(kind, "max"))
        : Equipment.FREE;
  }

  private static OptionalInt agreed(JsonField station) {
    return station.tree().kind() == JsonTree.Kind.NULL
        ? OptionalInt.empty()
        : OptionalInt.of(station.whole());
  }

  /** Reads a list of what is allowed. The model takes an empty one for all, so a file may not. */
  private static <T> List<T> choice(
      JsonField object, String key, Function<JsonField, T> item, String ifEmpty) {
    List<T> allowed = object.get(key).map(list -> list.list(item)).orElse(List.of());
    object
        .get(key)
        .filter(list -> allowed.isEmpty() && list.tree().kind() == JsonTree.Kind.ARRAY)
        .ifPresent(
            list ->
                list.fault(
                    "the list is empty, so " + ifEmpty + "; leave the key out to allow all"));
    return allowed;
  }

  private static BigDecimal number(JsonField object, String key) {
    return object.get(key).map(JsonField::number).orElse(BigDecimal.ZERO);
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

  private static <T> Map<String, T> byName(
      JsonField object, String key, Function<JsonField, T> value) {
    return object.get(key).map(field -> field.byName(value)).orElse(Map.of());
  }

  private static OptionalInt whole(JsonField object, String key) {
    return object.get(key).map(field -> OptionalInt.of(field.whole())).orElse(OptionalInt.empty());
  }
}
