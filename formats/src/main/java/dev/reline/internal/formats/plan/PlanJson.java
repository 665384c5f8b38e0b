package dev.reline.internal.formats.plan;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.report.Alternative;
import dev.reline.internal.formats.report.CostKind;
import dev.reline.internal.formats.report.EmbeddedPlan;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.MyopicCost;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.formats.report.StatusText;
import dev.reline.model.Pace;
import dev.reline.model.Problem;
import dev.reline.result.Charge;
import dev.reline.result.CostBreakdown;
import dev.reline.result.Deviation;
import dev.reline.result.EquipmentUse;
import dev.reline.result.Evaluation;
import dev.reline.result.Move;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import dev.reline.result.Run;
import dev.reline.result.StaffChange;
import dev.reline.result.StationLoad;
import dev.reline.result.Training;
import dev.reline.result.Violation;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes the plan file, in the format of its problem. Costs and loads are plain decimals. */
public final class PlanJson {
  static final int NEWEST_FORMAT = 3;

  /** The kinds that every plan lists. Any other is listed where the plan has such a cost. */
  private static final Set<CostKind> USUAL_KINDS =
      EnumSet.of(
          CostKind.OPENING,
          CostKind.CLOSING,
          CostKind.PURCHASE,
          CostKind.RECOVERABLE,
          CostKind.WAGES,
          CostKind.MOVES);

  private final JsonGenerator json;
  private final int format;
  private final Set<CostKind> kinds = EnumSet.copyOf(USUAL_KINDS);

  private final boolean listsModelLoads;

  private PlanJson(Result result, JsonGenerator json) {
    this.json = json;
    long stations =
        result.plan().stream()
            .flatMap(plan -> plan.periods().stream())
            .mapToLong(layout -> layout.stations().size())
            .sum();
    listsModelLoads = stations * result.problem().models().size() <= Limits.LISTED_MODEL_LOADS;
    format = format(result);
    result.evaluation().map(CostKind::occurringIn).ifPresent(kinds::addAll);
    if (result.evaluation().filter(plan -> !plan.rules().isEmpty()).isPresent()) {
      kinds.add(CostKind.RULES);
    }
    // Even at 0, it tells a reader that the bound holds only against the agreed plan.
    if (PlanFacts.pricesDeviation(result.problem())) {
      kinds.add(CostKind.DEVIATION);
    }
  }

  /**
   * An edited plan may have workers or a pace that its problem does not allow, and must not lose
   * them.
   */
  static int format(Result result) {
    boolean severalWorkers =
        result.evaluation().stream()
            .flatMap(plan -> plan.periods().stream())
            .flatMap(period -> period.stations().stream())
            .anyMatch(station -> station.workers() != 1);
    boolean paced =
        result.evaluation().filter(plan -> PlanFacts.showsPace(result.problem(), plan)).isPresent();
    return Math.max(paced ? 3 : severalWorkers ? 2 : 1, result.problem().format());
  }

  /** Writes the plan file as one value, which may be part of a larger document. */
  public static void write(Result result, JsonGenerator json) throws IOException {
    new PlanJson(result, json).result(result, ReportContext.NONE);
  }

