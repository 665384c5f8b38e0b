package dev.reline.internal.formats.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reline.model.Pace;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import java.io.IOException;
import java.util.Optional;

/** The plan file that a report carries, so that a report can be checked or solved from. */
public final class EmbeddedPlan {
  private static final String ID = "plan-file";
  private static final String START = "<script type=\"application/json\" id=\"" + ID + "\">";

  private EmbeddedPlan() {}

  static void add(Page page, Problem problem, Plan plan) {
    page.data(ID, json -> write(problem, plan, json));
  }

  /**
   * Returns the plan's JSON in the text of a report. Users' text cannot imitate it: its markup is
   * escaped.
   */
  public static Optional<String> find(String html) {
    int start = html.indexOf(START);
    int end = html.indexOf("</script>", start);
    return start < 0 || end < 0
        ? Optional.empty()
        : Optional.of(html.substring(start + START.length(), end));
  }

  /** Writes the keys of a period's pace; stock and shortage of 0 only if asked. */
  public static void writePace(Pace pace, boolean zeros, JsonGenerator json) throws IOException {
    if (pace.shift().isPresent()) {
      json.writeStringField("shift", pace.shift().get());
    }
    if (zeros || pace.stock().signum() != 0 || pace.shortage().signum() != 0) {
      json.writeFieldName("stock");
      json.writeNumber(Figures.plain(pace.stock()));
      json.writeFieldName("short");
      json.writeNumber(Figures.plain(pace.shortage()));
    }
  }

  private static void write(Problem problem, Plan plan, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("periods");
    for (int t = 0; t < plan.periods().size(); t++) {
      Plan.Layout period = plan.periods().get(t);
      json.writeStartObject();
      if (t < problem.periods().size()) {
        json.writeStringField("name", problem.periods().get(t).name());
      }
      writePace(period.pace(), false, json);
      json.writeArrayFieldStart("stations");
      for (Plan.Station station : period.stations()) {
        json.writeStartObject();
        json.writeNumberField("station", station.number());
        if (station.workers() != 1) {
          json.writeNumberField("workers", station.workers());
        }
        json.writeFieldName("tasks");
        json.writeArray(station.tasks().toArray(String[]::new), 0, station.tasks().size());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
