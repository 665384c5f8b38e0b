package dev.reline.internal.formats.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Equipment;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stations;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the problem file with one task or period a line, leaving out what is default. */
public final class ProblemJsonWriter {
  private ProblemJsonWriter() {}

  public static byte[] toBytes(Problem problem) {
    Members root = new Members("{\n  ", ",\n  ", "\n}\n");
    root.put("format", problem.format()).text("name", problem.name());
    if (!problem.models().isEmpty()) {
      root.put("models", ids(problem.models()));
    }
    LoadWindow load = problem.load();
    if (!load.equals(LoadWindow.DEFAULT)) {
      Members shares =
          new Members()
              .number("target", load.target())
              .number("maxExcess", load.maxExcess())
              .number("maxSlack", load.maxSlack());
      load.maxModel().ifPresent(share -> shares.number("maxModel", share));
      root.put("load", shares);
    }
    root.byName("limits", problem.limits(), ProblemJsonWriter::series);
    Costs costs = problem.costs();
    if (!costs.equals(Costs.NONE)) {
      root.put(
          "costs",
          new Members()
              .cost("opening", costs.opening())
              .cost("closingRefund", costs.closingRefund())
              .cost("purchase", costs.purchase())
              .cost("recoverable", costs.recoverable())
              .cost("wage", costs.wage())
              .cost("parallel", costs.parallel())
              .cost("deviation", costs.deviation()));
    }
    if (!problem.stations().equals(Stations.DEFAULT)) {
      root.put("stations", stations(problem.stations()));
    }
    root.lines("shifts", problem.shifts(), ProblemJsonWriter::shift);
    problem.stock().ifPresent(stock -> root.put("stock", stock(stock)));
    root.byName("equipment", problem.equipment(), ProblemJsonWriter::equipment)
        .lines("periods", problem.periods(), ProblemJsonWriter::period)
        .lines("tasks", problem.tasks(), ProblemJsonWriter::task)
        .lines("together", problem.together(), ProblemJsonWriter::ids)
        .lines("apart", problem.apart(), ProblemJsonWriter::ids);
    return root.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static Members stations(Stations stations) {
    Members members = new Members().whole("max", stations.max());
    stations.open().ifPresent(open -> members.put("open", list(open, String::valueOf)));
    if (stations.standby() != 0) {
      members.put("standby", stations.standby());
    }
    stations.maxKinds().ifPresent(most -> members.put("maxKinds", series(most)));
    return members
        .text("closing", stations.closing() == Closing.END ? "" : "anywhere")
        .workers("maxWorkers", stations.maxWorkers())
        .workers("workers", stations.workers());
  }

  private static String period(Period period) {
    Members members = new Members().text("name", period.name());
    CycleTime cycle = period.cycleTime();
    BigDecimal units = period.mix().values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    boolean mixIsDemand = cycle.demand().filter(demand -> demand.compareTo(units) == 0).isPresent();
    if (!mixIsDemand) {
      cycle.demand().ifPresent(demand -> members.number("demand", demand));
    }
    return members
        .byName(mixIsDemand ? "demand" : "mix", period.mix(), BigDecimal::toPlainString)
        .number(cycle.demand().isPresent() ? "availableTime" : "cycleTime", cycle.time())
        .whole("maxMoves", period.maxMoves())
        .items("shifts", period.shifts(), ProblemJsonWriter::quote)
        .toString();
  }

  private static String task(Task task) {
    Members members = new Members().text("id", task.id()).text("name", task.name());
    if (task.modelTimes().isEmpty()) {
      members.put("time", series(task.time()));
    } else {
      members.byName("time", task.modelTimes(), ProblemJsonWriter::series);
    }
    return members
        .items("after", task.after(), ProblemJsonWriter::quote)
        .whole("station", task.station())
        .cost("moveCost", task.moveCost())
        .items("allowedStations", task.allowedStations(), String::valueOf)
        .byName("uses", task.uses(), BigDecimal::toPlainString)
        .byName("attributes", task.attributes(), ProblemJsonWriter::quote)
        .items("needs", task.needs(), ProblemJsonWriter::quote)
        .items("agreed", task.agreed(), at -> at.isEmpty() ? "null" : String.valueOf(at.getAsInt()))
        .toString();
  }

  private static String shift(Shift shift) {
    Members members =
        new Members()
            .text("name", shift.name())
            .number("time", shift.time())
            .number("wage", shift.wage())
            .cost("cost", Series.of(shift.cost()))
            .cost("startCost", Series.of(shift.startCost()));
    return (shift.today() ? members.put("today", true) : members).toString();
  }

  private static Members stock(Stock stock) {
    Members members =
        new Members()
            .put("lot", stock.lot())
            .cost("today", Series.of(stock.today()))
            .cost("max", stock.max())
            .cost("holding", Series.of(stock.holding()));
    stock.shortage().ifPresent(cost -> members.number("shortage", cost));
    return members;
  }

  private static String equipment(Equipment kind) {
    return new Members()
        .cost("purchase", Series.of(kind.purchase()))
        .cost("install", Series.of(kind.install()))
        .cost("running", Series.of(kind.running()))
        .cost("spare", Series.of(kind.spare()))
        .whole("max", kind.max())
        .toString();
  }

  private static String series(Series series) {
    return series.values().size() == 1
        ? series.at(1).toPlainString()
        : list(series.values(), BigDecimal::toPlainString);
  }

  private static String ids(List<String> ids) {
    return list(ids, ProblemJsonWriter::quote);
  }

  private static <T> String list(List<T> items, Function<T, String> json) {
    return items.stream().map(json).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String quote(String text) {
    return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  /** The text of one object. */
  private static final class Members {
    private final StringJoiner text;

    Members() {
      this("{", ", ", "}");
    }

    Members(String start, String between, String end) {
      text = new StringJoiner(between, start, end);
    }

    Members put(String key, Object json) {
      text.add(quote(key) + ": " + json);
      return this;
    }

    Members number(String key, BigDecimal value) {
      return put(key, value.toPlainString());
    }

    Members text(String key, String value) {
      return value.isEmpty() ? this : put(key, quote(value));
    }

    Members whole(String key, OptionalInt value) {
      return value.isEmpty() ? this : put(key, value.getAsInt());
    }

    Members cost(String key, Series value) {
      return value.isZero() ? this : put(key, series(value));
    }

    Members workers(String key, Series value) {
      return value.equals(Series.ONE) ? this : put(key, series(value));
    }

    <T> Members byName(String key, Map<String, T> values, Function<T, String> json) {
      if (values.isEmpty()) {
        return this;
      }
      Members members = new Members();
      values.forEach((name, value) -> members.put(name, json.apply(value)));
      return put(key, members);
    }

    <T> Members items(String key, List<T> items, Function<T, String> json) {
      return items.isEmpty() ? this : put(key, list(items, json));
    }

    <T> Members lines(String key, List<T> items, Function<T, String> json) {
      return items.isEmpty()
          ? this
          : put(
              key,
              items.stream().map(json).collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]")));
    }

    @Override
    public String toString() {
      return text.toString();
    }
  }
}
