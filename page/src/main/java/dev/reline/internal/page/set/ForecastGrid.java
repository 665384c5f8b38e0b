package dev.reline.internal.page.set;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reline.internal.page.work.Lineage;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The periods. Each has a cycle time, or a demand and an available time; one form ends the other.
 */
record ForecastGrid(ProblemDraft draft) implements SetGrid {
  static final String ID = "forecast";
  private static final String LIST = "periods";
  private static final String DEMAND = "demand";
  private static final String AVAILABLE = "availableTime";
  private static final String CYCLE = "cycleTime";
  private static final String MIX = "mix";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String noun() {
    return "period";
  }

  @Override
  public int size() {
    return draft.root().path(LIST).size();
  }

  @Override
  public List<SetField> columns() {
    List<SetField> columns = new ArrayList<>();
    columns.add(column("name", "Period", ValueForm.TEXT).withBlank(row -> "Period " + (row + 1)));
    draft.models().forEach(model -> columns.add(ofModel(model)));
    columns.add(
        column(DEMAND, "Demand (units)", ValueForm.COUNT)
            .withBlank(row -> demandOf(row).map(draft.reader()::shown).orElse(""))
            .withEntry(
                (row, text) ->
                    enter(row, DEMAND, ValueForm.COUNT.read(text, draft), List.of(CYCLE))));
    columns.add(
        column(
                AVAILABLE,
                SetField.heading("Available time", draft.timeUnit()),
                ValueForm.WORKING_TIME)
            .withEntry(
                (row, text) ->
                    enter(
                        row, AVAILABLE, ValueForm.WORKING_TIME.read(text, draft), List.of(CYCLE))));
    columns.add(
        column(CYCLE, SetField.heading("Cycle time", draft.timeUnit()), ValueForm.TIME)
            .withBlank(this::derivedCycle)
            .withEntry(
                (row, text) ->
                    enter(
                        row, CYCLE, ValueForm.TIME.read(text, draft), List.of(DEMAND, AVAILABLE))));
    columns.add(column("maxMoves", "Most moves", ValueForm.COUNT));
    ShiftGrid patterns = new ShiftGrid(draft);
    if (patterns.size() > 0) {
      columns.add(patterns.allowed());
    }
    return columns;
  }

  @Override
  public void insert(int row) {
    ObjectNode copy = draft.row(LIST, Math.max(0, row - 1)).deepCopy();
    copy.remove(List.of("name", "maxMoves"));
    draft.root().withArrayProperty(LIST).insert(row, copy);
    draft.origins().add(row, Lineage.NEW);
  }

  @Override
  public void remove(int row) {
    draft.root().withArrayProperty(LIST).remove(row);
    draft.origins().remove(row);
  }

  /** Leaves out each period with a demand of 0, as the reader of a file does. */
  void dropShutdowns() {
    for (int row = size() - 1; row >= 0; row--) {
      if (demandOf(row).filter(units -> units.signum() == 0).isPresent()) {
        draft
            .notes()
            .add(0, nameOf(row) + " has a demand of 0, so it is a shutdown and is left out");
        remove(row);
      }
    }
  }

  /**
   * Puts other periods in place of these. One that has the name of an old one keeps its plan and
   * its limits.
   */
  void replace(List<Period> others) {
    Problem before = draft.before();
    Problem after = before.withPeriods(others);
    List<Integer> source = Lineage.byName(before, after).periods();
    List<ObjectNode> old = draft.rows(LIST);
    draft.root().set(LIST, ProblemDraft.treeOf(after).get(LIST));
    draft.origins().clear();
    draft.origins().addAll(source);
    for (int row = 0; row < others.size(); row++) {
      for (String key : List.of("maxMoves", "shifts")) {
        if (source.get(row) != Lineage.NEW && old.get(source.get(row)).has(key)) {
          draft.row(LIST, row).putIfAbsent(key, old.get(source.get(row)).get(key));
        }
      }
    }
  }

  private SetField column(String key, String label, ValueForm form) {
    return SetField.column(draft, LIST, key, label, form);
  }

  /** A demand by model stays as the mix when another figure takes its place. */
  private void enter(int row, String key, JsonNode value, List<String> ended) {
    ObjectNode period = draft.row(LIST, row);
    boolean byModel = period.path(DEMAND).isObject();
    if (value.isMissingNode()) {
      if (!(byModel && key.equals(DEMAND))) {
        period.remove(key);
      }
      return;
    }
    if (byModel && !key.equals(AVAILABLE)) {
      period.set(MIX, period.get(DEMAND));
    }
    period.remove(ended);
    period.set(key, value);
  }

  private SetField ofModel(String model) {
    IntFunction<String> key = row -> draft.row(LIST, row).path(DEMAND).isObject() ? DEMAND : MIX;
    List<String> keys = IntStream.range(0, size()).mapToObj(key).distinct().toList();
    String unit = keys.size() > 1 ? "units or share" : keys.contains(MIX) ? "share" : "units";
    return SetField.of(
        "periods.model." + model,
        SetField.heading(model, unit),
        ValueForm.AMOUNT,
        row -> ValueForm.AMOUNT.show(draft.row(LIST, row).path(key.apply(row)).path(model), draft),
        (row, text) -> {
          JsonNode value =
              (key.apply(row).equals(MIX) ? ValueForm.AMOUNT : ValueForm.COUNT).read(text, draft);
          ProblemDraft.put(draft.row(LIST, row).withObjectProperty(key.apply(row)), model, value);
        });
  }

  private Optional<BigDecimal> demandOf(int row) {
    JsonNode demand = draft.row(LIST, row).path(DEMAND);
    return demand.isNumber()
        ? Optional.of(demand.decimalValue())
        : ProblemDraft.items(demand).map(JsonNode::decimalValue).reduce(BigDecimal::add);
  }

  private String derivedCycle(int row) {
    BigDecimal available = draft.row(LIST, row).path(AVAILABLE).decimalValue();
    return demandOf(row)
        .filter(units -> units.signum() > 0)
        .map(units -> draft.reader().shown(available.divide(units, new MathContext(4))))
        .orElse("");
  }
}
