package dev.reline.internal.page.set;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reline.internal.formats.problem.StockRules;
import java.util.List;

/** The shift patterns and the stock. */
final class PaceSettings {
  private static final String STOCK = "stock";
  private static final String LOT = "lot";

  private PaceSettings() {}

  static SetSection section(ProblemDraft draft) {
    String currency = draft.currency();
    return new SetSection(
        "Shift patterns and stock",
        "Other answers to a peak than rebalancing: work longer, build ahead, or fall short. A pattern"
            + " changes a period's working time and wages; the forecast says where it is allowed.",
        true,
        List.of(
            stock(draft, "max", "Most stock (units)", ValueForm.AMOUNTS)
                .withHelp("At the end of a period. A list goes by period.", "0"),
            stock(draft, "today", "Stock today (units)", ValueForm.AMOUNT)
                .withHelp("Of all models together.", "0"),
            stock(draft, "holding", SetField.heading("Holding a unit", currency), ValueForm.AMOUNT)
                .withHelp("For each period that ends with it in stock.", "0"),
            stock(draft, "shortage", SetField.heading("A unit short", currency), ValueForm.AMOUNT)
                .withHelp("For each unit of demand that is lost.", "none may be"),
            stock(draft, LOT, "Lot (units)", ValueForm.COUNT)
                .withHelp("Stock and shortage are planned in whole lots.", "a round figure")),
        List.of(new ShiftGrid(draft)));
  }

  /** The first figure brings a lot with it, and clearing the last takes the lot away. */
  private static SetField stock(ProblemDraft draft, String key, String label, ValueForm form) {
    return SetField.of(
        STOCK + "-" + key,
        label,
        form,
        row -> form.show(draft.root().path(STOCK).path(key), draft),
        (row, text) -> {
          JsonNode value = form.read(text, draft);
          ObjectNode stock = draft.root().withObjectProperty(STOCK);
          ProblemDraft.put(stock, key, value);
          if (value.isMissingNode() && NamedValues.names(stock).stream().allMatch(LOT::equals)) {
            draft.root().remove(STOCK);
          } else if (!stock.has(LOT)) {
            stock.put(LOT, roundLot(draft, stock.path("max")));
          }
        });
  }

  private static int roundLot(ProblemDraft draft, JsonNode most) {
    return StockRules.roundLot(
        draft.before().periods().stream().map(period -> period.cycleTime().divisor()).toList(),
        ProblemDraft.items(most).mapToDouble(JsonNode::asDouble).max().orElse(most.asDouble()));
  }
}
