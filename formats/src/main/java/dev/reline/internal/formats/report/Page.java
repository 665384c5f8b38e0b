package dev.reline.internal.formats.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One HTML file that needs no network. It embeds ECharts only if it has a chart or a script.
 *
 * <pre>{@code
 * Page page = new Page("Strategies", "desk lamp");
 * page.add(Page.tiles(List.of(Page.tile("Saving", "12.5%", "against myopic"))));
 * page.section("Stations", Html.tag("p.note", "..."), page.chart(chart), table.toHtml());
 * AtomicFile.write(file, page.toBytes());
 * }</pre>
 */
public final class Page {
  /** Where the class path has the chart library. */
  public static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private static final String POLICY =
      "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

  private final String title;
  private final Html subtitle;
  private final List<Html> body = new ArrayList<>();
  private final StringBuilder data = new StringBuilder();
  private final List<String> scripts = new ArrayList<>();
  private final StringBuilder styles = new StringBuilder();
  private int charts;

  /** Writes one JSON value. */
  @FunctionalInterface
  public interface Data {
    void write(JsonGenerator json) throws IOException;
  }

  public Page(String title, String subtitle) {
    this(title, Html.of(subtitle));
  }

  public Page(String title, Html subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  /** Returns a headline figure, a part as {@link Html#of} takes it, with a note below it. */
  public static Html tile(String label, Object figure, String note) {
    return Html.tag(
        "div.tile",
        Html.tag("div.label", label),
        Html.tag("div.figure", figure),
        Html.tag("div.note", note));
  }

  /** Returns a row of tiles. */
  public static Html tiles(List<Html> tiles) {
    return Html.tag("div.tiles", tiles);
  }

  /** Returns a card with a heading; the parts are as {@link Html#of} takes them. */
  public static Html card(String heading, Object... parts) {
    return Html.tag("section", Html.tag("h2", heading), Html.of(parts));
  }

  /** Returns the parts side by side, or below each other on a narrow screen. */
  public static Html columns(Object... parts) {
    return Html.tag("div.columns", parts);
  }

  public Page add(Html html) {
    body.add(html);
    return this;
  }

  /** Adds a {@link #card}. */
  public Page section(String heading, Object... parts) {
    return add(card(heading, parts));
  }

  /** Returns the place where the chart is drawn, to be added to this page once. */
  public Html chart(Chart chart) {
    String id = "chart-" + ++charts;
    data(id + "-data", chart::write);
    return Html.tag("div.chart.plain")
        .with("id", id)
        .with("role", "img")
        .with("aria-label", "Chart: " + chart.axis());
  }

  /** Embeds a value that a script reads with {@code Reline.data(id)}. The id is a literal. */
  public Page data(String id, Data value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      value.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // In JSON, "<" occurs only inside strings; without it nothing can end the element.
    data.append("<script type=\"application/json\" id=\"")
        .append(id)
        .append("\">")
        .append(text.toString().replace("<", "\\u003c"))
        .append("</script>\n");
    return this;
  }

  /** Embeds a script that lies beside a class. It runs after ECharts and {@code page.js}. */
  public Page script(Class<?> owner, String resource) {
    scripts.add(resource(owner, resource));
    return this;
  }

  /** Embeds a style sheet that lies beside a class, after {@code page.css}. */
  public Page style(Class<?> owner, String resource) {
    styles.append(resource(owner, resource));
    return this;
  }

  public byte[] toBytes() {
    StringBuilder page =
        new StringBuilder(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    page.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n")
        .append("<link rel=\"icon\" href=\"data:,\">\n")
        .append(Html.tag("title", title, " - Reline"))
        .append("\n<style>\n")
        .append(resource(Page.class, "page.css"))
        .append(styles)
        .append("</style>\n</head>\n<body>\n")
        .append(
            Html.tag(
                "header",
                Html.tag("div.brand", "Reline"),
                Html.tag("h1", title),
                Html.tag("p", subtitle)))
        .append('\n')
        .append(Html.tag("main", body))
        .append('\n')
        .append(data);
    if (charts > 0 || !scripts.isEmpty()) {
      Stream.concat(
              Stream.of(resource(Page.class, ECHARTS), resource(Page.class, "page.js")),
              scripts.stream())
          .forEach(script -> page.append("<script>\n").append(script).append("\n</script>\n"));
    }
    return page.append("</body>\n</html>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
