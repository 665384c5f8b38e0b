package dev.reline.internal.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.FigureLimits;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.model.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds a {@link JsonTree} within the limits. */
final class JsonTreeParser {
  /**
   * A larger file is measured first, since the tree of one past the limits may not fit in memory.
   */
  private static final int SMALL_FILE_BYTES = 2 << 20;

  private static final int VALUES = 30_000_000;
  private static final int KEYS = 10_000;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength((int) Limits.FILE_BYTES).build())
          .build();

  private final InputFile file;
  private final JsonParser parser;

  /** Ids and figures repeat, so the last ones met are shared. */
  private final @Nullable Object[] recent = new Object[1 << 14];

  private JsonTreeParser(InputFile file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  static JsonTree parse(InputFile file) {
    try (JsonParser scout = FACTORY.createParser(file.bytes());
        JsonParser parser = FACTORY.createParser(file.bytes())) {
      if (file.bytes().length > SMALL_FILE_BYTES) {
        new JsonTreeParser(file, scout).measure();
      }
      return new JsonTreeParser(file, parser).document();
    } catch (StreamConstraintsException e) {
      throw file.refusal(
          "",
          e.getOriginalMessage().startsWith("Number")
              ? FigureLimits.TOO_MANY_DIGITS
              : "a key or a text is over the limit of length");
    } catch (JsonProcessingException e) {
      String place =
          e.getLocation() == null
              ? ""
              : "line " + e.getLocation().getLineNr() + ", column " + e.getLocation().getColumnNr();
      throw file.refusal(place, "not valid JSON: " + plain(e.getOriginalMessage()));
    } catch (IOException e) {
      throw file.refusal("", "not valid JSON: " + e.getMessage());
    }
  }

  /** Drops the parser's advice to programmers. */
  private static String plain(String message) {
    if (message.startsWith("Invalid UTF-8")) {
      return "the text is not UTF-8; save the file as UTF-8";
    }
    return message
        .replaceAll(
            "(?s)(: enable `| \\(not recognized as one| \\((start marker|for \\w+ starting) at).*",
            "")
        .replaceAll("\\p{Cc}", " ");
  }

  private void measure() throws IOException {
    int values = 0;
    int arcs = 0;
    long tasks = 0;
    long periods = 0;
    for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
      JsonStreamContext context = parser.getParsingContext();
      if (token == JsonToken.FIELD_NAME) {
        require(context.getEntryCount(), KEYS, "keys in one object");
      } else if (!token.isStructEnd()) {
        require(++values, VALUES, "values");
        require(context.getNestingDepth(), Limits.NESTING, "levels of nesting");
        JsonStreamContext list = token.isStructStart() ? context.getParent() : context;
        if (list.inArray()) {
          switch (String.valueOf(list.getParent().getCurrentName())) {
            case "tasks" -> {
              require(list.getEntryCount(), Limits.TASKS, "tasks");
              tasks = list.getParent().getParent().inRoot() ? list.getEntryCount() : tasks;
            }
            case "periods" -> {
              periods = list.getEntryCount();
              require(periods, Limits.PERIODS, "periods");
            }
            case "after" -> require(++arcs, Limits.ARCS, "precedence arcs");
            default -> require(list.getEntryCount(), Limits.ARCS, "entries in one list");
          }
          require(tasks * periods, Limits.TASK_PERIODS, "task-periods");
        }
      }
    }
  }

  private void require(long count, long limit, String what) {
    if (count > limit) {
      throw refusal("the file is over the limit of " + limit + " " + what);
    }
  }

  private JsonTree document() throws IOException {
    if (parser.nextToken() == null) {
      throw file.refusal("", "the file is empty");
    }
    JsonTree root = value();
    if (parser.nextToken() != null) {
      throw refusal("not valid JSON: more follows the closing bracket");
    }
    return root;
  }

  private JsonTree value() throws IOException {
    require(parser.getParsingContext().getNestingDepth(), Limits.NESTING, "levels of nesting");
    int line = parser.currentTokenLocation().getLineNr();
    Object value =
        switch (parser.currentToken()) {
          case START_OBJECT -> members();
          case START_ARRAY -> items();
          case VALUE_STRING -> shared(parser.getText());
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
              shared(
                  FigureLimits.parse(parser.getText())
                      .orElseThrow(() -> refusal(FigureLimits.TOO_MANY_DIGITS)));
          case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
          default -> null;
        };
    return new JsonTree(value, line);
  }

  private JsonTree.Members members() throws IOException {
    Map<String, JsonTree> members = new LinkedHashMap<>(8);
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      if (members.containsKey(key)) {
        throw refusal("duplicate key " + Faults.quote(key));
      }
      parser.nextToken();
      members.put(key, value());
    }
    return new JsonTree.Members(Collections.unmodifiableMap(members));
  }

  private JsonTree.Items items() throws IOException {
    List<JsonTree> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value());
    }
    return new JsonTree.Items(List.copyOf(items));
  }

  private Object shared(Object value) {
    int slot = value.hashCode() & (recent.length - 1);
    Object known = recent[slot];
    if (known != null && known.equals(value)) {
      return known;
    }
    recent[slot] = value;
    return value;
  }

  private InvalidInputException refusal(String cause) {
    return file.refusal("line " + parser.currentTokenLocation().getLineNr(), cause);
  }
}
