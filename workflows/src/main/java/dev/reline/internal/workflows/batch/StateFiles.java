package dev.reline.internal.workflows.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.json.JsonTree;
import dev.reline.internal.workflows.compare.ReferenceCost;
import dev.reline.model.InvalidInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The state files of a batch folder: small JSON objects with a format number. A damaged one counts
 * as missing, which costs a solve; one of a later format is refused.
 */
final class StateFiles {
  private static final int FORMAT = 1;
  private static final String STARVED = "starved";

  private StateFiles() {}

  private interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  /** As URIs, paths are absolute and keep their bytes. */
  static void write(Path file, BatchSettings settings, SharedFiles shared) {
    store(
        file,
        json -> {
          fields(json, settings);
          json.writeStringField("demand", shared.demand().map(StateFiles::uri).orElse(null));
          array(json, "rules", shared.rules().stream().map(StateFiles::uri).toList());
        });
  }

  static void write(Path file, BatchOutcome outcome) {
    store(file, json -> fields(json, outcome));
  }

  static void write(Path file, BatchEntry entry) {
    store(
        file,
        json -> {
          json.writeStringField("content", entry.content());
          fields(json, entry.settings());
          fields(json, entry.outcome());
          object(json, "outputs", entry.outputs());
          json.writeStringField("searchWas", entry.starved() ? STARVED : "whole");
        });
  }

  static void writeCosts(Path file, Map<String, BigDecimal> costs) {
    Map<String, String> texts = new HashMap<>();
    costs.forEach((name, cost) -> texts.put(name, cost.toPlainString()));
    store(file, json -> object(json, "costs", texts));
  }

  static Optional<BatchSettings> readSettings(Path file) {
    return load(file, StateFiles::settings);
  }

  static SharedFiles readSharedFiles(Path file) {
    return load(
            file,
            json ->
                new SharedFiles(
                    json.get("demand").flatMap(JsonTree::text).map(StateFiles::path),
                    texts(json, "rules").stream().map(StateFiles::path).toList()))
        .orElse(SharedFiles.NONE);
  }

  static Optional<BatchOutcome> readOutcome(Path file) {
    return load(file, StateFiles::outcome);
  }

  static Optional<BatchEntry> readEntry(Path file) {
    return load(
        file,
        json ->
            new BatchEntry(
                text(json, "content"),
                settings(json),
                outcome(json),
                members(json, "outputs", Function.identity()),
                json.get("searchWas").flatMap(JsonTree::text).filter(STARVED::equals).isPresent()));
  }

  static Map<String, BigDecimal> readCosts(Path file) {
    return load(file, json -> members(json, "costs", BigDecimal::new)).orElse(Map.of());
  }

  private static void fields(JsonGenerator json, BatchSettings settings) throws IOException {
    json.writeStringField("reading", settings.reading());
    json.writeStringField("search", settings.search());
  }

  /** Amounts are stored as text, so that no reader's limit on digits applies to them. */
  private static void fields(JsonGenerator json, BatchOutcome outcome) throws IOException {
    json.writeStringField("status", outcome.verdict().toString());
    json.writeStringField("reason", outcome.reason());
    json.writeStringField("cost", outcome.cost().map(BigDecimal::toPlainString).orElse(null));
    json.writeStringField(
        "lowerBound", outcome.lowerBound().map(BigDecimal::toPlainString).orElse(null));
    json.writeNumberField("millis", outcome.elapsed().toMillis());
    if (outcome.heuristic().isPresent()) {
      BatchOutcome.Heuristic heuristic = outcome.heuristic().get();
      json.writeStringField("heuristicCost", heuristic.cost().toPlainString());
      json.writeStringField("reference", heuristic.reference().value().toPlainString());
      json.writeStringField("referenceKind", heuristic.reference().kind());
    }
    if (outcome.deviations().isPresent()) {
      json.writeNumberField("deviations", outcome.deviations().get());
    }
    array(json, "notes", outcome.notes());
    array(json, "warnings", outcome.warnings());
  }

  private static void array(JsonGenerator json, String key, List<String> items) throws IOException {
    json.writeArrayFieldStart(key);
    for (String item : items) {
      json.writeString(item);
    }
    json.writeEndArray();
  }

  private static void object(JsonGenerator json, String key, Map<String, String> members)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (Map.Entry<String, String> member : new TreeMap<>(members).entrySet()) {
      json.writeStringField(member.getKey(), member.getValue());
    }
    json.writeEndObject();
  }

  private static BatchSettings settings(JsonTree json) {
    return new BatchSettings(text(json, "reading"), text(json, "search"));
  }

  private static BatchOutcome outcome(JsonTree json) {
    return new BatchOutcome(
        BatchStatus.valueOf(text(json, "status").toUpperCase(Locale.ROOT)),
        text(json, "reason"),
        amount(json, "cost"),
        amount(json, "lowerBound"),
        Duration.ofMillis(
            json.get("millis").flatMap(JsonTree::number).orElse(BigDecimal.ZERO).longValue()),
        amount(json, "heuristicCost")
            .map(
                cost ->
                    new BatchOutcome.Heuristic(
                        cost,
                        new ReferenceCost(
                            new BigDecimal(text(json, "reference")),
                            text(json, "referenceKind").equals("optimum")))),
        json.get("deviations").flatMap(JsonTree::number).map(BigDecimal::intValue),
        texts(json, "notes"),
        texts(json, "warnings"));
  }

  private static List<String> texts(JsonTree json, String key) {
    return json.get(key).stream()
        .flatMap(list -> list.items().stream())
        .flatMap(item -> item.text().stream())
        .toList();
  }

  private static <T> Map<String, T> members(JsonTree json, String key, Function<String, T> parse) {
    Map<String, T> members = new TreeMap<>();
    json.get(key)
        .ifPresent(
            object ->
                object
                    .members()
                    .keySet()
                    .forEach(name -> members.put(name, parse.apply(text(object, name)))));
    return members;
  }

  private static Optional<BigDecimal> amount(JsonTree json, String key) {
    return json.get(key).flatMap(JsonTree::text).map(BigDecimal::new);
  }

  private static String text(JsonTree json, String key) {
    return json.get(key)
        .flatMap(JsonTree::text)
        .orElseThrow(() -> new IllegalArgumentException("no " + key));
  }

  private static String uri(Path file) {
    return file.toUri().toASCIIString();
  }

  private static Path path(String uri) {
    if (!uri.startsWith("file:")) {
      throw new IllegalArgumentException("not a file: " + uri);
    }
    return Path.of(URI.create(uri));
  }

  private static void store(Path file, Fields fields) {
    AtomicFile.write(
        file,
        out -> {
          try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.useDefaultPrettyPrinter();
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            fields.write(json);
            json.writeEndObject();
            json.writeRaw('\n');
          }
        });
  }

  private static <T> Optional<T> load(Path file, Function<JsonTree, T> parse) {
    BigDecimal format;
    try {
      JsonTree json = JsonTree.read(file);
      format = json.get("format").flatMap(JsonTree::number).orElse(BigDecimal.ZERO);
      if (format.intValue() <= FORMAT) {
        return format.intValue() == FORMAT ? Optional.of(parse.apply(json)) : Optional.empty();
      }
    } catch (InvalidInputException | IllegalArgumentException missingOrDamaged) {
      return Optional.empty();
    }
    throw new InvalidInputException(
        file.toString(),
        "",
        "has format "
            + format
            + " and is from a later Reline; upgrade, or choose another --out-dir");
  }
}
