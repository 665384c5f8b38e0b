package dev.reline.internal.formats.plan;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Indents the outer levels of a document and keeps the inner ones on a line: a station, a move. */
final class JsonLayout extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1;

  private final int indentedLevels;
  private int depth;

  JsonLayout(int indentedLevels) {
    this.indentedLevels = indentedLevels;
  }

  @Override
  public void writeStartObject(JsonGenerator json) throws IOException {
    json.writeRaw('{');
    depth++;
  }

  @Override
  public void writeStartArray(JsonGenerator json) throws IOException {
    json.writeRaw('[');
    depth++;
  }

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    breakLine(json, depth, "");
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    breakLine(json, depth, "");
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    writeArrayValueSeparator(json);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    breakLine(json, depth, " ");
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) throws IOException {
    end(json, entries, '}');
  }

  @Override
  public void writeEndArray(JsonGenerator json, int values) throws IOException {
    end(json, values, ']');
  }

  private void end(JsonGenerator json, int entries, char bracket) throws IOException {
    if (entries > 0) {
      breakLine(json, depth - 1, "");
    }
    depth--;
    json.writeRaw(bracket);
  }

  private void breakLine(JsonGenerator json, int indent, String inline) throws IOException {
    json.writeRaw(depth <= indentedLevels ? "\n" + "  ".repeat(indent) : inline);
  }
}
