package dev.reline.internal.formats.plan;

import dev.reline.internal.formats.json.JsonTree;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.FigureLimits;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.report.Alternative;
import dev.reline.internal.formats.report.CostKind;
import dev.reline.internal.formats.report.MyopicCost;
import dev.reline.model.Pace;
import dev.reline.model.Plan;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the plan file, formats 1 to 3. Keys beside those of the plan and its claims are ignored.
 */
final class PlanJsonReader {
  private final Faults faults;
  private final PlanSize size;

  private PlanJsonReader(InputFile file) {
    faults = new Faults(file.name());
    size = new PlanSize(faults);
  }

  static StoredPlan read(InputFile file) {
    return new PlanJsonReader(file).plan(JsonTree.read(file));
  }

  private StoredPlan plan(JsonTree root) {
    if (!is(root, "", JsonTree.Kind.OBJECT)) {
      faults.throwIfAny();
    }
    root.get("format").ifPresent(this::checkFormat);
    if (root.get("tasks").isPresent()
        && root.get("periods").stream()
            .flatMap(list -> list.items().stream())
            .noneMatch(period -> period.get("stations").isPresent())) {
      throw faults.fatal("", "this is a problem file, where a plan is expected");
    }
    if (root.get("cases").isPresent() && root.get("periods").isEmpty()) {
      throw faults.fatal(
          "", "this file holds a plan for each of several cases; give the plan of one case");
    }
    Optional<Status> status = root.get("status").flatMap(this::status);
    if (root.get("periods").isEmpty()
        && status
            .filter(stated -> stated == Status.INFEASIBLE || stated == Status.UNKNOWN)
            .isPresent()) {
      throw faults.fatal(
          "",
          "the file holds no plan: its status is " + status.get().name().toLowerCase(Locale.ROOT));
    }
    List<Plan.Layout> periods = new ArrayList<>();
    List<String> periodNames = new ArrayList<>();
    for (JsonTree period : list(root, "", "periods")) {
      String path = "periods[" + periods.size() + "]";
      size.period(periods.size() + 1, () -> place(period, path));
      periods.add(layout(period, path));
      periodNames.add(period.get("name").flatMap(JsonTree::id).orElse(""));
    }
    List<String> rules =
        root.get("rules").stream()
            .flatMap(names -> names.items().stream())
            .flatMap(name -> name.text().stream())
            .toList();
    StoredPlan stored =
        new StoredPlan(
            new Plan(periods),
            periodNames,
            figure(root, "cost"),
            figure(root, "lowerBound"),
            status,
            root.get("myopic").flatMap(PlanJsonReader::myopic),
            root.get("alternatives").stream()
                .flatMap(ways -> ways.items().stream())
                .flatMap(way -> alternative(way).stream())
                .toList(),
            rules,
            rules.isEmpty()
                ? BigDecimal.ZERO
                : root.get("costByKind")
                    .flatMap(kinds -> figure(kinds, CostKind.RULES.key()))
                    .orElse(BigDecimal.ZERO),
            root.get("costByKind").flatMap(kinds -> figure(kinds, CostKind.DEVIATION.key())));
    faults.throwIfAny();
    return stored;
  }

  private static Optional<MyopicCost> myopic(JsonTree value) {
    return alternative("", value)
        .flatMap(way -> way.cost().map(cost -> new MyopicCost(cost, way.moves(), way.proven())));
  }

  private static Optional<Alternative> alternative(JsonTree value) {
    return value.get("name").flatMap(JsonTree::text).flatMap(name -> alternative(name, value));
  }

  /** It only adorns a report, so a malformed one is passed over. */
  private static Optional<Alternative> alternative(String name, JsonTree value) {
    Optional<BigDecimal> cost = value.get("cost").flatMap(JsonTree::number);
    boolean proven = value.get("proven").filter(JsonTree::isTrue).isPresent();
    return value
        .get("moves")
        .flatMap(JsonTree::id)
        .filter(
            moves -> moves.matches("\\d{1,9}") && cost.isPresent() == value.get("cost").isPresent())
        .map(moves -> new Alternative(name, cost, Integer.parseInt(moves), proven));
  }

