package dev.reline.internal.workflows.capacity;

import static dev.reline.internal.formats.listing.Column.field;
import static dev.reline.internal.formats.listing.Column.figure;
import static dev.reline.internal.formats.listing.Column.optionalField;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reline.internal.formats.listing.Column;
import dev.reline.internal.formats.listing.Listing;
import dev.reline.internal.formats.listing.ListingFormats;
import dev.reline.internal.formats.report.Chart;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.Html;
import dev.reline.internal.formats.report.Page;
import dev.reline.internal.formats.report.StatusText;
import dev.reline.model.Plan;
import dev.reline.result.Status;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A capacity table for a terminal, as CSV, as a page, and as JSON with the lines themselves. */
public final class CapacityFiles {
  private static final ListingFormats<CapacityTable> FORMATS =
      ListingFormats.of(CapacityFiles::listing, 4, CapacityFiles::json, CapacityFiles::page);
  public static final Set<String> EXTENSIONS = FORMATS.extensions();

  private CapacityFiles() {}

  /** Returns the columns that a size has even without a line. */
  private static List<Column<Rate>> verdict(CapacityTable table) {
    return List.of(
        Column.text("", "Status", CapacityFiles::status),
        figure("stations", table.severalWorkers() ? "Workplaces" : "Stations", Rate::stations),
        figure(
            "cycleTime",
            "Cycle time",
            rate -> rate.line().map(Rate.Line::cycleTime),
            Figures::time),
        field("status", CapacityFiles::status),
        figure("lowerBound", "Bound", Rate::lowerBound, Figures::time));
  }

  /** Returns the format that the extension names. */
  public static byte[] toBytes(CapacityTable table, Path file) {
    return FORMATS.toBytes(table, file);
  }

  public static String text(CapacityTable table) {
    return listing(table).toText() + "\n" + String.join("\n", notes(table)) + "\n";
  }

  private static Listing<Rate> listing(CapacityTable table) {
    List<Column<Rate>> columns = new ArrayList<>(verdict(table));
    columns.add(optionalField("greatestLoad", rate -> rate.line().map(Rate.Line::greatestLoad)));
    columns.add(
        figure("output", "Output", rate -> rate.line().map(Rate.Line::output), Figures::plain));
    columns.add(field("availableTime", rate -> table.availableTime()));
    columns.add(optionalField("efficiency", rate -> rate.line().map(CapacityFiles::efficiency)));
    columns.add(figure("", "Efficiency", Rate::line, line -> Figures.percent(line.efficiency())));
    return new Listing<>(columns, table.rates());
  }

  private static List<String> notes(CapacityTable table) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Output is whole units in an available time of "
            + Figures.plain(table.availableTime())
            + ", with the task times of period "
            + table.periodLabel()
            + ".");
    if (table.severalWorkers()) {
      notes.add("A station with two workers counts as two workplaces.");
    }
    table
        .highest()
        .ifPresent(
            number ->
                notes.add(
                    "A line may skip station numbers, up to the highest, which is "
                        + number
                        + "; --max-stations changes that."));
    if (table.rates().stream().anyMatch(rate -> rate.status() == Status.INFEASIBLE)) {
      notes.add("Infeasible: the rules allow no line of so few stations, at any cycle time.");
    }
    return notes;
  }

  private static Page page(CapacityTable table) {
    Page page = new Page("What can the line make?", table.problem());
    Chart output =
        new Chart(
            Chart.Kind.BARS,
            "Units",
            table.rates().stream().map(rate -> Integer.toString(rate.stations())).toList(),
            List.of(
                new Chart.Trace(
                    "Output",
                    table.rates().stream()
                        .map(rate -> rate.line().map(Rate.Line::output).orElse(null))
                        .toList())));
    return page.section(
            "Output by number of " + (table.severalWorkers() ? "workplaces" : "stations"),
            page.chart(output))
        .section(
            "Shortest cycle times",
            listing(table).toHtml(),
            notes(table).stream().map(note -> Html.tag("p.note", note)).toList());
  }

  private static void json(CapacityTable table, JsonGenerator json) throws IOException {
    json.writeStringField("problem", table.problem());
    json.writeNumberField("period", table.period());
    json.writeNumberField("availableTime", table.availableTime());
    new Listing<>(verdict(table), table.rates()).writeJson(json, "capacity", CapacityFiles::line);
  }

  private static void line(Rate rate, JsonGenerator json) throws IOException {
    if (rate.line().isEmpty()) {
      return;
    }
    Rate.Line line = rate.line().get();
    json.writeNumberField("greatestLoad", line.greatestLoad());
    json.writeNumberField("output", line.output());
    json.writeNumberField("efficiency", efficiency(line));
    json.writeArrayFieldStart("line");
    for (Plan.Station station : line.layout().stations()) {
      json.writeStartObject();
      json.writeNumberField("station", station.number());
      if (station.workers() > 1) {
        json.writeNumberField("workers", station.workers());
      }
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
    return StatusText.status(rate.status());
  }
}
