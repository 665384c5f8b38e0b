package dev.reline.internal.page.set;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.reline.internal.formats.problem.Entries;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How one value of the problem file is typed and shown. Blank text is a missing value. */
enum ValueForm {
  TEXT,
  /** A list of task ids. */
  TASKS,
  /** Station numbers, such as 1; 3-5. */
  STATIONS,
  COUNT,
  COUNTS,
  AMOUNT,
  AMOUNTS,
  /** A share, shown in per cent. */
  PERCENT,
  TIME,
  TIMES,
  WORKING_TIME;

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  boolean isFigures() {
    return this != TEXT && this != TASKS;
  }

  String show(JsonNode value, ProblemDraft draft) {
    if (value.isArray()) {
      return ProblemDraft.items(value)
          .map(each -> show(each, draft))
          .collect(Collectors.joining("; "));
    }
    return value.isNumber()
        ? draft.reader().shown(value.decimalValue().movePointRight(this == PERCENT ? 2 : 0))
        : value.asText("");
  }

  JsonNode read(String text, ProblemDraft draft) {
    if (text.isBlank()) {
      return MissingNode.getInstance();
    }
    Entries reader = draft.reader();
    return switch (this) {
      case TEXT -> NODES.textNode(text.strip());
      case TASKS -> list(reader.ids(text).stream().map(NODES::textNode));
      case STATIONS -> list(reader.stations(text).stream().map(NODES::numberNode));
      case COUNT -> one(reader.figure(text, Entries.Kind.COUNT));
      case AMOUNT -> one(reader.figure(text, Entries.Kind.AMOUNT));
      case PERCENT -> one(reader.figure(text, Entries.Kind.PERCENT));
      case TIME -> one(reader.figure(text, Entries.Kind.TIME));
      case WORKING_TIME -> one(reader.figure(text, Entries.Kind.WORKING_TIME));
      case COUNTS -> series(reader.figures(text, Entries.Kind.COUNT));
      case AMOUNTS -> series(reader.figures(text, Entries.Kind.AMOUNT));
      case TIMES -> series(reader.figures(text, Entries.Kind.TIME));
    };
  }

  private static JsonNode one(Optional<BigDecimal> figure) {
    return figure.<JsonNode>map(DecimalNode::valueOf).orElse(MissingNode.getInstance());
  }

  private static JsonNode series(List<BigDecimal> figures) {
    return figures.size() == 1
        ? DecimalNode.valueOf(figures.get(0))
        : list(figures.stream().map(DecimalNode::valueOf));
  }

  private static JsonNode list(Stream<? extends JsonNode> items) {
    ArrayNode list = NODES.arrayNode();
    items.forEach(list::add);
    return list.isEmpty() ? MissingNode.getInstance() : list;
  }
}
