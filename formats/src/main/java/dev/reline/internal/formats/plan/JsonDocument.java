package dev.reline.internal.formats.plan;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.reline.internal.formats.report.Page;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A JSON document laid out like a plan file, with plain decimals. */
public final class JsonDocument {
  private JsonDocument() {}

  /**
   * Returns the document in UTF-8; what lies deeper than {@code indentedLevels} stays on a line.
   */
  public static byte[] toBytes(int indentedLevels, Page.Data value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    JsonFactory factory =
        JsonFactory.builder().enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN).build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.setPrettyPrinter(new JsonLayout(indentedLevels));
      value.write(json);
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