  static void write(Result result, ReportContext context, OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.setPrettyPrinter(new JsonLayout(4));
      new PlanJson(result, json).result(result, context);
      json.writeRaw('\n');
    }
  }

  private void result(Result result, ReportContext context) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", format);
    json.writeStringField("problem", result.problem().name());
    if (!context.scenario().isEmpty()) {
      json.writeStringField("scenario", context.scenario());
    }
    // No status of the format describes a plan that breaks rules.
    if (result.evaluation().map(Evaluation::valid).orElse(true)) {
      json.writeStringField("status", StatusText.status(result));
    }
    if (result.reason().isPresent()) {
      json.writeStringField("reason", result.reason().get());
    }
    if (result.cost().isPresent()) {
      number("cost", result.cost().get());
    }
    if (result.lowerBound().isPresent()) {
      number("lowerBound", result.lowerBound().get());
    }
    if (result.gap().isPresent()) {
      measure("gap", result.gap().getAsDouble());
    }
    if (result.cost().isPresent() && context.myopic().isPresent()) {
      myopic(context.myopic().get());
    }
    if (result.cost().isPresent() && !context.alternatives().isEmpty()) {
      alternatives(context.alternatives());
    }
    if (context.balance().isPresent()) {
      context.balance().get().write(json);
    }
    if (result.run().isPresent()) {
      run(result.run().get());
    }
    if (!result.warnings().isEmpty()) {
      strings("warnings", result.warnings());
    }
    if (result.evaluation().isPresent()) {
      plan(result.problem(), result.evaluation().get());
    }
    json.writeEndObject();
  }

  private void myopic(MyopicCost myopic) throws IOException {
    json.writeObjectFieldStart("myopic");
    number("cost", myopic.cost());
    json.writeNumberField("moves", myopic.moves());
    json.writeBooleanField("proven", myopic.proven());
    json.writeEndObject();
  }

  private void alternatives(List<Alternative> alternatives) throws IOException {
    json.writeArrayFieldStart("alternatives");
    for (Alternative way : alternatives) {
      json.writeStartObject();
      json.writeStringField("name", way.name());
      if (way.cost().isPresent()) {
        number("cost", way.cost().get());
      }
      json.writeNumberField("moves", way.moves());
      json.writeBooleanField("proven", way.proven());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void run(Run run) throws IOException {
    json.writeStringField("engine", run.engine());
    json.writeNumberField("seed", run.seed());
    if (run.cancelled()) {
      json.writeBooleanField("interrupted", true);
    }
    json.writeObjectFieldStart("seconds");
    seconds("total", Optional.of(run.elapsed()));
    seconds("firstPlan", run.firstPlan());
    seconds("bestPlan", run.bestPlan());
    seconds("proof", run.proof());
    json.writeEndObject();
  }

  private void plan(Problem problem, Evaluation evaluation) throws IOException {
    costByKind(evaluation.cost());
    if (!evaluation.rules().isEmpty()) {
      strings("rules", evaluation.rules());
      charges(evaluation.charges());
    }
    if (!evaluation.valid()) {
      strings("brokenRules", evaluation.violations().stream().map(Violation::toString).toList());
    }
    json.writeArrayFieldStart("periods");
    for (PeriodReport period : evaluation.periods()) {
      period(problem, period, evaluation.plan().periods().get(period.number() - 1).pace());
    }
    json.writeEndArray();
  }

  private void charges(List<Charge> charges) throws IOException {
    json.writeArrayFieldStart("charges");
    for (Charge charge : charges) {
      json.writeStartObject();
      json.writeNumberField("period", charge.period());
      if (charge.station().isPresent()) {
        json.writeNumberField("station", charge.station().getAsInt());
      }
      number("cost", charge.cost());
      json.writeStringField("reason", charge.message());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void period(Problem problem, PeriodReport period, Pace stated) throws IOException {
    String name = problem.periods().get(period.number() - 1).name();
    json.writeStartObject();
    json.writeNumberField("period", period.number());
    if (!name.isEmpty()) {
      json.writeStringField("name", name);
    }
    EmbeddedPlan.writePace(stated, problem.stock().isPresent(), json);
    if (problem.stock().isPresent()) {
      number("built", period.production().built().orElseThrow());
    }
    number("cycleTime", period.cycleTime());
    number("cost", period.cost().total());
    costByKind(period.cost());
    measure("efficiency", period.efficiency());
    number("idleTime", period.idleTime());
    measure("smoothness", period.smoothness());
    integers("opened", period.opened());
    integers("closed", period.closed());
    json.writeNumberField("bought", period.bought());
    Map<Integer, Map<String, Integer>> equipment = PlanFacts.equipmentByStation(period);
    json.writeArrayFieldStart("stations");
    for (StationLoad station : period.stations()) {
      station(station, equipment.getOrDefault(station.number(), Map.of()));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("moves");
    for (Move move : period.moves()) {
      json.writeStartObject();
      json.writeStringField("task", move.task());
      json.writeNumberField("from", move.from());
      json.writeNumberField("to", move.to());
      number("cost", move.cost());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (format > 1) {
      staffing(period);
    }
    if (!period.equipment().isEmpty()) {
      equipment(period.equipment());
    }
    if (!period.deviations().isEmpty()) {
      deviations(period.deviations());
    }
    json.writeEndObject();
  }

  private void equipment(List<EquipmentUse> uses) throws IOException {
    json.writeArrayFieldStart("equipment");
    for (EquipmentUse use : uses) {
      json.writeStartObject();
      json.writeStringField("kind", use.kind());
      json.writeNumberField("units", use.units());
      json.writeNumberField("bought", use.bought());
      json.writeNumberField("installed", use.installed());
      json.writeNumberField("owned", use.owned());
      number("cost", use.cost());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void deviations(List<Deviation> deviations) throws IOException {
    json.writeArrayFieldStart("deviations");
    for (Deviation deviation : deviations) {
      json.writeStartObject();
      json.writeStringField("task", deviation.task());
      json.writeNumberField("agreed", deviation.agreed());
      json.writeNumberField("station", deviation.station());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void station(StationLoad station, Map<String, Integer> equipment) throws IOException {
    json.writeStartObject();
    json.writeNumberField("station", station.number());
    if (format > 1) {
      json.writeNumberField("workers", station.workers());
    }
    number("load", station.load());
    if (listsModelLoads) {
      byName("modelLoads", station.modelLoads());
    }
    byName("uses", station.uses());
    if (!equipment.isEmpty()) {
      json.writeObjectFieldStart("equipment");
      for (Map.Entry<String, Integer> kind : equipment.entrySet()) {
        json.writeNumberField(kind.getKey(), kind.getValue());
      }
      json.writeEndObject();
    }
    strings("tasks", station.tasks());
    json.writeEndObject();
  }

  private void staffing(PeriodReport period) throws IOException {
    json.writeArrayFieldStart("staffing");
    for (StaffChange change : period.staffing()) {
      json.writeStartObject();
      json.writeNumberField("station", change.station());
      json.writeNumberField("from", change.from());
      json.writeNumberField("to", change.to());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("training");
    for (Training training : period.training()) {
      json.writeStartObject();
      json.writeStringField("task", training.task());
      json.writeNumberField("station", training.station());
      json.writeNumberField("workers", training.workers());
      number("cost", training.cost());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void byName(String key, Map<String, BigDecimal> figures) throws IOException {
    if (!figures.isEmpty()) {
      json.writeObjectFieldStart(key);
      for (Map.Entry<String, BigDecimal> figure : figures.entrySet()) {
        number(figure.getKey(), figure.getValue());
      }
      json.writeEndObject();
    }
  }

  private void costByKind(CostBreakdown cost) throws IOException {
    json.writeObjectFieldStart("costByKind");
    for (CostKind kind : kinds) {
      number(kind.key(), kind.of(cost));
    }
    json.writeEndObject();
  }

  private void seconds(String key, Optional<Duration> time) throws IOException {
    if (time.isPresent()) {
      number(key, BigDecimal.valueOf(time.get().toMillis(), 3));
    }
  }

  /** Six digits, since Java releases differ in how they print a double in full. */
  private void measure(String key, double value) throws IOException {
    number(key, new BigDecimal(value, new MathContext(6)));
  }

  private void number(String key, BigDecimal value) throws IOException {
    json.writeFieldName(key);
    json.writeNumber(Figures.plain(value));
  }

  private void strings(String key, List<String> values) throws IOException {
    json.writeFieldName(key);
    json.writeArray(values.toArray(new String[0]), 0, values.size());
  }

  private void integers(String key, List<Integer> values) throws IOException {
    json.writeArrayFieldStart(key);
    for (int value : values) {
      json.writeNumber(value);
    }
    json.writeEndArray();
  }
}
