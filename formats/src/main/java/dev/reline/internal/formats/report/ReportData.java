package dev.reline.internal.formats.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reline.internal.common.check.Checker;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Production;
import dev.reline.result.StationLoad;
import dev.reline.result.Violation;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What the report's scripts draw. Tasks, models and limits are referred to by position. Amounts
 * come as finished text, so that a browser rounds none.
 */
final class ReportData {
  private final Problem problem;
  private final Evaluation plan;
  private final Notation notation;
  private final JsonGenerator json;
  private final Map<String, Integer> positions = new HashMap<>();

  ReportData(Problem problem, Evaluation plan, Notation notation, JsonGenerator json) {
    this.notation = notation;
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
    json.writeStringField("currency", notation.currency);
    json.writeStringField("timeUnit", notation.timeUnit);
    json.writeNumberField("decimals", notation.decimals);
    json.writeBooleanField("severalWorkers", PlanFacts.showsWorkers(problem, plan));
    strings("shifts", problem.shifts().stream().map(Shift::name).toList());
    json.writeBooleanField("hasStock", problem.stock().isPresent());
    json.writeBooleanField("hasRules", !plan.rules().isEmpty());
    json.writeNumberField("maxModel", problem.load().maxModel().orElse(null));
    objects("models", problem.models(), model -> json.writeStringField("name", model));
    objects(
        "limits",
        List.copyOf(problem.limits().entrySet()),
        limit -> {
          json.writeStringField("name", limit.getKey());
          numbers("most", limit.getValue().values());
        });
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
          objects("steps", ChangeoverStep.into(problem, period), step -> step(period, step));
          measures(period);
          production(period.production());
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
            .map(
                station ->
                    new Plan.Station(
                        station.getKey(),
                        station.getValue(),
                        problem.stations().workers().at(station.getKey()).intValue()))
            .toList();
    return new Checker(problem)
        .check(new Plan(List.of(new Plan.Layout(stations, plan.plan().periods().get(0).pace()))))
        .periods()
        .get(0);
  }

  private void task(Task task) throws IOException {
    json.writeStringField("id", task.id());
    json.writeStringField("name", task.name());
    numbers("times", task.time().values());
    tasks("after", task.after());
    if (!task.needs().isEmpty()) {
      strings("needs", task.needs());
    }
    if (!task.agreed().isEmpty()) {
      numbers("agreed", task.agreed().stream().map(station -> station.orElse(0)).toList());
    }
    if (!task.modelTimes().isEmpty()) {
      objects("models", problem.models(), model -> numbers("times", task.timeOf(model).values()));
    }
    if (!task.attributes().isEmpty()) {
      objects(
          "attributes",
          List.copyOf(task.attributes().entrySet()),
          attribute -> {
            json.writeStringField("name", attribute.getKey());
            json.writeStringField("text", attribute.getValue());
          });
    }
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
    Map<String, BigDecimal> mix = problem.periods().get(period.number() - 1).mix();
    numbers("mix", inOrder(problem.models(), mix));
    Map<Integer, Map<String, Integer>> equipment = PlanFacts.equipmentByStation(period);
    objects(
        "stations",
        period.stations(),
        station -> {
          station(station);
          if (!problem.equipment().isEmpty()) {
            strings(
                "equipment", PlanFacts.worded(equipment.getOrDefault(station.number(), Map.of())));
          }
        });
  }

  private void station(StationLoad station) throws IOException {
    json.writeNumberField("number", station.number());
    json.writeNumberField("load", station.load());
    json.writeNumberField("workers", station.workers());
    if (!problem.models().isEmpty() || !problem.limits().isEmpty()) {
      numbers("loads", inOrder(problem.models(), station.modelLoads()));
      numbers("uses", inOrder(problem.limits().keySet(), station.uses()));
    }
    tasks("tasks", station.tasks());
  }

  private void step(PeriodReport period, ChangeoverStep step) throws IOException {
    json.writeStringField("action", step.action().toString());
    json.writeNumberField("from", step.from());
    json.writeNumberField("to", step.to());
    json.writeNumberField("count", step.count());
    json.writeStringField("cost", step.cost().map(notation::money).orElse(""));
    if (step.action().isOfTask()) {
      json.writeNumberField("task", Objects.requireNonNull(positions.get(step.subject())));
    } else {
      json.writeStringField("text", step.instruction(problem, period));
      json.writeBooleanField("equipment", step.action().isOfEquipment());
    }
  }

  private void production(Production production) throws IOException {
    json.writeStringField("shift", production.pace().shift().orElse(""));
    json.writeNumberField("built", production.built().orElse(null));
    json.writeNumberField("stock", production.pace().stock());
    json.writeNumberField("short", production.pace().shortage());
  }

  private void strings(String key, List<String> texts) throws IOException {
    json.writeFieldName(key);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private void measures(PeriodReport period) throws IOException {
    json.writeStringField("name", PlanFacts.periodName(problem, period.number()));
    Optional<BigDecimal> demand = problem.periods().get(period.number() - 1).cycleTime().demand();
    if (demand.isPresent()) {
      json.writeNumberField("demand", demand.get());
    }
    json.writeStringField("cost", notation.money(period.cost().total()));
    json.writeNumberField("bought", PlanFacts.bought(period));
    json.writeStringField("efficiency", Figures.percent(period.efficiency()));
    json.writeStringField("idle", Figures.time(period.idleTime()));
    json.writeStringField("smoothness", Figures.time(BigDecimal.valueOf(period.smoothness())));
  }

  private void fault(Violation violation) throws IOException {
    json.writeStringField("message", violation.message());
    json.writeNumberField("station", violation.station().orElse(0));
    tasks("tasks", violation.tasks());
  }

  private static List<BigDecimal> inOrder(
      Collection<String> names, Map<String, BigDecimal> values) {
    return names.stream().map(name -> values.getOrDefault(name, BigDecimal.ZERO)).toList();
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
