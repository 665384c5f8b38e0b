package dev.reline.internal.app.workflow.capacity;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.CsvTable;
import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.plan.JsonDocument;
import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.formats.report.Figures;
import dev.reline.model.Plan;
import dev.reline.result.Status;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;

/** A capacity table for a terminal, as CSV, and as JSON with the lines themselves. */
public final class CapacityFiles {
  public static final Set<String> EXTENSIONS = Set.of("csv", "json");

  private CapacityFiles() {}

  /** Writes the format that the extension names. */
  public static void write(CapacityTable table, Path file) {
    AtomicFile.write(
        file,
        switch (Outputs.extension(file)) {
          case "csv" -> csv(table);
          case "json" -> JsonDocument.toBytes(4, json -> json(table, json));
          default -> throw Outputs.unknownFormat(file, EXTENSIONS);
        });
  }

  public static String text(CapacityTable table) {
    TextTable text =
        new TextTable("Status", "Stations", "Cycle time", "Bound", "Output", "Efficiency");
    for (Rate rate : table.rates()) {
      text.row(
          status(rate),
          rate.stations(),
          rate.line().map(line -> Figures.time(line.cycleTime())).orElse("-"),
          rate.lowerBound().map(Figures::time).orElse("-"),
          rate.line().map(line -> Figures.plain(line.output())).orElse("-"),
          rate.line().map(line -> Figures.percent(line.efficiency())).orElse("-"));
    }
    return text.render()
        + "\nOutput is whole units in an available time of "
        + Figures.plain(table.availableTime())
        + ", with the task times of period "
        + table.period()
        + ".\n"
        + (table.rates().stream().anyMatch(rate -> rate.status() == Status.INFEASIBLE)
            ? "Infeasible: the placement rules allow no line of so few stations, at any cycle time.\n"
            : "");
  }

  private static byte[] csv(CapacityTable table) {
    CsvTable csv =
        new CsvTable(
            "stations",
            "cycleTime",
            "status",
            "lowerBound",
            "greatestLoad",
            "output",
            "availableTime",
            "efficiency");
    for (Rate rate : table.rates()) {
      csv.row(
          rate.stations(),
          rate.line().map(Rate.Line::cycleTime).orElse(null),
          status(rate),
          rate.lowerBound().orElse(null),
          rate.line().map(Rate.Line::greatestLoad).orElse(null),
          rate.line().map(Rate.Line::output).orElse(null),
          table.availableTime(),
          rate.line().map(CapacityFiles::efficiency).orElse(null));
    }
    return csv.toBytes();
  }

  private static void json(CapacityTable table, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", 1);
    json.writeStringField("problem", table.problem());
    json.writeNumberField("period", table.period());
    json.writeNumberField("availableTime", table.availableTime());
    json.writeArrayFieldStart("capacity");
    for (Rate rate : table.rates()) {
      json.writeStartObject();
      json.writeNumberField("stations", rate.stations());
      json.writeNumberField("cycleTime", rate.line().map(Rate.Line::cycleTime).orElse(null));
      json.writeStringField("status", status(rate));
      json.writeNumberField("lowerBound", rate.lowerBound().orElse(null));
      if (rate.line().isPresent()) {
        line(rate.line().get(), json);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void line(Rate.Line line, JsonGenerator json) throws IOException {
    json.writeNumberField("greatestLoad", line.greatestLoad());
    json.writeNumberField("output", line.output());
    json.writeNumberField("efficiency", efficiency(line));
    json.writeArrayFieldStart("line");
    for (Plan.Station station : line.layout().stations()) {
      json.writeStartObject();
      json.writeNumberField("station", station.number());
      json.writeFieldName("tasks");
      json.writeArray(station.tasks().toArray(String[]::new), 0, station.tasks().size());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static BigDecimal efficiency(Rate.Line line) {
    return BigDecimal.valueOf(line.efficiency()).setScale(4, RoundingMode.HALF_UP);
  }

  private static String status(Rate rate) {
    return rate.status().name().toLowerCase(Locale.ROOT);
  }
}
