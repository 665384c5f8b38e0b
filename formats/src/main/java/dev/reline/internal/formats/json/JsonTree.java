package dev.reline.internal.formats.json;

import dev.reline.internal.formats.problem.source.InputFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A JSON value with the line that it starts on. Numbers are exact. */
public final class JsonTree {
  /** What a value is. */
  public enum Kind {
    OBJECT("an object"),
    ARRAY("a list"),
    STRING("text"),
    NUMBER("a number"),
    BOOLEAN("true or false"),
    NULL("null");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    /** Returns the kind in a message's words, such as "a list". */
    public String description() {
      return description;
    }
  }

  record Members(Map<String, JsonTree> byKey) {}

  record Items(List<JsonTree> list) {}

  private final @Nullable Object value;
  private final int line;

  JsonTree(@Nullable Object value, int line) {
    this.value = value;
    this.line = line;
  }

  /** Reads a file; bad syntax, a repeated key or a passed limit is an InvalidInputException. */
  public static JsonTree read(Path file) {
    return read(InputFile.read(file));
  }

  public static JsonTree read(InputFile file) {
    return JsonTreeParser.parse(file);
  }

  public int line() {
    return line;
  }

  public Kind kind() {
    if (value instanceof Members) {
      return Kind.OBJECT;
    }
    if (value instanceof Items) {
      return Kind.ARRAY;
    }
    if (value instanceof String) {
      return Kind.STRING;
    }
    if (value instanceof BigDecimal) {
      return Kind.NUMBER;
    }
    return value == null ? Kind.NULL : Kind.BOOLEAN;
  }

  /** Returns an object's members in the file's order; none for any other value. */
  public Map<String, JsonTree> members() {
    return value instanceof Members members ? members.byKey() : Map.of();
  }

  /** Returns an object's member, unless it is absent or null. */
  public Optional<JsonTree> get(String key) {
    return Optional.ofNullable(members().get(key)).filter(member -> member.value != null);
  }

  /** Returns a list's items; none for any other value. */
  public List<JsonTree> items() {
    return value instanceof Items items ? items.list() : List.of();
  }

  public Optional<String> text() {
    return value instanceof String text ? Optional.of(text) : Optional.empty();
  }

  public Optional<BigDecimal> number() {
    return value instanceof BigDecimal number ? Optional.of(number) : Optional.empty();
  }

  public boolean isTrue() {
    return value instanceof Boolean truth && truth;
  }

  /** Returns text as it is and a number as it prints, since ids come as either. */
  public Optional<String> id() {
    return text().or(() -> number().map(BigDecimal::toPlainString));
  }

  /**
   * Returns the line of a place such as {@code tasks[3].time}, or of the nearest value round it.
   */
  public int lineOf(String place) {
    JsonTree node = this;
    for (String step : place.split("[.\\[\\]]+", -1)) {
      if (node.kind() == Kind.ARRAY
          && step.matches("\\d{1,9}")
          && Integer.parseInt(step) < node.items().size()) {
        node = node.items().get(Integer.parseInt(step));
      } else {
        node = node.members().getOrDefault(step, node);
      }
    }
    return node.line;
  }
}
