package dev.reline.internal.formats.listing;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.plan.JsonDocument;
import dev.reline.internal.formats.report.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The files in which a command writes its answer, of type {@code A}. The extension picks one. */
public final class ListingFormats<A> {
  private final Map<String, Function<A, byte[]>> writers;

  /** Writes the fields of a JSON file that follow its {@code format}. */
  @FunctionalInterface
  public interface JsonFields<A> {
    void write(A answer, JsonGenerator json) throws IOException;
  }

  private ListingFormats(Map<String, Function<A, byte[]>> writers) {
    this.writers = Map.copyOf(writers);
  }

  /**
   * Returns CSV, JSON and HTML. In JSON, what lies deeper than {@code indentedLevels} stays on a
   * line.
   */
  public static <A> ListingFormats<A> of(
      Function<A, Listing<?>> table,
      int indentedLevels,
      JsonFields<A> fields,
      Function<A, Page> page) {
    return new ListingFormats<>(
        Map.of(
            "csv", answer -> table.apply(answer).toCsv(),
            "json", answer -> json(answer, indentedLevels, fields),
            "html", answer -> page.apply(answer).toBytes()));
  }

  public ListingFormats<A> withMarkdown(Function<A, String> markdown) {
    Map<String, Function<A, byte[]>> more = new HashMap<>(writers);
    more.put("md", answer -> markdown.apply(answer).getBytes(StandardCharsets.UTF_8));
    return new ListingFormats<>(more);
  }

  public Set<String> extensions() {
    return writers.keySet();
  }

  /** Writes the file atomically, or throws {@code OutputException}. */
  public void write(A answer, Path file) {
    AtomicFile.write(file, toBytes(answer, file));
  }

  public byte[] toBytes(A answer, Path file) {
    Function<A, byte[]> writer = writers.get(Outputs.extension(file));
    if (writer == null) {
      throw Outputs.unknownFormat(file, extensions());
    }
    return writer.apply(answer);
  }

  private static <A> byte[] json(A answer, int indentedLevels, JsonFields<A> fields) {
    return JsonDocument.toBytes(
        indentedLevels,
        json -> {
          json.writeStartObject();
          json.writeNumberField("format", 1);
          fields.write(answer, json);
          json.writeEndObject();
        });
  }
}
