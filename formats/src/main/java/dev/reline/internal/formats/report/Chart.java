package dev.reline.internal.formats.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Series of values over named categories. Series differ by shape or pattern as well as by colour.
 *
 * @param kind how the series are drawn
 * @param axis what the values are, shown on their axis
 * @param categories the labels along the other axis
 * @param traces the series
 */
public record Chart(Kind kind, String axis, List<String> categories, List<Trace> traces) {
  /** How the series are drawn. */
  public enum Kind {
    LINES,
    STEPS,
    BARS,
    STACKED_BARS
  }

  /** One series: a value for each category, null where it has none. */
  public record Trace(String name, List<? extends @Nullable Number> values) {}

  void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("kind", kind.name());
    json.writeStringField("axis", axis);
    json.writeFieldName("categories");
    json.writeArray(categories.toArray(String[]::new), 0, categories.size());
    json.writeArrayFieldStart("traces");
    for (Trace trace : traces) {
      json.writeStartObject();
      json.writeStringField("name", trace.name());
      json.writeArrayFieldStart("values");
      for (Number value : trace.values()) {
        if (value == null) {
          json.writeNull();
        } else {
          json.writeNumber(value.doubleValue());
        }
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
