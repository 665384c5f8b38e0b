package dev.reline.internal.formats.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reline.internal.common.check.Checker;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Violation;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What the report's scripts draw. Tasks are referred to by position. Figures that are read come as
 * finished text, so that a browser rounds nothing; those that are drawn come as numbers.
 */
final class ReportData {
  private final Problem problem;
  private final Evaluation plan;
  private final JsonGenerator json;
  private final Map<String, Integer> positions = new HashMap<>();

  ReportData(Problem problem, Evaluation plan, JsonGenerator json) {
    this.problem = problem;
    this.plan = plan;
    this.json = json;
    problem.tasks().forEach(task -> positions.put(task.id(), positions.size()));
  }

  private interface Writer<T> {
    void write(T item) throws IOException;
  }

  void write() throws IOException {
    Map<Integer, List<Violation>> faults =
        plan.violations().stream().collect(Collectors.groupingBy(Violation::period));
    json.writeStartObject();
    objects("tasks", problem.tasks(), this::task);
    objects("kinds", CostKind.occurringIn(plan), this::kind);
    json.writeObjectFieldStart("today");
    line(today());
    json.writeEndObject();
    objects(
        "periods",
        plan.periods(),
        period -> {
          line(period);
          changeover(period);
          measures(period);
          objects("faults", faults.getOrDefault(period.number(), List.of()), this::fault);
        });
    json.writeEndObject();
  }

  /** Today's line as the checker measures it against the first period. */
  private PeriodReport today() {
    Map<Integer, List<String>> line = new TreeMap<>();
    problem.openToday().forEach(station -> line.put(station, new ArrayList<>()));
    for (Task task : problem.tasks()) {
      task.station()
          .ifPresent(
              station -> line.computeIfAbsent(station, absent -> new ArrayList<>()).add(task.id()));
    }
    List<Plan.Station> stations =
        line.entrySet().stream()
            .map(station -> new Plan.Station(station.getKey(), station.getValue()))
            .toList();
    return new Checker(problem)
        .check(new Plan(List.of(new Plan.Layout(stations))))
        .periods()
        .get(0);
  }

  private void task(Task task) throws IOException {
    json.writeStringField("id", task.id());
    json.writeStringField("name", task.name());
    numbers("times", task.time().values());
    tasks("after", task.after());
  }

  private void kind(CostKind kind) throws IOException {
    json.writeStringField("name", kind.label());
    json.writeStringField("key", kind.key());
    numbers("costs", plan.periods().stream().map(period -> kind.of(period.cost())).toList());
  }

  private void line(PeriodReport period) throws IOException {
    json.writeNumberField("number", period.number());
    json.writeNumberField("cycle", period.cycleTime());
    json.writeNumberField("low", period.lowLimit());
    json.writeNumberField("high", period.highLimit());
    json.writeStringField("cycleText", Figures.time(period.cycleTime()));
    json.writeStringField(
        "windowText",
        Figures.time(period.lowLimit()) + "\u2013" + Figures.time(period.highLimit()));
    objects(
        "stations",
        period.stations(),
        station -> {
          json.writeNumberField("number", station.number());
          json.writeNumberField("load", station.load());
          tasks("tasks", station.tasks());
        });
  }

  private void changeover(PeriodReport period) throws IOException {
    numbers("opened", period.opened());
    numbers("closed", period.closed());
    json.writeNumberField("bought", period.bought());
    int decimals =
        period.moves().stream()
            .mapToInt(move -> Figures.moneyDecimals(move.cost()))
            .max()
            .orElse(0);
    objects(
        "moves",
        period.moves(),
        move -> {
          json.writeNumberField("task", Objects.requireNonNull(positions.get(move.task())));
          json.writeNumberField("from", move.from());
          json.writeNumberField("to", move.to());
          json.writeStringField(
              "cost", move.cost().setScale(decimals, RoundingMode.UNNECESSARY).toPlainString());
        });
  }

  private void measures(PeriodReport period) throws IOException {
    json.writeStringField("name", PlanReport.periodName(problem, period.number()));
    Optional<BigDecimal> demand = problem.periods().get(period.number() - 1).cycleTime().demand();
    if (demand.isPresent()) {
      json.writeNumberField("demand", demand.get());
    }
    json.writeStringField("cost", Figures.money(period.cost().total()));
    json.writeStringField("efficiency", Figures.percent(period.efficiency()));
    json.writeStringField("idle", Figures.time(period.idleTime()));
    json.writeStringField("smoothness", Figures.time(BigDecimal.valueOf(period.smoothness())));
  }

  private void fault(Violation violation) throws IOException {
    json.writeStringField("message", violation.message());
    json.writeNumberField("station", violation.station().orElse(0));
    tasks("tasks", violation.tasks());
  }

  /** An id that the problem lacks cannot be drawn; it is among the broken rules. */
  private void tasks(String key, List<String> ids) throws IOException {
    numbers(key, ids.stream().map(positions::get).filter(Objects::nonNull).toList());
  }

  private void numbers(String key, List<? extends Number> numbers) throws IOException {
    json.writeArrayFieldStart(key);
    for (Number number : numbers) {
      json.writeNumber(number.toString());
    }
    json.writeEndArray();
  }

  private <T> void objects(String key, List<T> items, Writer<T> fields) throws IOException {
    json.writeArrayFieldStart(key);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