  private void checkFormat(JsonTree value) {
    int format = whole(value, "format");
    if (format < 1 || format > PlanJson.NEWEST_FORMAT) {
      throw faults.fatal(
          place(value, "format"),
          format < 1
              ? "there is no format " + format
              : "format "
                  + format
                  + " is newer than this Reline, which reads format "
                  + PlanJson.NEWEST_FORMAT
                  + "; upgrade Reline");
    }
  }

  private Optional<Status> status(JsonTree value) {
    Optional<Status> status =
        Stream.of(Status.values())
            .filter(known -> known.name().equalsIgnoreCase(value.text().orElse("")))
            .findFirst();
    if (status.isEmpty()) {
      faults.add(
          place(value, "status"),
          "expected \"optimal\", \"feasible\", \"infeasible\" or \"unknown\"");
    }
    return status;
  }

  private Plan.Layout layout(JsonTree period, String path) {
    List<Plan.Station> stations = new ArrayList<>();
    if (is(period, path, JsonTree.Kind.OBJECT)) {
      for (JsonTree station : list(period, path, "stations")) {
        stations.add(station(station, path + ".stations[" + stations.size() + "]"));
      }
    }
    return new Plan.Layout(stations, pace(period, path));
  }

  private Pace pace(JsonTree period, String path) {
    Optional<JsonTree> shift = period.get("shift");
    shift
        .filter(name -> name.id().isEmpty())
        .ifPresent(name -> is(name, path + ".shift", JsonTree.Kind.STRING));
    return new Pace(
        shift.flatMap(JsonTree::id), units(period, path, "stock"), units(period, path, "short"));
  }

  private BigDecimal units(JsonTree period, String path, String key) {
    return period
        .get(key)
        .filter(value -> is(value, path + "." + key, JsonTree.Kind.NUMBER))
        .flatMap(JsonTree::number)
        .orElse(BigDecimal.ZERO);
  }

  private Plan.Station station(JsonTree station, String path) {
    List<String> ids = new ArrayList<>();
    if (!is(station, path, JsonTree.Kind.OBJECT)) {
      return new Plan.Station(1, ids, 1);
    }
    int number =
        required(station, path, "station").map(value -> whole(value, path + ".station")).orElse(1);
    List<JsonTree> tasks = list(station, path, "tasks");
    size.station(number, tasks.size(), () -> place(station, path));
    for (int i = 0; i < tasks.size(); i++) {
      JsonTree task = tasks.get(i);
      if (task.id().isPresent()) {
        ids.add(task.id().get());
      } else {
        is(task, path + ".tasks[" + i + "]", JsonTree.Kind.STRING);
      }
    }
    int workers = station.get("workers").map(value -> whole(value, path + ".workers")).orElse(1);
    size.workers(workers, () -> place(station, path + ".workers"));
    return new Plan.Station(number, ids, workers);
  }

  private Optional<BigDecimal> figure(JsonTree root, String key) {
    return root.get(key)
        .filter(value -> is(value, key, JsonTree.Kind.NUMBER))
        .flatMap(JsonTree::number);
  }

  private int whole(JsonTree value, String path) {
    is(value, path, JsonTree.Kind.NUMBER);
    return FigureLimits.whole(
        value.number().orElse(BigDecimal.ONE), cause -> faults.add(place(value, path), cause));
  }

  private List<JsonTree> list(JsonTree object, String path, String key) {
    return required(object, path, key)
        .filter(value -> is(value, path.isEmpty() ? key : path + "." + key, JsonTree.Kind.ARRAY))
        .map(JsonTree::items)
        .orElse(List.of());
  }

  private Optional<JsonTree> required(JsonTree object, String path, String key) {
    Optional<JsonTree> value = object.get(key);
    if (value.isEmpty()) {
      faults.add(place(object, path), "the key \"" + key + "\" is missing");
    }
    return value;
  }

  private boolean is(JsonTree value, String path, JsonTree.Kind kind) {
    if (value.kind() != kind) {
      faults.add(
          place(value, path),
          "expected " + kind.description() + ", found " + value.kind().description());
    }
    return value.kind() == kind;
  }

  private static String place(JsonTree value, String path) {
    return "line " + value.line() + (path.isEmpty() ? "" : ", " + path);
  }
}
